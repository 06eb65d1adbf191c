using SammsCycle.Tests.Supply.Importing;

namespace SammsCycle.Tests.Supply.Demand;

/// <summary>A seal costs $100 and takes 60 days to come. A shutdown is to use 200.</summary>
public class PlannedIssueTests
{
    [Fact]
    public void APartWithNoOtherUseIsNotBoughtUntilItsDay()
    {
        using var home = Planned(onHand: 0, monthly: 0, "2027-06");
        Assert.Empty(home.Work());

        // 60 days and a week before the first of June.
        home.Must("cycle", "--date", "2027-03-26", "--catch-up");

        home.Work().AssertRow(new { kind = "buy", quantity = 200 });
    }

    [Fact]
    public void AKitThatIsDrawnEarlyAndInPartsIsNotBoughtAgain()
    {
        using var home = Planned(onHand: 260, monthly: 10, "2027-02");

        home.HandInSheet(
            "dic,nsn,ui,quantity,document,location,purpose,condition",
            "D7A,SEAL,EA,70,WO1,SMC,A,A",
            "D7A,SEAL,EA,70,WO2,SMC,A,A",
            "D7A,SEAL,EA,60,WO3,SMC,A,A").PostOn("2027-01-28");

        Assert.Empty(home.Export("requirements"));
        Assert.Empty(home.Work("buy"));
    }

    [Fact]
    public void AnImportedMonthDrawsOnItOnceHoweverOftenItComes()
    {
        using var home = Planned(onHand: 260, monthly: 10, "2027-03");

        home.Import("Part No,2027-01,2027-02,2027-03\nSEAL,10,10,150");
        Assert.Equal("50", home.Export("requirements").Only("quantity"));
        home.Import("Part No,2027-01,2027-02,2027-03\nSEAL,10,10,210");
        home.Import("Part No,2027-01,2027-02,2027-03\nSEAL,10,10,210");

        Assert.Empty(home.Export("requirements"));
        home.Export("demand").Where("month", "2027-03").AssertRows(
            """
            demand_code | quantity
            N           | 200
            R           | 10
            """);
    }

    private static TestHome Planned(int onHand, int monthly, string month)
    {
        var home = new TestHome(initialized: false);
        home.Import(
            $"Part No,On Hand,Unit Cost,Lead Time (days),{Planner.Months}\n"
            + $"SEAL,{onHand},100,60,{Planner.Each(monthly)}");
        return home.HandInSheet("dic,nsn,ui,quantity,support_month,action", $"ZRG,SEAL,EA,200,{month},AA")
            .PostOn("2027-01-04");
    }
}
