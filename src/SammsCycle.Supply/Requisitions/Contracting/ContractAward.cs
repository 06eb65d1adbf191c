using SammsCycle.Supply.Stock;
using static SammsCycle.Supply.Requisitions.ContractFields;

namespace SammsCycle.Supply.Requisitions;

/// <summary>YPA: contracting has awarded all or part of a purchase request, for stock or for direct delivery.</summary>
internal sealed class ContractAward() : CardType(StockSubsystem.Dues, Layout, WithMdn)
{
    // On the plain card, column 78 is the end of the ORC and nothing follows it.
    public static readonly Field<string> Mdn = Field.Text("mdn", 78, 80)
        .Called("manufacturing directive number")
        .Where(text => text.Length > 1, "three letters or digits")
        .Selecting();

    public static readonly Field<string> Request = Reference("document", 34, 47).Called("purchase request number");

    private const string FirstLine = "0001";

    private static readonly Field<Nsn?> Item = HouseFields.Nsn.Optional();
    private static readonly Field<string?> Delivery = Date("due_date", 67);
    private static readonly Field<Ric?> Depot = Field.Ric("location", 72).Else(Vrc.LocationInvalid).Optional();

    private static readonly Layout Layout = new(
        "YPA", "Contract award", Standing.Project,
        "Columns 1-47 follow the YPQ. For a direct delivery the purchase request number is the requisition's, and a "
        + "part needs no NSN. A blank line is 0001. A blank date or depot stays as on the purchase request.",
        [
            HouseFields.To, Item, HouseFields.Unit.Optional(), Quantity, Request, Contract, Line, Delivery, Depot,
            HouseFields.Orc,
        ])
    {
        Trailer = AwardFields.Terms,
    };

    private static readonly Layout WithMdn = new(
        "YPA", "Contract award, with the MDN of its GFM", Standing.Project,
        "213301b has contracting give the MDN with the award. It takes columns 78-80, and the ORC moves to 75-76.",
        [
            HouseFields.To, HouseFields.Nsn, HouseFields.Unit.Optional(), Quantity, Request, Contract, Line, Delivery,
            Depot, HouseFields.Orc.At(HouseFields.Orc.Name, 75), Mdn,
        ])
    {
        Name = "YPA-GFM",
        Trailer = AwardFields.Terms,
    };

    public override Layout LayoutOf(Card card) => Mdn.Accepts(card) ? WithMdn : Layout;

    public override void Edit(CardEdit card, CentreView centre)
    {
        card.RequireDepot(centre.Db, Depot);
        EditUnit(card, centre.Db);
        if (Mdn.Accepts(card.Card))
        {
            card.Require(Field.Alphanumeric(Mdn.Name, Mdn.First, Mdn.Last));
        }

        if (card.HasFaults || StockRequest(card.Card, centre.Db).Count > 0)
        {
            return;
        }

        var open = Direct(card.Card, centre.Db).Sum(each => each.Line.Quantity);
        if (open == 0)
        {
            card.Reject(
                Request,
                StockVrc.Unmatched,
                "no such purchase request is open for this item; a ZCJ or a ZCW shows those that are");
        }
        else if (Mdn.Accepts(card.Card))
        {
            card.Reject(Mdn, "only an award for stock can be given GFM; leave it blank");
        }
        else if (card.Get(Quantity) > open)
        {
            card.Reject(Quantity, $"the customer waits for only {open}");
        }
    }

    public override void Post(Card card, Centre centre)
    {
        var contract = card.Get(Contract);
        var contractLine = card.Get(Line) ?? FirstLine;
        var left = card.Get(Quantity);
        var delivery = DateOf(card, Delivery, centre.Date);
        if (StockRequest(card, centre.Db) is { Count: > 0 } request)
        {
            if (card.TryGet(Mdn, out var mdn))
            {
                GfmNotices.Numbered(centre.Db, request[0], contract, mdn);
            }

            Contracts.Award(centre, request, contract, contractLine, left, delivery, card.Get(Depot));
            return;
        }

        foreach (var (requisition, line) in Direct(card, centre.Db).TakeWhile(_ => left > 0))
        {
            if (left < line.Quantity)
            {
                var rest = requisition.SplitOff(line, line.Quantity - left);
                rest.CancelQuantity = Math.Min(rest.Quantity, line.CancelQuantity);
                line.CancelQuantity -= rest.CancelQuantity;
            }

            left -= line.Quantity;
            line.Contract = contract;
            line.ContractLine = contractLine;
            line.DueDate = delivery;
            Journal.Decide(centre, requisition, line, LineStatus.OnContract, Happening.Awarded, card);
            CustomerStatus.SendContract(centre, requisition, line);
            if (line.CancelQuantity > 0)
            {
                DirectDelivery.AskToCancel(centre, requisition, line);
            }

            RequisitionFile.Save(centre.Db, centre.Date, requisition);
        }
    }

    private static List<DueIn> StockRequest(Card card, DatabaseReader db) =>
        card.Get(Item) is { } nsn ? Contracts.RequestLines(db, nsn, card.Get(Request)) : [];

    private static List<(Requisition Requisition, RequisitionLine Line)> Direct(Card card, DatabaseReader db) =>
        DirectDelivery.Under(db, card.Get(Request), "", LineStatus.Buying)
            .FindAll(each => !card.Has(Item) || each.Line.Nsn == card.Get(Item));
}
