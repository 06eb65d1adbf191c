using SammsCycle.Supply.Demand;
using SammsCycle.Supply.Policy.Tables;
using SammsCycle.Supply.Requirements;

namespace SammsCycle.Supply.Simulation;

/// <summary>Says what would serve a catalogue better than its settings do, and how to turn it on.</summary>
internal static class Advice
{
    private const int ItemsTried = 1000;
    private const int PeriodsTested = 4;
    private const int FewestLines = 100;
    private const double WorthAChange = 0.95;

    // Most of any forecast's error on lumpy demand is chance, so a small gain is a real one.
    private const double ErrorWorthAChange = 0.98;

    public static List<string> For(CentreView centre, Comparison comparison) =>
        comparison.Today.Score.Lines.Asked < FewestLines
            ? []
            : [.. new[] { OnLevels(centre, comparison), OnForecasts(centre, comparison.Period) }.OfType<string>()];

    private static string? OnLevels(CentreView centre, Comparison comparison)
    {
        if (OptimisedLevels.IsDefault(centre.Settings)
            || comparison is not { Matched: { TargetPercent: { } target } matched, StockShare: { } share }
            || (double)share > WorthAChange)
        {
            return null;
        }

        var measure = comparison.CountsDollars
            ? $" {OptimisedLevels.Measure.Name} is {OptimisedLevels.Dollars} for that."
            : $" They would fill {matched.Score.Dollars.Percent:0}% of dollars, against "
              + $"{comparison.Today.Score.Dollars.Percent:0}%; to aim at those, set {OptimisedLevels.Measure.Name} to "
              + $"{OptimisedLevels.Dollars}.";
        var budget = matched.TighterBudget is { } cut ? $", and {OptimisedLevels.BuyBudget.Name} to {100 * cut:0}" : "";
        return $"Optimised levels would fill as much with about {share:0%} of the stock. To use them, set "
            + $"{OptimisedLevels.Method.Name} to {OptimisedLevels.Optimised} and "
            + $"{OptimisedLevels.TargetAvailability.Name} to {Math.Clamp(target, 1, 99.9):0.#}{budget}.{measure}";
    }

    private static string? OnForecasts(CentreView centre, SimulationPeriod period) =>
        !centre.Settings.Get(ForecastPolicies.IsAutomatic) && GainFromAutomaticForecasts(centre, period.To) is { } gain
            ? $"Automatic forecasts would have erred {gain:0%} less of late. To use them from the next forecast on, "
              + $"set {ForecastPolicies.IsAutomatic.Name} to true."
            : null;

    /// <summary>
    /// The share by which they would have erred less than the method in force; null if that is not worth a change.
    /// Each item counts alike: its errors are measured against its own mean demand.
    /// </summary>
    public static double? GainFromAutomaticForecasts(CentreView centre, YearMonth last)
    {
        var inForce = 0.0;
        var automatic = 0.0;
        var sample = ItemSample.Take(centre, ItemsTried, (item, history) => new(item, history, last));
        foreach (var (item, history, _, weight) in sample.Where(each => each.Item.ForecastMethod.Length == 0))
        {
            var periods = ForecastRules.Periods(item, history, last);
            if (periods.Length >= Smoothing.StartingPeriods + PeriodsTested && periods.Average() is > 0 and var mean)
            {
                var policy = ForecastPolicies.For(centre, item);
                var lines = DemandProfile.Of(history, last - 11, last).AnnualFrequency;
                inForce += weight * Error(periods, policy, lines) / mean;
                automatic += weight * Error(periods, policy with { Method = ForecastMethod.Automatic }, lines) / mean;
            }
        }

        return automatic < ErrorWorthAChange * inForce ? 1 - (automatic / inForce) : null;
    }

    private static double Error(double[] periods, ForecastPolicy policy, long annualFrequency) => Math.Sqrt(
        Enumerable.Range(periods.Length - PeriodsTested, PeriodsTested)
            .Sum(next => Math.Pow(periods[next] - policy.Estimate(periods.AsSpan(0, next), annualFrequency), 2)));
}
