using SammsCycle.Batch.Archives;
using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Stock;

namespace SammsCycle.Supply.Requisitions;

/// <summary>The requisition history file (RHF). Its queries reach into the archives.</summary>
[Owns("requisition_event")]
internal static class Journal
{
    public const string Table = "requisition_event";

    private const string Select =
        "SELECT date, document, kind, suffix, quantity, status, code, location, card, id FROM requisition_event";

    private static readonly Batched Insert =
        Batched.Insert(Table, "date, document, kind, suffix, quantity, status, code, location, card, id");

    public static MasterFile File { get; } = MasterFile.Of(
        "requisition-history",
        "Each card about a requisition and each action on it, by document and in order.",
        AddColumns(new Columns<RequisitionEvent>(), entry => entry),
        centre => All(centre.Db));

    public static List<RequisitionEvent> Of(DatabaseReader db, DocumentNumber document) =>
    [
        .. db.Archives.ReadWithLive(
            db.Archives.Holding(document.ArchiveKey),
            files => files.HotRead($"{Select} WHERE document = ?1 ORDER BY id", Read, document),
            entry => entry.Id),
    ];

    /// <summary>The number of the last event up to the end of a day; zero if there is none.</summary>
    public static long LastBy(DatabaseReader db, DateOnly date) =>
        db.Find<long?>(
            "SELECT id FROM requisition_event WHERE date <= @date ORDER BY date DESC, id DESC LIMIT 1", new { date })
        ?? 0;

    /// <summary>
    /// For another owner's SQL: a query of the documents that something happened to on the day in a parameter.
    /// </summary>
    public static string DocumentsOnSql(string day) => $"SELECT document FROM requisition_event WHERE date = {day}";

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

    /// <summary>Notes a card as a whole, whether or not its requisition is on record.</summary>
    public static void Note(Centre centre, Happening kind, Card card, string code = "", string location = "") => Add(
        centre.Db,
        new(
            centre.Date, DocumentNumber.On(card), kind, RequisitionFields.SuffixOf(card),
            card.TryGet(Quantities.Signed, out var quantity) ? quantity : 0, LineStatus.None, code, location, card));

    /// <summary>Notes something about one line, as the line now stands.</summary>
    public static void Note(
        Centre centre,
        Happening kind,
        Requisition requisition,
        RequisitionLine line,
        string code = "",
        Card? card = null,
        long? quantity = null) =>
        Add(centre.Db,
            new(
                centre.Date, requisition.Document, kind, line.Suffix, quantity ?? line.Quantity, line.Status, code,
                line.Location, card));

    /// <summary>Gives a line a new status, notes it, and tells the customer.</summary>
    public static void Decide(
        Centre centre,
        Requisition requisition,
        RequisitionLine line,
        LineStatus status,
        Happening kind,
        Card? card = null)
    {
        var before = line.Status;
        line.Status = status;
        line.StatusDate = centre.Date;
        Note(centre, kind, requisition, line, kind == Happening.Held ? line.Code : before.Code, card);
        CustomerStatus.Send(centre, requisition, line, status.ForCustomer);
        if (line.Nsn is not null && (before == LineStatus.Backordered || status == LineStatus.Backordered))
        {
            ItemReview.Mark(centre.Db, requisition.Nsn ?? line.Nsn.Value);
        }

        if (before == LineStatus.Backordered && requisition.Nsn is { } asked)
        {
            AllocationQueue.ReviewDates(centre.Db, asked);
        }
    }

    // A document's events leave oldest first, so each archive's come before the next one's.
    private static IEnumerable<RequisitionEvent> All(DatabaseReader db) => db.Archives.ReadWithLive(
        db.Archives.InUse,
        files => files.HotRead($"{Select} ORDER BY document, id", Read),
        entry => entry.Document.Code,
        StringComparer.Ordinal);

    private static void Add(Database db, RequisitionEvent entry) => db.HotAdd(
        Insert,
        entry.Date,
        entry.Document,
        entry.Kind.Word,
        entry.Suffix,
        entry.Quantity,
        entry.Status,
        entry.Code,
        entry.Location,
        entry.Card?.Image.TrimEnd(),
        ArchiveCatalog.IdForNewRow(db, Table));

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
