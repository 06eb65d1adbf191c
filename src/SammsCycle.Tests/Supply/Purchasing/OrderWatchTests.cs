using SammsCycle.Tests.Supply.Importing;
using static SammsCycle.Tests.Supply.Purchasing.Plant;

namespace SammsCycle.Tests.Supply.Purchasing;

/// <summary>
/// A valve costs $100, and 30 are used a month, which is 0.986 a day. Its min is 60 and its max 150. Table 009 lets it
/// have a quarter of a cycle more than that, 173, and $5,000 on top.
/// </summary>
public class OrderWatchTests
{
    [Fact]
    public void StockThatRunsOutBeforeItsOrderNamesTheOrderAndTheDay()
    {
        using var home = Valves(onHand: 20, "C1,100,2027-04-01,contract");

        home.Work().AssertRow(new { kind = "expedite", reference = "C1", quantity = 100 });
        Assert.Contains("run out on 2027-01-24", home.Work().Only("reason"));

        home.Answer("expedite", "approve 2027-01-22").PostOn(Tuesday);

        Assert.Equal("2027-01-22", home.Export("due-in").Only("due_date"));
        Assert.Empty(home.Work());
        home.Must("verify");
    }

    [Theory]
    [InlineData("2027-02-22", 0)]
    [InlineData("2027-02-23", 1)]
    public void ItMustBeOutForTheThirtyDaysOfTable002(string due, int rows)
    {
        using var home = Valves(onHand: 20, $"C1,100,{due},contract");

        Assert.Equal(rows, home.Work("expedite").Count);
    }

    [Fact]
    public void ASmallFirstDeliveryDoesNotHideALateSecond()
    {
        using var home = Valves(onHand: 20, "C1,5,2027-01-10,contract", "C2,100,2027-04-01,contract");

        Assert.Equal("C2", home.Work("expedite").Only("reference"));
    }

    [Fact]
    public void WithoutADateItAsksAndComesBackAfterAWeek()
    {
        using var home = Valves(onHand: 20, "C1,100,2027-04-01,contract").Answer("expedite", "approve").PostOn(Tuesday);

        Assert.StartsWith("YPCS9TH", Assert.Single(home.Outgoing));
        Assert.Empty(home.Work());
        Assert.Single(home.PostOn("2027-01-12").Work("expedite"));
    }

    [Fact]
    public void ACutbackTakesPurchaseRequestsFirstAndOnlyAsksAboutAContract()
    {
        using var home = Valves(onHand: 100, "C1,300,2027-03-01,contract", "R1,50,2027-02-01,purchase-request");
        home.Work().AssertRow(new { kind = "cutback", quantity = 450 - 173 });

        home.Answer("cutback", "approve").PostOn(Tuesday);

        home.Export("due-in").AssertRow(new { document = "C1", quantity = 300 });
        Assert.Equal(["R1 50", "C1 227"], home.Listing("ORDER-CHANGES").Cells("document", "quantity"));
        Assert.Empty(home.Work());
        home.Must("verify");

        // The supplier agrees.
        home.HandInSheet("dic,amend_code,contract,quantity", "YPE,Q,C1,73").PostOn("2027-01-06");
        Assert.Empty(home.PostOn("2027-01-29").Work());
        Assert.Empty(home.Export("buys"));
    }

    [Theory]
    [InlineData(123, 0)]
    [InlineData(124, 1)]
    public void ASmallSurplusMakesNoRow(int onOrder, int rows)
    {
        using var home = Valves(onHand: 100, $"C1,{onOrder},2027-03-01,contract");

        Assert.Equal(rows, home.Work("cutback").Count);
    }

    [Fact]
    public void AnOrderThatIsLateAndTooLargeHasOneRow()
    {
        using var home = Valves(onHand: 10, "R1,900,2027-06-01,purchase-request");
        Assert.Contains("The same order is also too large", home.Work().Only("reason"));

        home.Answer("expedite", "approve 2027-01-14").PostOn(Tuesday);

        home.Export("due-in").AssertRow(new { quantity = 163, due_date = "2027-01-14" });
        Assert.Empty(home.Work());
    }

    [Fact]
    public void AnApprovalThatTheFactsHaveOvertakenCutsNothing()
    {
        using var home = Valves(onHand: 100, "R1,300,2027-03-01,purchase-request").Answer("cutback", "approve");
        home.Import("Part No,Min,Max\nVALVE,200,400");

        home.Cycle(Tuesday);

        Assert.Equal("300", home.Export("due-in").Only("quantity"));
        Assert.Contains("the facts have changed", home.Work().Only("reason"));
    }

    [Theory]
    [InlineData("approve 2027-02-01", "2027-02-01")]
    [InlineData("cancel")]
    public void AnOverdueRowTakesANewDateOrIsCancelled(string action, params string[] dates)
    {
        using var home = Valves(onHand: 100, "C1,50,2026-12-20,contract").Answer("overdue", action).PostOn(Tuesday);

        Assert.Equal(dates, home.Export("due-in").Cells("due_date"));
        Assert.Empty(home.Work());
    }

    private static TestHome Valves(int onHand, params string[] dues)
    {
        var home = new TestHome(initialized: false);
        home.Variables["SAMMS_ReorderMethod"] = "min-max";
        home.Import(
            $"Part No,On Hand,Min,Max,Unit Cost,Lead Time (days),{Planner.Months}\n"
            + $"VALVE,{onHand},60,150,100,60,{Planner.Each(30)}");
        return home.Load("due-in", ["nsn,document,quantity,due_date,type", .. dues.Select(due => $"VALVE,{due}")])
            .PostOn(Monday);
    }
}
