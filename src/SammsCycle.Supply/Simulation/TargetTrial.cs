using SammsCycle.Supply.Requirements;

namespace SammsCycle.Supply.Simulation;

/// <summary>Tries optimised levels at a target, over the usual months. It changes nothing.</summary>
internal static class TargetTrial
{
    /// <summary>A target out of range, or a home with too little history, is refused with the reason.</summary>
    public static Comparison Run(
        CentreView centre, decimal targetPercent, bool countsDollars, SimulationOptions? options = null)
    {
        string[] changes =
        [
            $"{OptimisedLevels.Method.Name}={OptimisedLevels.Optimised}",
            $"{GivenRates.WorthSetting.Name}=0",
            $"{OptimisedLevels.TargetAvailability.Name}={targetPercent}",
            $"{OptimisedLevels.Measure.Name}={(countsDollars ? OptimisedLevels.Dollars : OptimisedLevels.Lines)}",
        ];
        var settings =
            changes.Aggregate(centre.Settings, (each, change) => each.With(change, SupplySystem.Batch.Settings));
        return Simulator.Compare(centre, Simulator.PeriodOf(centre.Db, null, null, null), settings, null, options);
    }
}
