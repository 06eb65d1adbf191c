using SammsCycle.Supply.Demand;

namespace SammsCycle.Supply.Simulation;

/// <summary>
/// The time that is foretold. Within it, time is counted in months from the first day of the open month, so one that
/// starts in the middle of a month also ends in the middle of one.
/// </summary>
internal sealed record Horizon(DateOnly Start, int Months = 12)
{
    /// <summary>The first calendar month.</summary>
    public YearMonth Open { get; } = YearMonth.OpenAfter(Start);

    public double Begins { get; } = YearMonth.Of(Start) == YearMonth.OpenAfter(Start) ? ShareOfMonthBefore(Start) : 0;

    /// <summary>Lines are counted from this calendar month on. The first is month 0.</summary>
    public int FirstMonthScored { get; init; }

    public double Ends => Begins + Months;

    /// <summary>The calendar months that it touches.</summary>
    public int CalendarMonths => (int)Math.Ceiling(Ends);

    public DateOnly LastDay => (Begins == 0 ? Open.FirstDay : Start).AddMonths(Months).AddDays(-1);

    /// <summary>From the business date, or in a home that has not run, from the day that suits its history.</summary>
    public static Horizon Of(CentreView centre) =>
        OldHistory.FirstRun(centre.Db) is null && ScfDemandHistory.LoadedSpan(centre.Db) is var (_, loaded)
            ? new Horizon(OldHistory.MorningAfter(loaded, centre.Date) ?? centre.Date)
            : new Horizon(centre.Date);

    public double TimeOf(DateOnly date) => YearMonth.Of(date) - Open + ShareOfMonthBefore(date);

    private static double ShareOfMonthBefore(DateOnly date) =>
        (date.Day - 1.0) / DateTime.DaysInMonth(date.Year, date.Month);
}
