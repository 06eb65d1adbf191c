using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Stock;
using SammsCycle.Supply.Violations;
using static SammsCycle.Supply.Requisitions.RequisitionFields;

namespace SammsCycle.Supply.Requisitions;

/// <summary>
/// ZLL: goes to the item manager for a requisition that needs a person, and comes back with the decision.
/// </summary>
internal sealed class ManagerReview() : CardType(RequisitionsSubsystem.Changes, Layout)
{
    public const string OverMaximum = "C";
    public const string PartNumbered = "M";
    public const string ExceptionData = "E";

    private const string Approve = "AP";
    private const string BuyDirect = "DD";
    private const string ShippedOffLine = "HE";

    private static readonly Field<string?> Mnic = Field.Text("mnic", 67, 67).Called("why it was held").Optional();
    private static readonly Field<string?> Manager = Field.Orc("orc", 72).Optional();

    private static readonly Field<string> Action = Field.Alphanumeric("action", 69, 70).Else(Vrc.ActionInvalid)
        .Where(
            code => code is Approve or BuyDirect or ShippedOffLine or ['C', _], "AP, DD, HE or a status from CA to CZ");

    private static readonly Layout Layout = Image(
        "ZLL", "Manager review of a requisition", Standing.Project,
        "MNIC C is over the maximum release quantity and M is a part number (appendix F-67A); E, for exception "
        + "data, is ours. "
        + "Action HE with a depot posts a shipment that was ordered off-line (appendix E-259 P). "
        + "The other actions and columns are ours: AP supplies the quantity on the card, under the NSN now in 8-20 if "
        + "it was a part number; DD buys it for direct delivery; a status that starts with C rejects it.",
        [HouseFields.To, .. Identifying(Quantities.Positive), Delivery, Advice, Mnic, Action, Manager, DirectedDepot]);

    public static void Hold(
        Centre centre, Requisition requisition, RequisitionLine line, string mnic, IRequestedItem? item)
    {
        line.Code = mnic;
        Journal.Decide(centre, requisition, line, LineStatus.Held, Happening.Held);
        var card = CardFor(centre.Ric, requisition, line)
            .With(Manager, item?.Orc ?? centre.Settings.Get(ViolationPath.DefaultOrc));
        CustomerStatus.Send(centre.Output, card, line.Nsn, line.Quantity);
        centre.Output.Count("requisitions sent to managers");
    }

    /// <summary>The decision to supply a held line: from stock, or by direct delivery if it is a part number.</summary>
    public static Card Approving(Ric thisCentre, Requisition requisition, RequisitionLine line, long quantity) =>
        Answer(thisCentre, requisition, line, requisition.Nsn is null ? BuyDirect : Approve, quantity);

    public static Card Rejecting(Ric thisCentre, Requisition requisition, RequisitionLine line)
    {
        var status = line.Code == OverMaximum ? LineStatus.Excessive : LineStatus.Rejected;
        return Answer(thisCentre, requisition, line, status.Code, line.Quantity);
    }

    /// <summary>The decision that posts a depot's off-line shipment of a line.</summary>
    public static Card OffLine(Ric thisCentre, Requisition requisition, RequisitionLine line, Ric depot) =>
        CardFor(thisCentre, requisition, line).With(Action, ShippedOffLine).With(DirectedDepot, depot);

    public override void Edit(CardEdit card, CentreView centre)
    {
        if (card.HasFaults)
        {
            return;
        }

        if (RequisitionFile.Of(centre.Db, card.Card) is not { } requisition
            || LineOf(card.Card, requisition) is not { } line)
        {
            card.Reject(
                Document, NotOpen, "no line with this number and suffix waits for a decision; a ZCW shows its status");
            return;
        }

        if (card.Get(Quantities.Positive) > line.Quantity)
        {
            card.Reject(Quantities.Positive, $"is more than the {line.Quantity} that the customer asked for");
        }

        if (requisition.Nsn is { } asked && card.Has(StockNumber) && NsnOf(card.Card) != asked)
        {
            card.Reject(StockNumber, Vrc.Inconsistent, $"the requisition is for {asked}");
        }
        else if (card.Get(Action) is Approve or ShippedOffLine)
        {
            EditItem(card, centre.Db, requisition);
        }
    }

    public override void Post(Card card, Centre centre)
    {
        var requisition = RequisitionFile.Of(centre.Db, card)!;
        var line = LineOf(card, requisition)!;
        var action = card.Get(Action);
        var quantity = card.Get(Quantities.Positive);
        Journal.Note(centre, Happening.Reentered, requisition, line, line.Status.Code, card);
        var isIdentified = action is Approve or ShippedOffLine && requisition.Nsn is null;
        if (isIdentified)
        {
            Identify(requisition, line, card);
        }

        var item = RequisitionItem.Classify(centre.Db, requisition);
        line.Price = item?.Price ?? default;
        if (isIdentified)
        {
            CustomerStatus.Send(centre, requisition, line, StatusCode.NumberCorrected);
        }

        if (quantity < line.Quantity && requisition.SplitOff(line, line.Quantity - quantity) is var cut
            && cut.Status == LineStatus.Held && action is not ['C', _])
        {
            Journal.Decide(centre, requisition, cut, LineStatus.Excessive, Happening.Rejected);
        }

        line.Code = "";
        switch (action)
        {
            case Approve:
                AllocationQueue.Submit(line);
                break;
            case BuyDirect:
                DirectDelivery.Request(centre, requisition, line, item);
                break;
            case ShippedOffLine:
                Releases.PostPost(centre, requisition, line, item!, card.Get(DirectedDepot)!.Value);
                break;
            default:
                Journal.Decide(centre, requisition, line, new LineStatus(action), Happening.Rejected);
                break;
        }

        RequisitionDemand.PostAndSave(centre, requisition);
    }

    private static Card Answer(
        Ric thisCentre, Requisition requisition, RequisitionLine line, string action, long quantity) =>
        Quantities.Spread(CardFor(thisCentre, requisition, line).With(Action, action), line.Nsn, quantity).First();

    private static Card CardFor(Ric thisCentre, Requisition requisition, RequisitionLine line) =>
        CustomerStatus.ImageOf(Layout.Dic, thisCentre, requisition, line)
            .WithColumnsOf(requisition.Card, Delivery.First, Advice.Last)
            .WithText(Mnic, line.Status == LineStatus.Held ? line.Code : "");

    // A manager may also direct a backorder. A cancellation may have given a held line a suffix since its ZLL went out.
    private static RequisitionLine? LineOf(Card card, Requisition requisition) =>
        requisition.In(LineStatus.Held, LineStatus.Backordered).Find(line =>
            line.Status == LineStatus.Held
            ? SuffixOf(card) is var suffix && (suffix.Length == 0 || suffix == line.Suffix)
            : card.Text(Action) != Approve && line.Suffix == SuffixOf(card));

    private static void EditItem(CardEdit card, DatabaseReader db, Requisition requisition)
    {
        if (requisition.Nsn is null && NsnOf(card.Card) is null)
        {
            card.Reject(StockNumber, "enter the part's NSN, or use action DD to buy it by its part number");
            return;
        }

        var item = requisition.Nsn is { } nsn ? Nir.Find(db, nsn) : card.FindActiveItem(db);
        if (requisition.Nsn is null)
        {
            card.RequireUnitOf(item);
        }

        if (card.Get(Action) == ShippedOffLine)
        {
            Releases.EditPostPost(card, db, item, requisition.Purpose);
        }
    }

    private static void Identify(Requisition requisition, RequisitionLine line, Card card)
    {
        var byNsn = RequisitionDic.On(requisition.Card).IsOverseas ? "1" : "A";
        requisition.Card = requisition.Card.Overlay(3, byNsn).WithText(StockNumber, card.Get(HouseFields.Nsn).Digits)
            .With(HouseFields.Unit, card.Get(HouseFields.Unit));
        line.Nsn = requisition.Nsn;
    }
}
