using SammsCycle.Supply;
using SammsCycle.Supply.Requisitions;
using SammsCycle.Supply.Stock;
using SammsCycle.Supply.Work;

namespace SammsCycle.Desk;

/// <summary>What the desk's pending cards will do to a balance.</summary>
internal static class PendingStock
{
    /// <summary>What will be left to issue or to move once they are posted.</summary>
    public static long Free(HomeFiles files, Account at)
    {
        var centre = files.Centre;
        var balance = NirBalances.OnHand(centre.Db, at);
        var (shipped, moving) = (0L, 0L);
        foreach (var card in files.Pending.Cards.Where(card => MayConcern(card, at.Nsn, centre)))
        {
            shipped += CountInTurn.ShippedBy(card, centre.Db, at);
            moving += Moves(centre, card).Sum(move => Redistribution.TakenBy(move, centre, at));

            // A receipt from an order's page leaves its depot to the order.
            var whole = DeckCheck.TypeOf(card)?.FilledIn(card, centre) ?? card;
            if (!IsAt(whole, at))
            {
                continue;
            }

            if (card.Dic != CountInTurn.Dic)
            {
                balance += ChangeBy(card);
            }
            else if (!card.Has(MovementCard.Day))
            {
                balance = ShelfCount.Of(centre, at, card.Get(Quantities.OrZero) + shipped, date: null)!.Balance;
            }
        }
        return Math.Max(0, balance - moving);
    }

    /// <summary>Whether any of an item is to be moved between depots.</summary>
    public static bool IsMoving(HomeFiles files, Nsn nsn) => (
        from card in files.Pending.Cards
        where MayConcern(card, nsn, files.Centre)
        from move in Moves(files.Centre, card)
        from balance in NirBalances.Of(files.Centre.Db, nsn)
        select Redistribution.TakenBy(move, files.Centre, balance.Account)).Any(taken => taken > 0);

    private static bool MayConcern(Card card, Nsn nsn, CentreView centre) =>
        card.Text(HouseFields.Nsn) == nsn.Digits || WorkDecision.AnswerOn(card, centre)?.Source is StockToMove;

    private static bool IsAt(Card card, Account at) =>
        card.Passes([HouseFields.Nsn, StockFields.Depot, StockFields.Purpose, StockFields.Condition])
        && StockFields.AccountOf(card) == at;

    private static long ChangeBy(Card card) => new MovementDic(card.Dic) switch
    {
        _ when !card.Passes([Quantities.Signed]) => 0,
        { IsReceipt: true } or { IsGain: true } => card.Get(Quantities.Signed),
        { IsIssue: true } or { IsLoss: true } => -card.Get(Quantities.Signed),
        _ => 0,
    };

    // An approved transfer stands for the order that moves the stock.
    private static IReadOnlyList<Card> Moves(CentreView centre, Card card) =>
        WorkDecision.AnswerOn(card, centre) is { Source: StockToMove } && DeckCheck.Edit(centre, card) is []
            ? DeckCheck.TypeOf(card)!.StandsFor(card, centre)
            : [card];
}
