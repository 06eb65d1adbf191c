using SammsCycle.Batch.Archives;
using SammsCycle.Batch.Configuration;
using SammsCycle.Batch.Runs;
using SammsCycle.Supply.Availability;
using SammsCycle.Supply.Requisitions;
using SammsCycle.Supply.Stock;

namespace SammsCycle.Supply.Retention;

/// <summary>
/// Decides which records leave the live database. Their owners read the archives too, so that no answer changes.
/// </summary>
[Joins("requisition", "requisition_line", "requisition_event", "stock_transaction", "balance")]
internal static class Archiving
{
    // Whatever the setting says, a requisition must have left before its number can be used again.
    private const int MostYearsLive = 9;

    private const string Leaving = "(SELECT id FROM temp.leaving)";

    // A requisition leaves once it is in history and has had no card since the cutoff.
    private const string ChooseRequisitions = """
        CREATE TEMP TABLE IF NOT EXISTS leaving (id INTEGER PRIMARY KEY);
        DELETE FROM temp.leaving;
        INSERT INTO temp.leaving (id)
        SELECT id FROM requisition WHERE archived IS NOT NULL AND closed < @cutoff AND NOT EXISTS (
            SELECT 1 FROM requisition_event WHERE document = requisition.document AND +date >= @cutoff)
        """;

    private static readonly Setting<int> AfterDays = Setting.Whole(
        "ArchiveAfterDays", 90, 0, 36_500,
        "How long closed requisitions, their history and stock transactions stay in the live database, at least; "
        + "nine years at most.");

    private static readonly Setting<int> MonthsKept = Setting.Whole(
        "ArchiveMonthsKept", 0, 0, 1200,
        "How many months after it was made an archive is given up and deleted; 0 keeps all.");

    // F-67 ages stock in condition L by its last gain, and a disposal order is numbered by those before it.
    private static readonly string OldTransactions = $"""
        {IsOld(TransactionHistory.Table)} AND dic <> '{TransactionHistory.IssueToDisposal}'
        AND NOT (condition = {ConditionCode.Litigation.Sql} AND EXISTS (
            SELECT 1 FROM balance WHERE nsn = stock_transaction.nsn AND condition = stock_transaction.condition
            AND quantity > 0))
        """;

    private static readonly LeavingRows[] Tables =
    [
        new(TransactionHistory.Table, "transactions", OldTransactions) { ReservesIds = true },
        new(Journal.Table, "requisition events", IsOld(Journal.Table))
        {
            Key = DocumentNumber.ArchiveKeySql,
            ReservesIds = true,
        },
        new("requisition_line", "requisition lines", $"requisition IN {Leaving}"),
        new(RequisitionFile.Table, "requisitions", $"id IN {Leaving}")
        {
            Key = DocumentNumber.ArchiveKeySql,
            ReservesIds = true,
        },
        new(TallyFile.Table, "counts of F-67", TallyFile.OldSql),
    ];

    public static Subsystem Parts => new("Retention")
    {
        Steps = [Centre.Step("archive", "Moves old closed requisitions and transactions to an archive file.", Run)],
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

    // All that happened under a requisition's number stays for as long as the requisition does.
    private static string IsOld(string table) => $"""
        +date < @cutoff
        AND NOT EXISTS (SELECT 1 FROM requisition WHERE document = {table}.document AND +id NOT IN {Leaving})
        """;

    private static void Run(Centre centre)
    {
        var db = centre.Db;
        var lastCycle = RunHistory.LatestCycle(db) ?? centre.Date;
        var cutoff = CutoffOn(centre.Date, lastCycle, centre.Settings.Get(AfterDays));
        var writer = new ArchiveWriter(db, centre.Date, cutoff, Tables) { Preparation = ChooseRequisitions };
        foreach (var (table, rows) in writer.Move(() => ArchivedTotals.Add(db, OldTransactions, cutoff)))
        {
            centre.Output.Count($"{table.Counted} archived", rows);
        }

        if (centre.Settings.Get(MonthsKept) is > 0 and var months)
        {
            var madeBy = (YearMonth.OpenAfter(centre.Date) - (months + 1)).LastDay;
            centre.Output.Count("archives given up", ArchiveCatalog.GiveUp(db, centre.Date, madeBy));
        }

        FreeingNumbers.Run(centre);
    }
}
