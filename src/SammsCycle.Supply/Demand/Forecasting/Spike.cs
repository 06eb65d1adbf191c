using SammsCycle.Supply.Catalog;

namespace SammsCycle.Supply.Demand;

/// <summary>
/// One recent period of demand that is far above all the others, and has lifted the forecast. This is ours.
/// </summary>
/// <param name="Ends">The period's last month.</param>
/// <param name="Quantity">Its demand.</param>
/// <param name="Usual">The mean of the other periods.</param>
internal sealed record Spike(YearMonth Ends, double Quantity, double Usual)
{
    private const int RecentPeriods = 4;
    private const double TimesTheNextLargest = 3;
    private const double LeastLift = 1.5;

    // With fewer demands to compare it with, nothing is known of what is usual.
    private const int FewestOtherDemands = 3;

    public static Spike? In(IForecastItem item, IReadOnlyList<DemandStream> history, Forecast forecast) =>
        forecast.State.Expected > 0
            ? In(
                ForecastRules.Periods(item, history, forecast.Through),
                forecast.State.Expected,
                forecast.Through,
                ForecastRules.PeriodMonths(item))
            : null;

    public static Spike? In(double[] periods, double expected, YearMonth through, int periodMonths)
    {
        if (periods.Length <= FewestOtherDemands)
        {
            return null;
        }

        var largest = periods.Max();
        var age = periods.Length - 1 - Array.LastIndexOf(periods, largest);
        var usual = (periods.Sum() - largest) / (periods.Length - 1);
        if (age >= RecentPeriods || expected < LeastLift * usual)
        {
            return null;
        }

        return Lone(periods) is null ? null : new Spike(through - (age * periodMonths), largest, usual);
    }

    /// <summary>The place of a period that is far above all the others, and the next largest.</summary>
    public static (int Index, double NextLargest)? Lone(ReadOnlySpan<double> periods)
    {
        var top = 0;
        var next = 0.0;
        for (var index = 1; index < periods.Length; index++)
        {
            next = Math.Max(next, Math.Min(periods[index], periods[top]));
            top = periods[index] > periods[top] ? index : top;
        }

        var demands = periods.Length - periods.Count(0.0);
        return demands > FewestOtherDemands && next * TimesTheNextLargest <= periods[top] ? (top, next) : null;
    }
}
