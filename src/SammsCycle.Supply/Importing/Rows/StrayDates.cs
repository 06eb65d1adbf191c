namespace SammsCycle.Supply.Importing;

/// <summary>Finds the few dates of a log that lie so far from the others that their year must be mistyped.</summary>
internal static class StrayDates
{
    private const int RowsToAStray = 20;
    private const int MostMonthsIdle = 24;

    /// <summary>The first and last month of the log without them.</summary>
    public static (YearMonth First, YearMonth Last) SpanWithout(IEnumerable<YearMonth> months)
    {
        var all = months.Order().ToList();
        var (first, last) = (0, all.Count - 1);
        for (var strays = 1; strays <= all.Count / RowsToAStray; strays++)
        {
            first = all[strays] - all[strays - 1] > MostMonthsIdle ? strays : first;
            last = all[^strays] - all[^(strays + 1)] > MostMonthsIdle ? all.Count - strays - 1 : last;
        }

        return (all[first], all[last]);
    }
}
