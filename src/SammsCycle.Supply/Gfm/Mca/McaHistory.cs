using SammsCycle.Supply.Requisitions;
using SammsCycle.Supply.Stock;

namespace SammsCycle.Supply.Gfm;

/// <summary>The record types of 213204b. The numbers are stored and printed.</summary>
internal enum McaEventType
{
    Validation = 1,
    Status = 2,
    Maintenance = 3,
}

/// <param name="Date">The business date.</param>
/// <param name="Type">What kind of event it is.</param>
/// <param name="Mdn">The manufacturing directive number.</param>
/// <param name="Nsn">The material, unless it was asked for by part number.</param>
/// <param name="Document">The requisition or return, if there is one.</param>
/// <param name="Code">The advice, status or action.</param>
/// <param name="Approved">What it added to the quantity approved under the contract.</param>
/// <param name="Remark">The cause of a refusal, or a record as maintenance left it.</param>
/// <param name="Card">The card.</param>
internal sealed record McaEvent(
    DateOnly Date,
    McaEventType Type,
    string Mdn,
    Nsn? Nsn,
    string Document,
    string Code,
    long Approved,
    string Remark,
    Card Card)
{
    public long? Quantity =>
        Type != McaEventType.Maintenance && Card.TryGet(Quantities.Signed, out var quantity) ? quantity : null;
}

/// <summary>The MCA history file. What has been approved under a contract is the sum of its events.</summary>
[Owns("mca_history")]
[Joins("mca_record")]
internal static class McaHistory
{
    public static MasterFile File { get; } = MasterFile.Of(
        "mca-history",
        "Every validation, status and change to the MCA file, in order.",
        Columns(),
        centre => Read(centre.Db, "TRUE"));

    public static Columns<McaEvent> Columns() => new Columns<McaEvent>()
        .Date("date", each => each.Date)
        .Number("type", each => (int)each.Type)
        .Text("dic", each => each.Card.Dic)
        .Text("mdn", each => each.Mdn)
        .Text("nsn", each => each.Nsn)
        .Text("document", each => each.Document)
        .Text("code", each => each.Code)
        .Number("quantity", each => each.Quantity)
        .Number("approved", each => each.Approved)
        .Text("remark", each => each.Remark)
        .Text("card", each => each.Card.Image.TrimEnd()).DataOnly();

    public static List<McaEvent> Between(DatabaseReader db, DateOnly first, DateOnly last) =>
        [.. Read(db, "date BETWEEN @first AND @last", new { first, last })];

    /// <summary>The history of an MDN, a contract or a document.</summary>
    public static IEnumerable<McaEvent> WithKey(DatabaseReader db, string key) =>
        Read(
            db,
            "mdn = @key OR document = @key OR mdn IN (SELECT mdn FROM mca_record WHERE contract = @key)",
            new { key });

    public static bool HasAnyAfter(DatabaseReader db, string mdn, DateOnly day) =>
        db.Any("SELECT 1 FROM mca_history WHERE mdn = @mdn AND date > @day", new { mdn, day });

    /// <summary>The validation requests and responses under a card's document number, in its present use.</summary>
    public static List<McaEvent> Validations(CentreView centre, Card card) =>
        [
            .. Read(
                centre.Db,
                $"""
                document = @Document AND type = @Validation
                AND NOT {ReusedNumbers.On(centre.Date).IsFormerUseSql("date")}
                """,
                new { Document = DocumentNumber.On(card), McaEventType.Validation }),
        ];

    public static long Approved(DatabaseReader db, McaRecord record) =>
        db.Single<long>("SELECT coalesce(sum(approved), 0) FROM mca_history WHERE (mdn, nsn) = (@Mdn, @Nsn)", record);

    /// <summary>Notes an image of a requisition.</summary>
    public static void Note(
        Database db,
        DateOnly today,
        McaEventType type,
        Card card,
        string code = "",
        long approved = 0,
        string remark = "") =>
        Add(
            db,
            new(
                today, type, card.Text(StockFields.Distribution), McaCards.NsnOn(card),
                card.Text(RequisitionFields.Document), code, approved, remark, card));

    /// <summary>Notes a change to the MCA file. Without a card, it was made by a load.</summary>
    public static void Audit(Database db, DateOnly today, McaRecord record, string action, long approved, Card? card) =>
        Add(
            db,
            new(
                today, McaEventType.Maintenance, record.Mdn, record.Nsn, card is null ? StockLedger.Loaded : "",
                action, approved, record.Particulars.TrimEnd(), card ?? new Card("ZAP")));

    private static void Add(Database db, McaEvent each) => db.Execute(
        """
        INSERT INTO mca_history (date, type, mdn, nsn, document, code, approved, remark, card)
        VALUES (@Date, @Type, @Mdn, @Nsn, @Document, @Code, @Approved, @Remark, @Card)
        """,
        each);

    private static IEnumerable<McaEvent> Read(DatabaseReader db, string condition, object? parameters = null) =>
        db.Stream<McaEvent>(
            $"SELECT date, type, mdn, nsn, document, code, approved, remark, card FROM mca_history WHERE {condition} "
            + "ORDER BY id",
            parameters);
}
