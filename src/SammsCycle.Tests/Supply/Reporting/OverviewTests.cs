using System.Text.Json;
using static SammsCycle.Tests.Supply.Requisitions.RequisitionCards;
using static SammsCycle.Tests.Support.PlannersSheet;

namespace SammsCycle.Tests.Supply.Reporting;

public class OverviewTests
{
    private const string Headings = "Part,Price,Lead time (days),On hand";

    [Fact]
    public void TheFirstImportGivesWhatASheetCanShowAndSaysWhatItCannot()
    {
        using var home = Plant();

        var figures = FiguresOf(home);

        // Stock is 1,000 + 200 + 30 + 500. A year's demand is 12,000 + 2,400 + 120.
        Assert.Equal(1730, ValueOf(figures, "stock_value"));
        Assert.Equal(8.39, ValueOf(figures, "turns"));
        Assert.Equal(500, ValueOf(figures, "dead_stock_value"));
        Assert.Equal([1, 1, 2], "abc".Select(name => ValueOf(figures, $"class_{name}_items")));
        Assert.Equal(28.9, ValueOf(figures, "excess_on_hand_percent")!.Value, 1);
        Assert.Equal(
            ["FAST", "DEAD", "MEDIUM", "SLOW"],
            figures.GetProperty("stock_value").GetProperty("items").EnumerateArray()
                .Select(item => item.GetProperty("part_number").GetString()));
        Assert.All(
            ["availability_percent", "backorders", "forecast_accuracy_percent"],
            (string key) => Assert.Null(ValueOf(figures, key)));
        Assert.Contains("a sheet does not show this", home.Must("overview", "--items", "availability"));
    }

    [Fact]
    public void AForecastIsScoredAsItWasMadeBeforeItsMonthCame()
    {
        using var home = Plant();
        var january =
            home.Write("january.csv", $"{Headings},2027-01\nFAST,100,30,10,15\nMEDIUM,20,30,10,5\nSLOW,10,30,3,1");

        home.Must("import", january);
        home.Must("import", january);

        // The forecasts were 10, 10 and 1: out by $500 and $100, against a demand of $1,610.
        var figures = FiguresOf(home);
        Assert.Equal(62.73, ValueOf(figures, "forecast_accuracy_percent"));
        Assert.Equal(-24.84, ValueOf(figures, "forecast_bias_percent"));
        Assert.Equal(62.73, ValueOf(figures, "plain_mean_accuracy_percent"));
        Assert.Equal(
            ["2026-12", "2027-01"],
            figures.GetProperty("stock_value").GetProperty("trend").EnumerateArray()
                .Select(point => point.GetProperty("month").GetString()));
    }

    [Fact]
    public void AvailabilityCountsRequisitionsAndAStockPointsOwnIssues()
    {
        using var home = SampleHome(screws: 100).Post(
            Strip("A0A", 1, 60),
            Strip("A0A", 2, 60),
            Strip("D7A", 3, 5, (67, "SMCAA")),
            Strip("D7A", 4, 5, (67, "SMCAA")));

        var figures = FiguresOf(home);

        Assert.Equal(75, ValueOf(figures, "availability_percent"));
        Assert.Equal(1, ValueOf(figures, "backorders"));
        Assert.Equal(double.Parse(home.Export("buys").Only("value")), ValueOf(figures, "spend"));
    }

    private static TestHome Plant() => Import(
        Headings,
        ("FAST,100,30,10", Months(24, 10)),
        ("MEDIUM,20,30,10", Months(24, 10)),
        ("SLOW,10,30,3", Months(24, 1)),
        ("DEAD,50,30,10", Months(24)));

    private static JsonElement FiguresOf(TestHome home) =>
        JsonElement.Parse(home.Must("overview", "--json")).GetProperty("figures");

    private static double? ValueOf(JsonElement figures, string key) =>
        figures.GetProperty(key).GetProperty("value") is { ValueKind: JsonValueKind.Number } value
            ? value.GetDouble()
            : null;
}
