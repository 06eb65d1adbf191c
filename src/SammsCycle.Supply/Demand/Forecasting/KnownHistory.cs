namespace SammsCycle.Supply.Demand;

/// <summary>
/// A family's history with its unknown months taken out: those between the end of what was loaded and the centre's
/// first run. The loaded months move up to close the gap, so every forecast method sees one unbroken series.
/// </summary>
/// <param name="Streams">The history to forecast from.</param>
/// <param name="GapFollows">The last loaded month, if a gap after it has been closed.</param>
internal readonly record struct KnownHistory(IReadOnlyList<DemandStream> Streams, YearMonth? GapFollows = null)
{
    private const int MiddleOfMonth = 15;

    public static KnownHistory Of(
        IReadOnlyList<DemandStream> history, YearMonth? itemStart, DateOnly? firstRun, YearMonth through)
    {
        YearMonth? loadedThrough = null;
        for (var index = 0; index < history.Count; index++)
        {
            loadedThrough = history[index].LoadedThrough is { } end
                ? YearMonth.Max(end, loadedThrough ?? end)
                : loadedThrough;
        }

        if (loadedThrough is not { } last
            || firstRun is not { } run
            || last >= YearMonth.Of(run) - 1
            || last >= through)
        {
            return new KnownHistory(history);
        }

        // A few days without demand say nothing of a month.
        var firstOwn = YearMonth.Of(run);
        var sawLittle =
            run.Day > MiddleOfMonth && !history.Any(stream => stream.Months.Exists(each => each.Month == firstOwn));
        var gapEnd = YearMonth.Min(sawLittle ? firstOwn : firstOwn - 1, through);
        return new KnownHistory([.. history.Select(stream => Moved(stream, itemStart, last, gapEnd))], last);
    }

    private static DemandStream Moved(DemandStream stream, YearMonth? itemStart, YearMonth last, YearMonth gapEnd)
    {
        if (stream.LoadedThrough is null)
        {
            return stream with { First = YearMonth.Max(stream.First, gapEnd + 1), LoadedThrough = gapEnd };
        }

        var first = YearMonth.Max(stream.First, itemStart ?? stream.First);
        var gap = gapEnd - last;

        // The gap may hold the first days of a month, from a log that stopped short.
        var months = stream.Months.Where(each => each.Month <= last || each.Month > gapEnd)
            .Select(each => each.Month <= last ? each with { Month = each.Month + gap } : each);
        return new DemandStream(YearMonth.Min(first + gap, gapEnd + 1), gapEnd, [.. months]);
    }
}
