using static SammsCycle.Tests.Support.PlannersSheet;

namespace SammsCycle.Tests.Supply.Requirements;

/// <summary>Advice that a planner would take seriously, in a home that `import` has made.</summary>
public class SensibleAdviceTests
{
    private const string Plain = "Part,On hand,Price,Lead time (days)";
    private const string WithLevels = "Part,On hand,Min,Max,Price,Lead time (days)";
    private const string Movement = "dic,nsn,ui,quantity,document,location,purpose,condition";

    [Theory]
    [InlineData(2, new string[0])]
    [InlineData(5, new[] { "3" })]
    public void StockUpToTheMaxIsNotDisposedOf(int onHand, string[] proposed)
    {
        using var home =
            Import($"{WithLevels},reorder_method", ($"ROTOR,{onHand},1,2,18000,180,P", [1, .. Months(35)]));

        home.PostOn("2027-03-30").PostOn("2027-03-31");

        Assert.Equal(proposed, home.Work("disposal").Cells("quantity"));
    }

    [Fact]
    public void TheLastOfACriticalSpareIsKeptAndItsRowsComeFirst()
    {
        using var home = Import(
            $"{Plain},criticality",
            ("SHAFT,3,9000,180,low", Months(36)),
            ("VALVE,3,8000,180,", Months(36)),
            ("ROTOR,3,7000,180,high", Months(36)));

        home.PostOn("2027-03-30").PostOn("2027-03-31");

        home.Work("disposal").AssertRows(
            """
            part_number | criticality | quantity
            ROTOR       | high        | 2
            VALVE       |             | 3
            SHAFT       | low         | 3
            """);
        Assert.Contains("ROTOR (high criticality)", home.Must("work"));
    }

    [Theory]
    [InlineData("manual")]
    [InlineData("optimised")]
    public void ACriticalItemIsStockedDeeperThanItsTwin(string method)
    {
        long[] demand = [.. Enumerable.Range(0, 36).Select(month => (long)(200 + (month * 37 % 11 * 60)))];
        using var home = Import(
            $"{Plain},criticality",
            ("LOW,0,50,180,low", demand),
            ("MID,0,50,180,", demand),
            ("TOP,0,50,180,high", demand));
        home.Variables["SAMMS_ReorderMethod"] = method;
        home.Variables["SAMMS_BackorderGoalPercent"] = "0.2";

        var points = home.Export("levels").Cells("reorder_point").Select(long.Parse).ToList();

        Assert.Equal(points.Distinct().Order(), points);
    }

    // 60 days of lead time and a week for approval, back from 1 June, is 26 March.
    [Fact]
    public void ADatedRequirementIsOrderedOnTheDayThatItMustBe()
    {
        using var home = Planned(onHand: 150, "2027-06", "2027-03-25");
        Assert.Empty(home.Work("buy"));

        var reason = home.PostOn("2027-03-26").Work("buy").Only("reason");

        Assert.Contains("200 for dated requirements", reason);
        Assert.DoesNotContain("late", reason);
    }

    [Fact]
    public void OneThatWillBeLateSaysSoBeforeTheApprovalAndAfter()
    {
        using var home = Planned(onHand: 40, "2027-03", "2027-01-04");
        Assert.Contains("160 will be late: they are not due until 2027-03-05", home.Work("buy").Only("reason"));

        home.HandIn(home.Work("buy").Filled("approve")).PostOn("2027-01-05");

        home.Work().AssertRow(new { kind = "late", quantity = 160 });
    }

    [Fact]
    public void ItsIssueDrawsItDownAndStaysOutOfTheForecast()
    {
        using var home = Planned(onHand: 260, "2027-03", "2027-03-01");
        using var unplanned = Import(Plain, ("GASKET,260,100,60", Months(12, each: 10))).PostOn("2027-03-01");

        home.PostSheet("2027-03-08", Movement, "D7A,GASKET,EA,150,WO1,SMC,A,A");
        Assert.Equal("50", home.Export("requirements").Only("quantity"));
        home.PostSheet("2027-03-09", Movement, "D7A,GASKET,EA,55,WO2,SMC,A,A");
        unplanned.PostSheet("2027-03-09", Movement, "D7A,GASKET,EA,5,WO2,SMC,A,A");

        Assert.Empty(home.Export("requirements"));
        Assert.Empty(home.Work("buy"));
        Assert.Equal(QfdAtQuarterEnd(unplanned), QfdAtQuarterEnd(home));

        static string QfdAtQuarterEnd(TestHome each) => each.PostOn("2027-03-31").Export("levels").Only("qfd");
    }

    [Fact]
    public void AReversedIssueGivesItBack()
    {
        using var home = Planned(onHand: 260, "2027-03", "2027-03-01");
        home.PostSheet("2027-03-08", Movement, "D7A,GASKET,EA,200,WO1,SMC,A,A");

        home.PostSheet("2027-03-09", Movement, "D7A,GASKET,EA,-200,WO1,SMC,A,A");

        home.Export("requirements").AssertRow(new { month = "2027-03", quantity = 200 });
    }

    // The QFD is 30, so the point is 20, and with a cycle of three months the need is 50. Two years are 240.
    [Theory]
    [InlineData("false", "0.10", "", 50)]
    [InlineData("true", "0.10", "", 100)]
    [InlineData("true", "0.01", "", 240 - 20)]
    [InlineData("true", "0.01", "90", 90 - 20)]
    public void TheMinimumBuyNeverPassesTheMaxOrTwoYears(string hasMinimum, string price, string max, int quantity)
    {
        using var home = Import(
            $"{WithLevels},procurement_cycle_code,procurement_cycle_months",
            ($"PIN,0,20,{max},{price},60,F,3", Months(12, each: 10)));
        home.Variables["SAMMS_MinimumBuy"] = hasMinimum;

        home.PostOn("2027-01-04").Work("buy").AssertRow(new { quantity });
    }

    [Fact]
    public void ABuyThatIsRaisedPastTheMaxSaysWhy()
    {
        using var home = Import(
            $"{WithLevels},minimum_procurement,reorder_method", ("PIN,0,20,50,3,60,500,P", Months(12, each: 10)));

        var reason = home.PostOn("2027-01-04").Work("buy").Only("reason");

        Assert.Contains("to 500, past your max of 50 and two years of stock (240)", reason);
        Assert.Contains("the need of 50 is raised to the supplier's minimum order of 500", reason);
    }

    [Fact]
    public void WhatCameBackUnusedIsNotDemandUnlessTheSettingIsOff()
    {
        using var home = Import(Plain, ("SEAL,6,2000,200", [.. Months(9), 12, -12, 0]));
        Assert.Empty(home.PostOn("2027-01-04").Work("buy"));

        home.Variables["SAMMS_NetReturns"] = "false";

        Assert.Single(home.PostOn("2027-01-05").Work("buy"));
    }

    [Fact]
    public void ALaterReturnTakesItsIssueOutOfTheForecast()
    {
        using var home = Import(Plain, ("SEAL,6,2000,200", [.. Months(11), 12]));
        Assert.Single(home.PostOn("2027-01-04").Work("buy"));

        home.PostSheet("2027-01-05", Movement, "D6A,SEAL,EA,12,PLANT170050001,SMC,A,A").PostOn("2027-01-06");

        Assert.Equal("0.00", home.Export("levels").Only("qfd"));
    }

    [Theory]
    [InlineData(null, 1)]
    [InlineData("true", 0)]
    public void ABackorderStandsUnlessValidationIsTurnedOn(string? validation, int backorders)
    {
        using var home = Import(Plain, ("PUMP,0,5000,200", Months(12)));
        if (validation is not null)
        {
            home.Variables["SAMMS_ObligationValidation"] = validation;
        }

        home.PostSheet("2026-12-01", "dic,nsn,ui,quantity,document,priority", "A0A,PUMP,EA,1,PLANT163350001,02");
        home.PostOn("2027-01-15").PostOn("2027-01-21").PostOn("2027-03-04").PostOn("2027-03-08");

        Assert.Equal(backorders, home.Export("backorders").Count);
    }

    private static TestHome Planned(int onHand, string month, string today) =>
        Import(Plain, ($"GASKET,{onHand},100,60", Months(12, each: 10)))
            .PostSheet(today, "dic,nsn,ui,quantity,support_month,action", $"ZRG,GASKET,EA,200,{month},AA");
}
