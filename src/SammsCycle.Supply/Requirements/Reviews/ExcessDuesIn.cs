using SammsCycle.Supply.Demand;
using SammsCycle.Supply.Policy.Tables;

namespace SammsCycle.Supply.Requirements;

/// <summary>The test of table 009: whether more is on order than the item can use.</summary>
internal static class ExcessDuesIn
{
    public const string Reason = "DI";

    /// <summary>
    /// The system due-in review level, and the quantity due in beyond it. Null unless that is worth more than the table
    /// allows.
    /// </summary>
    public static (long Level, long Excess)? For(Levels levels, DueInReview table)
    {
        var (level, dollars) = LimitsOf(levels, table);
        var excess = Math.Min(levels.Position.DueIn, levels.Position.Assets - level);
        return excess * levels.Item.Cost > dollars ? (level, excess) : null;
    }

    /// <summary>The review level, and the value by which it may be passed.</summary>
    public static (long Level, decimal Dollars) LimitsOf(Levels levels, DueInReview table)
    {
        var item = levels.Item;
        var limit = levels.DemandValue switch
        {
            _ when item.IsNso => table.Nso,
            DemandValue.Low => table.Low,
            DemandValue.Medium => table.Medium,
            DemandValue.High1 => table.High1,
            _ => table.High2,
        };
        var level = item.IsNso ? NsoLevel(levels, limit.Factor) : ReplenishmentLevel(levels, limit.Factor);
        return (level.Rounded(), limit.Dollars);
    }

    private static decimal NsoLevel(Levels levels, decimal factor)
    {
        var position = levels.Position;
        var months = (int)Math.Ceiling(levels.LeadTimeMonths) + levels.Item.CycleMonths;
        var annualDemand = position.Forecast?.Profile.AnnualQuantity ?? 0;
        return (factor * annualDemand) + position.Backorders + position.Schedule.Nonrecurring(0, months);
    }

    private static decimal ReplenishmentLevel(Levels levels, decimal factor)
    {
        var cycleStarts = (int)Math.Ceiling(levels.LeadTimeMonths);
        var recurring =
            levels.CycleRequirement - levels.Position.Schedule.Nonrecurring(cycleStarts, levels.CycleMonths);
        return levels.ReorderPoint + levels.CycleRequirement + (factor * recurring);
    }
}
