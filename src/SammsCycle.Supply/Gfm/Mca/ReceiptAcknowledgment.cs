using SammsCycle.Supply.Requisitions;
using SammsCycle.Supply.Stock;

namespace SammsCycle.Supply.Gfm;

/// <summary>
/// DRA and DRB: a customer has its materiel, or says what did not arrive. For GFM the MCA sends it, and that ends the
/// followup, here or at the centre that shipped.
/// </summary>
internal sealed class ReceiptAcknowledgment() : CardType(
    GfmSubsystem.McaStatus,
    LayoutOf("DRA", "Materiel receipt acknowledgment"),
    LayoutOf("DRB", "Reply to an acknowledgment followup"))
{
    public override void Edit(CardEdit card, CentreView centre)
    {
        if (!card.HasFaults
            && RequisitionFile.Of(centre.Db, card.Card) is null
            && RequestOf(card.Card, centre) is null)
        {
            card.Reject(StockFields.Document, RequisitionFields.NotOpen, "no requisition has this number");
        }
    }

    public override void Post(Card card, Centre centre)
    {
        if (RequisitionFile.Of(centre.Db, card) is { } requisition)
        {
            CustomerReceipt.Post(centre, card, requisition);
        }

        if (RequestOf(card, centre) is not { } request)
        {
            return;
        }

        var quantity = card.Get(Quantities.OrZero);
        var isShort = CustomerReceipt.ReportsShortage(card);
        McaHistory.Note(
            centre.Db, centre.Date,
            McaEventType.Status,
            card.WithColumnsOf(request, 8, 24).WithColumnsOf(request, 54, 56),
            remark: isShort ? $"{quantity} DID NOT ARRIVE" : "");
        foreach (var each in GfmRequests.Under(centre.Db, DocumentNumber.On(card)))
        {
            var received = isShort ? Math.Max(0, each.Shipped - quantity) : each.Acknowledged + quantity;
            GfmRequests.Save(centre.Db, each with { FollowUp = null, Acknowledged = received });
        }

        if (request.Get(McaCards.Sender) is var shipper && shipper != centre.Ric)
        {
            centre.Output.Send(card.With(HouseFields.To, shipper));
        }
    }

    private static Layout LayoutOf(string dic, string title) =>
        McaCards.LayoutOf(
            dic,
            title,
            "The quantity is what was received or, with F in column 63 (MILSTRAP), what was not.",
            Quantities.OrZero,
            CustomerReceipt.Discrepancy);

    private static Card? RequestOf(Card card, CentreView centre) =>
        GfmRequests.Under(centre.Db, DocumentNumber.On(card)).FirstOrDefault()?.Card
        ?? McaHistory.Validations(centre, card).FirstOrDefault()?.Card;
}
