using SammsCycle.Supply.Catalog;

namespace SammsCycle.Supply.Demand;

/// <summary>Where an item's demand came from. Any part but the demand code may be empty.</summary>
internal readonly record struct DemandSource(Nsn Nsn, string Location, string Service, string DemandCode, string Zone)
{
    public const string Recurring = "R";
}

/// <summary>The history of one source: the months that had demand or returns, oldest first.</summary>
/// <param name="First">Where the history starts. From then on, a month that is not listed had no demand.</param>
/// <param name="LoadedThrough">Where loaded history ends; null if all of it was posted here.</param>
/// <param name="Months">The months.</param>
internal sealed record DemandStream(YearMonth First, YearMonth? LoadedThrough, List<MonthOfDemand> Months);

/// <summary>The demand history of the supply control file.</summary>
internal static class DemandHistory
{
    public const int MonthsKept = 96;

    private const string StreamColumns = "first_month, loaded_through, months";
    private const string AtSource = "(nsn, location, service, demand_code, zone) = (?1, ?2, ?3, ?4, ?5)";

    public static IEnumerable<(DemandSource Source, DemandStream Stream)> Read(Database db, string condition, params SqlValue[] values) =>
        db.Read(
            $"SELECT nsn, location, service, demand_code, zone, {StreamColumns} FROM demand WHERE {condition} ORDER BY 1, 2, 3, 4, 5",
            row => (new DemandSource(row.Nsn(), row.Text(), row.Text(), row.Text(), row.Text()), ReadStream(row)),
            values);

    /// <summary>Recurring demand, with each member's rolled up to its family's head.</summary>
    public static OrderedRows<Nsn, DemandStream> Recurring(Database db, ItemScope scope) =>
        scope.FamilyRows(db, "demand", StreamColumns, ReadStream, $"demand_code = '{DemandSource.Recurring}'");

    public static DemandStream? Find(Database db, DemandSource source) =>
        db.First(
            $"SELECT {StreamColumns} FROM demand WHERE {AtSource}", ReadStream, source.Nsn, source.Location, source.Service,
            source.DemandCode, source.Zone);

    public static void Save(Database db, DemandSource source, DemandStream stream, bool isNew)
    {
        stream.Months.RemoveAll(month => month.IsEmpty);
        db.Run(
            isNew ? "INSERT INTO demand VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8, ?9)"
            : $"UPDATE demand SET first_month = ?6, loaded_through = ?7, oldest_month = ?8, months = ?9 WHERE {AtSource}",
            source.Nsn, source.Location, source.Service, source.DemandCode, source.Zone, stream.First,
            stream.LoadedThrough is { } through ? through : SqlValue.Null,
            stream.Months is [var oldest, ..] ? oldest.Month : SqlValue.Null,
            DemandSeries.Pack(stream.Months));
    }

    /// <summary>Drops the months that are more than eight years old when a month closes.</summary>
    public static void Purge(Database db, YearMonth closed)
    {
        var oldestKept = closed - (MonthsKept - 1);
        foreach (var (source, stream) in Read(db, "oldest_month < ?1", oldestKept))
        {
            stream.Months.RemoveAll(month => month.Month < oldestKept);
            Save(db, source, stream with { First = oldestKept }, isNew: false);
        }
    }

    private static DemandStream ReadStream(Row row) =>
        new(row.Month(), row.SkipNull() ? null : row.Month(), DemandSeries.Unpack(row.Blob()));
}
