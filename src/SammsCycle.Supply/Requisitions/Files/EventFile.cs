namespace SammsCycle.Supply.Requisitions;

/// <summary>
/// The requisition history file (RHF): each card and each action under a document number. Events stay in its own table
/// until they are filed. Its queries reach into the <see cref="RequisitionHistory"/> and the archives.
/// </summary>
[Owns("requisition_event", "history_day")]
[Joins("requisition")]
internal static class EventFile
{
    public const string Table = "requisition_event";

    private const string Select =
        "SELECT date, document, kind, suffix, quantity, status, code, location, card, id FROM requisition_event";

    private static readonly Batched Insert =
        Batched.Insert(Table, "date, document, kind, suffix, quantity, status, code, location, card");

    private static readonly Batched Removed =
        new(Columns: 1, ids => $"DELETE FROM {Table} WHERE id IN (SELECT column1 FROM (VALUES {ids}))");

    public static MasterFile File { get; } = MasterFile.Of(
        "requisition-history",
        "Each card about a requisition and each action on it, by document and in order.",
        AddColumns(new Columns<RequisitionEvent>(), entry => entry),
        centre => All(centre.Db));

    public static List<RequisitionEvent> Of(DatabaseReader db, DocumentNumber document) =>
    [
        .. db.Archives.Holding(document.ArchiveKey)
            .SelectMany(archive => db.Archives.Read(archive, files => In(files, document))),
        .. In(db, document),
    ];

    /// <summary>A document's events in one file, whether or not they have been filed.</summary>
    public static List<RequisitionEvent> In(DatabaseReader files, DocumentNumber document) =>
        [.. RequisitionHistory.Find(files, document)?.Events ?? [], .. Unfiled(files, document)];

    public static List<RequisitionEvent> Unfiled(DatabaseReader files, DocumentNumber document) =>
        files.Has(Table) ? [.. files.HotRead($"{Select} WHERE document = ?1 ORDER BY id", Read, document)] : [];

    /// <summary>The number of the last event up to the end of a day; zero if there is none.</summary>
    public static long LastBy(DatabaseReader db, DateOnly date) => db.Find<long?>(
        """
        SELECT id FROM (
            SELECT * FROM (SELECT date, id FROM requisition_event WHERE date <= @date ORDER BY 1 DESC, 2 DESC LIMIT 1)
            UNION ALL SELECT date, last_event FROM history_day WHERE date <= @date)
        ORDER BY date DESC, id DESC LIMIT 1
        """,
        new { date }) ?? 0;

    /// <summary>The document of each event of a day that has not been filed, as today's never are.</summary>
    public static IEnumerable<DocumentNumber> DocumentsOn(DatabaseReader db, DateOnly day) =>
        db.HotRead("SELECT document FROM requisition_event WHERE date = ?1", row => row.Code<DocumentNumber>(), day);

    /// <summary>The document of each unfiled event from before a day, oldest first.</summary>
    public static IEnumerable<DocumentNumber> DocumentsBefore(DatabaseReader db, DateOnly day) => db.HotRead(
        "SELECT document FROM requisition_event WHERE date < ?1 ORDER BY date, id",
        row => row.Code<DocumentNumber>(),
        day);

    /// <summary>The documents that have unfiled events after one, and no unfiled requisition.</summary>
    public static List<DocumentNumber> LooseAfter(DatabaseReader db, long id) =>
    [
        .. db.HotRead(
            """
            SELECT document FROM (SELECT DISTINCT +document AS document FROM requisition_event WHERE id > ?1) loose
            WHERE NOT EXISTS (SELECT 1 FROM requisition WHERE document = loose.document) ORDER BY document
            """,
            row => row.Code<DocumentNumber>(),
            id),
    ];

    /// <summary>Notes where each earlier day's events end, before any of them are filed.</summary>
    public static void NoteDaysBefore(Database db, DateOnly today) => db.HotExecute(
        """
        INSERT INTO history_day (date, last_event)
        SELECT date, max(id) FROM requisition_event WHERE id > ?1 AND +date < ?2 GROUP BY +date
        ON CONFLICT DO UPDATE SET last_event = excluded.last_event
        """,
        db.HotNumber("SELECT coalesce(max(last_event), 0) FROM history_day"),
        today);

    /// <summary>Takes out events that have been filed.</summary>
    public static void Remove(Database db, List<RequisitionEvent> events) =>
        events.ForEach(entry => db.HotAdd(Removed, entry.Id));

    public static Columns<T> AddColumns<T>(Columns<T> columns, Func<T, RequisitionEvent> entry) => columns
        .Text("document", row => entry(row).Document)
        .Date("date", row => entry(row).Date)
        .Text("event", row => entry(row).Kind.Word)
        .Text("dic", row => entry(row).Card?.Dic)
        .Text("suffix", row => entry(row).Suffix)
        .Number("quantity", row => entry(row).Quantity)
        .Text("activity", row => entry(row).Status)
        .Text("code", row => entry(row).Code)
        .Text("location", row => entry(row).Location)
        .Text("card", row => entry(row).Card?.Image.TrimEnd());

    // A document's events leave oldest first, so each archive's come before the next one's.
    private static IEnumerable<RequisitionEvent> All(DatabaseReader db) => db.Archives.ReadWithLive(
        db.Archives.InUse,
        [
            files => RequisitionHistory.Starting(files).SelectMany(record => record.Events),
            files => files.Has(Table) ? files.HotRead($"{Select} ORDER BY document, id", Read) : [],
        ],
        entry => entry.Document.Code,
        StringComparer.Ordinal);

    public static void Add(Database db, RequisitionEvent entry) => db.HotAdd(
        Insert,
        entry.Date,
        entry.Document,
        entry.Kind.Word,
        entry.Suffix,
        entry.Quantity,
        entry.Status,
        entry.Code,
        entry.Location,
        entry.Card?.Image.TrimEnd());

    private static RequisitionEvent Read(Row row) => new(
        row.Date(),
        row.Code<DocumentNumber>(),
        Happenings.Read(row),
        Suffix: row.Text(),
        Quantity: row.Long(),
        row.Code<LineStatus>(),
        Code: row.Text(),
        Location: row.Text(),
        row.SkipNull() ? null : new Card(row.Text()))
    {
        Id = row.Long(),
    };
}
