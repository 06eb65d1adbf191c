using SammsCycle.Supply.Stock;
using static SammsCycle.Supply.Requisitions.ContractFields;

namespace SammsCycle.Supply.Requisitions;

/// <summary>
/// YPM: a contractor has shipped. That completes a direct delivery; stock stays due in until the depot receives it.
/// </summary>
internal sealed class ShipmentNotice() : CardType(StockSubsystem.Dues, Layout)
{
    private static readonly Field<Nsn?> Item = HouseFields.Nsn.Optional();
    private static readonly Field<string?> Tcn =
        Field.Text("tcn", 34, 47).Called("transportation control number").Optional();
    private static readonly Field<string?> Shipped = Date("ship_date", 67);
    private static readonly Field<string?> Mode = Field.Alphanumeric("mode", 72, 72).Optional();

    private static readonly Layout Layout = new(
        "YPM",
        "Contract shipment notice",
        Standing.Project,
        "Chapter 13 names it; the columns follow the YPA. A blank date is today.",
        [
            HouseFields.To, Item, HouseFields.Unit.Optional(), Quantity, Tcn, Contract, Line, Shipped, Mode,
            HouseFields.Orc,
        ]);

    public override void Edit(CardEdit card, CentreView centre)
    {
        EditUnit(card, centre.Db);
        if (card.HasFaults)
        {
            return;
        }

        var (stock, direct) = LinesOf(card.Card, centre.Db);
        if (stock.Count + direct.Count == 0)
        {
            card.Reject(Contract, RequisitionFields.NotOpen, "nothing is due under this contract, line and item");
        }
        else if (stock.Select(due => (Nsn?)due.Nsn).Concat(direct.Select(each => each.Line.Nsn)).Distinct().Count() > 1)
        {
            card.Reject(Line, "the contract covers several items; enter the line or the NSN");
        }
        else if (stock.Count == 0 && direct.Sum(each => each.Line.Unshipped) is var open && card.Get(Quantity) > open)
        {
            card.Reject(Quantity, $"only {open} are still to be shipped");
        }
    }

    public override void Post(Card card, Centre centre)
    {
        var (stock, direct) = LinesOf(card, centre.Db);
        var left = card.Get(Quantity);
        var shipment = Card.Blank.With(Cards.Layout.DicField, card.Dic).With(CustomerStatus.Tcn, card.Get(Tcn))
            .With(CustomerStatus.Mode, card.Get(Mode))
            .With(CustomerStatus.DayShipped, JulianDates.Ddd(DateOf(card, Shipped, centre.Date) ?? centre.Date));
        foreach (var (requisition, line) in direct.TakeWhile(_ => left > 0))
        {
            var part = Math.Min(left, line.Unshipped);
            left -= part;
            Confirmation.Ship(centre, requisition, line, shipment, part);
            GfmRequisitions.ReportDirectDelivery(centre, requisition, line, part);
            RequisitionFile.Save(centre.Db, centre.Date, requisition);
        }

        Contracts.NoteShipment(centre.Db, stock, left);
    }

    private static (List<DueIn> Stock, List<(Requisition Requisition, RequisitionLine Line)> Direct) LinesOf(
        Card card, DatabaseReader db)
    {
        var contract = card.Get(Contract);
        var line = card.Text(Line);
        var nsn = card.Get(Item);
        return (
            StockLines(db, contract, line).FindAll(due => nsn is null || due.Nsn == nsn),
            DirectDelivery.Under(db, contract, line, LineStatus.OnContract)
                .FindAll(each => nsn is null || each.Line.Nsn == nsn));
    }
}
