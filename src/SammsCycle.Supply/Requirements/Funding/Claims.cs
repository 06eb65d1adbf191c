using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Requisitions;

namespace SammsCycle.Supply.Requirements;

/// <summary>Reads what the funding rules need: the buys that have yet to go out, and the open funds.</summary>
internal static class Claims
{
    // The later buys of a larger catalogue are foreseen from a sample.
    private const int MostItemsForeseen = 10_000;
    private const double WeeksInAMonth = 4.35;

    /// <summary>The open funds. Later buys are foreseen only if some buy waits for money.</summary>
    public static List<Purse> Purses(CentreView centre)
    {
        var open = FundFile.Balances(centre).FindAll(each => each.Fund.IsOpenOn(centre.Date));
        var waiting = BuyFile.AwaitingFunds(centre.Db);
        var buyers = open.Count > 0 && waiting.Count > 0 ? Buyers(centre) : [];
        return open.ConvertAll(balance =>
        {
            var months = balance.Fund.MonthsAfter(centre.Date);
            var covered =
                from each in months > 0 ? buyers : []
                where balance.Fund.Covers(each.Levels.Item)
                select Later(each.Levels, months, waiting.GetValueOrDefault(each.Levels.Item.Nsn), each.Stands);
            return new Purse(balance, centre.Date, new LaterBuys(covered));
        });
    }

    /// <summary>An item's risk until the first of its open funds ends.</summary>
    public static BackorderRisk RiskOf(CentreView centre, Levels levels)
    {
        var open = FundFile.All(centre.Db).Where(fund => fund.IsOpenOn(centre.Date) && fund.Covers(levels.Item));
        return BackorderRisk.Of(levels, open.Select(fund => fund.MonthsAfter(centre.Date)).DefaultIfEmpty().Min());
    }

    /// <summary>Each buy that is undecided or waits for funds, with its claim.</summary>
    public static IEnumerable<(Buy Buy, Claim Claim)> Read(CentreView centre, List<Purse> purses)
    {
        if (BuyFile.Unapproved(centre.Db, ItemScope.All) is not { } scope)
        {
            yield break;
        }

        using var urgent = RequisitionFile.UrgentBackordersByFamily(centre.Db, scope);
        foreach (var position in Positions.Read(centre, scope))
        {
            var item = position.Item;
            var buy = BuyFile.Latest(centre.Db, item.Nsn)!;
            var willNeedFunds = buy.Status == BuyStatus.Recommended && FundFile.Limits(centre, item);
            if (willNeedFunds || buy.Status == BuyStatus.AwaitingFunds)
            {
                var levels = Levels.Of(centre, position);
                var risk = RiskOf(centre, levels);
                yield return (buy, new Claim(item.Nsn, buy.Quantity, item.Cost, risk)
                {
                    Purses = purses.FindAll(purse => purse.Fund.Covers(item)),
                    Size = MayBeCut(centre.Db, buy, item) ? LeastCut(levels, risk) : new OrderSize(buy.Quantity, 0),
                    UrgentUnits = Math.Max(0, urgent.Take(item.Nsn).Sum() - position.Assets),
                });
            }
        }
    }

    // A forced quantity, the material for an end item and the sizes of a group were each settled as a whole.
    private static bool MayBeCut(DatabaseReader db, Buy buy, Item item) =>
        buy.Reason != Study.ForcedBuy && !WaitingBuys.NeedsMaterial(db, buy) && !WaitingBuys.IsGrouped(db, item);

    // A part that is under a week's demand, or under table 018's minimum buy, is not worth an order of its own.
    private static OrderSize LeastCut(Levels levels, BackorderRisk risk)
    {
        var size = levels.Item.OrderSize;
        var byValue = risk.Cost > 0 ? (double)levels.Policy.Supply.MinimumBuyDollars / risk.Cost : 0;
        var least = (long)Math.Ceiling(Math.Max(byValue, risk.Monthly / WeeksInAMonth));
        return size with { Minimum = Math.Max(size.Minimum, least) };
    }

    private static List<(Levels Levels, double Stands)> Buyers(CentreView centre)
    {
        var sample = ItemSample.Weights(centre.Db, MostItemsForeseen);
        return
        [
            .. from position in Positions.Read(centre, sample is null ? ItemScope.All : ItemScope.Of(sample.Keys))
               where position.Item is { IsReplenished: true, Cost.IsZero: false }
               select (Levels.Of(centre, position), sample?[position.Item.Nsn] ?? 1),
        ];
    }

    // Left to its levels, an item replaces what the period takes, and ends it half a cycle above its reorder point.
    private static LaterBuyer Later(Levels levels, double months, long tonight, double stands)
    {
        var risk = BackorderRisk.Of(levels, months);
        var usual = levels.ReorderPoint + (levels.CycleRequirement / 2) - BackorderRisk.Of(levels, 0).SpokenFor;
        var most = (long)Math.Ceiling((double)usual + (risk.Monthly * months));
        return new LaterBuyer(risk, risk.Stock + tonight, most, stands);
    }
}
