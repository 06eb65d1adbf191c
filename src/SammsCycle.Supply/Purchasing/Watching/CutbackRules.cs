using SammsCycle.Supply.Policy.Tables;
using SammsCycle.Supply.Requirements;
using SammsCycle.Supply.Stock;

namespace SammsCycle.Supply.Purchasing;

internal sealed record Cut(DueIn Due, long Quantity)
{
    /// <summary>A purchase request binds nobody yet, so it can be cut without asking.</summary>
    public bool IsFree => Due.Type == DueInType.PurchaseRequest;
}

/// <summary>What is on order beyond the most that the item should have, and where to take it from.</summary>
/// <param name="Level">That most.</param>
/// <param name="Cuts">Purchase requests first, and of each kind the latest delivery first.</param>
/// <param name="NeededOn">When it would be wanted after all; null if that is years away.</param>
internal sealed record Cutback(long Level, List<Cut> Cuts, DateOnly? NeededOn)
{
    public long Quantity => Cuts.Sum(cut => cut.Quantity);
}

/// <summary>The manual's due-in review, by table 009. The choice of orders, and the floor, are ours.</summary>
internal static class CutbackRules
{
    private const int MostDaysDeferred = 5 * 365;

    /// <summary>Null unless what can be cut is worth more than the table allows.</summary>
    public static Cutback? For(Levels levels, IEnumerable<DueIn> dues, DateOnly today, DueInReview table)
    {
        var (reviewLevel, dollars) = ExcessDuesIn.LimitsOf(levels, table);
        var level = Math.Max(reviewLevel, AfterABuy(levels));
        var cuts = Spread(levels.Position.Assets - level, dues, levels);
        var cutback = new Cutback(level, cuts, NeededOn(levels, level, today));
        return HasABasis(levels) && cutback.Quantity * levels.Item.Cost > dollars ? cutback : null;
    }

    /// <summary>Takes up to a quantity from the orders, in whole packs, and leaves none under its minimum.</summary>
    public static List<Cut> Spread(long quantity, IEnumerable<DueIn> dues, Levels levels)
    {
        var size = levels.Item.OrderSize;
        var cuts = new List<Cut>();
        var orders = dues.Where(due => due.IsBought)
            .OrderBy(due => due.Type != DueInType.PurchaseRequest)
            .ThenByDescending(due => due.DueDate)
            .ThenByDescending(due => due.Document, StringComparer.Ordinal)
            .ThenByDescending(due => due.Line, StringComparer.Ordinal);
        foreach (var due in orders.TakeWhile(_ => quantity > 0))
        {
            var unshipped = due.Quantity - Math.Clamp(due.Shipped - due.Received, 0, due.Quantity);
            var part = quantity >= due.Quantity && unshipped == due.Quantity
                ? due.Quantity
                : size.Within(Math.Min(Math.Min(quantity, unshipped), due.Quantity + due.Received - size.Minimum));
            if (part > 0)
            {
                cuts.Add(new Cut(due, part));
                quantity -= part;
            }
        }

        return cuts;
    }

    // What is cut is not bought again, and what was bought as advised is not cut: the item keeps all that a buy at its
    // reorder point would leave it with, and whatever is planned for later.
    private static long AfterABuy(Levels levels)
    {
        var size = BuyRules.SizeOf(levels);
        var schedule = levels.Position.Schedule;
        var planned = schedule.Program.Where(each => !each.IsRecurring && each.Month >= schedule.Open);
        return levels.ReorderPoint
            + Math.Max(1, BuyRules.Quantity(shortage: 0, levels.CycleRequirement, size))
            + Math.Max(0, size.Multiple - 1)
            + Math.Max(0, planned.Sum(each => each.Quantity) - levels.DatedRequirement);
    }

    // A list of stock and orders alone says nothing of what is needed.
    private static bool HasABasis(Levels levels) =>
        levels.Position.Forecast is not null
        || levels.Position.Schedule is { Qfd: > 0 } or { Program.Count: > 0 }
        || levels.Item.IsNso
        || levels.IsMinMax;

    private static DateOnly? NeededOn(Levels levels, long level, DateOnly today)
    {
        var daily = levels.Position.Schedule.MonthlyUsage / YearMonth.DaysInAMonth;
        var days = daily > 0 ? levels.LeadTimeDays + ((level - levels.ReorderPoint) / daily) : decimal.MaxValue;
        return days <= MostDaysDeferred ? today.AddDays((int)days) : null;
    }
}
