using SammsCycle.Tests.Supply.Importing;
using SammsCycle.Tests.Supply.Purchasing;

namespace SammsCycle.Tests.Supply.Requirements;

/// <summary>A buy of 100 has gone out against a fund of $1,000, in a home that sheets keep up to date.</summary>
public class SheetFedMoneyTests
{
    [Theory]
    [InlineData(10, "0.10", "10.00", "12", "1000.00")]
    [InlineData(0, "5", "500.00", "6", "500.00")]
    public void WhatIsCommittedFollowsTheCostButNotPastWhatWasAgreed(
        int approvedAt, string next, string thenCommitted, string last, string committed)
    {
        using var home = Bought(approvedAt);

        Assert.Equal(thenCommitted, CommittedAt(next, "2027-01-06"));
        Assert.Equal(committed, CommittedAt(last, "2027-01-07"));

        string CommittedAt(string cost, string date)
        {
            home.Import($"Part No,Unit Cost\nA,{cost}");
            return home.PostOn(date).Export("funds").Only("committed");
        }
    }

    [Fact]
    public void ABuyThatWasNeverPlacedGivesItsMoneyBack()
    {
        using var home = Bought(cost: 10).PostOn("2027-01-25");

        home.Import("Part No,On Hand,On Order\nA,0,0");

        Assert.Equal("0.00", home.Export("funds").Only("committed"));
    }

    [Fact]
    public void AMonthThatComesInPartIsScoredAgainWhenItIsWhole()
    {
        using var home = Bought(cost: 10);

        home.Import("Part No,2027-01\nA,2");
        home.Import("Part No,2027-01\nA,10");

        home.Select("demand, error FROM forecast_score WHERE month = 202701").AssertRow(
            new { demand = 100, error = 0 });
    }

    [Fact]
    public void TheBudgetSaysThatASheetHasNotCome()
    {
        using var home = Bought(cost: 10).PostOn("2027-02-01");

        Assert.Contains("No sheet has given demand after 2026-12", home.Must("budget"));
    }

    private static TestHome Bought(int cost)
    {
        var home = new TestHome(initialized: false);
        home.Variables["SAMMS_ReorderMethod"] = "min-max";
        home.Import($"Part No,On Hand,Unit Cost,Min,Max,{Planner.Months}\nA,0,{cost},20,100,{Planner.Each(10)}");
        home.Load("funds", "from,to,amount", "2027-01-01,2027-01-31,1000").PostOn(Plant.Monday);
        return home.Answer("buy", "approve").PostOn(Plant.Tuesday);
    }
}
