using static SammsCycle.Tests.Support.PlannersSheet;

namespace SammsCycle.Tests.Supply.Simulation;

public class OutlookTests
{
    private const string Headings = "Part,On hand,Min,Max,Price,Lead time (days)";

    [Fact]
    public void TheAdviceFillsAsManyLinesForLessAndChangesNothing()
    {
        using var home = Plant.Home();
        var before = home.MasterFiles();

        var text = home.Must("outlook", "--csv");

        var rows = CsvRows.Parse(text);
        Assert.Equal(["today", "min-max", "advised", "cheapest", "cheaper", "dearer", "dearest"], rows.Cells("policy"));
        var toBeat = rows.Take(2).MaxBy(row => decimal.Parse(row["lines_filled_percent"]))!["policy"];
        Assert.InRange(Over("lines_filled_percent"), 1m, 1.01m);
        Assert.InRange(Over("critical_filled_percent"), 1m, 1.2m);
        Assert.InRange(Over("spend"), 0.1m, 0.9m);
        Assert.InRange(Over("buys"), 0.1m, 1.25m);
        Assert.InRange(Over("first_buys"), 0m, 1m);
        string[] byPrice = ["cheapest", "cheaper", "advised", "dearer", "dearest"];
        Assert.Equal(byPrice, byPrice.OrderBy(policy => Figure(rows, policy, "spend")));
        Assert.Equal(byPrice, byPrice.OrderBy(policy => Figure(rows, policy, "lines_filled_percent")));
        Assert.InRange(
            Figure(rows, "advised", "spend"),
            Figure(rows, "advised", "spend_low") + 1,
            Figure(rows, "advised", "spend_high") - 1);
        Assert.Equal(text, home.Must("outlook", "--csv"));
        Assert.Equal(before, home.MasterFiles());

        decimal Over(string column) => Figure(rows, "advised", column) / Figure(rows, toBeat, column);
    }

    [Theory]
    [InlineData("today")]
    [InlineData("min-max")]
    [InlineData("advised")]
    [InlineData("dearest")]
    public void TheFirstMorningIsTheOneThatTheNightGives(string policy)
    {
        using var home = Plant.Home();
        var rows = CsvRows.Parse(home.Must("outlook", "--csv"));

        home.Must("outlook", "--adopt", policy);
        var buys = home.PostOn("2027-01-01").Work("buy");

        Assert.Equal(Figure(rows, policy, "first_buys"), buys.Count);
        Assert.Equal(Figure(rows, policy, "first_spend"), buys.Sum(buy => decimal.Parse(buy["value"])), precision: 0);
    }

    // Ten are used each month. From 35 the stock first falls to the min of 20 in February, and 45 are bought; then 50
    // in July and in December. The bounds allow for the draws, which spread a little around the ten.
    [Fact]
    public void ASteadyItemIsBoughtAsItsMinAndMaxSay()
    {
        using var home = Import(Headings, ("BOLT,35,20,60,100,10", Months(36, each: 10)));

        var rows = CsvRows.Parse(home.Must("outlook", "--csv"));

        rows.Where("policy", "min-max").AssertRow(new { first_buys = 0, critical_filled_percent = "" });
        Assert.InRange(Figure(rows, "min-max", "lines_filled_percent"), 99, 100);
        Assert.InRange(Figure(rows, "min-max", "spend"), 11_000, 15_000);
        Assert.InRange(Figure(rows, "min-max", "buys"), 2, 3);
    }

    [Fact]
    public void OrdersBackordersAndDatedRequirementsAreAllowedFor()
    {
        using var home = Import(Headings, ("PUMP,0,0,0,1000,60", Months(36)));
        home.Variables["SAMMS_ReorderMethod"] = "min-max";
        home.PostSheet(
            "2027-01-15", "dic,nsn,ui,quantity,document,priority,advice", "A0A,PUMP,EA,3,PLANT170150001,05,2L");
        Today().AssertRow(new { first_buys = 1, first_spend = 3000 });

        home.HandIn(home.Work("buy").Filled("approve")).PostOn("2027-01-16");
        Today().AssertRow(new { first_buys = 0, closing_stock_value = 0 });
        var spend = decimal.Parse(Today().Only("spend"));

        home.PostSheet("2027-01-16", "dic,nsn,ui,quantity,support_month,action", "ZRG,PUMP,EA,200,2027-09,AA");
        Today().AssertRow(new { first_buys = 0, closing_stock_value = 0, spend = spend + 200_000 });
        Assert.InRange(decimal.Parse(Today().Only("dollars_filled_percent")), 95, 100);

        CsvRows Today() => CsvRows.Parse(home.Must("outlook", "--csv")).Where("policy", "today");
    }

    [Fact]
    public void WhereNothingBeatsWhatThereIsItSaysSoAndAdoptsNothing()
    {
        using var home = Import("Part,On hand,Price,Lead time (days)", ("BOLT,9000,1,10", Months(12, each: 10)));

        var printed = home.Must("outlook", "--adopt");

        Assert.Contains("Nothing beats today's policy", printed);
        Assert.Contains("It cannot tell how far out it would have been", printed);
        Assert.Single(home.Runs);
        Assert.Contains("no stocked item has a min", home.Run("outlook", "--adopt", "min-max").Error);
    }

    [Fact]
    public void AYearThatWasUnlikeThoseBeforeItIsOwnedUpTo()
    {
        var rows = Enumerable.Range(0, 30).Select(item => (Cells: $"P{item},50,20,60,100,90", Months(36, each: 10)));
        using var steady = Import(Headings, [.. rows]);
        using var soaring =
            Import(Headings, [.. rows.Select(row => (row.Cells, (long[])[.. Months(24, 10), .. Months(12, 40)]))]);

        Assert.InRange(PercentOfSpendOut(steady), 0, 10);
        Assert.InRange(PercentOfSpendOut(soaring), 60, 90);

        static int PercentOfSpendOut(TestHome home) => int.Parse(
            home.Must("outlook").Split("points of lines and ")[1].Split('%')[0]);
    }

    [Theory]
    [InlineData("whole month of demand history")]
    [InlineData("is not today, min-max, advised", "--adopt", "best")]
    [InlineData("do not go together", "--csv", "--adopt")]
    public void WhatCannotBeDoneIsRefused(string why, params string[] arguments)
    {
        using var home = new TestHome();

        var result = home.Run(["outlook", .. arguments]);

        Assert.NotEqual(0, result.Code);
        Assert.Contains(why, result.Error);
        Assert.Empty(home.Runs);
    }

    private static decimal Figure(CsvRows rows, string policy, string column) =>
        decimal.Parse(rows.Where("policy", policy).Only(column));
}
