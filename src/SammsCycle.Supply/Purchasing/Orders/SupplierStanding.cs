using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Requirements;

namespace SammsCycle.Supply.Purchasing;

/// <summary>An item that has no buy yet, the days until it should, and what that buy would be.</summary>
internal sealed record NextDue(Item Item, int Days, long Quantity);

/// <summary>How things stand with a supplier.</summary>
internal static class SupplierStanding
{
    private const int MostDaysAhead = 365;

    /// <summary>Says that the buys which wait would make too small an order; null if they would not.</summary>
    public static string? UnderMinimum(CentreView centre, Supplier supplier) => supplier.MinimumOrder.IsZero
        ? null
        : UnderMinimum(supplier, BuyFile.WaitingBySupplier(centre.Db).GetValueOrDefault(supplier.Name));

    /// <summary>Says that an order of some value would be too small; null if it would not.</summary>
    public static string? UnderMinimum(Supplier supplier, decimal value)
    {
        var minimum = supplier.MinimumOrder.Dollars;
        return value > 0 && value < minimum
            ? $"The order to {supplier.Name} would come to ${value:N2}, under its minimum of ${minimum:N2}."
            : null;
    }

    /// <summary>The supplier's items that will reach their reorder points soonest, at their forecasts.</summary>
    public static List<NextDue> NextDue(CentreView centre, Supplier supplier, int most) =>
    [
        .. (from position in Positions.Read(centre, ItemScope.OfSupplier(supplier.Name))
            let daily = position.Schedule.MonthlyUsage / YearMonth.DaysInAMonth
            where position.Item.IsReplenished && daily > 0
            let levels = Levels.Of(centre, position)
            let days = (position.Assets - levels.ReorderPoint) / daily
            where days is > 0 and <= MostDaysAhead
            let quantity = BuyRules.Quantity(levels)
            where quantity > 0
            orderby days
            select new NextDue(position.Item, (int)days.RoundedUp(), quantity)).Take(most),
    ];
}
