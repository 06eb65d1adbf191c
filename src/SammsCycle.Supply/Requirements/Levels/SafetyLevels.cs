using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Demand;

namespace SammsCycle.Supply.Requirements;

/// <summary>The two sums that tie an item's variable safety level to all the others of its group.</summary>
/// <param name="Backorders">B: the backordered lines that the group is allowed.</param>
/// <param name="DeviationValue">K: the sum over the group of cost times deviation.</param>
internal readonly record struct SafetyGoal(double Backorders, double DeviationValue);

/// <summary>Fixed safety levels, and the variable one of Presutti and Trepp (1970).</summary>
internal static class SafetyLevels
{
    private const double DeviationsInAMad = 1.25;
    private const double MostDeviations = 3;

    private static readonly double RootTwo = Math.Sqrt(2);

    public static bool IsVariable(Item item) => item is { SafetyLevelCode: "V", IsNso: false, IsNew: false, IsStocked: true, CarriesRequirements: true };

    /// <summary>The exact safety level, from levels that have their lead time and cycle.</summary>
    public static decimal Compute(Levels levels)
    {
        var (item, position) = (levels.Item, levels.Position);
        var quarterly = position.Schedule.QuarterlyRate;
        if (item.SafetyLevelCode == "F")
        {
            return item.SafetyLevel > 0 ? item.SafetyLevel : quarterly * item.SafetyLevelMonths / 3;
        }

        if (item.IsNew)
        {
            return quarterly * (item.IsVip ? levels.Policy.NewItems.VipSafetyMonths : levels.Policy.NewItems.NonVipSafetyMonths) / 3;
        }

        var deviation = Deviation(item, position.Forecast, levels.LeadTimeMonths);
        var cycleQuantity = (double)(quarterly * levels.CycleMonths / 3);
        if (!IsVariable(item) || deviation == 0 || cycleQuantity == 0)
        {
            return 0;
        }

        var factor = Factor(deviation, (double)item.Cost.Dollars, cycleQuantity, position.Forecast!.RequisitionSize, levels.Policy.Goal);
        return Math.Min((decimal)(Math.Clamp(factor, 0, MostDeviations) * deviation), levels.LeadTimeRequirement);
    }

    /// <summary>s: the standard deviation of demand over the lead time.</summary>
    public static double Deviation(Item item, Forecast? forecast, decimal leadTimeMonths) =>
        DeviationsInAMad * (forecast?.State.Mad ?? 0) * Math.Sqrt((double)leadTimeMonths / ForecastRules.PeriodMonths(item));

    /// <summary>k, before it is limited: the deviations that give the item its share of the backorders. A free item's is infinite.</summary>
    public static double Factor(double deviation, double cost, double cycleQuantity, double requisitionSize, SafetyGoal goal)
    {
        var allowed = 4 * goal.Backorders * requisitionSize * cycleQuantity * cost;

        // An item that has become variable since K was summed is at least its own group.
        var exposure = deviation * Math.Max(goal.DeviationValue, cost * deviation) * (1 - Math.Exp(-RootTwo * cycleQuantity / deviation));
        return allowed == 0 ? double.PositiveInfinity : -Math.Log(allowed / exposure) / RootTwo;
    }
}
