using SammsCycle.Supply.Catalog;

namespace SammsCycle.Supply.Demand;

/// <summary>Forecasts a family from its recurring demand: a VIP item by the month, any other by the calendar quarter.</summary>
internal static class ForecastRules
{
    public static int PeriodMonths(Item item) => item.IsVip ? 1 : 3;

    /// <summary>The end of the item's last whole period, as of a month.</summary>
    public static YearMonth LastPeriodEnd(Item item, YearMonth month) => month - (month.Month % PeriodMonths(item));

    /// <summary>Builds a forecast from all the whole periods of a history, at the normal alpha. Null if it has none.</summary>
    public static Forecast? FromHistory(Item item, IReadOnlyList<DemandStream> history, YearMonth through, SmoothingPolicy policy)
    {
        var last = LastPeriodEnd(item, through);
        var count = history.Count == 0 ? 0 : (last - history.Min(stream => StartOf(item, stream)) + 1) / PeriodMonths(item);
        if (count <= 0)
        {
            return null;
        }

        var periods = Periods(item, history, last, count);
        var (prior, state) = (default(Smoothing), Smoothing.Start(periods));
        foreach (var demand in periods)
        {
            (prior, state) = (state, state.Smooth(demand, policy.NormalAlpha));
        }

        return Summarize(item, history, last, state, prior);
    }

    /// <summary>
    /// The forecast once a month has closed; null if that changes nothing. Each period is smoothed once: if the last one has been
    /// taken in already, it is worked again from the state before it.
    /// </summary>
    public static Forecast? AtMonthEnd(Item item, Forecast? old, IReadOnlyList<DemandStream> history, YearMonth closed, SmoothingPolicy policy)
    {
        var last = LastPeriodEnd(item, closed);
        if (old is null ? last != closed : old.Through > last || (old.Through == last && last != closed))
        {
            return null;
        }

        var count = old is null ? 1 : Math.Max(1, (last - old.Through) / PeriodMonths(item));
        Smoothing state;
        if (old is not null)
        {
            state = old.Through == last ? old.Prior : old.State;
        }
        else if ((double)Forecast.QfdOf(item, null) * PeriodMonths(item) / 3 is > 0 and var given)
        {
            state = new Smoothing(given, given, 0);
        }
        else
        {
            return FromHistory(item, history, closed, policy);
        }

        var prior = state;
        foreach (var demand in Periods(item, history, last, count))
        {
            (prior, state) = (state, state.Track(demand, policy));
        }

        var forecast = Summarize(item, history, last, state, prior);
        return Item.Inhibits(item.QfdInhibit) ? forecast with { Qfd = old?.Qfd ?? 0 } : forecast;
    }

    // Loaded history may start part way through a quarter, which then does not count. Demand that was posted here has no unknown months.
    private static YearMonth StartOf(Item item, DemandStream stream) =>
        stream.LoadedThrough is null ? LastPeriodEnd(item, stream.First - 1) + 1 : stream.First;

    private static double[] Periods(Item item, IReadOnlyList<DemandStream> history, YearMonth last, int count)
    {
        var periods = new double[count];
        var first = last - (count * PeriodMonths(item)) + 1;
        foreach (var stream in history)
        {
            foreach (var month in stream.Months)
            {
                if (month.Month >= first && month.Month <= last)
                {
                    periods[(month.Month - first) / PeriodMonths(item)] += month.Quantity;
                }
            }
        }

        return periods;
    }

    private static Forecast Summarize(Item item, IReadOnlyList<DemandStream> history, YearMonth last, Smoothing state, Smoothing prior)
    {
        var year = Total(history, last - 11, last);
        var basis = year.Frequency > 0 ? year : Total(history, default, last);
        var size = basis.Frequency > 0 ? Math.Max(1, (double)basis.Quantity / basis.Frequency) : 1;
        var qfd = (decimal)(state.Forecast * 3 / PeriodMonths(item));
        return new Forecast(qfd.RoundedTo(2), last, year.Frequency, size, state, prior);
    }

    private static (long Quantity, long Frequency) Total(IReadOnlyList<DemandStream> history, YearMonth first, YearMonth last)
    {
        var (quantity, frequency) = (0L, 0L);
        foreach (var stream in history)
        {
            foreach (var month in stream.Months)
            {
                if (month.Month >= first && month.Month <= last)
                {
                    (quantity, frequency) = (quantity + month.Quantity, frequency + month.Frequency);
                }
            }
        }

        return (quantity, frequency);
    }
}
