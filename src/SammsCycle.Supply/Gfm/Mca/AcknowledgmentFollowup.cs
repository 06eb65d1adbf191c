using SammsCycle.Supply.Stock;

namespace SammsCycle.Supply.Gfm;

/// <summary>DRF and ASH: a centre asks the MCA whether a contractor has its GFM (213207).</summary>
internal sealed class AcknowledgmentFollowup() : CardType(
    GfmSubsystem.McaStatus,
    McaCards.LayoutOf(
        Delinquent, "Followup for a delinquent acknowledgment", "Answer it with a DRB.", Quantities.Positive),
    McaCards.LayoutOf(
        Unconfirmed,
        "Pseudo shipment status for an unconfirmed release order",
        "Answer it with a DRA.",
        Quantities.Positive))
{
    public const string Delinquent = "DRF";
    public const string Unconfirmed = "ASH";

    private const int DaysToReply = 10;

    public override void Post(Card card, Centre centre)
    {
        // Shipment status does not carry the MDN, so it is taken from the validation.
        var known = McaHistory.Validations(centre, card).FirstOrDefault();
        card = known is null ? card : card.With(StockFields.Distribution, known.Mdn);
        var message =
            "MRA CUTOFF DATE "
            + $"{centre.Date.AddDays(DaysToReply):O}{(known is null ? "; NO RECORD OF THE REQUISITION" : "")}";
        McaHistory.Note(centre.Db, centre.Date, McaEventType.Status, card, remark: message);
        McaExceptions.Followups.List(centre.Output, card, card.Dic == Delinquent ? "DRB" : "DRA", message);
    }
}
