using SammsCycle.Batch.Output;
using SammsCycle.Batch.Runs;

namespace SammsCycle.Supply.Demand;

/// <summary>
/// Loaded history that ended so long before the centre's first run that no money is spent on its word alone.
/// </summary>
[Owns("loaded_history_end")]
internal static class OldHistory
{
    public const int MostMonthsUnknown = 6;

    private static readonly CppMessage Ended = new(
        "USRD20",
        2,
        "LOADED DEMAND HISTORY OF {0} ITEMS IS OLD: IT ENDS BY {1}, {2} MONTHS BEFORE THE FIRST RUN ON {3:O}",
        "The months between are unknown, so forecasts rest on the old history. Those items' buys and disposals go to "
            + "their managers for a year. Load newer history, or correct the business date.");

    private static readonly Remembered<DateOnly?> FirstRunDate = new(RunHistory.FirstDate);

    private static readonly Remembered<YearMonth?> EarliestEnd =
        new(db => db.Single<YearMonth?>("SELECT min(month) FROM loaded_history_end"));

    /// <summary>The day from which the centre has seen demand for itself; null until it has run.</summary>
    public static DateOnly? FirstRun(DatabaseReader db) => FirstRunDate.In(db);

    public static bool IsOld(YearMonth end, DateOnly firstRun) => end < OldestFresh(firstRun);

    /// <summary>History that is old, or runs past today, is best tried on the morning after it ends.</summary>
    public static DateOnly? MorningAfter(YearMonth end, DateOnly today) =>
        IsOld(end, today) || end >= YearMonth.Of(today) ? (end + 1).FirstDay : null;

    public static void NoteEnd(Database db, YearMonth month) =>
        db.Execute("REPLACE INTO loaded_history_end (month) VALUES (@month)", new { month });

    /// <summary>
    /// Where a family's history ends, if that is too long ago and the centre has not yet a year of its own.
    /// </summary>
    public static YearMonth? EndOf(CentreView centre, Nsn head)
    {
        if (FirstRun(centre.Db) is not { } first || centre.Date >= first.AddYears(1)
            || EarliestEnd.In(centre.Db) is not { } earliest || !IsOld(earliest, first))
        {
            return null;
        }

        var end = ScfDemandHistory.RecurringOfFamily(centre.Db, head).Max(each => each.Stream.LoadedThrough);
        return end is { } month && IsOld(month, first) ? month : null;
    }

    /// <summary>Tells the operators once, on the first night after such history is loaded.</summary>
    public static void Report(Centre centre)
    {
        var db = centre.Db;
        var unreviewed = db.Single<YearMonth?>("SELECT min(month) FROM loaded_history_end WHERE NOT reviewed");
        if (unreviewed is not { } earliest || FirstRun(db) is not { } first)
        {
            return;
        }

        db.Execute("UPDATE loaded_history_end SET reviewed = TRUE");
        if (IsOld(earliest, first) && ScfDemandHistory.EndingBefore(db, OldestFresh(first)) is { Latest: { } end } old)
        {
            object?[] particulars = [old.Items, end, YearMonth.Of(first) - end, first];
            centre.Output.Tell(Ended, particulars);
            centre.Output.Warn(Ended.With(particulars));
        }
    }

    private static YearMonth OldestFresh(DateOnly firstRun) => YearMonth.Of(firstRun) - 1 - MostMonthsUnknown;
}
