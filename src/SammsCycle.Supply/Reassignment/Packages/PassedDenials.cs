using SammsCycle.Supply.Requisitions;
using SammsCycle.Supply.Stock;

namespace SammsCycle.Supply.Reassignment;

/// <summary>
/// A depot denies the losing centre's order, but the balance that this puts in doubt is the gaining centre's. So the
/// denial travels in a package, on a card that is never posted as a depot's own.
/// </summary>
internal static class PassedDenials
{
    private const string Dic = "A6A";

    // If the stock is exhausted, the day of the order; otherwise the day on which a count was asked for.
    private static readonly Field<string> Since = Field.Digits("since", 45, 49);
    private static readonly Field<long?> Gained = Field.Number("gained_since", 50, 61).Optional();

    public static bool Include(Card card) => card.Dic == Dic;

    /// <summary>Passes on what a sound denial says of a lost item. It is then posted here as usual.</summary>
    public static Card Note(Centre centre, CardType type, Card card)
    {
        var db = centre.Db;
        if (OrderOf(db, card) is not var (at, ordered) || MoveFile.LossOf(db, at.Nsn) is not { } move)
        {
            return card;
        }

        var edit = type.EditWithoutGuards(card, centre);
        if (!edit.HasFaults)
        {
            var document = DocumentNumber.On(card);
            var onward = Denial.SaysExhausted(card)
                ? CardFor(centre, at, document, ordered)
                    .WithText(StockFields.Management, card.Text(StockFields.Management))
                    .With(Gained, Math.Max(0, ArrivedAfter(db, at, ordered)))
                : CardFor(centre, at, document, centre.Date);
            Forwarding.PassOn(centre, move, onward);
        }

        return card;
    }

    /// <summary>On the day: passes on the earlier denials whose counts have yet to come.</summary>
    public static void NoteUncounted(Centre centre, Move move, Nsn nsn)
    {
        foreach (var at in NirBalances.Of(centre.Db, nsn).Select(balance => balance.Account))
        {
            foreach (var document in CountRequests.DeniedAt(centre.Db, at).ToList())
            {
                Forwarding.PassOn(centre, move, CardFor(centre, at, document, centre.Date));
            }
        }
    }

    /// <summary>At the gaining centre: writes the balance off, or waits for the count that was asked for.</summary>
    public static void Take(Centre centre, Card card)
    {
        var (at, document) = (StockFields.AccountOf(card), DocumentNumber.On(card));
        var since = JulianDates.Nearest(card.Text(Since), centre.Date)!.Value;
        if (!Denial.SaysExhausted(card))
        {
            CountRequests.Await(centre.Db, at, document, since);
            Remarks.Print(centre, card, at.Nsn, $"THE LOSING CENTRE HAS ASKED {at.Location} FOR A COUNT");
            return;
        }

        var real = Math.Max(0, (card.Get(Gained) ?? 0) + ArrivedAfter(centre.Db, at, since));
        var lost = NirBalances.OnHand(centre.Db, at) - real;
        if (lost > 0)
        {
            StockLedger.Post(centre, new Movement("D9A", at, -lost, document.Code));
            Remarks.Print(centre, card, at.Nsn, $"{at.Location} DENIED THE LOSING CENTRE; {lost} ARE WRITTEN OFF");
        }
    }

    private static (Account At, DateOnly Ordered)? OrderOf(DatabaseReader db, Card card)
    {
        if (RequisitionFile.Of(db, card) is { } requisition && DepotReply.LineOf(card, requisition) is { } line)
        {
            return (Releases.AccountOf(requisition, line), line.StatusDate);
        }

        return OwnOrderFile.OpenFor(db, card) is { } order ? (order.Account, order.Ordered) : null;
    }

    // Stock that has only moved between the two centres' books has not come to the shelf.
    private static long ArrivedAfter(DatabaseReader db, Account at, DateOnly day) =>
        TransactionHistory.GainedAfter(db, at, day)
        - TransactionHistory.After(db, at, day)
            .Where(each => each.Dic == ExtractFile.Stock.Dic)
            .Sum(each => each.Quantity);

    private static Card CardFor(CentreView centre, Account at, DocumentNumber document, DateOnly since) =>
        StockLedger.CardOf(centre, new Movement(Dic, at, 0, document.Code)).WithText(Since, JulianDates.Yyddd(since));
}
