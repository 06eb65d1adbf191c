using CsCheck;
using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Common;
using SammsCycle.Supply.Requirements;

namespace SammsCycle.Tests.Supply.Requirements;

public class FundingRulesTests
{
    private static readonly DateOnly Today = new(2027, 1, 4);

    // The answers were computed apart from the product, for Poisson demand.
    [Theory]
    [InlineData(new[] { 1, 4.0 }, new[] { 5000, 1000 }, 0, new long[] { 0, 0 }, 5)]
    [InlineData(new[] { 1, 4.0 }, new[] { 5000, 1000 }, 6000, new long[] { 0, 6 }, 1.1954)]
    [InlineData(new[] { 1, 4.0 }, new[] { 5000, 1000 }, 11_000, new long[] { 1, 6 }, 0.5633)]
    [InlineData(new[] { 1, 4.0 }, new[] { 5000, 1000 }, 17_000, new long[] { 2, 7 }, 0.1884)]
    [InlineData(new[] { 1, 3, 1.8, 2 }, new[] { 200, 100, 300, 250 }, 400, new long[] { 0, 4, 0, 0 }, 5.1194)]
    [InlineData(new[] { 1, 3, 1.8, 2 }, new[] { 200, 100, 300, 250 }, 1150, new long[] { 1, 4, 1, 1 }, 2.7879)]
    [InlineData(new[] { 1, 3, 1.8, 2 }, new[] { 200, 100, 300, 250 }, 1800, new long[] { 1, 5, 2, 2 }, 1.4720)]
    public void EachDollarGoesWhereItSavesMost(
        double[] means, int[] prices, int money, long[] bought, double backorders)
    {
        var purse = PurseOf(money);
        var claims = means.Select((mean, index) => ClaimOf(index, 20, prices[index], mean, purse)).ToList();

        var grants = FundingRules.Share(claims);

        Assert.Equal(bought, grants.Select(grant => grant.Quantity));
        Assert.Equal(backorders, claims.Zip(bought, (claim, units) => claim.Risk.Demand.ShortfallAt(units)).Sum(), 4);
    }

    [Theory]
    [InlineData(1, 2, 1, 0.5)] // Geometric: the chance of passing s is 1/2 to the power s + 1.
    [InlineData(1, 2, 3, 0.125)]
    [InlineData(1000, 1e6, 1000, 367.8794)] // Exponential: the mean over e.
    [InlineData(4, 4, -2, 6)]
    public void LumpyAndLargeDemandHaveTheirShortfalls(double mean, double variance, long stock, double shortfall) =>
        Assert.Equal(shortfall, new DemandSpread(mean, variance).ShortfallAt(stock), 4);

    [Fact]
    public void AnUrgentBackorderComesBeforeABetterBuy()
    {
        var purse = PurseOf(5500);
        Claim[] claims =
            [ClaimOf(0, 20, 100, mean: 15, purse), ClaimOf(1, 3, 5000, mean: 1, purse) with { UrgentUnits = 2 }];

        Assert.Equal([5, 1], FundingRules.Share(claims).Select(grant => grant.Quantity));
        Assert.Equal(claims[1], FundingRules.Ranked(claims).First());
    }

    [Fact]
    public void MoneyIsKeptForLaterBuysThatSaveMore()
    {
        // Another item is sure to need 70 more at $10, each of which saves ten times what a unit of this one does.
        var later =
            new LaterBuys([new LaterBuyer(new BackorderRisk(Monthly: 100, Months: 1, Cost: 10), From: 0, Most: 70)]);
        var purse = new Purse(Balance(1000), Today, later);

        Assert.Equal(3, FundingRules.Share([ClaimOf(0, 10, 100, mean: 50, purse)])[0].Quantity);
    }

    [Fact]
    public void NoFundIsPassedAndEveryPartCanBeOrdered()
    {
        var claim =
            Gen.Select(Gen.Int[1, 500], Gen.Int[0, 300], Gen.Double[0, 400], Gen.Int[0, 12], Gen.Int[0, 40], Gen.Bool);
        Gen.Select(claim.Array[1, 12], Gen.Int[0, 90_000], Gen.Int[0, 30_000]).ForAll(sample =>
        {
            var (centre, manager) = (PurseOf(sample.Item2), PurseOf(sample.Item3));
            var claims = sample.Item1.Select((each, index) =>
            {
                var (need, price, mean, pack, urgent, isManagers) = each;
                var size = new OrderSize(Minimum: 2 * pack, Multiple: pack);
                return ClaimOf(index, size.Covering(need), price, mean, isManagers ? [centre, manager] : [centre]) with
                {
                    Size = size,
                    UrgentUnits = Math.Max(0, urgent - 30),
                };
            }).ToList();

            var granted = claims.Zip(FundingRules.Share(claims), (one, grant) => (Claim: one, grant.Quantity)).ToList();

            Assert.InRange(granted.Sum(each => each.Quantity * each.Claim.Cost), 0, sample.Item2);
            Assert.InRange(
                granted.Where(each => each.Claim.Purses.Count == 2).Sum(each => each.Quantity * each.Claim.Cost),
                0,
                sample.Item3);
            Assert.All(granted, each => Assert.InRange(each.Quantity, 0, each.Claim.Quantity));
            Assert.All(granted, each => Assert.Equal(each.Claim.Size.Covering(each.Quantity), each.Quantity));
        });
    }

    private static FundBalance Balance(decimal money) => new(new Fund(Today, Today, "", "", new Money(money)), 0);

    private static Purse PurseOf(decimal money) => new(Balance(money), Today, LaterBuys.None);

    private static Claim ClaimOf(int item, long quantity, int price, double mean, params Purse[] purses) =>
        new(new Nsn(5305010000001 + item), quantity, new Money(price), new BackorderRisk(mean, Months: 1, price))
        {
            Purses = purses,
        };
}
