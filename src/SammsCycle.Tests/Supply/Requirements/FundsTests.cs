using static SammsCycle.Tests.Supply.Requisitions.RequisitionCards;

namespace SammsCycle.Tests.Supply.Requirements;

/// <summary>
/// With no stock, screws are bought automatically: 680 at $2, or $1,360. Gaskets need their manager: 165 at $10.
/// </summary>
public class FundsTests
{
    private const string Night = TestHome.FirstNight;
    private const string ScrewRequest = "P0100000010001";

    [Fact]
    public void AmpleFundsChangeNoCard()
    {
        using var unlimited = SampleHome(screws: 0, gaskets: 0).Post();
        using var home = WithFunds(1_000_000, gaskets: 0).Post();

        Assert.Equal(unlimited.CardsThatStand(), home.CardsThatStand());
        home.Export("funds").AssertRow(new { committed = "1360.00", left = "998640.00", waiting = "0.00" });
    }

    [Fact]
    public void AnApprovalThatLacksFundsWaitsSaysSoAndGoesWhenTheyCome()
    {
        using var home = WithFunds(0, screws: 1000, gaskets: 0).Post();
        home.HandIn(home.Work("buy").Filled("approve")).PostOn(NextNight);

        Assert.Empty(home.Export("due-in"));
        Assert.Contains(
            "It waits for funds: $0.00 is left in the fund of the centre", home.Work("funds").Only("reason"));
        Assert.Contains("Ranked 1 of 1 for funds", home.Must("explain", Gasket));
        home.Must("verify");

        Fund(home, 5000).PostOn("2026-12-11");
        home.Export("buys").AssertRow(new { quantity = 165, status = "approved" });
        Assert.Equal("1650.00", home.Export("funds").Only("committed"));
    }

    [Fact]
    public void ABuyIsCutToTheMoneyAndWhatIsStillNeededKeepsItsApproval()
    {
        using var home = WithFunds(200).Post();

        // Lots are a thirty-second of the buy, 22. Four fit, and leave the screws under their reorder point of 170.
        home.Export("buys").AssertRows(
            """
            quantity | status
            88       | approved
            592      | awaiting-funds
            """);
        Assert.Contains("It was cut from 680", home.Export("buys")[0]["funds"]);
        home.Must("verify");
    }

    [Fact]
    public void AnOverrideGoesPastTheFundsAndIsRecorded()
    {
        using var home = WithFunds(0).Post();

        home.HandIn(home.Work("funds").Filled("override")).PostOn(NextNight);

        Assert.Equal("-1360.00", home.Export("funds").Only("left"));
        Assert.Contains("Manager AA overrode the funds on 2026-12-10", home.Export("buys").Only("funds"));
        Assert.Contains("FUNDS OVERRIDDEN", Assert.Single(home.Messages));
    }

    [Fact]
    public void ABuyThatWaitsFollowsTheFacts()
    {
        using var home = WithFunds(0).Post();

        home.Load("assets", "nsn,quantity", $"{Screw},100").PostOn(NextNight);
        home.Export("buys").AssertRow(new { quantity = 580, status = "awaiting-funds" });

        home.Must("load", "items", home.Write("dearer.csv", $"nsn,cost\n{Screw},2.50"), "--update");
        home.PostOn("2026-12-11");
        Assert.Equal("recommended", home.Export("buys").Only("status"));

        home.Load("assets", "nsn,quantity", $"{Screw},900").PostOn("2026-12-12");
        Assert.Equal("cancelled", home.Export("buys").Only("status"));
    }

    [Fact]
    public void ACancellationAndALowerPriceGiveMoneyBack()
    {
        using var home = WithFunds(10_000).Post();

        home.Must("load", "items", home.Write("cheaper.csv", $"nsn,cost\n{Screw},1.90"), "--update");
        home.PostOn(NextNight);
        Assert.Equal("1292.00", home.Export("funds").Only("committed"));

        home.PostOn("2026-12-11", Award(Screw, 680, ScrewRequest, "SP010027C0001"))
            .PostSheet("2026-12-12", "dic,amend_code,contract,quantity,action", "YPE,G,SP010027C0001,80,1");
        Assert.Equal("1140.00", home.Export("funds").Only("committed"));

        home.PostSheet("2026-12-13", "dic,amend_code,contract,unit_cost", "YPE,P,SP010027C0001,1.50");
        Assert.Equal("900.00", home.Export("funds").Only("committed"));
        home.Must("verify");
    }

    [Theory]
    [InlineData("2026-10-01,2027-09-30,0,BB,", "approved")]
    [InlineData("2026-10-01,2027-09-30,0,,OTHER", "approved")]
    [InlineData("2026-10-01,2027-09-30,0,AA,", "awaiting-funds")]
    [InlineData("2027-01-01,2027-09-30,0,,", "approved")]
    [InlineData("2026-01-01,2026-09-30,99999,,", "awaiting-funds")]
    public void AFundLimitsOnlyItsOwnItemsFromItsFirstDayOn(string fund, string status)
    {
        using var home = SampleHome(screws: 0).Load("funds", "from,to,amount,orc,fund_code", fund).Post();
        Assert.Equal(status, home.Export("buys").Only("status"));
    }

    [Fact]
    public void AFundCountsWhatWasCommittedBeforeItWasLoadedAndCanBeRemoved()
    {
        using var home = Fund(SampleHome(screws: 0).Post(), 2000);
        var export = home.Must("export", "funds");
        Assert.Equal("640.00", CsvRows.Parse(export).Only("left"));

        home.Load("funds", export);
        Assert.Equal(export, home.Must("export", "funds"));
        Assert.Empty(home.Load("funds", "from,to,amount", "2026-10-01,2027-09-30,none").Export("funds"));
    }

    [Theory]
    [InlineData("2027-09-30,2026-10-01,5", "is before the fund's first day")]
    [InlineData("2026-10-01,2027-09-30,-5", "amount")]
    [InlineData("2026-10-01,2027-09-30,", "amount")]
    public void AFaultyFundIsRefused(string row, string message)
    {
        using var home = SampleHome();
        var refused = home.Run("load", "funds", home.Write("funds.csv", $"from,to,amount\n{row}"));
        Assert.Equal((2, true), (refused.Code, refused.Error.Contains(message)));
    }

    [Fact]
    public void AnUrgentBackorderGetsTheLastOfTheMoney()
    {
        using var home = SampleHome(screws: 0, gaskets: 0).Load("funds", "from,to,amount", $"{Night},{NextNight},0");
        home.Post(Strip("A0A", 1, 20, (8, Gasket.Replace("-", "")), (60, "02")));

        home.Load("funds", "from,to,amount", $"{Night},{NextNight},200")
            .HandIn(home.Work("buy").Filled("approve"))
            .PostOn(NextNight);

        home.Export("due-in").AssertRow(new { nsn = Gasket, quantity = 20 });
    }

    private static TestHome WithFunds(decimal amount, int screws = 0, int gaskets = 1000) =>
        Fund(SampleHome(screws, gaskets), amount);

    private static TestHome Fund(TestHome home, decimal amount) =>
        home.Load("funds", "from,to,amount", $"2026-10-01,2027-09-30,{amount}");
}
