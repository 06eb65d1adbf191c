using SammsCycle.Supply.Stock;

namespace SammsCycle.Supply.Requisitions;

/// <summary>Keeps the centre's own orders in step with the stock and dues-in that they stand for.</summary>
internal static class OwnOrders
{
    public const string IssueForRelocation = "D7K";

    private const int RoutinePriority = 15;

    /// <summary>Drops the card's quantity, and sends it to the depot in its columns 4-6.</summary>
    public static void Send(Centre centre, Card card)
    {
        var order = new OwnOrder(card, centre.Date, card.Get(Quantities.Positive));
        var due = DepotTimes.Due(centre.Settings, RoutinePriority, centre.Date);
        Drop(centre, order, order.Unshipped);
        OwnOrderFile.Save(centre.Db, order with { Followup = NextFollowup(centre, due) });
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
        foreach (var order in OwnOrderFile.Unshipped(centre.Db).Where(each => !each.IsDisposal))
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

    /// <summary>Takes back a quantity that the depot will not ship.</summary>
    public static void Withdraw(Centre centre, OwnOrder order, long quantity) =>
        Change(centre, order, -quantity, shipped: 0);

    public static void FollowUp(Centre centre)
    {
        foreach (var order in OwnOrderFile.DueForFollowup(centre.Db, centre.Date))
        {
            if (order.Followups < OrderFollowups.Most)
            {
                centre.Output.Send(order.Outstanding.With(Layout.DicField, order.IsDisposal ? "AFJ" : "AF6"));
                centre.Output.Count("followups to depots");
                OwnOrderFile.Save(
                    centre.Db,
                    order with { Followup = NextFollowup(centre, centre.Date), Followups = order.Followups + 1 });
            }
            else
            {
                var remark = $"{order.Account.Location} HAS NOT CONFIRMED THE ORDER OF {order.Ordered:O}";
                Remarks.Print(centre, order.Outstanding, order.Nsn, remark);
                OwnOrderFile.Save(centre.Db, order with { Followup = null });
            }
        }
    }

    private static long ReceivedOf(DatabaseReader db, OwnOrder order) =>
        DueInFile.Under(db, order.Nsn, order.Document.Code).Sum(due => due.Received);

    private static DateOnly? NextFollowup(CentreView centre, DateOnly from) =>
        centre.Settings.Get(DepotTimes.FollowupDays) is > 0 and var days ? from.AddDays(days) : null;

    private static void Change(Centre centre, OwnOrder order, long more, long shipped)
    {
        if (more != 0)
        {
            Drop(centre, order, more);
            StockInTransit.ChangeDueIn(centre, order, more);
        }

        var unshipped = order.Unshipped + more - shipped;
        OwnOrderFile.Save(
            centre.Db, order with { Unshipped = unshipped, Followup = unshipped > 0 ? order.Followup : null });
    }

    private static void Drop(Centre centre, OwnOrder order, long quantity)
    {
        var dic = order.IsDisposal ? TransactionHistory.IssueToDisposal : IssueForRelocation;
        StockLedger.Post(
            centre, new Movement(dic, order.Account, -quantity, order.Document.Code) { IsReversal = quantity < 0 });
    }
}
