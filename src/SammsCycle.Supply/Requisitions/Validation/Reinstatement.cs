using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Stock;

namespace SammsCycle.Supply.Requisitions;

/// <summary>APR: the customer still wants what was cancelled with BS, for want of a reply to validation.</summary>
internal sealed class Reinstatement() : CardType(RequisitionsSubsystem.Changes, Layout)
{
    private const int DaysToAsk = 60;

    private static readonly ReasonCode NotPossible =
        new("XA", "The requisition cannot be reinstated, and must be sent anew", Standing.Project);

    private static readonly Field<long?> Quantity = Quantities.Positive.Optional();

    private static readonly Layout Layout = RequisitionFields.Image(
        "APR", "Request to reinstate a requisition", Standing.Unverified,
        $"As AP_, within {DaysToAsk} days of status BS. With no quantity it covers all that was cancelled. "
        + "DK says that it is too late, DL that there was no BS, and DM that less was cancelled.",
        [HouseFields.To, .. RequisitionFields.Identifying(Quantity)]);

    public override void Edit(CardEdit card, CentreView centre)
    {
        if (card.HasFaults
            || RequisitionFile.Of(centre.Db, card.Card) is not { Nsn: { } nsn } requisition
            || requisition.In(LineStatus.CancelledForNoReply).Count == 0)
        {
            return;
        }

        var obstacle = Nir.Find(centre.Db, nsn) switch
        {
            _ when GfmRequisitions.IsGfm(requisition.Card) => "its quantity has gone back to the GFM contract",
            null or { IsDeleted: true } => $"the centre no longer supplies {nsn}",
            var item when item.Unit != requisition.Card.Text(HouseFields.Unit) => "the item's unit has changed",
            _ => null,
        };
        if (obstacle is not null)
        {
            card.Reject(RequisitionFields.Document, NotPossible, $"{obstacle}; send a new requisition");
        }
    }

    public override void AnswerViolation(CardEdit card, Centre centre)
    {
        if (RequisitionFile.Of(centre.Db, card.Card) is { } requisition)
        {
            CustomerStatus.Answer(centre, card.Card, requisition, requisition.Lines);
        }
    }

    public override void Post(Card card, Centre centre)
    {
        var requisition = RequisitionFile.Of(centre.Db, card);
        var cancelled = requisition?.NamedBy(card).FindAll(line => line.Status == LineStatus.CancelledForNoReply) ?? [];
        var recent = cancelled.FindAll(line => line.StatusDate.AddDays(DaysToAsk) >= centre.Date);
        if (requisition is not null && IsRepeat(centre.Db, card, cancelled))
        {
            Journal.Note(centre, Happening.Followup, card);
            CustomerStatus.Answer(centre, card, requisition, requisition.Lines);
        }
        else if (recent.Count > 0)
        {
            Reinstate(centre, card, requisition!, recent);
        }
        else
        {
            var status = cancelled.Count > 0 ? StatusCode.TooLateToReinstate : StatusCode.NothingToReinstate;
            Journal.Note(centre, Happening.TurnedAway, card, status.Code);
            CustomerStatus.Echo(centre, card, status, requisition);
        }
    }

    // The same card again asks for no more, unless a later validation has cancelled the requisition anew.
    private static bool IsRepeat(DatabaseReader db, Card card, List<RequisitionLine> cancelled) =>
        EventFile.Of(db, DocumentNumber.On(card))
            .FindLast(entry => entry.Kind == Happening.Reinstated || IsLapse(entry))
            is { Kind: Happening.Reinstated, Card: { } earlier }
        && (cancelled.Count == 0 || (earlier.Get(Quantity) == card.Get(Quantity)
            && RequisitionFields.SuffixOf(earlier) == RequisitionFields.SuffixOf(card)));

    private static bool IsLapse(RequisitionEvent entry) =>
        entry.Kind == Happening.Cancelled && entry.Status == LineStatus.CancelledForNoReply;

    // It keeps its date, and so its place in the queue.
    private static void Reinstate(Centre centre, Card card, Requisition requisition, List<RequisitionLine> lines)
    {
        var left = card.Get(Quantity) ?? lines.Sum(line => line.Quantity);
        foreach (var line in lines.TakeWhile(_ => left > 0))
        {
            var part = requisition.SplitOff(line, Math.Min(left, line.Quantity));
            left -= part.Quantity;
            AllocationQueue.Submit(part);
            Journal.Note(centre, Happening.Reinstated, requisition, part, card: card);
        }

        if (left > 0)
        {
            CustomerStatus.Send(centre, requisition, lines[0], StatusCode.MoreThanCancelled, left);
        }

        requisition.NotBefore = Admission.NotBefore(requisition, centre.Date);
        RequisitionDemand.PostAndSave(centre, requisition);
        centre.Output.Count("requisitions reinstated");
    }
}
