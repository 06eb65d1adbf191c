using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Policy;
using SammsCycle.Supply.Stock;
using static SammsCycle.Supply.Requisitions.StockInTransit;

namespace SammsCycle.Supply.Requisitions;

/// <summary>
/// A2_: an item manager moves stock from one depot to another. It is dropped at the one and due in at the other, so it
/// stays an asset. It is posted after allocation, since customers come first.
/// </summary>
internal sealed class Redistribution() : CardType(RequisitionsSubsystem.Followups, Layout)
{
    private static readonly Field<Ric> Shipper =
        Field.Ric("ric", 4).Called("the depot that is to ship, or the centre for whichever has the most");

    private static readonly Field<PurposeCode?> Purpose = StockFields.Purpose.Optional();
    private static readonly Field<ConditionCode?> Condition = StockFields.Condition.Optional();
    private static readonly Field<Ric?> Sender = Field.Ric("ric_from", 74).Optional();

    private static readonly Layout Layout = RequisitionFields.Image(
        "A2_", "Redistribution order", Standing.Standard,
        "MILSTRIP. A manager sends it to the centre, which passes it to the depot. That the consignee is a RIC, and "
        + "that a blank purpose or condition is A, is ours.",
        [
            Shipper, HouseFields.Nsn, HouseFields.Unit, Quantities.Positive, RequisitionFields.Document, Consignee,
            StockFields.Signal, StockFields.Project, RequisitionFields.Priority, Purpose, Condition, Sender,
        ]);

    /// <summary>The order to move serviceable stock for general issue.</summary>
    public static Card For(Item item, DocumentNumber document, Ric from, Ric to, long quantity) =>
        Layout.NewCard("A2A")
            .With(Shipper, from)
            .With(HouseFields.Nsn, item.Nsn)
            .With(HouseFields.Unit, item.Unit)
            .With(Quantities.Positive, quantity)
            .WithText(RequisitionFields.Document, document.Code)
            .With(Consignee, to);

    /// <summary>What a card would move out of a balance; zero if it does anything else.</summary>
    public static long TakenBy(Card card, CentreView centre, Account at) =>
        Layout.Covers(card.Dic) && card.Passes([.. Layout.Fields]) && SourceOf(card, centre) == at
            ? card.Get(Quantities.Positive)
            : 0;

    public override void Edit(CardEdit card, CentreView centre)
    {
        var db = centre.Db;
        var item = card.FindActiveItem(db);
        card.RequireUnitOf(item);
        card.EditThousands(item?.Nsn);
        card.RequireDepot(db, Consignee);
        if (card.Card.Text(Shipper) != centre.Ric.Code)
        {
            card.RequireDepot(db, Shipper);
        }

        if (card.HasFaults)
        {
            return;
        }

        var document = DocumentNumber.On(card.Card);
        var from = SourceOf(card.Card, centre);
        if (OwnOrderFile.Under(db, document).Count > 0 || RequisitionFile.Find(db, document) is not null)
        {
            card.Reject(RequisitionFields.Document, Vrc.Duplicate, $"{document} is on record; an order needs its own");
        }
        else if (from.Purpose == PurposeCode.Gfm)
        {
            card.Reject(Purpose, Vrc.Inconsistent, "stock in purpose H is reserved at its depot");
        }
        else if (from.Location == centre.Ric)
        {
            card.Reject(Shipper, StockVrc.Insufficient, "no other depot has this stock, unless it is frozen");
        }
        else if (from.Location == card.Get(Consignee))
        {
            card.Reject(Consignee, Vrc.Inconsistent, "is the depot that is to ship");
        }
        else if (IsFrozen(db, from))
        {
            card.Reject(Shipper, Vrc.Inconsistent, $"the stock at {from.Location} is frozen");
        }
        else
        {
            card.RequireStock(db, from, card.Get(Quantities.Positive));
        }
    }

    public override void Post(Card card, Centre centre)
    {
        var from = SourceOf(card, centre);
        var order = card.With(Shipper, from.Location)
            .With(StockFields.Signal, card.Get(StockFields.Signal) ?? "M")
            .With(Purpose, from.Purpose)
            .With(Condition, from.Condition)
            .With(Sender, centre.Ric);
        var quantity = card.Get(Quantities.Positive);
        OwnOrders.Send(centre, order);
        ChangeDueIn(centre, new OwnOrder(order, centre.Date, quantity), quantity);
        centre.Output.Count("redistribution orders");
    }

    public static bool IsFrozen(DatabaseReader db, Account at) =>
        NirFreezes.Of(db, at.Nsn).Exists(freeze => (freeze.Location ?? at.Location) == at.Location);

    // If the centre is to choose and finds no depot, the account has the centre's own RIC.
    private static Account SourceOf(Card card, CentreView centre)
    {
        var named = new Account(
            card.Get(HouseFields.Nsn),
            card.Get(Shipper),
            card.Get(Purpose) ?? PurposeCode.GeneralIssue,
            card.Get(Condition) ?? ConditionCode.Serviceable);
        return Activities.IsDepot(centre.Db, named.Location)
            ? named
            : NirBalances.Of(centre.Db, named.Nsn)
                .Where(balance => balance.Account == named with { Location = balance.Location })
                .Where(balance => balance.Location != card.Get(Consignee) && !IsFrozen(centre.Db, balance.Account))
                .MaxBy(balance => balance.Quantity)?.Account ?? named;
    }
}
