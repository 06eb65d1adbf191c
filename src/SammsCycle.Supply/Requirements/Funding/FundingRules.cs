using SammsCycle.Supply.Catalog;

namespace SammsCycle.Supply.Requirements;

/// <summary>A buy as it competes for funds.</summary>
/// <param name="Nsn">The family's head.</param>
/// <param name="Quantity">What has been recommended or approved.</param>
/// <param name="Cost">The cost of a unit.</param>
/// <param name="Risk">The item's demand and stock.</param>
internal sealed record Claim(Nsn Nsn, long Quantity, Money Cost, BackorderRisk Risk)
{
    /// <summary>The open funds that cover it.</summary>
    public IReadOnlyList<Purse> Purses { get; init; } = [];

    /// <summary>The sizes that it may be cut to. If the least is its quantity, it goes whole or not at all.</summary>
    public OrderSize Size { get; init; }

    /// <summary>The units that urgent backorders need, beyond the item's assets.</summary>
    public long UrgentUnits { get; init; }

    public double Worth => Risk.Worth(Risk.Stock, Quantity);
}

/// <summary>What a claim gets.</summary>
/// <param name="Quantity">The units that are funded.</param>
/// <param name="StoppedBy">The fund that stopped the rest; null if there is no rest, or no fund is open.</param>
/// <param name="IsPaced">Whether that fund had the money, and kept it for later.</param>
internal readonly record struct Grant(long Quantity, Purse? StoppedBy = null, bool IsPaced = false);

/// <summary>Shares short funds among buys, a lot at a time and the best lot first. This is ours.</summary>
internal static class FundingRules
{
    private const int MostLots = 32;

    /// <summary>Urgent backorders first, and then by the backorders saved for each dollar.</summary>
    public static IEnumerable<Claim> Ranked(IEnumerable<Claim> claims) =>
        claims.OrderBy(claim => claim.UrgentUnits == 0).ThenByDescending(claim => claim.Worth);

    /// <summary>Gives each claim's grant, in the claims' order, and takes the money from their purses.</summary>
    public static Grant[] Share(IReadOnlyList<Claim> claims)
    {
        foreach (var wanted in claims.SelectMany(claim => claim.Purses, (claim, purse) => (claim, purse))
            .GroupBy(each => each.purse, each => each.claim.Quantity * each.claim.Cost))
        {
            wanted.Key.Expect(wanted.Sum());
        }

        var grants = new Grant[claims.Count];
        var funded = claims.Index().Where(each => each.Item.Purses.Count > 0).ToList();
        foreach (var (index, claim) in funded.Where(each => each.Item.UrgentUnits > 0)
            .OrderByDescending(each => each.Item.Risk.MostWorth))
        {
            grants[index] = new Grant(FundUrgentPart(claim));
        }

        var lots = new PriorityQueue<(int Index, long Units, double Worth), (double, int)>();
        funded.ForEach(each => OfferNextLot(each.Index));
        while (lots.TryDequeue(out var lot, out _))
        {
            var claim = claims[lot.Index];
            var dollars = lot.Units * claim.Cost;
            var lacking = claim.Purses.FirstOrDefault(purse => dollars > Math.Max(0, purse.FreeFor(lot.Worth)));
            var granted = grants[lot.Index].Quantity;
            if (lacking is null)
            {
                grants[lot.Index] = new Grant(granted + lot.Units);
                Spend(claim, dollars);
                OfferNextLot(lot.Index);
            }
            else
            {
                grants[lot.Index] = new Grant(granted, lacking, IsPaced: dollars <= lacking.Left);
            }
        }

        return grants;

        void OfferNextLot(int index)
        {
            var (claim, granted) = (claims[index], grants[index].Quantity);
            if (NextLot(claim, granted) is > 0 and var units)
            {
                var worth = claim.Risk.Worth(claim.Risk.Stock + granted, units);
                lots.Enqueue((index, units, worth), (-worth, index));
            }
        }
    }

    // The first lot is the least that can be ordered. Later ones are whole packs.
    private static long NextLot(Claim claim, long granted)
    {
        var lot = (claim.Quantity + MostLots - 1) / MostLots;
        var size = granted == 0 ? claim.Size : claim.Size with { Minimum = 0 };
        return Math.Min(size.Covering(lot), claim.Quantity - granted);
    }

    // Urgent backorders are not paced: they take whatever is left.
    private static long FundUrgentPart(Claim claim)
    {
        var wanted = Math.Min(claim.Quantity, claim.Size.Covering(claim.UrgentUnits));
        var left = Math.Max(0, claim.Purses.Min(purse => purse.Left));
        var units = wanted * claim.Cost <= left ? wanted : claim.Size.Within((long)(left / claim.Cost.Dollars));
        if (units < Math.Min(claim.Quantity, claim.Size.Minimum))
        {
            return 0;
        }

        Spend(claim, units * claim.Cost);
        return units;
    }

    private static void Spend(Claim claim, decimal dollars)
    {
        foreach (var purse in claim.Purses)
        {
            purse.Spend(dollars);
        }
    }
}
