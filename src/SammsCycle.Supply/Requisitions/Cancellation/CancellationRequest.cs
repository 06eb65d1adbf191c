using SammsCycle.Supply.Stock;

namespace SammsCycle.Supply.Requisitions;

/// <summary>
/// AC_ cancels all or part of a requisition. AK_ follows that up, and stands in for an AC_ that never came.
/// </summary>
internal sealed class CancellationRequest() : CardType(
    RequisitionsSubsystem.Changes, Of("AC_", "Cancellation"), Of("AK_", "Followup on a cancellation"))
{
    private static readonly Field<long?> Quantity = Quantities.Positive.Optional();

    public override void Post(Card card, Centre centre)
    {
        if (RequisitionFile.Of(centre.Db, card) is not { } requisition)
        {
            Journal.Note(centre, Happening.CancellationAsked, card, StatusCode.NoRecord.Code);
            CustomerStatus.Echo(centre, card, StatusCode.NoRecord);
            return;
        }

        var quantity = card.Get(Quantity);
        var lines = requisition.NamedBy(card);
        var history = EventFile.Of(centre.Db, requisition.Document);
        var earlier = history.FindAll(entry => entry.Kind == Happening.CancellationAsked && entry.Code is "");
        var suffix = RequisitionFields.SuffixOf(card);
        if (RequisitionDic.On(card).IsCancellationFollowup && earlier.Exists(entry => IsAbout(entry, suffix, quantity)))
        {
            FollowUp(centre, card, requisition, history);
            return;
        }

        Journal.Note(centre, Happening.CancellationAsked, card);

        // The same part asked for twice is one request. To take it for two would cancel what the customer still wants.
        var isRepeat = earlier.Exists(entry => entry.Suffix == suffix && entry.Quantity == quantity)
            && Stopped(requisition) >= quantity;
        var before = lines.FindAll(line => !line.Status.IsOpen || line.Shipped > 0);
        var (cancelled, asked) = isRepeat
            ? (0, 0)
            : Cancelling.Cancel(centre, requisition, lines, quantity ?? requisition.Quantity, LineStatus.Cancelled);
        var askerIsTold = StatusRecipients.Of(requisition.Card, StatusKind.Essential)
            .Contains(StatusRecipients.ToAnswer(card, requisition.Card)[0]);
        if (cancelled + asked == 0 || !askerIsTold)
        {
            CustomerStatus.Answer(centre, card, requisition, cancelled == 0 ? lines : requisition.Lines, shipped: "AU");
        }
        else if (cancelled + asked < (quantity ?? requisition.Quantity))
        {
            CustomerStatus.Answer(centre, card, requisition, before, shipped: "AU");
        }
    }

    // A followup for another quantity or suffix stands for a further cancellation, which never came.
    private static bool IsAbout(RequisitionEvent cancellation, string suffix, long? quantity) =>
        (quantity is null || cancellation.Quantity == 0 || cancellation.Quantity == quantity)
        && (suffix.Length == 0 || cancellation.Suffix.Length == 0 || cancellation.Suffix == suffix);

    // Whoever has yet to answer the cancellation is asked again.
    private static void FollowUp(Centre centre, Card card, Requisition requisition, List<RequisitionEvent> history)
    {
        Journal.Note(centre, Happening.Followup, card);
        var lines = requisition.NamedBy(card);
        foreach (var line in lines.Where(line => line.Status.IsOpen))
        {
            if (line.CancelQuantity > 0 && line.Status.IsDirect)
            {
                DirectDelivery.AskToCancel(centre, requisition, line);
            }
            else if (line.CancelQuantity > 0)
            {
                OrderFollowups.Chase(centre, requisition, line);
            }
            else if (history.FindLast(entry => entry.Kind == Happening.NotCancelled && entry.Suffix == line.Suffix)
                is { } refusal)
            {
                CustomerStatus.Send(centre, requisition, line, StatusCode.NotCancelled, refusal.Quantity);
            }
        }

        CustomerStatus.Answer(centre, card, requisition, lines, shipped: "AU");
    }

    private static long Stopped(Requisition requisition) =>
        requisition.Lines.Sum(line => line.Status.IsCancelled ? line.Quantity : line.CancelQuantity);

    private static Layout Of(string dic, string title) => RequisitionFields.Image(
        dic, title, Standing.Standard,
        "An image of the requisition, which may be abbreviated as in appendix E-032 P. "
        + "With no quantity it covers all that is open.",
        [HouseFields.To, .. RequisitionFields.Identifying(Quantity)]);
}
