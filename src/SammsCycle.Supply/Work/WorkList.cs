using SammsCycle.Supply.Violations;

namespace SammsCycle.Supply.Work;

/// <summary>Which rows are wanted. What is null asks for any.</summary>
internal sealed record WorkFilter(WorkKind? Kind = null, string? Orc = null, Nsn? Nsn = null)
{
    public string? Reference { get; init; }

    /// <summary>Takes in those that have been dismissed or put off.</summary>
    public bool WithSetAside { get; init; }

    /// <summary>Asks for those alone.</summary>
    public bool OnlySetAside { get; init; }
}

/// <summary>
/// The one list of what needs a person. It is read from the files in which the work waits, so it cannot fall out of
/// step with them. All of it is ours.
/// </summary>
[Joins("item", "work_set_aside")]
internal static class WorkList
{
    public static IReadOnlyList<WorkSource> Sources { get; } =
    [
        new ControlledViolations(), new HeldCardsWork(), new HeldRequisitions(), new MassCancellations(),
        new Discrepancies(), new BuysToDecide(), new GfmToReserve(), new WarReservePackages(), new ReturnsToDecide(),
        new OffersToDecide(), new DisposalsToDecide(), new RecentViolations(), new StuckBackorders(),
        new OverdueDuesIn(), new ReceiptsInDoubt(), NoticeWork.Spikes, NoticeWork.Shortages, NoticeWork.Depots,
        new GfmAwaitingAward(), new GfmUncharged(), new GfmArrived(), NoticeWork.Late, NoticeWork.Unplaced,
        new BuysAwaitingFunds(), new OrdersToHurry(), new OrdersToCut(), new StockToMove(),
        new PackagesNotTaken(), new PackagesAwaited(), NoticeWork.Reassignments, NoticeWork.GfmForecasts,
    ];

    // An item with no criticality ranks with the medium ones.
    private static string CriticalFirst =>
        $"CASE criticality WHEN {Criticality.High.Sql} THEN 1 WHEN {Criticality.Low.Sql} THEN 3 ELSE 2 END";

    /// <summary>The number of rows of each source, by its name.</summary>
    public static Dictionary<string, long> Counts(CentreView centre) => Sources.ToDictionary(
        source => source.Name,
        source => centre.Db.Single<long>(
            $"SELECT count(*) FROM ({source.Sql}) work WHERE {IsShown(source)}", new { today = centre.Date }));

    /// <summary>The rows, most urgent first.</summary>
    public static IEnumerable<WorkRow> Rows(CentreView centre, WorkFilter filter, int most = -1) =>
        RowsOf(source => source.Kind == (filter.Kind ?? source.Kind), centre, filter, most);

    /// <summary>The rows that have been dismissed or put off, most urgent first.</summary>
    public static IEnumerable<WorkRow> RowsSetAside(CentreView centre) =>
        SetAside.Kinds(centre.Db) is { Count: > 0 } kinds
            ? RowsOf(source => kinds.Contains(source.Kind), centre, new() { OnlySetAside = true }, most: -1)
            : [];

    /// <summary>The first rows of the whole list. It passes over the sources that were just counted as empty.</summary>
    public static IEnumerable<WorkRow> MostUrgent(CentreView centre, IReadOnlyDictionary<string, long> counts, int most)
    {
        return Sources.Any(HasRows) ? RowsOf(HasRows, centre, new WorkFilter(), most) : [];

        bool HasRows(WorkSource source) => counts[source.Name] > 0;
    }

    private static IEnumerable<WorkRow> RowsOf(
        Func<WorkSource, bool> isWanted, CentreView centre, WorkFilter filter, int most)
    {
        var queries = Sources.Index()
            .Where(each => isWanted(each.Item))
            .Select(each => QueryOf(each.Index, each.Item, filter));
        return centre.Db.Stream<WorkRow>(
            $"""
            SELECT * FROM ({string.Join(" UNION ALL ", queries)})
            WHERE @Orc IS NULL OR orc = @Orc
            ORDER BY urgency, {CriticalFirst}, 1.0 * quantity * cost DESC, place, nsn, reference
            LIMIT @most
            """,
            new
            {
                today = centre.Date,
                defaultOrc = centre.Settings.Get(ViolationPath.DefaultOrc),
                filter.Orc,
                filter.Nsn,
                filter.Reference,
                most,
            });
    }

    /// <summary>The row as it now stands, even if it is set aside; null if it has left the list.</summary>
    public static WorkRow? Find(CentreView centre, WorkKind kind, Nsn? nsn, string reference) =>
        Rows(centre, new WorkFilter(kind, Nsn: nsn) { Reference = reference, WithSetAside = true }).FirstOrDefault();

    private static string QueryOf(int place, WorkSource source, WorkFilter filter) =>
        $"""
        SELECT {place} AS place, work.nsn, family_head AS head, coalesce(name, '') AS name,
            coalesce(part_number, '') AS part_number, reference, coalesce(work.orc, item.orc, @defaultOrc) AS orc,
            since, quantity, coalesce(cost, 0) AS cost, urgency, detail,
            coalesce(criticality, '') AS criticality, coalesce(supplier, '') AS supplier,
            {(filter.WithSetAside || filter.OnlySetAside ? $"NOT {IsShown(source)}" : "FALSE")} AS is_set_aside
        FROM ({source.Sql}) work LEFT JOIN item ON item.nsn = work.nsn
        WHERE {IsWanted(source, filter)} {(filter.Nsn is null ? "" : "AND work.nsn = @Nsn")}
            {(filter.Reference is null ? "" : "AND work.reference = @Reference")}
        """;

    private static string IsWanted(WorkSource source, WorkFilter filter) => filter switch
    {
        { OnlySetAside: true } => $"NOT {IsShown(source)}",
        { WithSetAside: true } => "TRUE",
        _ => IsShown(source),
    };

    private static string IsShown(WorkSource source) =>
        $"""
        NOT EXISTS (
            SELECT 1 FROM work_set_aside aside
            WHERE aside.kind = {source.Kind.Sql} AND aside.nsn = coalesce(work.nsn, 0)
                AND aside.reference = work.reference AND (aside.until IS NULL OR aside.until > @today)
                AND aside.since >= coalesce(work.since, '') AND aside.quantity >= work.quantity)
        """;
}
