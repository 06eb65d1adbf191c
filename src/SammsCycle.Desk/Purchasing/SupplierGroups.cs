using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Purchasing;
using SammsCycle.Supply.Requirements;
using SammsCycle.Supply.Work;

namespace SammsCycle.Desk;

/// <summary>The headings that part Today's rows when they are grouped by supplier.</summary>
internal static class SupplierGroups
{
    public const string Sort = "supplier";

    private const int NextDueShown = 5;

    /// <summary>The heading over a row; null if it has the same supplier as the row before.</summary>
    public static object? HeadingOver(Visit visit, CentreView centre, WorkRow row, WorkRow? before, WorkQuery? query)
    {
        var isAsBefore = row.Supplier.Equals(before?.Supplier, StringComparison.OrdinalIgnoreCase);
        if (query?.Sort.TrimStart('-') != Sort || isAsBefore)
        {
            return null;
        }

        if (SupplierFile.Find(centre.Db, row.Supplier) is not { } supplier)
        {
            return new { Name = new Cell("No supplier") };
        }

        var waiting = BuyFile.WaitingBySupplier(centre.Db).GetValueOrDefault(supplier.Name);
        var tooSmall = SupplierStanding.UnderMinimum(centre, supplier);
        var nextDue = tooSmall is null ? [] : SupplierStanding.NextDue(centre, supplier, NextDueShown);
        var alone = query with { Supplier = supplier.Name, Page = 1 };
        return new
        {
            Name = new Cell(supplier.Name, SupplierPages.LinkTo(visit, supplier.Name)),
            Standing = tooSmall ?? $"Its buys come to ${waiting:N2}.",
            IsTooSmall = tooSmall is not null,
            Alone = query.Supplier is "" ? visit.Link("/", alone.Values) : null,
            NextDue = nextDue.ConvertAll(each => new
            {
                Item = OrderPage.ItemCell(visit, each.Item),
                When = $"in {Wording.Count(each.Days, "day")}, ${each.Quantity * each.Item.Cost:N2}",
            }),
        };
    }

    /// <summary>The link that groups the buys, or that ends the grouping.</summary>
    public static IEnumerable<Cell> Links(Visit visit, WorkIndex index, WorkQuery query)
    {
        var first = query with { Supplier = "", Page = 1 };
        if (query.Sort == Sort || query.Supplier is not "")
        {
            yield return new Cell("Stop grouping by supplier", visit.Link("/", (first with { Sort = "" }).Values));
        }
        else if (index.HasSuppliers)
        {
            var grouped = first with { Sort = Sort, Kind = WorkKind.Buy.Code };
            yield return new Cell("Group buys by supplier", visit.Link("/", grouped.Values));
        }
    }
}
