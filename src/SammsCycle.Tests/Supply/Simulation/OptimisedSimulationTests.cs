using static SammsCycle.Tests.Supply.Simulation.LumpyCatalogue;

namespace SammsCycle.Tests.Supply.Simulation;

public class OptimisedSimulationTests
{
    private const string Optimised = "ReorderMethod=optimised";

    [Theory]
    [InlineData("lines", "lines_filled_percent")]
    [InlineData("dollars", "dollars_filled_percent")]
    public void TheTargetIsWhatIsReached(string measure, string column)
    {
        using var home = Home(DemandOf(400));
        var runs = Simulate(
            home, "--set", Optimised, "--set", "TargetAvailability=90", "--set", $"AvailabilityMeasure={measure}");
        Assert.InRange(Figure(runs, "trial", column), 86, 94);
        Assert.InRange(Figure(runs, "trial", "buys") / Figure(runs, "today", "buys"), 0.8, 1.2);
        var years = Figure(runs, "trial", "year_1_buys") + Figure(runs, "trial", "year_2_buys");
        Assert.Equal(Figure(runs, "trial", "buys"), years);
    }

    [Fact]
    public void NothingThatIsLearntOrCalibratedLooksAhead()
    {
        var demand = DemandOf(100);
        using var calm = Home(demand);
        Array.ForEach(demand, row => row[^1] = row[^2] = 5000);
        using var stormy = Home(demand);
        string[] arguments = ["simulate", "--csv", "--from", "2025-01", "--to", "2026-12", "--score-from", "2025-06"];
        Assert.Equal(FirstYear(calm), FirstYear(stormy));

        string[] FirstYear(TestHome home) => CsvRows.Parse(home.Must(arguments)).Where("as_set", "Y")
            .Cells("year_1_lines_filled_percent", "year_1_average_stock_value", "year_1_buys");
    }

    // Before any demand, the replay holds each item's reorder point and half its quantity.
    [Fact]
    public void TheReplayOpensWithTheNightsOwnLevels()
    {
        var demand = DemandOf(100);
        Array.ForEach(demand, row => row[24] = 0);
        demand[0][24] = 1;
        using var whole = Home(demand);
        var month = Simulate(whole, "--from", "2025-01", "--to", "2025-01", "--score-from", "2025-01");

        using var night = Home(demand, months: 24);
        night.Variables["SAMMS_ReorderMethod"] = "optimised";
        night.PostOn("2025-01-02");
        var bought = night.Export("buys").ToDictionary(row => row["nsn"], row => decimal.Parse(row["quantity"]));
        var opening = night.Export("levels").Select((row, item) =>
            PriceOf(item) * (decimal.Parse(row["reorder_point"]) + bought.GetValueOrDefault(row["nsn"])) / 2);
        Assert.InRange(Figure(month, "trial", "average_stock_value") / (double)opening.Sum(), 0.99, 1.06);
        night.Must("verify");
    }

    [Fact]
    public void TheSearchGoesOnPastTheCurveAndASampleStatesItsMargin()
    {
        using var home = Home(DemandOf(400));
        var report = home.Must("simulate", "--set", Optimised, "--set", "TargetAvailability=1", "--sample", "200");
        Assert.Contains("the trial holds", report);
        Assert.Contains("A sample of 200 items was replayed", report);
        Assert.Contains("set ReorderMethod to optimised and TargetAvailability to", report);

        var all = Figure(Simulate(home), "today", "lines_filled_percent");
        var sample = Simulate(home, "--sample", "200");
        var margin = Figure(sample, "today", "lines_margin_points");
        Assert.Equal(all, Figure(sample, "today", "lines_filled_percent"), margin);
    }

    [Fact]
    public void AutomaticForecastsAreAdvisedAfterASpike()
    {
        var demand = DemandOf(40);
        Array.ForEach(demand, row => row[35] = 5000);
        using var home = Home(demand);
        Assert.Contains("set AutomaticForecast to true", home.Must("simulate"));
    }

    [Fact]
    public void AnItemWithNoHistoryIsStockedLikeThoseThatStartedLate()
    {
        var demand = DemandOf(200);
        foreach (var (item, row) in demand.Index())
        {
            Array.Clear(row, 0, item == 0 ? Months : item % Months);
        }

        using var home = Home(demand);
        home.Variables["SAMMS_ReorderMethod"] = "optimised";
        var cheapest = home.PostOn("2027-01-02").Export("buys")[0];
        Assert.Equal("5305-01-000-0000", cheapest["nsn"]);
        Assert.Contains("as for other items that have had none", home.Must("explain", NsnOf(0)));
    }

    private static CsvRows Simulate(TestHome home, params string[] more) =>
        CsvRows.Parse(home.Must(["simulate", "--csv", .. more])).Where("as_set", "Y");

    private static double Figure(CsvRows runs, string policy, string column) =>
        double.Parse(runs.Where("policy", policy).Only(column));
}
