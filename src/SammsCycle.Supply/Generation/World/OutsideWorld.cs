using System.Text;
using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Purchasing;
using SammsCycle.Supply.Requisitions;
using SammsCycle.Supply.Stock;

namespace SammsCycle.Supply.Generation;

/// <summary>A card from the outside world, and the night on which it arrives.</summary>
internal sealed record Reply(DateOnly Date, Card Card);

/// <summary>How the outside world behaves. Each figure is the share of cards to which that happens.</summary>
/// <param name="Late">The answer is late, and so may follow those that were sent after it.</param>
/// <param name="Twice">The answer comes again on a later night.</param>
/// <param name="Contrary">The answer is a refusal, a part, or a change of mind.</param>
internal sealed record Conduct(double Late, double Twice, double Contrary)
{
    public static readonly Conduct Punctual = new(0, 0, 0);
    public static readonly Conduct Usual = new(Late: 0.1, Twice: 0.005, Contrary: 0.03);
    public static readonly Conduct Unruly = new(Late: 0.35, Twice: 0.15, Contrary: 0.35);
}

/// <summary>
/// A seeded model of customers, managers, contracting, vendors and depots. It keeps no state: what comes back for a
/// card depends on the seed, the card and its date, and on no other card. Its cards are written by column, as theirs
/// would be.
/// </summary>
/// <param name="seed">The same seed gives the same answers.</param>
/// <param name="conduct">How it behaves.</param>
/// <param name="centre">Whom it answers.</param>
/// <param name="daysToAward">How long contracting takes over an item.</param>
internal sealed class OutsideWorld(long seed, Conduct conduct, Ric centre, Func<Nsn, int> daysToAward)
{
    private const long UsualShelf = 100;

    /// <summary>What the books say that a depot has on a shelf.</summary>
    public Func<Account, long> OnShelf { get; init; } = _ => UsualShelf;

    /// <summary>The lines of a purchase order, which its card does not carry.</summary>
    public Func<string, List<OrderLine>> LinesOf { get; init; } = _ => [];

    /// <summary>The usual world of a home, which goes by its lead times and balances as they stand.</summary>
    public static OutsideWorld Around(CentreView home, long seed)
    {
        var unshipped = new Lazy<Dictionary<Account, long>>(() => UnshippedStock.Now(home.Db));
        return new OutsideWorld(seed, Conduct.Usual, home.Ric, nsn => Nir.Find(home.Db, nsn)?.AltDays ?? 0)
        {
            OnShelf = at => NirBalances.OnHand(home.Db, at) + unshipped.Value.GetValueOrDefault(at),
            LinesOf = number => OrderFile.Of(home.Db, number),
        };
    }

    /// <summary>All that will come back for the cards of one night.</summary>
    public IEnumerable<Reply> RepliesTo(IEnumerable<Card> sent, DateOnly date) =>
        from card in sent
        let errand = new Errand(card, date, centre, conduct, new SeededRandom(seed, StreamOf(card, date)))
        from reply in Answer(errand)
        from copy in errand.Delivered(reply)
        select copy;

    private IEnumerable<Reply> Answer(Errand errand) => errand.Card.Dic switch
    {
        ['A', 'E' or 'N' or 'S', _] or "FTR" or "DYK" => Customers.Answer(errand),
        ['A', 'C' or 'K', '1' or '2' or '3'] => [],
        ['A', _, _] => Depots.Answer(errand),
        "ZLX" => OtherCentres.Answer(errand),
        "DJA" => Depots.Count(errand, OnShelf),
        "YPQ" => Suppliers.BuyForStock(errand, daysToAward(errand.Card.Get(HouseFields.Nsn))),
        OrderCard.Dic => Suppliers.FillOrder(errand, LinesOf(errand.Card.Get(OrderCard.Number))),
        "YPD" => Suppliers.BuyForCustomer(errand),
        _ => Managers.Answer(errand),
    };

    // FNV-1a, since a string's own hash differs from one process to the next.
    private static long StreamOf(Card card, DateOnly date) =>
        Encoding.ASCII.GetBytes(card.Image)
            .Aggregate((long)date.DayNumber, (hash, next) => unchecked((hash ^ next) * 0x100000001B3));
}
