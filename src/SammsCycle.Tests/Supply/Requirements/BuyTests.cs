namespace SammsCycle.Tests.Supply.Requirements;

public class BuyTests
{
    [Fact]
    public void ABuyIsTheShortageAndACycleAndIsRecommendedOnce()
    {
        using var home = SampleHome(screws: 150, gaskets: 0).Post();
        home.Export("buys").AssertRows(
            """
            quantity | value   | status
            530      | 1060.00 | approved
            165      | 1650.00 | recommended
            """);
        Assert.Equal(
            ["YPQS9T 5305010000001  EA000000530", "ZSJS9T 5330010000002  EA000000165"],
            home.Outgoing.Select(card => card[..33]));
        home.Listing("F-167").AssertRows(
            """
            reorder_point | assets | reason
            170           | 150    | RP
            35            | 0      | RP
            """);
        home.Export("due-in").AssertRow(new { quantity = 530, due_date = "2027-05-10", type = "purchase-request" });

        home.PostOn("2026-12-10", Table018());
        Assert.Empty(home.Outgoing);
        Assert.Equal(2, home.Export("buys").Count);
    }

    [Theory]
    [InlineData(171, "")]
    [InlineData(170, "510")]
    public void TheReorderPointItselfTriggersABuy(int onHand, string expected)
    {
        using var home = SampleHome(screws: onHand).Post();
        Assert.Equal(expected, string.Concat(home.Export("buys").Cells("quantity")));
    }

    [Theory]
    [InlineData("price,qfd", "0.03,1", "14 approved")]
    [InlineData("price,qfd", "0,1", "14 recommended")]
    [InlineData("price,qfd", "5,0", "")]
    [InlineData("price,qfd,ssc", "5,30,3", "")]
    [InlineData("price,qfd,key_code", "5,30,DD", "")]
    [InlineData("price,icc,nso_quantity,owrmrp", "5,2,9,3", "12 approved")]
    [InlineData("price,icc,nso_quantity", "100,B,6", "6 recommended")]
    [InlineData("price,safety_level_code,safety_level", "15,F,100", "100 approved")]
    [InlineData("price,safety_level_code,safety_level", "15.01,F,100", "100 recommended")]
    public void TheKindOfItemDecidesTheBuy(string columns, string values, string expected)
    {
        using var home = new TestHome().Load("items", $"nsn,ui,{columns}", $"{Screw},EA,{values}").Post();
        Assert.Equal(expected, string.Concat(home.Export("buys").Cells("quantity", "status")));
    }

    [Theory]
    [InlineData(6, "")]
    [InlineData(5, "5")]
    public void AnNsoItemReordersAtHalfItsQuantity(int onHand, string expected)
    {
        using var home = new TestHome().Load("items", "nsn,ui,price,icc,nso_quantity", $"{Screw},EA,5,2,10")
            .Load("assets", "nsn,quantity", $"{Screw},{onHand}").Post();
        Assert.Equal(expected, string.Concat(home.Export("buys").Cells("quantity")));
    }

    [Theory]
    [InlineData("AP", "000000165", "165 approved", "165")]
    [InlineData("DE", "000000100", "100 approved", "100")]
    [InlineData("CN", "000000165", "165 cancelled", "")]
    public void TheManagerTurnsTheCardAround(string action, string quantity, string buy, string dueIn)
    {
        using var home = SampleHome(gaskets: 0).Post();
        var decision = Punched(home.Outgoing[0], (25, quantity), (79, action));
        home.PostOn("2026-12-10", decision, Table018());
        Assert.Equal(buy, home.Export("buys").Only("quantity", "status"));
        Assert.Equal(dueIn, string.Concat(home.Export("due-in").Cells("quantity")));
        Assert.Equal(dueIn.Length > 0 ? ["YPQ"] : [], home.Outgoing.Select(card => card[..3]));
        Assert.Equal(["X3"], home.Cycle("2026-12-11", decision));
    }

    [Fact]
    public void AnUnclearDecisionIsAViolation()
    {
        using var home = SampleHome(gaskets: 0).Post();
        var card = home.Outgoing[0];
        Assert.Equal(
            ["X2", "X5", "AI"],
            home.Cycle(
                "2026-12-10",
                card,
                Punched(card, (25, "000000100"), (79, "AP")),
                Punched(card, (47, "9"), (79, "AP"))));
        Assert.Equal("recommended", home.Export("buys").Only("status"));
    }

    [Fact]
    public void AnOrdinaryNightReviewsOnlyWhatWasTouched()
    {
        using var home = SampleHome().Post();
        Assert.DoesNotContain("items reviewed", home.Must("cycle", "--date", "2026-12-10"));
        home.Send(PolicyCard("020", "GK", "5330", " SMC100      060   1010120 67 50"));
        Assert.Contains("items reviewed 1", home.Must("cycle", "--date", "2026-12-11"));
    }

    [Fact]
    public void AStudyCanBeAskedForAndABuyForced()
    {
        using var home = SampleHome()
            .Post(
                ItemCard("ZR9", Gasket),
                ItemCard("ZR9", Screw, (79, "IB")),
                ItemCard("ZR9", Gasket, (23, "EA000000900"), (79, "IB")));
        home.Listing("F-167").AssertRows(
            """
            reason | quantity
            IA     |
            IB     | 510
            IB     | 900
            """);
        home.Export("buys").AssertRows(
            """
            quantity | status
            510      | approved
            900      | recommended
            """);
        Assert.Equal(
            ["DE", "PJ"],
            home.Cycle(
                "2026-12-10",
                ItemCard("ZR2", Screw, (31, "3")),
                ItemCard("ZR9", Gasket, (79, "IB")),
                ItemCard("ZR9", Screw, (79, "IB"))));
    }

    [Theory]
    [InlineData("true", "P0100000010002")]
    [InlineData("false", "P0100000010001")]
    public void TwoItemsWithOneItemNumberDoNotShareARequestNumber(string keepsDistinct, string second)
    {
        using var home = new TestHome()
            .Load("items", "nsn,ui,price,qfd", $"{Screw},EA,1,30", "5306-01-000-0001,EA,1,30", $"{Gasket},EA,1,30");
        home.Variables["SAMMS_DistinctOrderNumbers"] = keepsDistinct;
        Assert.Equal(["P0100000010001", second, "P0100000020001"], home.Post().Export("buys").Cells("document"));
    }
}
