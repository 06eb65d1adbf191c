namespace SammsCycle.Supply.Importing;

/// <summary>The days that a sheet's demand covers. Its first and last months may be covered only in part.</summary>
/// <param name="From">The first day.</param>
/// <param name="To">The last.</param>
internal sealed record DemandSpan(DateOnly From, DateOnly To)
{
    // A weekend and a holiday may have no issues in a log that is complete.
    private const int MostIdleDays = 4;

    public YearMonth FirstMonth => YearMonth.Of(From);

    public YearMonth LastMonth => YearMonth.Of(To);

    /// <summary>A log stops so early in its last month that the month is not to be forecast from.</summary>
    public bool StopsShort { get; private init; }

    /// <summary>The first and last months, as far as they have days outside the span.</summary>
    public IEnumerable<YearMonth> PartMonths =>
        new[] { FirstMonth, LastMonth }.Distinct().Where(month => !Covers(month.FirstDay) || !Covers(month.LastDay));

    /// <summary>Null if there are no periods.</summary>
    public static DemandSpan? Of(IEnumerable<Period> periods, bool isLog)
    {
        if (periods.OrderBy(period => period.Day).ToList() is not ([_, ..] and var all))
        {
            return null;
        }

        var (first, last) = (all[0], all[^1]);
        var standForMonths = all.Count > 1
            && (all.TrueForAll(each => each.Day.Day == 1) || all.TrueForAll(each => each.Day == each.Month.LastDay));
        if (standForMonths || all.Exists(period => period.Length == PeriodLength.Month))
        {
            return new DemandSpan(first.Month.FirstDay, last.Month.LastDay);
        }

        // A week belongs whole to the month of the day that dates it.
        var from = first.After(-1).Month == first.Month ? first.Day : first.Month.FirstDay;
        var to = last.After(1).Month == last.Month ? last.Day : last.Month.LastDay;
        var gaps = all.Zip(all.Skip(1), (earlier, later) => later.Day.DayNumber - earlier.Day.DayNumber).Order();
        var usualGap = gaps.ElementAtOrDefault((all.Count - 1) / 2);
        var daysLeft = last.Month.LastDay.DayNumber - to.DayNumber;

        // One date, on the first, may stand for its month.
        var isByDays = isLog && (all.Count > 1 || last.Day.Day > 1);
        return new DemandSpan(from, to) { StopsShort = isByDays && daysLeft > Math.Max(MostIdleDays, usualGap) };
    }

    public bool Covers(DateOnly day) => day >= From && day <= To;
}
