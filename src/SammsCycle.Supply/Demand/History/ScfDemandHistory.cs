using SammsCycle.Supply.Catalog;

namespace SammsCycle.Supply.Demand;

/// <summary>Where an item's demand came from. Any part but the demand code may be empty.</summary>
internal readonly record struct DemandSource(
    Nsn Nsn, string Location, string Service, Recurrence DemandCode, string Zone);

/// <summary>The history of one source: the months that had demand or returns, oldest first.</summary>
/// <param name="First">Where the history starts. From then on, a month that is not listed had no demand.</param>
/// <param name="LoadedThrough">Where loaded history ends; null if all of it was posted here.</param>
/// <param name="Months">The months.</param>
internal sealed record DemandStream(YearMonth First, YearMonth? LoadedThrough, List<MonthOfDemand> Months);

internal sealed record HistoryEnds(long Items, YearMonth? Latest);

/// <summary>The demand history of the supply control file (SCF).</summary>
[Owns("demand")]
internal static class ScfDemandHistory
{
    public const int MonthsKept = 96;

    private const string StreamColumns = "first_month, loaded_through, months";
    private const string AtSource = "(nsn, location, service, demand_code, zone) = (?1, ?2, ?3, ?4, ?5)";
    private const string Select = $"SELECT nsn, location, service, demand_code, zone, {StreamColumns} FROM demand";
    private const string InKeyOrder = "ORDER BY nsn, location, service, demand_code, zone";

    private const string Update =
        $"UPDATE demand SET first_month = ?6, loaded_through = ?7, oldest_month = ?8, months = ?9 WHERE {AtSource}";

    private static readonly Batched Insert = Batched.Insert(
        "demand", "nsn, location, service, demand_code, zone, first_month, loaded_through, oldest_month, months");

    private static readonly string IsRecurring = $"demand_code = {Recurrence.Recurring.Sql}";
    private static readonly string SelectOfFamily = $"{Select} WHERE nsn IN {Nir.FamilySql("?1")}";
    private static readonly string SelectRecurringOfFamily = $"{SelectOfFamily} AND {IsRecurring}";

    public static PortableTable Portable { get; } = new("demand");

    public static IEnumerable<(DemandSource Source, DemandStream Stream)> All(DatabaseReader db) =>
        db.HotRead($"{Select} {InKeyOrder}", ReadSource);

    public static IEnumerable<(DemandSource Source, DemandStream Stream)> Of(DatabaseReader db, Nsn nsn) =>
        db.HotRead($"{Select} WHERE nsn = ?1 {InKeyOrder}", ReadSource, nsn);

    public static IEnumerable<(DemandSource Source, DemandStream Stream)> OfFamily(DatabaseReader db, Nsn head) =>
        db.HotRead(SelectOfFamily, ReadSource, head);

    public static IEnumerable<(DemandSource Source, DemandStream Stream)> RecurringOfFamily(
        DatabaseReader db, Nsn head) =>
        db.HotRead(SelectRecurringOfFamily, ReadSource, head);

    /// <summary>One side of a merge: every source of a family's demand.</summary>
    public static OrderedRows<Nsn, (DemandSource Source, List<MonthOfDemand> Months)> ByFamily(
        DatabaseReader db, ItemScope scope) =>
        scope.FamilyRows(
            db,
            "demand",
            "nsn, location, service, demand_code, zone, months",
            row => (SourceOf(row.Nsn(), row), DemandSeries.Unpack(row.Blob())));

    /// <summary>Recurring demand, with each member's rolled up to its family's head.</summary>
    public static RecurringDemand Recurring(CentreView centre, ItemScope scope) => new(
        scope.FamilyRows(centre.Db, "demand", StreamColumns, ReadStream, IsRecurring),
        netsReturns: centre.Settings.Get(UnusedReturns.AreNetted));

    /// <summary>Where the history starts, and where its loaded part ends. Null if there is none.</summary>
    public static (YearMonth First, YearMonth Loaded)? LoadedSpan(DatabaseReader db) =>
        Span(db) is ({ } first, var loaded) ? (first, loaded ?? first) : null;

    /// <summary>Where any history starts, and where loaded history ends. Each is null if there is none.</summary>
    public static (YearMonth? First, YearMonth? Loaded) Span(DatabaseReader db) => db.HotFind(
        "SELECT min(first_month), max(loaded_through) FROM demand",
        row => (row.SkipNull() ? null : (YearMonth?)row.Month(), row.SkipNull() ? null : (YearMonth?)row.Month()));

    public static DemandStream? Find(DatabaseReader db, DemandSource source) =>
        db.HotFind(
            $"SELECT {StreamColumns} FROM demand WHERE {AtSource}",
            ReadStream,
            source.Nsn,
            source.Location,
            source.Service,
            source.DemandCode,
            source.Zone);

    public static void Save(Database db, DemandSource source, DemandStream stream, bool isNew)
    {
        stream.Months.RemoveAll(month => month.IsEmpty);
        ReadOnlySpan<SqlValue> row =
        [
            source.Nsn, source.Location, source.Service, source.DemandCode, source.Zone, stream.First,
            stream.LoadedThrough is { } through ? through : SqlValue.Null,
            stream.Months is [var oldest, ..] ? oldest.Month : SqlValue.Null,
            DemandSeries.Pack(stream.Months),
        ];
        if (isNew)
        {
            db.HotAdd(Insert, row);
        }
        else
        {
            db.HotExecute(Update, row);
        }
    }

    public static void Delete(Database db, DemandSource source) => db.HotExecute(
        $"DELETE FROM demand WHERE {AtSource}",
        source.Nsn, source.Location, source.Service, source.DemandCode, source.Zone);

    public static bool IsEmpty(DatabaseReader db) => !db.Any("SELECT 1 FROM demand");

    /// <summary>How many items' loaded history ends before a month, and where the latest of those ends.</summary>
    public static HistoryEnds EndingBefore(DatabaseReader db, YearMonth month) => db.Single<HistoryEnds>(
        """
        SELECT count(*) AS items, max(last) AS latest
        FROM (SELECT max(loaded_through) AS last FROM demand GROUP BY nsn) WHERE last < @month
        """,
        new { month });

    /// <summary>Drops the months that are more than eight years old when a month closes.</summary>
    public static void Purge(Database db, YearMonth closed)
    {
        var oldestKept = closed - (MonthsKept - 1);
        foreach (var (source, stream) in db.HotRead(
            $"{Select} WHERE oldest_month < ?1 {InKeyOrder}", ReadSource, oldestKept))
        {
            stream.Months.RemoveAll(month => month.Month < oldestKept);
            Save(db, source, stream with { First = oldestKept }, isNew: false);
        }
    }

    private static (DemandSource, DemandStream) ReadSource(Row row) => (SourceOf(row.Nsn(), row), ReadStream(row));

    private static DemandSource SourceOf(Nsn nsn, Row row) =>
        new(nsn, Location: row.Text(), Service: row.Text(), row.Code<Recurrence>(), Zone: row.Text());

    private static DemandStream ReadStream(Row row) =>
        new(row.Month(), row.MonthOrNull(), DemandSeries.Unpack(row.Blob()));
}
