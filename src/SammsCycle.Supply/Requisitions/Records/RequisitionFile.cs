using SammsCycle.Batch.Archives;
using SammsCycle.Supply.Catalog;

namespace SammsCycle.Supply.Requisitions;

/// <summary>
/// The requisition control and status file. A closed requisition may be in an archive. One that is saved again comes
/// back under its old id, and that copy then stands for it.
/// </summary>
[Owns("requisition", "requisition_line")]
[Joins("stock_transaction")]
internal static class RequisitionFile
{
    public const string Table = "requisition";
    public const string LineTable = "requisition_line";

    /// <summary>Priorities 01 to 03 are urgent.</summary>
    public const int LowestUrgentPriority = 3;

    private const string Select = RequisitionRows.Select;

    private static readonly RowWriter Headers = new(
        "requisition",
        key: ["id"],
        changing:
        [
            "card", "item_class", "priority", "purpose", "quantity", "not_before", "next_suffix", "control_number",
            "demand_month", "demand_location", "demand_quantity", "closed", "archived",
        ],
        constant: ["document", "service", "received", "dated"]);

    private static readonly RowWriter Lines = new(
        "requisition_line",
        key: ["requisition", "number"],
        changing:
        [
            "suffix", "nsn", "quantity", "price", "status", "status_date", "code", "location", "condition", "shipped",
            "shipment", "contract", "contract_line", "due_date", "cancel_quantity",
        ]);

    private static readonly LastRead<DocumentNumber, Requisition?> LastFound = new((db, document) =>
        ReadToChange(db, $"{Select} WHERE document = ?1 ORDER BY number", document) ?? FindArchived(db, document));

    private static readonly string IsBackordered = $"status = {LineStatus.Backordered.Sql}";

    // Written with OR, since that is the form in which SQLite knows its index of direct deliveries.
    private static readonly string IsDirect =
        $"(status = {LineStatus.Buying.Sql} OR status = {LineStatus.OnContract.Sql})";

    private static readonly string SelectWaiting = $"""
        SELECT requisition FROM requisition_line WHERE nsn = ?1 AND status = {LineStatus.Unsourced.Sql}
        UNION ALL SELECT requisition FROM requisition_line WHERE nsn = ?1 AND {IsBackordered}
        """;

    /// <summary>A card's edit and its posting share one reading. So whoever changes the result must save it.</summary>
    public static string PriorityInWords(int priority) =>
        $"priority {priority:00}, which is {(priority <= LowestUrgentPriority ? "urgent" : "not urgent")}";

    public static Requisition? Find(DatabaseReader db, DocumentNumber document) => LastFound.In(db, document);

    /// <summary>The latest copy that any archive has of a requisition.</summary>
    public static Requisition? FindArchived(DatabaseReader db, DocumentNumber document) =>
        db.Archives.Holding(document.ArchiveKey) is { Count: > 0 } archives
            ? archives.SelectMany(each => db.Archives.Read(each, files => Read(files, "document = ?1", "id", document)))
                .LastOrDefault()
            : null;

    /// <summary>The requisition that a card names, which an edit has already found.</summary>
    public static Requisition Get(DatabaseReader db, DocumentNumber document) =>
        Find(db, document) ?? throw new InvalidOperationException($"requisition {document} is not on record");

    public static Requisition? Of(DatabaseReader db, Card card) => Find(db, DocumentNumber.On(card));

    /// <summary>The requisition that has a place in the order of arrival.</summary>
    public static Requisition Numbered(DatabaseReader db, long id) =>
        ReadToChange(db, $"{Select} WHERE id = ?1 ORDER BY number", id)
        ?? throw new InvalidOperationException($"no requisition has id {id}");

    public static IEnumerable<Requisition> All(DatabaseReader db) => WithArchived(db, "TRUE");

    public static IEnumerable<Requisition> Open(DatabaseReader db) =>
        Read(db, "archived IS NULL AND closed IS NULL", "+document");

    /// <summary>
    /// Half 0 or half 1 of those in the active file that were open at any time after a day, in the order of arrival.
    /// The halves alternate by blocks, so that each reads its own pages.
    /// </summary>
    public static IEnumerable<Requisition> HalfOpenAfter(DatabaseReader db, DateOnly day, int half) => Read(
        db,
        """
        id IN (SELECT id FROM requisition WHERE archived IS NULL AND closed IS NULL AND id / 4096 % 2 = ?2
               UNION ALL SELECT id FROM requisition WHERE archived IS NULL AND closed > ?1 AND id / 4096 % 2 = ?2)
        """,
        "id",
        day,
        half);

    /// <summary>Those that an extended delivery date holds back no longer.</summary>
    public static List<Requisition> FallingDue(DatabaseReader db, DateOnly today) =>
        [.. Read(db, "not_before <= ?1", "+id", today)];

    public static List<Requisition> Suspended(DatabaseReader db) =>
        WithLine(db, $"status = {LineStatus.Suspended.Sql}");

    public static List<Requisition> UnderContract(DatabaseReader db, string contract) =>
        WithLine(db, "contract = ?1 AND contract <> ''", contract);

    /// <summary>As <see cref="UnderContract"/>, with those in archives.</summary>
    public static IEnumerable<Requisition> EverUnderContract(DatabaseReader db, string contract) => WithArchived(
        db, "id IN (SELECT requisition FROM requisition_line WHERE contract = ?1 AND contract <> '')", contract);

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
            .. Read(
                db,
                $"document IN ({Journal.DocumentsOnSql("?1")}) AND substr(card, 44, 1) = {Recurrence.Planned.Sql}",
                "id",
                day),
        ];

    public static IEnumerable<Requisition> Matching(DatabaseReader db, RequisitionSearch search) => WithArchived(
        db,
        """
        document >= ?1 AND document < ?1 || '~' AND (?2 = '' OR rtrim(substr(card, 45 + ?3, 6 - ?3)) = ?2)
        AND (?4 IS NULL OR dated <= ?4) AND ?5 IN ('', rtrim(substr(card, 57, 3))) AND priority BETWEEN ?6 AND ?7
        """,
        search.DocumentStart, search.SupplementaryEnd, search.SupplementarySkipped, search.DatedBy, search.Project,
        search.FirstPriority, search.LastPriority);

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

    /// <summary>Moves to history those that closed before a day, and returns how many.</summary>
    public static int MoveToHistory(Database db, DateOnly today, DateOnly closedBefore) => db.Execute(
        "UPDATE requisition SET archived = @today WHERE archived IS NULL AND closed < @closedBefore",
        new { today, closedBefore });

    /// <summary>
    /// Saves the requisition, and closes it if no line is open. After a change that can bear on its demand, call
    /// <see cref="RequisitionDemand.PostAndSave"/> instead.
    /// </summary>
    public static void Save(Centre centre, Requisition header)
    {
        var isOpen = header.Lines.Exists(line => line.Status.IsOpen);
        header.Closed = isOpen ? null : header.Closed ?? centre.Date;
        header.Archived = isOpen ? null : header.Archived;
        if (header.Id is null)
        {
            Add(centre.Db, header);
        }
        else
        {
            Update(centre.Db, header);
        }
    }

    public static IEnumerable<string> Unbalanced(CentreView centre) => centre.Db.Stream<Imbalance>(
        """
        SELECT document, quantity,
            (SELECT coalesce(sum(quantity), 0) FROM requisition_line WHERE requisition = id) AS total
        FROM requisition WHERE quantity <> total
        """)
        .Select(each => $"requisition {each.Document} is for {each.Quantity}, but its suffixes come to {each.Total}");

    private static List<Requisition> WithLine(DatabaseReader db, string condition, params SqlValue[] values) =>
        [.. Read(db, $"id IN (SELECT requisition FROM requisition_line WHERE {condition})", "id", values)];

    // In the order of their numbers. Of one that is in several places, only the latest copy is given.
    private static IEnumerable<Requisition> WithArchived(DatabaseReader db, string condition, params SqlValue[] values)
    {
        var copies = db.Archives.ReadWithLive(
            db.Archives.InUse,
            files => Read(files, condition, "document", values),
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

    // Streams requisitions, each with all its lines. The order is by a column that is unique.
    private static IEnumerable<Requisition> Read(
        DatabaseReader db, string condition, string order, params SqlValue[] values) =>
        RequisitionRows.Read(db, $"{Select} WHERE {condition} ORDER BY {order}, number", values);

    private static Requisition? ReadToChange(DatabaseReader db, string sql, SqlValue key)
    {
        var requisition = RequisitionRows.Read(db, sql, key).FirstOrDefault();
        requisition?.OnFile = RequisitionRows.Of(requisition);
        return requisition;
    }

    private static void Add(Database db, Requisition header)
    {
        Headers.Insert(db, RequisitionRows.HeaderOf(header, ArchiveCatalog.IdForNewRow(db, Table)));
        header.Id = db.LastInsertedId;
        header.Lines.ForEach(line => Lines.Insert(db, RequisitionRows.LineOf(header, line)));
    }

    private static void Update(Database db, Requisition header)
    {
        var rows = RequisitionRows.Of(header);
        Headers.Save(db, rows.Header, header.OnFile?.Header);
        for (var index = 0; index < rows.Lines.Count; index++)
        {
            Lines.Save(db, rows.Lines[index], header.OnFile?.Lines.ElementAtOrDefault(index));
        }

        header.OnFile = rows;
    }

    private sealed record Imbalance(DocumentNumber Document, long Quantity, long Total);
}
