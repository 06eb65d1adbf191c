namespace SammsCycle.Supply.Requirements;

/// <summary>Says when a buy goes past the planner's max or past two years of stock, and why. This is ours.</summary>
internal static class LargeBuy
{
    /// <summary>A sentence for the manager; null if the buy passes neither.</summary>
    public static string? Remark(Levels levels, long quantity)
    {
        var item = levels.Item;
        var position = levels.Position;
        var need = BuyRules.Quantity(
            levels.ReorderPoint - position.Assets, levels.CycleRequirement - levels.CycleReturns, size: default);
        var isRaised = quantity > need && quantity == item.OrderSize.Covering(need);
        var spokenFor =
            levels.Committed.Rounded() + position.Schedule.Nonrecurring(0, levels.DatedMonths + levels.CycleMonths);
        var stock = position.Assets + quantity - spokenFor;
        var twoYears = BuyRules.TwoYearsOfStock(levels);

        // A slow item's reorder point alone is often two years of demand, which is no news on each of its buys.
        var isOverTwoYears = isRaised
            ? stock > twoYears
            : !levels.IsMinMax && Math.Min(stock, quantity) > Math.Max(1, twoYears);
        var limits = (stock > item.Max, isOverTwoYears) switch
        {
            (true, true) => $"your max of {item.Max:N0} and two years of stock ({twoYears:N0})",
            (true, false) => $"your max of {item.Max:N0}",
            (false, true) => $"two years of stock ({twoYears:N0})",
            _ => null,
        };
        var why = isRaised ? RaisedBy(levels, need) : AskedFor(levels, quantity, need);
        return limits is null ? null : $"It brings stock to {stock:N0}, past {limits}, because {why}.";
    }

    private static string RaisedBy(Levels levels, long need) => need < levels.Item.MinimumProcurement
        ? $"the need of {need:N0} is raised to the supplier's minimum order of {levels.Item.MinimumProcurement:N0}"
        : $"the need of {need:N0} is raised to whole packs of {levels.Item.OrderMultiple:N0}";

    private static string AskedFor(Levels levels, long quantity, long need) => levels switch
    {
        _ when quantity > BuyRules.SizeOf(levels).Covering(need) => $"it is for more than today's need of {need:N0}",
        { Item.IsNso: true } => $"its stockage objective is {levels.Item.NsoQuantity:N0}",
        { Optimised: not null } => "a smaller order would fill fewer lines, or mean more buys, for little saving",
        _ => $"it covers the reorder point and a cycle of {Wording.Count(levels.CycleMonths, "month")}",
    };
}
