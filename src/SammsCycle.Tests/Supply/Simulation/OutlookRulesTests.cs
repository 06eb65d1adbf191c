using CsCheck;
using SammsCycle.Supply.Requirements;
using SammsCycle.Supply.Simulation;

namespace SammsCycle.Tests.Supply.Simulation;

public class OutlookRulesTests
{
    [Theory]
    [InlineData("2027-04-01", "2027-04", 0, 12, "2028-03-31")]
    [InlineData("2027-04-16", "2027-04", 0.5, 13, "2028-04-15")]
    [InlineData("2027-04-30", "2027-05", 0, 12, "2028-04-30")]
    public void AHorizonIsTwelveMonthsFromAnyDay(string start, string open, double begins, int months, string last)
    {
        var horizon = new Horizon(DateOnly.Parse(start));

        Assert.Equal(
            (open, begins, months, last),
            ($"{horizon.Open}", horizon.Begins, horizon.CalendarMonths, $"{horizon.LastDay:O}"));
    }

    [Fact]
    public void TheSearchFindsWhereASlackTurnsPositive() => Gen.Select(Gen.Double[-3, 19], Gen.Double[-4, 20]).ForAll(
        pair =>
        {
            var (crossing, start) = pair;
            var found = RateSearch.Least(place => Math.Tanh(place - crossing), start, tolerance: 0.01);
            Assert.InRange(found, crossing, crossing + 0.04);
        });

    // Lines rise with their worth, critical ones only with theirs, and buys fall as their price rises.
    [Fact]
    public void CriticalLinesGetAWorthOfTheirOwnWhereTheyNeedIt()
    {
        var found = new RateSearch(OutcomeOf, new Bar(Lines: 80, Critical: 95, MostBuys: 100), typicalLine: 1).Find();

        // 95 of 100 critical lines take a worth of 190. The other 705 of 900 then take 36.2, and 97.5 buys 10.3.
        var rates = found!.Value.Rates;
        Assert.InRange(rates.CriticalWorth, 190, 195);
        Assert.InRange(rates.Worth, 36, 37);
        Assert.InRange(rates.BuyPrice, 10.2m, 10.5m);
        Assert.Null(new RateSearch(OutcomeOf, new Bar(Lines: 100, Critical: 0, MostBuys: 100), 1).Find());

        static Outcome OutcomeOf(GivenRates rates)
        {
            var critical = Filled(rates.Critical.Worth, asked: 100);
            var lines = critical + Filled(rates.Ordinary.Worth, asked: 900);
            var buys = 1000 / rates.Ordinary.BuyPrice;
            return new Outcome([new YearScore { Lines = lines, Critical = critical, Buys = buys }]);
        }

        static Fill Filled(double worth, double asked) => new(asked * worth / (worth + 10), asked);
    }

    [Fact]
    public void TheMostUrgentBuysGoFirstAndThoseThatMayNotWaitBeforeThem()
    {
        FirstBuy[] buys = [new(0.1), new(0.9), new(Urgency: null), new(0.5), new(0.3)];

        Assert.Equal([21, 0, 0, 7, 14], PhaseIn.DaysToWait(buys, allowed: 2));
    }

    [Fact]
    public void AnyMoveIsOverInAQuarter() => Gen.Select(Gen.Double[0, 1].Array[0, 400], Gen.Int[1, 50]).ForAll(pair =>
    {
        var (urgencies, allowed) = pair;
        var days = PhaseIn.DaysToWait(Array.ConvertAll(urgencies, each => new FirstBuy(each)), allowed);
        Assert.Equal(Math.Min(allowed, days.Length), days.Count(each => each == 0));
        Assert.All(days, each => Assert.InRange(each, 0, 91));
    });

    // With a median of 1 and a spread of 1, cut at the median: e^0.5 x P(Z < -1) + 0.5 = 1.6487 x 0.15866 + 0.5.
    [Fact]
    public void ACutSizeHasTheTextbookMean() =>
        Assert.Equal(0.7616, DemandOdds.MeanSizeCutAt(0, new DemandPattern(1, LogSize: 0, Spread: 1, 1)), precision: 4);

    // The last quarter is 20% up on 300, where chance gives a variance of 1/300. The usual 10% counts once as well.
    [Fact]
    public void TheSwingIsWhatChanceDoesNotExplain() => Assert.Equal(
        Math.Sqrt((0.04 - (1.0 / 300) + 0.01) / 2),
        DemandOdds.SwingOf([.. Enumerable.Repeat(100.0, 12), 120, 120, 120]),
        precision: 9);

    [Fact]
    public void ANewOrderMayOvertakeOneThatWasOpen()
    {
        var stock = new StockReplay(onHand: 0, owed: 4, dues: [(Due: 5, Quantity: 3)], leadMonths: 1, size: default);
        var score = default(ItemScore);

        stock.Review(new StockLevels(ReorderPoint: 2, Cycle: 6), time: 0, ref score);
        stock.Receive(1);

        // It is 3 short of the point, so 9 are bought, and 4 of those are owed.
        Assert.Equal((Bought: 9L, OnHand: 5L), (Bought: score.UnitsBought, stock.OnHand));
        stock.Receive(5);
        Assert.Equal(8, stock.OnHand);
    }
}
