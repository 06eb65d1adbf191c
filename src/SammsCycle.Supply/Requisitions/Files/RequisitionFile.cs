using SammsCycle.Batch.Archives;
using SammsCycle.Supply.Catalog;

namespace SammsCycle.Supply.Requisitions;

/// <summary>
/// The requisition control and status file. A closed requisition is in the <see cref="RequisitionHistory"/> from the
/// next day, and later in an archive. One that is changed again comes back under its old id, and that copy then stands
/// for it.
/// </summary>
[Joins("requisition", "requisition_line", "stock_transaction")]
internal static class RequisitionFile
{
    public const string Table = "requisition";
    public const string LineTable = "requisition_line";

    /// <summary>Priorities 01 to 03 are urgent.</summary>
    public const int LowestUrgentPriority = 3;

    private const string Select = RequisitionRows.Select;

    private static readonly string IsBackordered = $"status = {LineStatus.Backordered.Sql}";

    // Written with OR, since that is the form in which SQLite knows its index of direct deliveries.
    private static readonly string IsDirect =
        $"(status = {LineStatus.Buying.Sql} OR status = {LineStatus.OnContract.Sql})";

    private static readonly string SelectWaiting = $"""
        SELECT requisition FROM requisition_line WHERE nsn = ?1 AND status = {LineStatus.Unsourced.Sql}
        UNION ALL SELECT requisition FROM requisition_line WHERE nsn = ?1 AND {IsBackordered}
        """;

    public static string PriorityInWords(int priority) =>
        $"priority {priority:00}, which is {(priority <= LowestUrgentPriority ? "urgent" : "not urgent")}";

    /// <summary>The latest copy, wherever it is. Each call gives the caller a copy of its own.</summary>
    public static Requisition? Find(DatabaseReader db, DocumentNumber document)
    {
        var requisition = FindIn(db, document) ?? db.Archives.Holding(document.ArchiveKey)
            .SelectMany(archive => db.Archives.Read<Requisition?>(archive, files => [FindIn(files, document)]))
            .LastOrDefault(copy => copy is not null);
        requisition?.OnFile = RequisitionRows.Of(requisition);
        return requisition;
    }

    /// <summary>The copy that has not yet gone to the history, if there is one.</summary>
    public static Requisition? FindUnfiled(DatabaseReader files, DocumentNumber document) => files.Has(Table)
        ? RequisitionRows.Read(files, $"{Select} WHERE document = ?1 ORDER BY number", document).FirstOrDefault()
        : null;

    /// <summary>The requisition that a card names, which an edit has already found.</summary>
    public static Requisition Get(DatabaseReader db, DocumentNumber document) =>
        Find(db, document) ?? throw new InvalidOperationException($"requisition {document} is not on record");

    public static Requisition? Of(DatabaseReader db, Card card) => Find(db, DocumentNumber.On(card));

    /// <summary>The unfiled requisition that has a place in the order of arrival.</summary>
    public static Requisition Numbered(DatabaseReader db, long id)
    {
        var requisition = RequisitionRows.Read(db, $"{Select} WHERE id = ?1 ORDER BY number", id).FirstOrDefault()
            ?? throw new InvalidOperationException($"no requisition has id {id}");
        requisition.OnFile = RequisitionRows.Of(requisition);
        return requisition;
    }

    public static IEnumerable<Requisition> All(DatabaseReader db) => Starting(db, db.Archives.InUse, "");

    /// <summary>Those that have not left for an archive, in the order of their numbers.</summary>
    public static IEnumerable<Requisition> Live(DatabaseReader db) => Starting(db, archives: [], "");

    public static IEnumerable<Requisition> Open(DatabaseReader db) => Read(db, "closed IS NULL", "+document");

    public static bool IsUnfiled(DatabaseReader db, DocumentNumber document) =>
        db.HotAny("SELECT 1 FROM requisition WHERE document = ?1", document);

    /// <summary>The ids of all that are unfiled, in order.</summary>
    public static IEnumerable<long> UnfiledIds(DatabaseReader db) =>
        db.HotRead("SELECT id FROM requisition ORDER BY id", row => row.Long());

    public static IEnumerable<Requisition> UnfiledBetween(DatabaseReader db, long firstId, long lastId) =>
        Read(db, "id BETWEEN ?1 AND ?2", "id", firstId, lastId);

    /// <summary>The unfiled ones that closed before a day.</summary>
    public static IEnumerable<DocumentNumber> ClosedBefore(DatabaseReader db, DateOnly day) => db.HotRead(
        "SELECT document FROM requisition WHERE closed < ?1 ORDER BY +id", row => row.Code<DocumentNumber>(), day);

    /// <summary>Those that an extended delivery date holds back no longer.</summary>
    public static List<Requisition> FallingDue(DatabaseReader db, DateOnly today) =>
        [.. Read(db, "not_before <= ?1", "+id", today)];

    public static List<Requisition> Suspended(DatabaseReader db) =>
        WithLine(db, $"status = {LineStatus.Suspended.Sql}");

    /// <summary>Those that have a line under a contract, and are not in an archive, in the order of arrival.</summary>
    public static List<Requisition> UnderContract(DatabaseReader db, string contract) =>
        [.. WithContract(db, archives: [], contract).OrderBy(each => each.Id)];

    /// <summary>As <see cref="UnderContract"/>, with those in archives, in the order of their numbers.</summary>
    public static IEnumerable<Requisition> EverUnderContract(DatabaseReader db, string contract) =>
        WithContract(db, db.Archives.InUse, contract);

    public static List<Requisition> BackorderedFor(DatabaseReader db, Nsn nsn) =>
        WithLine(db, $"nsn = ?1 AND {IsBackordered}", nsn);

    /// <summary>
    /// The backorders received by a cutoff that are dated before a day: one for priorities 01 to 08, one for the rest.
    /// </summary>
    public static IEnumerable<Requisition> AgedBackorders(
        DatabaseReader db, DateOnly cutoff, DateOnly urgent, DateOnly routine) => Read(
        db,
        $"""
        id IN (SELECT requisition FROM requisition_line WHERE {IsBackordered})
        AND received <= ?1 AND dated < iif(priority <= 8, ?2, ?3)
        """,
        "document",
        cutoff, urgent, routine);

    /// <summary>Those with demand code P that something happened to on a day, in the order of arrival.</summary>
    public static List<Requisition> PlannedOn(DatabaseReader db, DateOnly day) =>
    [
        .. EventFile.DocumentsOn(db, day).Distinct()
            .Select(document => FindIn(db, document))
            .OfType<Requisition>()
            .Where(requisition => requisition.Card.Columns(44, 44).SequenceEqual(Recurrence.Planned.Code))
            .OrderBy(requisition => requisition.Id),
    ];

    public static IEnumerable<Requisition> Matching(DatabaseReader db, RequisitionSearch search) =>
        Starting(db, db.Archives.InUse, search.DocumentStart).Where(search.Fits);

    /// <summary>The requisitions that have a new line or a backorder for an item.</summary>
    public static IEnumerable<Requisition> WaitingFor(DatabaseReader db, Nsn nsn) =>
        db.HotRead(SelectWaiting, row => row.Long(), nsn).Distinct().Select(id => Numbered(db, id));

    /// <summary>Those with an open release order for an item, or with null for any, oldest first.</summary>
    public static IEnumerable<Requisition> ToBeShipped(DatabaseReader db, Nsn? nsn) => db.Stream<long>(
            $"""
            SELECT requisition FROM requisition_line
            WHERE status = {LineStatus.Released.Sql} AND (@nsn IS NULL OR nsn = @nsn) ORDER BY status_date
            """,
            new { nsn })
        .Distinct()
        .Select(id => Numbered(db, id));

    /// <summary>
    /// The sound requisitions that are open for an item. Released lines have no index by item, so their issues find
    /// them.
    /// </summary>
    public static IEnumerable<Requisition> OpenFor(DatabaseReader db, Nsn nsn) => db
        .Query<long>(
            $"""
            SELECT requisition FROM requisition_line WHERE nsn = @nsn AND status = {LineStatus.Unsourced.Sql}
            UNION SELECT requisition FROM requisition_line WHERE nsn = @nsn AND {IsBackordered}
            UNION SELECT requisition FROM requisition_line WHERE nsn = @nsn AND {IsDirect}
            UNION SELECT requisition FROM requisition_line WHERE nsn = @nsn AND status = {LineStatus.Held.Sql}
            UNION SELECT id FROM requisition WHERE closed IS NULL
                AND document IN (SELECT document FROM stock_transaction WHERE nsn = @nsn AND dic LIKE 'D7_')
            ORDER BY 1
            """,
            new { nsn })
        .Select(id => Numbered(db, id));

    /// <summary>The ids of those within some priorities that have an open release order of certain days.</summary>
    public static List<long> ReleasedBetween(
        DatabaseReader db, DateOnly first, DateOnly last, int firstPriority, int lastPriority) => db.Query<long>(
        $"""
        SELECT id FROM requisition_line CROSS JOIN requisition ON id = requisition
        WHERE status = {LineStatus.Released.Sql} AND status_date BETWEEN @first AND @last
          AND priority BETWEEN @firstPriority AND @lastPriority
        """,
        new { first, last, firstPriority, lastPriority });

    /// <summary>One side of a merge: each backordered quantity.</summary>
    public static OrderedRows<Nsn, long> BackordersByFamily(DatabaseReader db, ItemScope scope) =>
        scope.FamilyRows(db, "requisition_line", "quantity", row => row.Long(), IsBackordered);

    /// <summary>One side of a merge: each quantity that is backordered at an urgent priority.</summary>
    public static OrderedRows<Nsn, long> UrgentBackordersByFamily(DatabaseReader db, ItemScope scope) =>
        scope.FamilyRows(
            db,
            "requisition_line",
            "quantity",
            row => row.Long(),
            $"{IsBackordered} AND (SELECT priority FROM requisition WHERE id = requisition) <= {LowestUrgentPriority}");

    /// <summary>One side of a merge: what is still to be shipped on each direct delivery.</summary>
    public static OrderedRows<Nsn, long> DirectDeliveriesByFamily(DatabaseReader db, ItemScope scope) =>
        scope.FamilyRows(db, "requisition_line", "quantity - shipped", row => row.Long(), IsDirect);

    public static bool HasDirectDelivery(DatabaseReader db, Nsn nsn) =>
        db.Any($"SELECT 1 FROM requisition_line WHERE contract <> '' AND {IsDirect} AND nsn = @nsn", new { nsn });

    public static long CountLines(DatabaseReader db, LineStatus status) =>
        db.Single<long>($"SELECT count(*) FROM requisition_line WHERE status = {status.Sql}");

    /// <summary>
    /// Saves the requisition, and closes it if no line is open. After a change that can bear on its demand, call
    /// <see cref="RequisitionDemand.PostAndSave"/> instead.
    /// </summary>
    public static void Save(Database db, DateOnly today, Requisition header)
    {
        var isOpen = header.Lines.Exists(line => line.Status.IsOpen);
        header.Closed = isOpen ? null : header.Closed ?? today;
        header.Archived = isOpen ? null : header.Archived;
        RequisitionRows.Save(db, header);
    }

    public static IEnumerable<string> Unbalanced(CentreView centre) =>
        from requisition in Live(centre.Db)
        let total = requisition.Lines.Sum(line => line.Quantity)
        where total != requisition.Quantity
        select $"requisition {requisition.Document} is for {requisition.Quantity}, but its suffixes come to {total}";

    private static Requisition? FindIn(DatabaseReader files, DocumentNumber document) =>
        FindUnfiled(files, document) ?? RequisitionHistory.Find(files, document)?.Requisition;

    private static List<Requisition> WithLine(DatabaseReader db, string condition, params SqlValue[] values) =>
        [.. Read(db, $"id IN (SELECT requisition FROM requisition_line WHERE {condition})", "id", values)];

    private static IEnumerable<Requisition> Starting(
        DatabaseReader db, IReadOnlyList<Archive> archives, string start) =>
        LatestCopies(
            db,
            archives,
            filed: files => RequisitionHistory.Starting(files, start),
            unfiled: files => Read(files, "document >= ?1 AND document < ?1 || char(1114111)", "document", start));

    private static IEnumerable<Requisition> WithContract(
        DatabaseReader db, IReadOnlyList<Archive> archives, string contract)
    {
        const string HasIt = "id IN (SELECT requisition FROM requisition_line WHERE contract = ?1 AND contract <> '')";
        return LatestCopies(
                db,
                archives,
                filed: files => RequisitionHistory.UnderContract(files, contract),
                unfiled: files => Read(files, HasIt, "document", contract))
            .Select(copy => FindUnfiled(db, copy.Document) ?? copy)
            .Where(requisition => requisition.Lines.Exists(line => line.Contract == contract));
    }

    // In the order of their numbers. Of one that is in several places, only the latest copy is given.
    private static IEnumerable<Requisition> LatestCopies(
        DatabaseReader db,
        IReadOnlyList<Archive> archives,
        Func<DatabaseReader, IEnumerable<DocumentRecord>> filed,
        Func<DatabaseReader, IEnumerable<Requisition>> unfiled)
    {
        var copies = db.Archives.ReadWithLive(
            archives,
            [files => filed(files).Select(record => record.Requisition).OfType<Requisition>(), unfiled],
            requisition => requisition.Document.Code,
            StringComparer.Ordinal);
        Requisition? latest = null;
        foreach (var copy in copies.Append(null))
        {
            if (latest is not null && latest.Id != copy?.Id)
            {
                yield return latest;
            }

            latest = copy;
        }
    }

    // Streams unfiled requisitions, each with all its lines. The order is by a column that is unique.
    private static IEnumerable<Requisition> Read(
        DatabaseReader files, string condition, string order, params SqlValue[] values) => files.Has(Table)
        ? RequisitionRows.Read(files, $"{Select} WHERE {condition} ORDER BY {order}, number", values)
        : [];
}
