using SammsCycle.Batch.Archives;
using SammsCycle.Batch.Configuration;
using SammsCycle.Batch.Runs;
using SammsCycle.Supply.Requisitions;
using SammsCycle.Supply.Stock;
using SammsCycle.Supply.Violations;

namespace SammsCycle.Supply.Retention;

/// <summary>
/// Moves the <see cref="LeavingRecords"/> to an archive. Their owners read the archives too, so that no answer changes.
/// </summary>
internal static class Archiving
{
    // Whatever the setting says, a requisition must have left before its number can be used again.
    private const int MostYearsLive = 9;

    private static readonly Setting<int> AfterDays = Setting.Whole(
        "ArchiveAfterDays", 90, 0, 36_500,
        "How long finished requisitions, stock transactions, buys, dues-in and violations stay in the live database, "
        + "at least; nine years at most.");

    private static readonly Setting<int> MonthsKept = Setting.Whole(
        "ArchiveMonthsKept", 0, 0, 1200,
        "How many months after it was made an archive is given up and deleted; 0 keeps all.");

    public static Subsystem Parts => new("Retention")
    {
        Steps = [Centre.Step("archive", "Moves old, finished records to an archive file.", Run)],
        Settings = [AfterDays, MonthsKept],
    };

    /// <summary>
    /// The day before which records may leave. F-67 reads a month's events in the live file, from the eve of the
    /// month, so nothing leaves from the month that the cycles have reached.
    /// </summary>
    public static DateOnly CutoffOn(DateOnly today, DateOnly lastCycle, int days)
    {
        var eve = YearMonth.Of(lastCycle < today ? lastCycle : today).FirstDay.AddDays(-1);
        var longAgo = new[] { today.AddDays(-days), today.AddYears(-MostYearsLive) }.Max();
        return longAgo < eve ? longAgo : eve;
    }

    private static void Run(Centre centre)
    {
        var db = centre.Db;
        var lastCycle = RunHistory.LatestCycle(db) ?? centre.Date;
        var cutoff = CutoffOn(centre.Date, lastCycle, centre.Settings.Get(AfterDays));
        var writer = new ArchiveWriter(db, centre.Date, cutoff, LeavingRecords.Tables)
        {
            Preparation = LeavingRecords.Preparation,
        };
        foreach (var (table, rows) in writer.Move(() => CarryForward(db, cutoff)))
        {
            centre.Output.Count($"{table.Counted} archived", rows);
        }

        if (centre.Settings.Get(MonthsKept) is > 0 and var months)
        {
            var madeBy = (YearMonth.OpenAfter(centre.Date) - (months + 1)).LastDay;
            centre.Output.Count("archives given up", ArchiveCatalog.GiveUp(db, centre.Date, madeBy));
        }

        // The nights do this, but years of month-ends may be caught up with no night between them.
        Filing.Run(centre);
        FreeingNumbers.Run(centre);
    }

    private static void CarryForward(Database db, DateOnly cutoff)
    {
        ArchivedTotals.Add(db, LeavingRecords.Transactions, cutoff);
        ArchivedTotals.ForgetReceipts(db, LeavingRecords.DuesIn);
        ViolationFile.CountAsArchived(db, LeavingRecords.Violations);
    }
}
