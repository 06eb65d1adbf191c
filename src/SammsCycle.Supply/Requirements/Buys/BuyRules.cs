using SammsCycle.Batch.Configuration;
using SammsCycle.Supply.Catalog;

namespace SammsCycle.Supply.Requirements;

/// <summary>When to buy, how much, and whether a person must agree.</summary>
internal static class BuyRules
{
    /// <summary>The most that a ZSJ or a YPQ can carry. A larger need is met by a further buy.</summary>
    public const long MostQuantity = 999_999_999;

    private const decimal MostRiseInCost = 0.1m;
    private const int TimesListedInDoubt = 5;

    public static readonly Setting<bool> MinimumBuy = Setting.Switch(
        "MinimumBuy", true,
        "Raises a small buy towards the minimum value of tables 018 and 026. It is off in a home that `import` has "
        + "made.");

    /// <summary>Whether a buy is due: assets are at or under the point, and the item is not waiting its turn.</summary>
    public static bool IsAtReorderPoint(Levels levels) =>
        levels.Item.IsReplenished && levels.Position.Assets <= levels.ReorderPoint && !PhaseIn.Waits(levels);

    /// <summary>
    /// The shortage plus a cycle, less forecast returns, raised to a size that can be ordered. Zero if the item needs
    /// nothing.
    /// </summary>
    public static long Quantity(Levels levels) => Quantity(
        levels.ReorderPoint - levels.Position.Assets, levels.CycleRequirement - levels.CycleReturns, SizeOf(levels));

    public static long Quantity(long shortage, decimal cycle, OrderSize size) =>
        Math.Min(size.Covering((Math.Max(0, shortage) + cycle).Rounded()), size.Within(MostQuantity));

    /// <summary>
    /// The item's own order size, with table 018's minimum buy if that is more. That minimum is cut so that it never
    /// takes the item past its max or past two years of stock.
    /// </summary>
    public static OrderSize SizeOf(Levels levels)
    {
        var item = levels.Item;
        if (item.Cost.IsZero || !levels.Policy.HasMinimumBuy)
        {
            return item.OrderSize;
        }

        var leastByValue = (levels.Policy.Supply.MinimumBuyDollars / item.Cost.Dollars).RoundedUp();
        var most = Math.Min(TwoYearsOfStock(levels), item.Max ?? long.MaxValue);
        var room = item.OrderSize.Within((long)Math.Max(0, most + levels.Committed - levels.ReorderPoint));
        return item.OrderSize with { Minimum = Math.Max(item.MinimumProcurement, Math.Min(leastByValue, room)) };
    }

    public static long TwoYearsOfStock(Levels levels) => (long)(8 * levels.Position.Schedule.QuarterlyRate);

    /// <summary>
    /// What an approval comes to once the need is known afresh. It is never more than the manager asked for. What they
    /// added to the figure that they saw stays on top of the need.
    /// </summary>
    public static long Approved(long asked, long seen, long need) =>
        need == 0 ? 0 : Math.Min(asked, need + Math.Max(0, asked - seen));

    /// <summary>Why a quantity that a manager has put in place of the listed one may be a slip; null if not.</summary>
    public static string? DoubtAbout(Item item, long asked, long listed)
    {
        var buy = $"the buy of {asked:N0} of {(item.PartNumber.Length > 0 ? item.PartNumber : item.Nsn)}";
        return asked switch
        {
            _ when asked == listed || listed <= 0 => null,
            _ when asked < item.MinimumProcurement =>
                $"{buy} is under its minimum order of {item.MinimumProcurement:N0}",
            _ when asked >= TimesListedInDoubt * listed =>
                $"{buy} is {asked / listed:N0} times the {listed:N0} that were listed, and costs "
                + $"${asked * item.Cost:N2}",
            _ when item.OrderSize.Within(asked) != asked => $"{buy} is not in whole packs of {item.OrderMultiple:N0}",
            _ => null,
        };
    }

    /// <summary>Whether a cost has risen so far since a buy was approved that it must be decided again.</summary>
    public static bool HasRisenTooFar(decimal approved, decimal now) =>
        approved > 0 && now > approved * (1 + MostRiseInCost);

    /// <summary>Why the item manager must decide; null if the buy is approved automatically.</summary>
    public static string? NeedsManager(Levels levels, long quantity)
    {
        var item = levels.Item;
        var table = levels.Policy.Supply;
        var limit = item switch
        {
            { IsNso: true } => table.AutomaticNsoDollars,
            { IsNew: true } => table.AutomaticProvisioningDollars,
            _ => table.AutomaticReplenishmentDollars,
        };
        if (item.Cost.IsZero || item.Price.IsZero)
        {
            return "NO PRICE";
        }

        if (item.IsGfmSupported)
        {
            return "NEEDS GFM";
        }

        return quantity * item.Cost > limit ? $"OVER ${limit} LIMIT" : null;
    }
}
