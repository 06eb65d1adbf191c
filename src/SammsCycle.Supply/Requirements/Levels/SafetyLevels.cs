using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Demand;

namespace SammsCycle.Supply.Requirements;

/// <summary>The two sums that tie an item's variable safety level to all the others of its group.</summary>
/// <param name="Backorders">B: the backordered lines that the group is allowed.</param>
/// <param name="DeviationValue">K: the sum over the group of cost times deviation.</param>
internal readonly record struct SafetyGoal(double Backorders, double DeviationValue);

/// <param name="Deviation">s.</param>
/// <param name="CycleQuantity">Q.</param>
/// <param name="Factor">k, before it is limited.</param>
/// <param name="WeaponSystemFactor">The k that table 005 asks for, if it applies.</param>
internal readonly record struct VariableSafety(
    double Deviation,
    double CycleQuantity,
    double Factor,
    double WeaponSystemFactor);

/// <summary>Fixed safety levels, and the variable one of Presutti and Trepp (1970).</summary>
internal static class SafetyLevels
{
    private const double MostDeviations = 3;

    private static readonly double RootTwo = Math.Sqrt(2);

    public static bool IsVariable(IForecastItem item) =>
        item is { HasFixedSafetyLevel: false, IsNso: false, IsNew: false, IsStocked: true, CarriesRequirements: true };

    /// <summary>An item whose lines count for more is stocked like one that costs so much less. This is ours.</summary>
    public static double WeighedCost(Item item) => (double)item.Cost.Dollars / item.Criticality.Weight;

    /// <summary>The exact safety level, from levels that have their lead time and cycle.</summary>
    public static decimal Compute(Levels levels)
    {
        var item = levels.Item;
        var position = levels.Position;
        var quarterly = position.Schedule.QuarterlyRate;
        if (item.HasFixedSafetyLevel)
        {
            return item.SafetyLevel > 0 ? item.SafetyLevel : quarterly * item.SafetyLevelMonths / 3;
        }

        if (item.IsNew)
        {
            return quarterly
                * (item.IsVip ? levels.Policy.NewItems.VipSafetyMonths : levels.Policy.NewItems.NonVipSafetyMonths)
                / 3;
        }

        if (Variable(levels) is not { } variable)
        {
            return 0;
        }

        return Limited(variable, position.Schedule.DemandOverLeadTime(levels.LeadTimeMonths));
    }

    /// <summary>k times s, from zero up to the lesser of 3s and demand over the lead time.</summary>
    public static decimal Limited(VariableSafety variable, decimal leadTimeDemand) => Math.Max(
        Math.Min((decimal)(Math.Clamp(variable.Factor, 0, MostDeviations) * variable.Deviation), leadTimeDemand),
        (decimal)(Math.Clamp(variable.WeaponSystemFactor, 0, MostDeviations) * variable.Deviation));

    /// <summary>
    /// The figures behind a variable safety level; null if the item has none, or no demand to be unsure of.
    /// </summary>
    public static VariableSafety? Variable(Levels levels)
    {
        var item = levels.Item;
        var forecast = levels.Position.Forecast;
        var policy = levels.Policy;
        var deviation = Deviation(item, forecast?.State.Mad ?? 0, levels.LeadTimeMonths);
        var cycleQuantity = (double)(levels.Position.Schedule.QuarterlyRate * levels.CycleMonths / 3);
        return !IsVariable(item) || deviation == 0 || cycleQuantity == 0
            ? null
            : new VariableSafety(
                deviation,
                cycleQuantity,
                Factor(
                    deviation,
                    WeighedCost(item),
                    cycleQuantity,
                    forecast!.Profile.RequisitionSize,
                    policy.Goal),
                policy.WeaponSystemPercent == 0
                    ? 0
                    : FactorFor(policy.WeaponSystemPercent / 100.0, deviation, cycleQuantity));
    }

    /// <summary>
    /// The deviations at which, in the same model, the item is in stock for the given share of the time.
    /// </summary>
    public static double FactorFor(double availability, double deviation, double cycleQuantity) =>
        -Math.Log(
            (1 - availability)
                * 2
                * RootTwo
                * cycleQuantity
                / (deviation * (1 - Math.Exp(-RootTwo * cycleQuantity / deviation)))) / RootTwo;

    /// <summary>s: the standard deviation of demand over the lead time.</summary>
    public static double Deviation(IForecastItem item, double mad, decimal leadTimeMonths) =>
        Smoothing.DeviationsInAMad * mad * Math.Sqrt((double)leadTimeMonths / ForecastRules.PeriodMonths(item));

    /// <summary>
    /// k, before it is limited: the deviations that give the item its share of the backorders. A free item's is
    /// infinite.
    /// </summary>
    public static double Factor(
        double deviation,
        double cost,
        double cycleQuantity,
        double requisitionSize,
        SafetyGoal goal)
    {
        var allowed = 4 * goal.Backorders * requisitionSize * cycleQuantity * cost;

        // An item that has become variable since K was summed is at least its own group.
        var exposure =
            deviation
            * Math.Max(goal.DeviationValue, cost * deviation)
            * (1 - Math.Exp(-RootTwo * cycleQuantity / deviation));
        return allowed == 0 ? double.PositiveInfinity : -Math.Log(allowed / exposure) / RootTwo;
    }
}
