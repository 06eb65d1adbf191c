using SammsCycle.Supply.Stock;

namespace SammsCycle.Supply.Requisitions;

/// <summary>The file of the centre's own orders, and the stock and dues-in that they stand for.</summary>
[Owns("own_order")]
internal static class OwnOrders
{
    public const string IssueForRelocation = "D7K";

    private const int RoutinePriority = 15;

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

    /// <summary>Drops the card's quantity, and sends it to the depot in its columns 4-6.</summary>
    public static void Send(Centre centre, Card card)
    {
        var order = new OwnOrder(card, centre.Date, card.Get(Quantities.Positive));
        var due = DepotTimes.Due(centre.Settings, RoutinePriority, centre.Date);
        Drop(centre, order, order.Unshipped);
        Save(centre.Db, order with { Followup = NextFollowup(centre, due) });
        centre.Output.Send(card);
    }

    /// <summary>Posts a shipment. One that closes the order may be more or less than was ordered.</summary>
    public static void Confirm(Centre centre, OwnOrder order, long quantity, bool closes)
    {
        var more = closes ? quantity - order.Unshipped : 0;
        var shipped = order.Shipped + quantity;
        var hasArrived = order.ShippedOn is not null && ReceivedOf(centre.Db, order) >= shipped;
        if (hasArrived)
        {
            Remarks.Print(centre, order.Card, order.Nsn, "ITS RECEIPT HAD ALREADY SHOWN THIS SHIPMENT");
        }

        var day = hasArrived ? order.ShippedOn : centre.Date;
        Change(centre, order with { Shipped = shipped, ShippedOn = day }, more, quantity);
        centre.Output.Count(order.IsDisposal ? "disposals confirmed" : "redistributions confirmed");
    }

    /// <summary>What the other depot has received has been shipped, whether or not that was ever confirmed.</summary>
    public static void ProveShipments(Centre centre)
    {
        foreach (var order in Read(centre.Db, "unshipped > 0").Where(each => !each.IsDisposal).ToList())
        {
            if (Math.Min(order.Unshipped, ReceivedOf(centre.Db, order) - order.Shipped) is > 0 and var more)
            {
                var arrived = DueInFile.Under(centre.Db, order.Nsn, order.Document.Code).Max(due => due.FirstReceived);
                var proved = order with { Shipped = order.Shipped + more, Proved = order.Proved + more };
                Change(centre, proved with { ShippedOn = order.Proved == 0 ? arrived : centre.Date }, 0, more);
                centre.Output.Count("shipments proved by their receipts");
            }
        }
    }

    /// <summary>
    /// Makes room for a confirmation that comes after the receipt. Whatever it leaves out is proved again that night.
    /// </summary>
    public static void SetProofAside(Database db, DocumentNumber document) => db.HotExecute(
        """
        UPDATE own_order SET unshipped = unshipped + proved, shipped = shipped - proved, proved = 0
        WHERE document = ?1 AND proved > 0
        """,
        document);

    /// <summary>Takes back a quantity that the depot will not ship.</summary>
    public static void Withdraw(Centre centre, OwnOrder order, long quantity) =>
        Change(centre, order, -quantity, shipped: 0);

    public static void FollowUp(Centre centre)
    {
        foreach (var order in Read(centre.Db, "followup <= @Date", new { centre.Date }).ToList())
        {
            if (order.Followups < OrderFollowups.Most)
            {
                centre.Output.Send(order.Outstanding.With(Layout.DicField, order.IsDisposal ? "AFJ" : "AF6"));
                centre.Output.Count("followups to depots");
                Save(
                    centre.Db,
                    order with { Followup = NextFollowup(centre, centre.Date), Followups = order.Followups + 1 });
            }
            else
            {
                var remark = $"{order.Account.Location} HAS NOT CONFIRMED THE ORDER OF {order.Ordered:O}";
                Remarks.Print(centre, order.Outstanding, order.Nsn, remark);
                Save(centre.Db, order with { Followup = null });
            }
        }
    }

    public static int DropFinished(Database db, ReusedNumbers numbers) =>
        db.Execute($"DELETE FROM own_order WHERE followup IS NULL AND {numbers.IsFormerUseSql("ordered")}");

    private static long ReceivedOf(DatabaseReader db, OwnOrder order) =>
        DueInFile.Under(db, order.Nsn, order.Document.Code).Sum(due => due.Received);

    private static DateOnly? NextFollowup(CentreView centre, DateOnly from) =>
        centre.Settings.Get(DepotTimes.FollowupDays) is > 0 and var days ? from.AddDays(days) : null;

    private static void Change(Centre centre, OwnOrder order, long more, long shipped)
    {
        if (more != 0)
        {
            Drop(centre, order, more);
            Redistribution.ChangeDueIn(centre, order, more);
        }

        var unshipped = order.Unshipped + more - shipped;
        Save(centre.Db, order with { Unshipped = unshipped, Followup = unshipped > 0 ? order.Followup : null });
    }

    private static void Drop(Centre centre, OwnOrder order, long quantity)
    {
        var dic = order.IsDisposal ? TransactionHistory.IssueToDisposal : IssueForRelocation;
        StockLedger.Post(
            centre, new Movement(dic, order.Account, -quantity, order.Document.Code) { IsReversal = quantity < 0 });
    }

    private static void Save(Database db, OwnOrder order) => db.HotExecute(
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
