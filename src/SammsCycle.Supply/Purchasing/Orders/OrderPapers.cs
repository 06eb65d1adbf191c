using System.Text.Encodings.Web;
using Fluid;
using SammsCycle.Batch.Files;
using SammsCycle.Batch.Sending;
using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Policy;

namespace SammsCycle.Supply.Purchasing;

/// <summary>An order as its supplier gets it: a sheet, and a page to print.</summary>
internal static class OrderPapers
{
    public const string Folder = "orders";

    private static readonly Lazy<IFluidTemplate> Template = new(() => new FluidParser().Parse(
        EmbeddedFile.In(typeof(OrderPapers).Assembly, "orders").Single().ReadText()));

    private static readonly Columns<Row> Columns = new Columns<Row>()
        .Text("order", row => row.Line.Number)
        .Text("line", row => row.Line.Line)
        .Text("supplier", row => row.Line.Supplier)
        .Text("supplier_part_number", row => row.Line.SupplierPartNumber)
        .Text("nsn", row => row.Item.Nsn)
        .Text("part_number", row => row.Item.PartNumber)
        .Text("name", row => row.Item.Name)
        .Number("quantity", row => row.Line.Quantity)
        .Text("ui", row => row.Item.Unit)
        .Number("unit_cost", row => row.Line.Cost.Dollars, 4)
        .Number("value", row => row.Line.Value, 2)
        .Text("location", row => row.Line.Location)
        .Date("ordered", row => row.Line.Ordered)
        .Date("due_date", row => row.Line.Promised);

    /// <summary>The files that go with a card, if it stands for an order.</summary>
    public static IEnumerable<Enclosure> For(DatabaseReader db, Card card)
    {
        if (card.Dic != OrderCard.Dic)
        {
            return [];
        }

        var number = card.Get(OrderCard.Number);
        var buyer = card.Get(HouseFields.From);
        return
        [
            new(Path.Combine(Folder, $"{number}.csv"), writer => WriteSheet(db, number, writer)),
            new(Path.Combine(Folder, $"{number}.html"), writer => writer.Write(Page(db, buyer, [RowsOf(db, number)]))),
        ];
    }

    private static void WriteSheet(DatabaseReader db, string number, TextWriter writer)
    {
        var table = new CsvTable(writer, Columns.All);
        RowsOf(db, number).ForEach(row => table.Write(Columns.CellsOf(row)));
    }

    /// <summary>Some orders as they now stand, on one page that prints each on its own sheet.</summary>
    public static string Page(DatabaseReader db, Ric buyer, List<string> numbers) =>
        Page(db, buyer, numbers.ConvertAll(each => OrderFile.Of(db, each).ConvertAll(line => AsItStands(db, line))));

    /// <summary>The name that heads the centre's orders; empty if it has been given none.</summary>
    public static string NameOf(DatabaseReader db, Ric buyer) => Activities.Find(db, buyer.Code)?.Name ?? "";

    private static Row AsItStands(DatabaseReader db, OrderLine ordered)
    {
        var progress = LineProgress.Of(db, ordered);
        var line = progress.Line;
        return new(line with { Quantity = progress.Standing, Promised = progress.Due ?? line.Promised }, progress.Item)
        {
            Change = progress switch
            {
                { Amended: 0 } => "",
                { Standing: 0 } => $"Cancelled; {line.Quantity:N0} were ordered",
                _ => $"Changed; {line.Quantity:N0} were ordered at first",
            },
        };
    }

    private static string Page(DatabaseReader db, Ric buyer, List<List<Row>> orders)
    {
        var context = new TemplateContext()
            .SetValue("title", orders is [var only] ? $"Purchase order {only[0].Line.Number}" : "Purchase orders")
            .SetValue("buyer", NameOf(db, buyer))
            .SetValue("orders", orders.ConvertAll(rows => PartsOf(db, rows)));
        return Template.Value.Render(context, HtmlEncoder.Default);
    }

    private static Dictionary<string, object> PartsOf(DatabaseReader db, List<Row> rows)
    {
        var first = rows[0].Line;
        var supplier = SupplierFile.Find(db, first.Supplier)!;
        return new()
        {
            ["number"] = first.Number,
            ["date"] = Plain(first.Ordered),
            ["supplier"] = new[] { supplier.Name, supplier.Address, supplier.Contact },
            ["lines"] = rows.ConvertAll(row => CellsOf(db, row)),
            ["total"] = $"${rows.Sum(row => row.Line.Value):N2}",
        };
    }

    private static List<Row> RowsOf(DatabaseReader db, string number) =>
        OrderFile.Of(db, number).ConvertAll(line => new Row(line, Nir.Get(db, line.Nsn)));

    private static Dictionary<string, string> CellsOf(DatabaseReader db, Row row)
    {
        var (line, item) = row;
        var depot = Activities.Find(db, line.Location.Code)?.Name;
        return new()
        {
            ["line"] = line.Line.TrimStart('0'),
            ["theirs"] = line.SupplierPartNumber,
            ["ours"] = item.PartNumber.Length > 0 ? item.PartNumber : $"{item.Nsn}",
            ["name"] = item.Name,
            ["change"] = row.Change,
            ["quantity"] = $"{line.Quantity:N0} {LocalUnits.WordOf(db, item.Unit)}",
            ["price"] = $"${line.Cost.Dollars:#,0.00##}",
            ["value"] = $"${line.Value:N2}",
            ["due"] = line.Quantity > 0 ? Plain(line.Promised) : "",
            ["to"] = string.IsNullOrEmpty(depot) ? Stores.NameOf(db, line.Location) : depot,
        };
    }

    private static string Plain(DateOnly date) => $"{date:d MMMM yyyy}";

    private sealed record Row(OrderLine Line, Item Item)
    {
        /// <summary>What has been done to its quantity since it was ordered; empty if nothing.</summary>
        public string Change { get; init; } = "";
    }
}
