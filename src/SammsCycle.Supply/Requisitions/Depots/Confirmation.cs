using SammsCycle.Supply.Stock;

namespace SammsCycle.Supply.Requisitions;

/// <summary>
/// AR_: the depot has shipped. It says the same with an AS6 in answer to a followup, and with an AU_ in answer to a
/// cancellation.
/// </summary>
internal sealed class Confirmation() : DepotReply(
    Of(
        "AR_",
        "Materiel release confirmation",
        "As AS_, with the depot in 54-56. ARA ships more than was ordered and ARB less; either closes the order. "
        + "ARJ, ARK and ARL confirm a disposal as ordered, for more and for less."),
    Of("AS6", "Depot's shipment status", "As AR0."),
    Of("AU0", "Depot's reply to a cancellation: already shipped", "As AR0."),
    Of("AU7", "Depot's reply to a mass cancellation: already shipped", "As AR0."),
    Of("AUA", "Depot's reply to a cancellation: more was shipped", "As ARA."),
    Of("AUB", "Depot's reply to a cancellation: less was shipped", "As ARB."))
{
    /// <summary>
    /// Posts a shipment from a depot or a contractor, and tells the customer. One that beat a cancellation gets an AU_.
    /// </summary>
    public static void Ship(
        Centre centre, Requisition requisition, RequisitionLine line, Card card, long quantity, bool closes = false)
    {
        var pending = line.CancelQuantity;
        line.Shipped += quantity;
        line.Shipment = card.Columns(CustomerStatus.DayShipped.First, Card.Width).TrimEnd().ToString();
        if (closes || line.Unshipped == 0)
        {
            line.Status = line.Status == LineStatus.Released ? LineStatus.Shipped : LineStatus.Delivered;
            line.StatusDate = centre.Date;
        }

        line.CancelQuantity = line.Status.IsOpen ? Math.Min(pending, line.Unshipped) : 0;
        Journal.Note(centre, Happening.Shipped, requisition, line, card: card, quantity: quantity);
        CustomerStatus.SendShipment(centre, requisition, line, quantity, line.CancelQuantity < pending);
    }

    public override void BeforeEdit(Card card, Centre centre) =>
        OwnOrderFile.SetProofAside(centre.Db, DocumentNumber.On(card));

    public override void Edit(CardEdit card, CentreView centre)
    {
        if (!card.HasFaults && !IsPostedAlready(card.Card, centre.Db))
        {
            base.Edit(card, centre);
        }
    }

    public override void Post(Card card, Centre centre)
    {
        if (IsPostedAlready(card, centre.Db))
        {
            Remarks.Print(centre, card, RequisitionFields.NsnOf(card), "THIS SHIPMENT IS POSTED ALREADY");
        }
        else
        {
            base.Post(card, centre);
        }
    }

    protected override void Edit(CardEdit card, CentreView centre, Account from, long unshipped)
    {
        if (IsForMore(card.Card))
        {
            card.RequireStock(centre.Db, from, card.Get(Quantities.Positive) - unshipped);
        }
        else
        {
            base.Edit(card, centre, from, unshipped);
        }
    }

    protected override void Post(Card card, Centre centre, Requisition requisition, RequisitionLine line)
    {
        var quantity = card.Get(Quantities.Positive);
        if (Closes(card) && quantity != line.Unshipped)
        {
            Releases.Drop(centre, requisition, line, quantity - line.Unshipped);
            CustomerStatus.Send(centre, requisition, line, StatusCode.QuantityAdjusted, line.Shipped + quantity);
        }

        Ship(centre, requisition, line, card, quantity, Closes(card));
    }

    protected override void Post(Card card, Centre centre, OwnOrder order) =>
        OwnOrders.Confirm(centre, order, card.Get(Quantities.Positive), Closes(card));

    public static bool IsForMore(Card card) => card.Dic[2] is 'A' or 'K';

    private static bool Closes(Card card) => IsForMore(card) || card.Dic[2] is 'B' or 'L';

    private static bool IsAnswer(Card card) => card.Dic[1] is 'S' or 'U';

    // An answer and the confirmation of the same shipment may cross, and come in either order.
    private static bool IsPostedAlready(Card card, DatabaseReader db)
    {
        if (RequisitionFile.Of(db, card)?.Lines.Exists(line => line.Shipped > 0) != true)
        {
            return false;
        }

        var suffix = RequisitionFields.SuffixOf(card);
        var earlier = EventFile.Of(db, DocumentNumber.On(card)).FindAll(entry =>
            entry is { Kind: Happening.Shipped, Card: { } other }
            && entry.Suffix == suffix
            && (IsAnswer(card) || IsAnswer(other)));
        return earlier.Exists(entry =>
            entry.Status.IsComplete
            || (entry.Quantity == card.Get(Quantities.Positive)
                && entry.Card!.Text(CustomerStatus.Tcn) == card.Text(CustomerStatus.Tcn)));
    }

    private static Layout Of(string dic, string title, string source) =>
        LayoutOf(dic, title, Standing.Unverified, source, [EitherRic, .. CustomerStatus.ShipmentFields]);
}
