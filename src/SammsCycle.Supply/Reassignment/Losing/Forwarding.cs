using SammsCycle.Supply.Requisitions;
using SammsCycle.Supply.Returns;
using SammsCycle.Supply.Stock;

namespace SammsCycle.Supply.Reassignment;

/// <summary>
/// What the losing centre does with a card that reaches it after the transfer. Each method returns the card that is
/// still to be posted here, or null if there is none.
/// </summary>
internal static class Forwarding
{
    public static Card? Divert(Centre centre, CardType type, Card card)
    {
        if (!MoveFile.HasLosses(centre.Db))
        {
            return card;
        }

        return type switch
        {
            RequisitionCard or CancellationRequest or Followup => CustomerCards.Divert(centre, type, card),
            Confirmation => CoverOverShipment(centre, card),
            ContractAward => OnwardContracts.Divert(centre, card, ContractAward.Request),
            ShipmentNotice => OnwardContracts.Divert(centre, card, ContractFields.Contract),
            ContractAmendment => OnwardContracts.DivertAmendment(centre, card),
            ReturnTraffic => DivertReturnTraffic(centre, type, card),
            CountCard => DivertCount(centre, card),
            MovementCard or FreezeChange or ExcessReport when LossNamedBy(card, centre) is { } move =>
                PassOn(centre, move, card),
            _ when card.Dic == AwardFields.Terms.Dic => OnwardContracts.Divert(centre, card, AwardFields.Contract),
            _ => card,
        };
    }

    /// <summary>The gaining centre edits the card, and returns a faulty one to its sender.</summary>
    public static Card? PassOn(Centre centre, Move move, Card card)
    {
        OnwardCards.Add(centre.Db, move, card.With(HouseFields.To, move.OtherCentre));
        centre.Output.Count("cards passed to gaining centres");
        return null;
    }

    /// <summary>The reassignment that has taken the item of a card that is addressed to this centre.</summary>
    public static Move? LossNamedBy(Card card, CentreView centre, Nsn? item = null) =>
        card.Text(HouseFields.To) == centre.Ric.Code
        && (card.TryGet(HouseFields.Nsn, out var named) ? named : item) is { } nsn
            ? MoveFile.LossOf(centre.Db, nsn)
            : null;

    // This centre's answer to a report stands until something else has been passed on about it.
    private static Card? DivertReturnTraffic(Centre centre, CardType type, Card card)
    {
        var report = ReturnsFile.Find(centre.Db, DocumentNumber.On(card));
        if (LossNamedBy(card, centre, report?.Nsn) is not { } move)
        {
            return card;
        }

        var canAnswer =
            type is ReturnFollowup && report is not null && !OnwardCards.HasAnyUnder(centre.Db, move, report.Document);
        return canAnswer ? card : PassOn(centre, move, card);
    }

    // The gaining centre knows neither that a count was asked for, nor what this centre's orders have yet to take.
    private static Card? DivertCount(Centre centre, Card card)
    {
        if (LossNamedBy(card, centre) is not { } move)
        {
            return card;
        }

        if (card.TryGet(Quantities.OrZero, out var counted)
            && card.Passes([StockFields.Depot, StockFields.Purpose, StockFields.Condition]))
        {
            var at = StockFields.AccountOf(card);
            var isUndatedAnswer = !card.Has(MovementCard.Day) && CountRequests.IsOpen(centre.Db, at);
            var free = Math.Max(0, counted - UnshippedStock.Now(centre.Db).GetValueOrDefault(at));
            card = card.With(Quantities.OrZero, Quantities.Fitting(at.Nsn, free));
            card = isUndatedAnswer ? card.With(MovementCard.Day, JulianDates.Ddd(centre.Date)) : card;
            CountRequests.Close(centre.Db, at, centre.Date);
        }

        return PassOn(centre, move, card);
    }

    // What a depot ships beyond its order comes out of stock that is now the gaining centre's, so that much is taken
    // back from it.
    private static Card CoverOverShipment(Centre centre, Card card)
    {
        if (Confirmation.IsForMore(card)
            && card.TryGet(Quantities.Positive, out var shipped)
            && RequisitionFile.Of(centre.Db, card) is { } requisition
            && DepotReply.LineOf(card, requisition) is { Nsn: { } nsn } line
            && MoveFile.LossOf(centre.Db, nsn) is { } move
            && shipped > line.Unshipped)
        {
            var at = Releases.AccountOf(requisition, line);
            var back = new Movement("D8E", at, shipped - line.Unshipped, move.OtherCentre.Code);
            StockLedger.Post(centre, back);
            var drop = StockLedger.CardOf(centre, back with { Dic = "D9E", Document = requisition.Document.Code });
            PassOn(centre, move, drop.With(Quantities.Positive, Quantities.Fitting(nsn, back.Quantity)));
        }

        return card;
    }
}
