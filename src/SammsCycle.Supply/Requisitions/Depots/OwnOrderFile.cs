using SammsCycle.Supply.Stock;

namespace SammsCycle.Supply.Requisitions;

/// <summary>The file of the centre's own orders to depots.</summary>
[Owns("own_order")]
internal static class OwnOrderFile
{
    public static MasterFile File { get; } = MasterFile.Of(
        "depot-orders",
        "Disposal and redistribution orders, and what their depots have confirmed.",
        new Columns<OwnOrder>()
            .Text("document", order => order.Document)
            .Text("dic", order => order.Card.Dic)
            .Text("nsn", order => order.Nsn)
            .Text("location", order => order.Account.Location)
            .Text("ship_to", order => order.Card.Text(StockFields.SupplementaryAddress))
            .Date("ordered", order => order.Ordered)
            .Number("quantity", order => order.Card.Get(Quantities.Positive))
            .Number("shipped", order => order.Shipped)
            .Number("unshipped", order => order.Unshipped)
            .Date("next_followup", order => order.Followup),
        centre => Read(centre.Db, "TRUE"));

    public static List<OwnOrder> Under(DatabaseReader db, DocumentNumber document) =>
        [.. Read(db, "document = @document", new { document })];

    /// <summary>The open order that a depot's card is about.</summary>
    public static OwnOrder? OpenFor(DatabaseReader db, Card card) =>
        Under(db, DocumentNumber.On(card)).Find(order =>
            order.Unshipped > 0 && (!card.TryGet(HouseFields.Nsn, out var nsn) || nsn == order.Nsn));

    /// <summary>Those whose stock is taken to be still on the shelf.</summary>
    public static IEnumerable<OwnOrder> Awaited(DatabaseReader db) => Read(db, "followup IS NOT NULL");

    public static IEnumerable<OwnOrder> ShippedAfter(DatabaseReader db, DateOnly day) =>
        Read(db, "shipped_on > @day", new { day });

    /// <summary>
    /// Makes room for a confirmation that comes after the receipt. Whatever it leaves out is proved again that night.
    /// </summary>
    public static void SetProofAside(Database db, DocumentNumber document) => db.HotExecute(
        """
        UPDATE own_order SET unshipped = unshipped + proved, shipped = shipped - proved, proved = 0
        WHERE document = ?1 AND proved > 0
        """,
        document);

    public static int DropFinished(Database db, ReusedNumbers numbers) =>
        db.Execute($"DELETE FROM own_order WHERE followup IS NULL AND {numbers.IsFormerUseSql("ordered")}");

    public static List<OwnOrder> Unshipped(DatabaseReader db) => [.. Read(db, "unshipped > 0")];

    public static List<OwnOrder> DueForFollowup(DatabaseReader db, DateOnly today) =>
        [.. Read(db, "followup <= @today", new { today })];

    public static void Save(Database db, OwnOrder order) => db.HotExecute(
        """
        REPLACE INTO own_order (
            document, nsn, card, ordered, unshipped, shipped, shipped_on, followup, followups, proved)
        VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8, ?9, ?10)
        """,
        order.Document, order.Nsn, order.Card.Image, order.Ordered, order.Unshipped, order.Shipped, order.ShippedOn,
        order.Followup, order.Followups, order.Proved);

    private static IEnumerable<OwnOrder> Read(DatabaseReader db, string condition, object? parameters = null) =>
        db.Stream<OwnOrder>(
            $"""
            SELECT card, ordered, unshipped, shipped, shipped_on, followup, followups, proved FROM own_order
            WHERE {condition} ORDER BY +document, nsn
            """,
            parameters);
}
