using SammsCycle.Supply.Stock;

namespace SammsCycle.Supply.Purchasing;

/// <summary>The lines of purchase orders, and of the awards that have named their suppliers.</summary>
[Owns("order_line")]
[Joins("due_in")]
internal static class OrderFile
{
    private const string Columns =
        "number, line, nsn, supplier, supplier_part_number, request, ordered, promised, location, quantity, cost";

    public static MasterFile File { get; } = MasterFile.Of(
        "orders",
        "Each line of a supplier's order. Its status is open, late, received, cancelled, or closed without a receipt.",
        new Columns<(LineProgress Progress, DateOnly Today)>()
            .Text("order", each => each.Progress.Line.Number)
            .Text("line", each => each.Progress.Line.Line)
            .Text("supplier", each => each.Progress.Line.Supplier)
            .Text("nsn", each => each.Progress.Line.Nsn)
            .Text("name", each => each.Progress.Item.Name)
            .Text("supplier_part_number", each => each.Progress.Line.SupplierPartNumber)
            .Number("quantity", each => each.Progress.Line.Quantity)
            .Text("ui", each => each.Progress.Item.Unit)
            .Number("unit_cost", each => each.Progress.Line.Cost.Dollars, 4)
            .Number("value", each => each.Progress.Line.Value, 2)
            .Text("location", each => each.Progress.Line.Location)
            .Date("ordered", each => each.Progress.Line.Ordered)
            .Date("promised", each => each.Progress.Line.Promised)
            .Date("due_date", each => each.Progress.Due)
            .Number("received", each => each.Progress.Received)
            .Number("open", each => each.Progress.Open)
            .Date("first_received", each => each.Progress.FirstReceived)
            .Text("status", each => each.Progress.StatusOn(each.Today))
            .Text("buy", each => each.Progress.Line.Request)
            .Number("cancelled", each => each.Progress.Cancelled),
        centre => Read(centre.Db, "TRUE").Select(line => (LineProgress.Of(centre.Db, line), centre.Date)));

    public static List<OrderLine> Of(DatabaseReader db, string number) =>
        [.. Read(db, "number = @number", new { number })];

    public static List<OrderLine> OfItem(DatabaseReader db, Nsn nsn) => [.. Read(db, "nsn = @nsn", new { nsn })];

    public static List<OrderLine> OfBuy(DatabaseReader db, Nsn nsn, string request) =>
        OfItem(db, nsn).FindAll(line => line.Request == request);

    public static List<OrderLine> OfSupplier(DatabaseReader db, string name) =>
        [.. Read(db, "supplier = @name", new { name })];

    /// <summary>The lines on which something is still to come.</summary>
    public static List<OrderLine> Open(DatabaseReader db) =>
        [.. Read(db, "(number, nsn) IN (SELECT document, nsn FROM due_in WHERE quantity > 0)")];

    public static string? SupplierOf(DatabaseReader db, string number) =>
        db.HotFind("SELECT supplier FROM order_line WHERE number = ?1 LIMIT 1", row => row.Text(), number);

    /// <summary>Whether the centre has placed the order itself.</summary>
    public static bool IsOurs(DatabaseReader db, string number) =>
        db.HotAny("SELECT 1 FROM order_line WHERE number = ?1 AND request <> ''", number);

    public static void Save(Database db, OrderLine line) => db.HotExecute(
        $"REPLACE INTO order_line ({Columns}) VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8, ?9, ?10, ?11)",
        line.Number, line.Line, line.Nsn, line.Supplier, line.SupplierPartNumber, line.Request, line.Ordered,
        line.Promised, line.Location, line.Quantity, line.Cost);

    public static string? ChangeUnit(Database db, UnitChange change)
    {
        if (change.Factor is { } factor)
        {
            var lines = OfItem(db, change.Nsn);
            foreach (var number in lines.Select(line => line.Number).Distinct())
            {
                AmendedDues.Restate(db, change.Nsn, number, quantity => factor.Exactly(quantity).RoundedUp());
            }

            foreach (var line in lines)
            {
                var quantity = factor.Exactly(line.Quantity).RoundedUp();
                Save(db, line with { Quantity = quantity, Cost = factor.Convert(line.Cost) });
            }
        }

        return null;
    }

    private static IEnumerable<OrderLine> Read(DatabaseReader db, string condition, object? parameters = null) =>
        db.Stream<OrderLine>(
            $"SELECT {Columns} FROM order_line WHERE {condition} ORDER BY number, line, nsn", parameters);
}
