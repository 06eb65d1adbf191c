using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Stock;
using static SammsCycle.Supply.Requisitions.AmendmentFields;
using static SammsCycle.Supply.Requisitions.ContractFields;

namespace SammsCycle.Supply.Requisitions;

/// <summary>
/// YPE: amends a contract or a purchase request, and answers the request to cancel a direct delivery.
/// </summary>
internal sealed class ContractAmendment() : CardType(StockSubsystem.Dues, AmendmentFields.Layout)
{
    public override void Edit(CardEdit card, CentreView centre)
    {
        var kind = card.Card.Text(Kind);
        card.RequireFilled(kind switch
        {
            Reschedule => [Delivery],
            Requantify => [Amount],
            Reprice => [UnitCost],
            Cancel => [Decision],
            _ => [],
        });
        if (card.HasFaults)
        {
            return;
        }

        var (stock, direct) = LinesOf(card.Card, centre.Db);
        var coversSeveral = stock.DistinctBy(due => due.Nsn).Count() > 1;
        var denies = kind == Cancel && card.Get(Decision) == Deny;
        if (kind == Cancel && card.Get(Reason) == (denies ? StatusCode.Cancelled : StatusCode.NotCancelled))
        {
            card.Reject(Reason, Vrc.Inconsistent, "action 1 goes with BQ, and action 2 with B8");
        }
        else if ((denies ? 0 : stock.Count) + (kind is Requantify or Reprice ? 0 : direct.Count) == 0)
        {
            card.Reject(Number, RequisitionFields.NotOpen, denies || RepeatsAnAnswer(card.Card, centre.Db)
                ? "no cancellation is pending on it"
                : "nothing is due under this number and line");
        }
        else if (IsOfImport(card.Card) && coversSeveral)
        {
            card.Reject(
                ItemNumber, $"several items are due under {DueIn.Imported}; name one, by its nsn or part_number");
        }
        else if (kind != Reschedule && card.Has(Amount) && coversSeveral)
        {
            card.Reject(LineNumber, "the contract covers several items, so a quantity needs its line");
        }
        else if (kind == Reprice && coversSeveral)
        {
            card.Reject(LineNumber, "the contract covers several items, so a cost needs its line");
        }
        else if (kind == Reprice && !Commitments.HasAny(centre.Db, stock[0].Nsn, stock[0].Document))
        {
            card.Reject(
                Number, RequisitionFields.NotOpen, "this order came of no buy here, so it has no cost to change");
        }
    }

    public override void Post(Card card, Centre centre)
    {
        var (stock, direct) = LinesOf(card, centre.Db);
        switch (card.Get(Kind))
        {
            case Requantify:
                Contracts.ChangeQuantity(centre, stock, card.Get(Amount)!.Value);
                break;
            case Reprice:
                Commitments.Reprice(centre.Db, stock[0].Nsn, stock[0].Document, new Money(card.Get(UnitCost)!.Value));
                return;
            case Reschedule:
                var date = DateOf(card, Delivery, centre.Date)!.Value;
                stock.ForEach(due => Contracts.Reschedule(centre, due, date));
                direct.ForEach(each => RescheduleDirect(centre, each.Requisition, each.Line, date));
                break;
            case Cancel when card.Get(Decision) == Deny:
                direct.ForEach(each => Cancelling.Refuse(centre, each.Requisition, each.Line));
                break;
            default:
                var left = card.Get(Amount) is > 0 and var amount ? amount : long.MaxValue;
                direct.ForEach(each => left -= CancelDirect(centre, card, each.Requisition, each.Line, left));
                Contracts.Cancel(centre, stock, left);
                break;
        }

        direct.ForEach(each => RequisitionDemand.PostAndSave(centre, each.Requisition));
    }

    // While a request to cancel is pending, a code G answers that request and leaves the rest of the contract alone.
    private static (List<DueIn> Stock, List<(Requisition Requisition, RequisitionLine Line)> Direct) LinesOf(
        Card card, DatabaseReader db)
    {
        var number = card.Get(Number);
        var line = card.Text(LineNumber);
        var direct = DirectDelivery.Under(db, number, line, LineStatus.Buying, LineStatus.OnContract);
        var pending = direct.FindAll(each => each.Line.CancelQuantity > 0);
        return card.Get(Kind) == Cancel
            && (pending.Count > 0 || card.Get(Decision) == Deny || RepeatsAnAnswer(card, db))
            ? ([], pending)
            : (StockLines(db, number, line).FindAll(IsOfItemNamed), direct);

        bool IsOfItemNamed(DueIn due) =>
            !IsOfImport(card) || due.Nsn.Digits.EndsWith(card.Text(ItemNumber), StringComparison.Ordinal);
    }

    private static bool IsOfImport(Card card) =>
        StockFields.WithoutHyphens(card.Text(Number)) == StockFields.WithoutHyphens(DueIn.Imported);

    // F-231A's card, sent a second time, must not go on to cancel what the customer still wants.
    private static bool RepeatsAnAnswer(Card card, DatabaseReader db) =>
        card.Get(Kind) == Cancel && card.Text(Source) == AnswerSource && card.Get(Reason) == StatusCode.Cancelled
        && DirectDelivery.Under(db, card.Get(Number), card.Text(LineNumber), LineStatus.Cancelled).Count > 0;

    private static void RescheduleDirect(Centre centre, Requisition requisition, RequisitionLine line, DateOnly date)
    {
        line.DueDate = date;
        var status = line.Status == LineStatus.OnContract ? StatusCode.Rescheduled : line.Status.ForCustomer;
        CustomerStatus.Send(centre, requisition, line, status, line.Unshipped);
    }

    // A contract that falls through for any reason but the customer's is bought again.
    private static long CancelDirect(Centre centre, Card card, Requisition requisition, RequisitionLine line, long most)
    {
        var pending = line.CancelQuantity;
        var quantity = Math.Min(most, pending > 0 ? pending : line.Unshipped);
        if (quantity == 0)
        {
            return 0;
        }

        var part = requisition.SplitOff(line, quantity);
        line.CancelQuantity = Math.Max(0, pending - quantity);
        if (part != line && line.Unshipped == 0)
        {
            line.Status = LineStatus.Delivered;
            line.StatusDate = centre.Date;
            Journal.Note(centre, Happening.Shipped, requisition, line, quantity: 0);
        }

        if (pending > 0 || card.Get(Reason) == StatusCode.Cancelled)
        {
            Cancelling.Close(centre, requisition, part, LineStatus.Cancelled);
        }
        else
        {
            DirectDelivery.Request(centre, requisition, part, part.Nsn is { } nsn ? Nir.Find(centre.Db, nsn) : null);
        }

        return quantity;
    }
}
