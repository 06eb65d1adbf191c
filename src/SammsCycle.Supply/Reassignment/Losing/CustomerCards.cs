using SammsCycle.Supply.Requisitions;
using SammsCycle.Supply.Stock;

namespace SammsCycle.Supply.Reassignment;

/// <summary>
/// A customer's card about a lost item: a new requisition, or more about one that has been passed on.
/// </summary>
internal static class CustomerCards
{
    public static Card? Divert(Centre centre, CardType type, Card card)
    {
        var requisition = RequisitionFile.Of(centre.Db, card) is { IsSuspended: false } known ? known : null;
        var isNew = type is NewRequisition || (type is Modifier && requisition is null);
        if (Forwarding.LossNamedBy(card, centre, requisition?.Nsn) is not { } move)
        {
            return card;
        }

        var edit = type.EditWithoutGuards(card, centre);
        if (isNew)
        {
            return Admit(centre, type, edit, move);
        }

        var passed = requisition?.NamedBy(card).FindAll(line => line.Status == LineStatus.Passed) ?? [];
        if (edit.HasFaults || passed.Count == 0)
        {
            return card;
        }

        if (type is CancellationRequest)
        {
            return Cancel(centre, card, move, requisition!, passed);
        }

        Forwarding.PassOn(centre, move, card);
        return type is Followup || requisition!.Closed is null ? card : SayPassed(centre, card, requisition, passed);
    }

    // A sound requisition goes on record here, so that its customer can ask after it, and its line is passed tonight.
    // The issue of one that was shipped off-line belongs in the gaining centre's books.
    private static Card? Admit(Centre centre, CardType type, CardEdit edit, Move move)
    {
        var faults = edit.Faults.Select(fault => fault.Code).Except([Vrc.LogisticsLoss.Code]).ToList();
        if (OffLineShipment.ShippedBy(edit.Card) is not null && faults.All(code => code == StockVrc.Insufficient.Code))
        {
            return Forwarding.PassOn(centre, move, edit.Card);
        }

        if (faults.Count > 0)
        {
            return edit.Card;
        }

        type.Post(edit.Card, centre);
        return null;
    }

    // A passed line was waiting for stock, so it is the easiest to stop, and is cancelled first.
    private static Card? Cancel(
        Centre centre, Card card, Move move, Requisition requisition, List<RequisitionLine> passed)
    {
        long? asked = card.TryGet(Quantities.Positive, out var quantity) ? quantity : null;
        var askedBefore = EventFile.Of(centre.Db, requisition.Document)
            .Where(entry => entry.Kind == Happening.CancellationAsked && entry.Code == LineStatus.Passed.Code)
            .Select(entry => (entry.Suffix, entry.Quantity))
            .Distinct()
            .Where(each => each != (RequisitionFields.SuffixOf(card), quantity))
            .Sum(each => each.Quantity);
        var share = Math.Min(quantity, passed.Sum(line => line.Quantity) - askedBefore);
        if (asked is not null && share <= 0)
        {
            return card;
        }

        var onward = card.WithColumnsOf(requisition.Card, 8, 24).Overlay(67, centre.Ric.Code);
        Forwarding.PassOn(centre, move, asked is null ? onward : onward.With(Quantities.Positive, share));
        Journal.Note(centre, Happening.CancellationAsked, card, LineStatus.Passed.Code);
        var staysHere = requisition.NamedBy(card).Count > passed.Count;
        if (!staysHere || share == asked)
        {
            return SayPassed(centre, card, requisition, passed);
        }

        return asked is null ? card : card.With(Quantities.Positive, quantity - share);
    }

    private static Card? SayPassed(Centre centre, Card card, Requisition requisition, List<RequisitionLine> passed)
    {
        CustomerStatus.Answer(centre, card, requisition, passed);
        return null;
    }
}
