using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Policy.Tables;

namespace SammsCycle.Supply.Demand;

/// <summary>
/// Forecasts a family from its recurring demand: a VIP item by the month, any other by the calendar quarter.
/// </summary>
internal static class ForecastRules
{
    // On a load, a method other than double smoothing is tried on this many of the latest periods, which is enough to
    // set its MAD.
    private const int PeriodsTried = 12;

    public static int PeriodMonths(IForecastItem item) => item.IsVip ? 1 : 3;

    /// <summary>The end of the item's last whole period, as of a month.</summary>
    public static YearMonth LastPeriodEnd(IForecastItem item, YearMonth month) =>
        month - (month.Month % PeriodMonths(item));

    /// <summary>The demand of each whole period of a history, up to a month.</summary>
    public static double[] Periods(
        IForecastItem item, IReadOnlyList<DemandStream> history, YearMonth through, int atLeast = 0)
    {
        var last = LastPeriodEnd(item, through);
        var length = PeriodMonths(item);
        var start = StartOf(item, history, last);
        var known = Math.Max(0, last - start + 1);

        // Part of a quarter does not count beside whole ones. By itself it is all there is to go by, and is scaled up.
        var isPartOnly = known > 0 && known < length;
        var periods = new double[Math.Max(atLeast, isPartOnly ? 1 : known / length)];
        var first = last - (periods.Length * length) + 1;
        for (var index = 0; index < history.Count; index++)
        {
            foreach (var month in history[index].Months)
            {
                if (month.Month >= first && month.Month >= start && month.Month <= last)
                {
                    periods[(month.Month - first) / length] += month.Quantity;
                }
            }
        }

        if (isPartOnly)
        {
            periods[^1] *= (double)length / known;
        }

        return periods;
    }

    /// <summary>
    /// Builds a forecast from all the whole periods of a history, at the normal alpha. Null if it has none.
    /// </summary>
    public static Forecast? FromHistory(
        IForecastItem item, IReadOnlyList<DemandStream> history, YearMonth through, ForecastPolicy policy)
    {
        var periods = Periods(item, history, through);
        if (periods.Length == 0)
        {
            return null;
        }

        var last = LastPeriodEnd(item, through);
        var profile = DemandProfile.Of(history, StartOf(item, history, last), last);
        var start = Smoothing.Start(periods);
        var prior = default(ForecastState);
        var state = new ForecastState(start.Forecast, start);
        for (var taken = 1; taken <= periods.Length; taken++)
        {
            var demand = periods[taken - 1];
            var smoothing = state.Smoothing.Smooth(demand, demand - state.Expected, policy.Smoothing.NormalAlpha);
            var bySmoothing = policy.Method == ForecastMethod.DoubleSmoothing || taken < periods.Length - PeriodsTried;
            var expected =
                bySmoothing ? smoothing.Forecast : policy.Estimate(periods.AsSpan(0, taken), profile.AnnualFrequency);
            prior = state;
            state = new ForecastState(expected, smoothing);
        }

        return new Forecast(QuarterOf(item, state).RoundedTo(2), last, profile, state, prior);
    }

    /// <summary>
    /// The forecast once a month has closed; null if that changes nothing. Each period is taken in once: if the last
    /// one has been taken in already, it is worked again from the state before it.
    /// </summary>
    public static Forecast? AtMonthEnd(
        IForecastItem item, Forecast? old, KnownHistory history, YearMonth closed, ForecastPolicy policy)
    {
        var last = LastPeriodEnd(item, closed);
        var periodIsOpen = last != closed;
        var hasNothingToTakeIn = old is null || old.Through == last ? periodIsOpen : old.Through > last;
        if (hasNothingToTakeIn || TakeIn(item, old, history, last, policy) is not { } forecast)
        {
            return null;
        }

        if (item.QfdInhibit.Inhibits)
        {
            return forecast with { Qfd = old?.Qfd ?? 0 };
        }

        var qfd = QuarterOf(item, forecast.State) * EmergencyFactor(item, forecast.Profile, policy);
        return forecast with { Qfd = qfd.RoundedTo(2) };
    }

    /// <summary>
    /// Table 022's factor applies to category 1 only, and there to items that are requisitioned less often than its
    /// count.
    /// </summary>
    public static decimal EmergencyFactor(IForecastItem item, DemandProfile profile, ForecastPolicy policy) =>
        item.Category == CategoryCode.Replenishment
            && (policy.Emergency.FrequencyLimit == 0 || profile.AnnualFrequency < policy.Emergency.FrequencyLimit)
            ? policy.Emergency.QfdFactor
            : 1;

    private static Forecast? TakeIn(
        IForecastItem item, Forecast? old, KnownHistory known, YearMonth last, ForecastPolicy policy)
    {
        var history = known.Streams;

        // Closing a gap deals the loaded months into other quarters than those that the old forecast took in.
        if (old is not null && old.Through <= known.GapFollows)
        {
            return FromHistory(item, history, last, policy);
        }

        if (old is not null)
        {
            return Advance(item, old.Through == last ? old.Prior : old.State, old.Through, history, last, policy);
        }

        // A first forecast starts from the figure that the item was given, if it has one.
        var given = (double)Forecast.QfdOf(item, null) * PeriodMonths(item) / 3;
        return given > 0
            ? Advance(item, new ForecastState(given, new Smoothing(given, given, 0)), last, history, last, policy)
            : FromHistory(item, history, last, policy);
    }

    private static Forecast Advance(
        IForecastItem item,
        ForecastState state,
        YearMonth takenThrough,
        IReadOnlyList<DemandStream> history,
        YearMonth last,
        ForecastPolicy policy)
    {
        var count = Math.Max(1, (last - takenThrough) / PeriodMonths(item));
        var periods = Periods(item, history, last, atLeast: count);
        var profile = DemandProfile.Of(history, StartOf(item, history, last), last);
        var prior = state;
        for (var index = periods.Length - count; index < periods.Length; index++)
        {
            var kept = policy.Limits is { } limits ? KeptForecast.After(periods[index], state, limits, policy) : null;
            var demand = periods[index] = KeptForecast.Constrain(periods[index], state, policy);
            var smoothing = state.Smoothing.Track(demand, demand - state.Expected, policy.Smoothing);
            var expected = policy.Method switch
            {
                _ when kept is not null => state.Expected,
                ForecastMethod.DoubleSmoothing => smoothing.Forecast,
                _ => policy.Estimate(periods.AsSpan(0, index + 1), profile.AnnualFrequency),
            };
            prior = state;
            state = new ForecastState(expected, smoothing, kept ?? default);
        }

        return new Forecast(0, last, profile, state, prior);
    }

    private static decimal QuarterOf(IForecastItem item, ForecastState state) =>
        (decimal)(state.Expected * 3 / PeriodMonths(item));

    // Demand that was posted here has no unknown months, unless the item is younger than its first period.
    private static YearMonth StartOf(IForecastItem item, IReadOnlyList<DemandStream> history, YearMonth last)
    {
        var start = last + 1;
        for (var index = 0; index < history.Count; index++)
        {
            var stream = history[index];
            start = YearMonth.Min(
                start, stream.LoadedThrough is null ? LastPeriodEnd(item, stream.First - 1) + 1 : stream.First);
        }

        return YearMonth.Max(start, item.StartMonth ?? start);
    }
}
