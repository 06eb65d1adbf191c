using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Purchasing;
using SammsCycle.Supply.Requirements;
using SammsCycle.Supply.Requisitions;
using SammsCycle.Supply.Stock;

namespace SammsCycle.Supply.Outgoing;

/// <summary>What the outgoing cards of one kind come to, of those that move stock or commit money.</summary>
internal sealed record OrderTotal(long Cards, long Units, decimal Dollars)
{
    public static readonly OrderTotal None = new(0, 0, 0);

    public static OrderTotal OfReleaseOrders(DatabaseReader db, IEnumerable<Card> cards) =>
        Sum(cards.Where(card => card.Dic is ['A', '5', not 'J']).Select(card => AtItsPrice(db, card)));

    public static OrderTotal OfDisposalOrders(DatabaseReader db, IEnumerable<Card> cards) =>
        Sum(cards.Where(card => card.Dic == "A5J").Select(card => AtItsPrice(db, card)));

    /// <summary>Buys for stock, at their cost, and for direct delivery to a customer.</summary>
    public static OrderTotal OfBuys(DatabaseReader db, IEnumerable<Card> cards) =>
        Sum(cards.Select(card => card.Dic switch
        {
            "YPQ" => Of(card.Get(ProcurementRecommendation.Quantity), card.Get(ProcurementRecommendation.Cost)),
            OrderCard.Dic => new(Cards: 1, card.Get(OrderCard.Quantity), card.Get(OrderCard.Value)),
            "YPD" => AtItsPrice(db, card),
            _ => None,
        }));

    private static OrderTotal Of(long units, decimal price) => new(Cards: 1, units, units * price);

    // The card's seven columns hold only whole cents, and are blank for a very dear item. The catalogue has the rest.
    private static OrderTotal AtItsPrice(DatabaseReader db, Card card)
    {
        var listed = card.TryGet(HouseFields.Nsn, out var nsn) ? Nir.Find(db, nsn)?.Price.Dollars : null;
        var punched = card.TryGet(RequisitionFields.Price, out var cents) ? cents / 100m : null;
        var isListedPrice = listed is not null && (punched is null || Math.Abs(listed.Value - punched.Value) < 0.01m);
        return Of(card.Get(Quantities.Positive), (isListedPrice ? listed : punched) ?? 0);
    }

    private static OrderTotal Sum(IEnumerable<OrderTotal> totals) => totals.Aggregate(
        None, (sum, each) => new(sum.Cards + each.Cards, sum.Units + each.Units, sum.Dollars + each.Dollars));
}
