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
            Denial => PassedDenials.Note(centre, type, card),
            ContractAward => OnwardContracts.Divert(centre, card, ContractAward.Request),
            ShipmentNotice => OnwardContracts.Divert(centre, card, ContractFields.Contract),
            ContractAmendment => OnwardContracts.DivertAmendment(centre, card),
            ReturnTraffic => DivertReturnTraffic(centre, type, card),
            CountCard => DivertCount(centre, card),
            Receipt when IsReversal(card) && LossNamedBy(card, centre) is { } move =>
                DivertReversal(centre, type, card, move),
            DueInCard when IsReversal(card) && LossNamedBy(card, centre) is { } move => PassOn(centre, move, card),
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

    private static bool IsReversal(Card card) => card.TryGet(Quantities.Signed, out var quantity) && quantity < 0;

    // Only this centre knows the due-in that a receipt from before the transfer settled. So the reversal is posted
    // here, and what it opens again is passed on.
    private static Card? DivertReversal(Centre centre, CardType type, Card card, Move move)
    {
        var edit = type.EditWithoutGuards(card, centre);
        if (edit.Faults.Any(fault => fault.Code != StockVrc.Insufficient.Code))
        {
            return PassOn(centre, move, card);
        }

        var (at, quantity) = (StockFields.AccountOf(card), -card.Get(Quantities.Signed));
        var document = StockFields.DocumentOf(card);
        var received = DueInFile.Under(centre.Db, at.Nsn, document).Where(due => due.IsBought).Sum(due => due.Received);
        if (received < quantity || !WasReceivedHere(centre.Db, at, document, quantity))
        {
            return PassOn(centre, move, card);
        }

        TakeBack(centre, move, at, quantity, document);
        return card;
    }

    private static bool WasReceivedHere(DatabaseReader db, Account at, string document, long quantity) =>
        ReceiptMatching.TimesPosted(
            quantity, TransactionHistory.Under(db, at.Nsn, document).FindAll(each => each.Kind.IsReceipt)) > 0;

    // What a depot ships beyond its order comes out of stock that is now the gaining centre's.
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
            TakeBack(centre, move, at, shipped - line.Unshipped, requisition.Document.Code);
        }

        return card;
    }

    /// <summary>
    /// Moves stock from the gaining centre's books to this one's, for a card that is about to drop it.
    /// </summary>
    private static void TakeBack(Centre centre, Move move, Account at, long quantity, string document)
    {
        StockLedger.Post(centre, new Movement("D8E", at, quantity, move.OtherCentre.Code));
        var drop = StockLedger.CardOf(centre, new Movement("D9E", at, -quantity, ""))
            .WithText(StockFields.Document, string.Concat(document.Take(StockFields.Document.Width)));
        Quantities.Spread(drop, at.Nsn, quantity).ToList().ForEach(card => PassOn(centre, move, card));
    }
}
