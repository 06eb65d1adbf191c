using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Requirements;
using SammsCycle.Supply.Stock;

namespace SammsCycle.Supply.Purchasing;

/// <summary>Makes the night's approved buys into one order for each supplier, and awards it. This is ours.</summary>
internal static class Ordering
{
    // A card has four digits for a line.
    private const int MostLines = 9999;

    public static readonly Listing<Placed> Listing = new("ORDERS", "Purchase orders placed", new Columns<Placed>()
        .Text("order", order => order.Lines[0].Number)
        .Text("supplier", order => order.Supplier.Name)
        .Number("lines", order => order.Lines.Count).Totalled()
        .Number("value", order => order.Value, 2).Totalled()
        .Text("remark", order => order.IsUnderMinimum ? $"under its minimum of ${order.Minimum:N2}" : ""));

    public static void Run(Centre centre)
    {
        foreach (var buys in BuysToOrder.Take(centre.Db).GroupBy(buy => buy.Supplier))
        {
            var supplier = SupplierFile.Ensure(centre.Db, buys.Key);
            var deliveries = buys.SelectMany(buy => Contracts.RequestLines(centre.Db, buy.Nsn, buy.Request)).ToList();
            foreach (var some in deliveries.Chunk(MostLines))
            {
                Place(centre, supplier, some);
            }
        }
    }

    private static void Place(Centre centre, Supplier supplier, DueIn[] deliveries)
    {
        var number = NumberFor(centre, supplier);
        var lines = deliveries.Select((due, index) => Award(centre, supplier, number, $"{index + 1:0000}", due));
        var order = new Placed(supplier, [.. lines]);
        centre.Output.Send(OrderCard.For(centre.Ric, supplier, order.Lines));
        centre.Output.Print(Listing, order);
        centre.Output.Count("orders placed");
        if (order.IsUnderMinimum)
        {
            centre.Output.Warn(
                $"order {number} comes to ${order.Value:N2}, and {supplier.Name} has a minimum of ${order.Minimum:N2}");
        }
    }

    // It owes nothing to other suppliers' orders, so a rerun that changes one leaves the rest as they were sent.
    private static string NumberFor(CentreView centre, Supplier supplier)
    {
        var first = $"PO{JulianDates.Yyddd(centre.Date)}{supplier.Code}";
        return Enumerable.Range(2, 98)
            .Select(serial => $"{first}{serial}")
            .Prepend(first)
            .First(number => OrderFile.SupplierOf(centre.Db, number) is null);
    }

    private static OrderLine Award(Centre centre, Supplier supplier, string number, string line, DueIn due)
    {
        var item = Nir.Get(centre.Db, due.Nsn);
        var ordered = new OrderLine
        {
            Number = number,
            Line = line,
            Nsn = due.Nsn,
            Supplier = supplier.Name,
            SupplierPartNumber = item.SupplierPartNumber,
            Request = due.Document,
            Ordered = centre.Date,
            Promised = due.DueDate,
            Location = due.Location,
            Quantity = due.Quantity,
            Cost = item.Cost,
        };
        Contracts.Award(centre, [due], number, line, due.Quantity, delivery: null, depot: null);
        OrderFile.Save(centre.Db, ordered);
        return ordered;
    }

    internal sealed record Placed(Supplier Supplier, List<OrderLine> Lines)
    {
        public decimal Value => Lines.Sum(line => line.Value);

        public decimal Minimum => Supplier.MinimumOrder.Dollars;

        public bool IsUnderMinimum => Value < Minimum;
    }
}
