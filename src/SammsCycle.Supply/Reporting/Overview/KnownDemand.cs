using SammsCycle.Supply.Demand;

namespace SammsCycle.Supply.Reporting;

/// <summary>
/// The months whose demand the home knows: those that were loaded, and those that it has closed while customers' demand
/// was posted to it. In a home that is fed only by sheets, a month that has closed but not been loaded is unknown.
/// </summary>
/// <param name="First">Where history starts; null if there is none.</param>
/// <param name="Loaded">Where loaded history ends.</param>
/// <param name="FirstOwn">The first month that the home saw whole; null if it is given no demand.</param>
/// <param name="Closed">The last month that has closed.</param>
internal sealed record KnownDemand(YearMonth? First, YearMonth Loaded, YearMonth? FirstOwn, YearMonth Closed)
{
    // A home that starts within so many days of a month's first has seen enough of it.
    private const int DaysThatMayBeMissed = 3;

    public YearMonth Last => FirstOwn <= Closed ? YearMonth.Max(Loaded, Closed) : Loaded;

    public static KnownDemand In(DatabaseReader db)
    {
        var (first, loaded) = ScfDemandHistory.Span(db);
        var firstRun = NightSummary.HasSeenDemand(db) ? OldHistory.FirstRun(db) : null;
        var firstOwn =
            firstRun is { } day ? YearMonth.Of(day) + (day.Day > DaysThatMayBeMissed ? 1 : 0) : (YearMonth?)null;
        return new KnownDemand(first, loaded ?? default, firstOwn, ScfForecasts.LastClosedMonth(db) ?? default);
    }

    public bool Has(YearMonth month) => month >= First && (month <= Loaded || (month >= FirstOwn && month <= Closed));

    /// <summary>How many are known, of so many months up to the last.</summary>
    public int CountOfLast(int months) => Enumerable.Range(0, months).Count(back => Has(Last - back));
}
