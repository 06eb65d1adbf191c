using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Stock;

namespace SammsCycle.Supply.Requisitions;

/// <summary>
/// A6_: the depot cannot ship. The quantity is sourced again under a new suffix. If the stock is exhausted the balance
/// is written off, and for any other reason the depot is asked for a count.
/// </summary>
internal sealed class Denial() : DepotReply(Layout)
{
    /// <summary>The codes of a denial in the requisition history.</summary>
    public const string Total = "total", Partial = "partial";

    // Unverified. Codes 2 to 7 say that the stock is in another condition, too old, or not in the pack or lot wanted.
    private const string Exhausted = "1";

    private static readonly Layout Layout = LayoutOf(
        "A6_",
        "Materiel release denial",
        Standing.Unverified,
        "As A5_. The quantity is what is denied, and column 72 gives the reason: 1 if the stock is exhausted.",
        [
            HouseFields.To,
            .. RequisitionFields.Identifying(Quantities.Positive),
            StockFields.Depot.Optional(),
            StockFields.Management,
        ]);

    public static bool SaysExhausted(Card card) => card.Text(StockFields.Management) == Exhausted;

    protected override void Edit(CardEdit card, CentreView centre, Account from, long unshipped)
    {
        base.Edit(card, centre, from, unshipped);
        if (card.Has(StockFields.Depot) && card.Card.Text(StockFields.Depot) != from.Location.Code)
        {
            card.Reject(StockFields.Depot, $"the order went to {from.Location}");
        }
    }

    protected override void Post(Card card, Centre centre, Requisition requisition, RequisitionLine line)
    {
        var quantity = card.Get(Quantities.Positive);
        var account = Releases.AccountOf(requisition, line);
        var released = line.StatusDate;
        var unwanted = Math.Min(quantity, line.CancelQuantity);
        Journal.Note(
            centre, Happening.Denied, requisition, line, quantity == line.Quantity ? Total : Partial, card, quantity);
        var part = Withdraw(centre, requisition, line, quantity, card.Text(StockFields.Management));
        Settle(centre, card, account, released);
        if (part == line)
        {
            part.Suffix = requisition.TakeSuffix() ?? part.Suffix;
        }

        AllocationQueue.Submit(part);
        if (part.Nsn != requisition.Nsn)
        {
            part.Nsn = requisition.Nsn;
            part.Price = Nir.Requested.Find(centre.Db, requisition.Nsn!.Value)!.Price;
        }

        part.Location = "";
        part.Condition = ConditionCode.None;
        if (unwanted > 0)
        {
            Cancelling.Close(centre, requisition, requisition.SplitOff(part, unwanted), LineStatus.Cancelled);
        }
    }

    protected override void Post(Card card, Centre centre, OwnOrder order)
    {
        OwnOrders.Withdraw(centre, order, card.Get(Quantities.Positive));
        Settle(centre, card, order.Account, order.Ordered);
    }

    private static void Settle(Centre centre, Card card, Account account, DateOnly released)
    {
        var quantity = card.Get(Quantities.Positive);
        var document = DocumentNumber.On(card);
        if (SaysExhausted(card))
        {
            var lost = WriteOff(centre, account, document.Code, released, quantity);
            List(centre, card, account, "DENIED", quantity, lost);
        }
        else
        {
            CountRequests.Ask(centre, account, document);
            List(centre, card, account, "DENIED", quantity);
        }
    }

    // The shelf was empty, so nothing that the books showed there exists. What has come in since the order is real.
    private static long WriteOff(Centre centre, Account account, string document, DateOnly released, long denied)
    {
        var since = TransactionHistory.GainedAfter(centre.Db, account, released);
        var lost = Math.Max(denied, NirBalances.OnHand(centre.Db, account) - Math.Max(0, since));
        StockLedger.Post(centre, new Movement("D9A", account, -lost, document));
        return lost;
    }
}
