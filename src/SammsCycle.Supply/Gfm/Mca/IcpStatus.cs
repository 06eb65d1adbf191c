using SammsCycle.Supply.Requisitions;
using SammsCycle.Supply.Stock;

namespace SammsCycle.Supply.Gfm;

/// <summary>
/// CGF: a centre tells the MCA of a cancellation, a shipment or a return, so that the contract's quantity stays true.
/// </summary>
internal sealed class IcpStatus() : CardType(GfmSubsystem.McaStatus, Layout)
{
    public const string Cancelled = "CX";
    public const string Increased = "IN";
    public const string Returned = "RT";
    public const string Shipped = "SH";
    public const string Substituted = "SU";

    private static readonly Field<string> Code =
        Field.Code("status", 65, 66, Cancelled, Increased, Returned, Shipped, Substituted);

    // A return's number need not have the form of a requisition's.
    private static readonly Layout Layout = RequisitionFields.Image(
        "CGF",
        "ICP to MCA status",
        Standing.Project,
        "213202a names it; the columns and codes are ours. CX (cancelled or rejected) and RT (returned) give the "
        + "quantity back to the contract, and IN takes more from it. "
        + "SH reports a shipment, and SU one of a substitute.",
        HouseFields.To,
        RequisitionFields.StockNumber,
        HouseFields.Unit.Optional(),
        Quantities.Positive,
        StockFields.Document,
        StockFields.Distribution,
        Code,
        McaCards.Sender.Optional());

    public static Card For(Ric thisCentre, Ric mca, Card requisition, string code) =>
        McaCards.Image(thisCentre, Layout.Dic, mca, requisition).With(Code, code);

    public override void Post(Card card, Centre centre)
    {
        var code = card.Get(Code);
        var quantity = card.Get(Quantities.Positive);
        var record = McaFile.Find(centre.Db, card.Text(StockFields.Distribution), McaCards.NsnOn(card));
        var approved = record is null ? 0 : McaHistory.Approved(centre.Db, record);
        var more = code switch { Increased => quantity, Cancelled or Returned => -quantity, _ => 0 };
        var obstacle = record switch
        {
            null => "NO MCA RECORD FOR THIS MDN AND ITEM",
            _ when code is not (Returned or Increased) && McaHistory.Validations(centre, card).Count == 0 =>
                "NO RECORD OF THE REQUISITION",
            _ when approved + more < 0 => $"ONLY {approved} HAVE BEEN APPROVED",
            _ => null,
        };
        var remark = obstacle
            ?? (more > 0 && approved + more > record!.Quantity
                ? $"{approved + more} IS OVER THE CONTRACT QUANTITY"
                : "");
        McaHistory.Note(centre.Db, centre.Date, McaEventType.Status, card, code, obstacle is null ? more : 0, remark);
        if (remark.Length > 0)
        {
            McaExceptions.Status.List(centre.Output, card, code, remark);
        }
    }
}
