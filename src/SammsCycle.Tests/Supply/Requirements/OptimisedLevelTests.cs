using CsCheck;
using SammsCycle.Supply.Common;
using SammsCycle.Supply.Requirements;

namespace SammsCycle.Tests.Supply.Requirements;

public class OptimisedLevelTests
{
    // Nearly every demand is for one unit, and comes in one month in two. With a lead time of three months, a line
    // follows two months' demand, and half the time a third's: 0, 1, 2 or 3 units, with chances of 3, 7, 5 and 1 in 16.
    // Stock is what three months' demand leaves: 0, 1, 2 or 3 units, with chances of 1, 3, 3 and 1 in 8.
    [Fact]
    public void UnitDemandGivesTheBinomialCurve()
    {
        var curve = ServiceCurve.Of(new DemandShape(
            ChanceBand: 4, SpreadBand: 1, SizeBand: 0, DemandShape.LeadBandOf(3), Lines: 1, FloorPercent: 0, false));
        var oneForOne = curve.PointsOf(Array.IndexOf(curve.Quantities, 1));
        (double Filled, double Stock)[] expected = [(0.1875, 0.125), (0.625, 0.625), (0.9375, 1.5), (1, 2.5)];
        Assert.All(
            expected.Index(),
            each =>
            {
                Assert.Equal(each.Item.Filled, oneForOne[each.Index].Availability, 0.025);
                Assert.Equal(each.Item.Stock, oneForOne[each.Index].Stock, 0.04);
            });

        // Besides the buys that demand causes, there is one in four years, and one for each unit that the point gains.
        Assert.Equal(0.5 + (1 / 48.0), oneForOne[0].MonthlyBuys, 0.001);
        Assert.Equal(0.5 + (1 / 48.0) + (2 / 24.0), oneForOne[2].MonthlyBuys, 0.001);
        var twoAtATime = curve.PointsOf(Array.IndexOf(curve.Quantities, 2));
        Assert.Equal(0.25 + (1 / 48.0), twoAtATime[0].MonthlyBuys, 0.006);
    }

    [Theory]
    [InlineData(0.25)]
    [InlineData(0.99)]
    [InlineData(1.02)]
    [InlineData(3.7)]
    public void TheModelAndTheReplayAgreeOnTheDemandsThatAreWithinALeadTime(double leadMonths)
    {
        const int months = 20_000;
        var nsn = new Nsn(5305010000001);
        var days = Enumerable.Range(0, months).Select(month => month + Luck.DayOfDemand(nsn, new(month))).ToArray();
        var within = Enumerable.Range(5, months - 5)
            .Average(month => days[(month - 5)..month].Count(day => day + leadMonths > days[month]));
        Assert.Equal(within, LeadTimeDemand.MonthsAheadOfALine(leadMonths), 0.015);
    }

    // With like demand every month, a high position loses that many months of it before an order arrives.
    [Theory]
    [InlineData(10)]
    [InlineData(30)]
    [InlineData(34)]
    [InlineData(80)]
    public void APartOfAMonthOfLeadTimeTakesThatPartOfAMonthsDemand(int days)
    {
        var lead = DemandShape.LeadBandOf(days / 30.4);
        var demand = new LeadTimeDemand(new DemandShape(
            ChanceBand: 0, SpreadBand: 1, SizeBand: null, lead, Lines: 1, FloorPercent: 0, CountsDollars: false));
        var stepsTaken = LeadTimeDemand.Steps - demand.OnHand[LeadTimeDemand.Steps];
        Assert.Equal(days / 30.4, stepsTaken * demand.Step / demand.MeanSize, 0.1);
    }

    // The mean of 80% and 90% has a standard error of 5 points. A month without demand says nothing.
    [Theory]
    [InlineData(90, 0.05)]
    [InlineData(80, 0)]
    public void ThePastIsAsUnsteadyAsItsMonthsDiffer(double filledInTheLast, double standardError)
    {
        var months = ShadowSums.For(3);
        (months[0].Demand, months[0].Filled[0]) = (100, 80);
        (months[2].Demand, months[2].Filled[0]) = (100, filledInTheLast);
        Assert.Equal(standardError, ShadowSums.StandardError(months, pair: 0), 1e-9);
        Assert.Equal(0, ShadowSums.StandardError(months[..2], pair: 0));
    }

    [Fact]
    public void CalibrationAndTheNightMakeTheSameChoice() =>
        Gen.Select(Gen.Double[0.01, 1], Gen.Double[0, 8], Gen.Double[0.03, 24], Gen.Double[1, 1e6], Gen.Int[0, 36])
            .ForAll(sample =>
            {
                var (chance, logSize, leadMonths, worth, shelfLife) = sample;
                var options = new Stocking(
                    new DemandPattern(chance, logSize, Spread: 0.8, Lines: 1),
                    new StockingTerms(Cost: 5, leadMonths, FloorPercent: 0, new(3, 0), shelfLife, null, null));
                double[] prices = [1, 30, 900];
                var choices = new ServicePoint[prices.Length];
                options.Choose(Math.Log2(worth), prices, choices);
                Assert.Equal(prices.Select(price => options.Choose(new Multipliers(worth, price))), choices);
            });

    // At a target of 80, the aim may be up to 82, and a miss of under a point is not told.
    [Theory]
    [InlineData(0.785, "the target cannot be reached")]
    [InlineData(0.795, null)]
    [InlineData(0.825, null)]
    [InlineData(0.835, "the target is exceeded")]
    public void TheAllowanceForAnUnsteadyPastIsNoMiss(double reached, string? doubt)
    {
        var lessons = Learning.ByMonth([], new YearMonth(2026, 1), new YearMonth(2026, 1))[0];
        var fit = new StockingFit(lessons, new Typical(1, 1), false, new Calibrated(default, reached, Evidence: 500));
        Assert.Equal(doubt, fit.Doubt(target: 0.8)?.Split(':')[0]);
    }

    [Fact]
    public void MoreWorthNeverFillsLessAndADearerBuyNeverBuysMore() =>
        Gen.Select(Gen.Double[0.01, 1], Gen.Double[0, 8], Gen.Double[0.1, 2], Gen.Double[0, 24], Gen.Double[0.01, 900])
            .ForAll(sample =>
            {
                var (chance, logSize, spread, leadMonths, cost) = sample;
                var options = new Stocking(
                    new DemandPattern(chance, logSize, spread, Lines: 1),
                    new StockingTerms(cost, leadMonths, FloorPercent: 0, default, ShelfLifeMonths: 0, null, null));
                var usual = options.Choose(new Multipliers(Worth: 5000, BuyPrice: 100));
                Assert.True(options.Choose(new Multipliers(50_000, 100)).Availability >= usual.Availability);
                Assert.True(options.Choose(new Multipliers(5000, 1000)).MonthlyBuys <= usual.MonthlyBuys);
                Assert.True(usual is { ReorderPoint: >= 0, Quantity: >= 0, Stock: > -0.01 });
            });

    [Fact]
    public void ARegressionFindsItsLineAndKeepsItsGuessUntilThen()
    {
        var line = new Regression([1, 1], strength: 1e-9);
        Assert.Equal([1, 1], line.Solve().Select(each => Math.Round(each, 6)));
        Array.ForEach([1.0, 2, 5], x => line.Add([1, x], 3 - (2 * x), weight: 1));
        Assert.Equal([3, -2], line.Solve().Select(each => Math.Round(each, 6)));
    }

    [Fact]
    public void ADearItemIsStarvedUnlessItHasAFloor()
    {
        using var home = new TestHome
        {
            Variables =
            {
                ["SAMMS_ReorderMethod"] = "optimised",
                ["SAMMS_TargetAvailability"] = "62",
                ["SAMMS_BuyBudgetPercent"] = "999",
            },
        };
        string[] items = ["0001,EA,1,,", "0002,EA,900,,", "0003,EA,900,90,", "0004,EA,900,,M"];
        home.Load(
                "items",
                ["nsn,ui,price,availability_floor,reorder_method", .. items.Select(item => $"530501000{item}")])
            .Load(
                "demand",
                ["nsn,2026-01,2026-04,2026-07,2026-12", .. items.Select(item => $"530501000{item[..4]},10,10,10,10")]);

        Assert.Contains("TOO SHORT TO CHECK THE TARGET", Assert.Single(home.Messages));

        // Each item's mean demand over its lead time is 19.7.
        var points = home.Export("levels").Cells("reorder_point").Select(int.Parse).ToList();
        Assert.Equal((true, 0, true, 20), (points[0] > 20, points[1], points[2] > 20, points[3]));
        Assert.Equal(["optimised", "optimised", "optimised", "manual"], home.Export("levels").Cells("reorder_method"));

        home.PostOn("2027-01-04").Variables["SAMMS_TargetAvailability"] = "95";
        Assert.Contains("items reviewed 4", home.Must("cycle", "--date", "2027-01-05"));
        Assert.Contains("it had demand in 4 of 12", home.Must("explain", "5305010000002"));
        Assert.InRange(int.Parse(home.Export("levels")[1]["reorder_point"]), 21, 100);
    }
}
