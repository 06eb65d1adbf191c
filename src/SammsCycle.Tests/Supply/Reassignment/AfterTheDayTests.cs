using static SammsCycle.Tests.Supply.Reassignment.TwoCentres;

namespace SammsCycle.Tests.Supply.Reassignment;

/// <summary>What travels with an item, and what the losing centre does with whatever reaches it later.</summary>
public sealed class AfterTheDayTests : IDisposable
{
    private const string Return = $"S9T2{Digits}  EA00005W52QRS70040001";

    private readonly TwoCentres centres = new();

    private TestHome Loser => centres.Loser;

    private TestHome Gainer => centres.Gainer;

    [Fact]
    public void FreezesAndConditionalSubstitutesTravel()
    {
        Transfer(
            ItemCard("ZJK", Screw, (72, "X")),
            ItemCard("ZJR", Screw, (39, "C"), (43, Gasket.Replace("-", "")), (79, "AD")),
            About("A0A", 1, 20));
        Gainer.Export("requisitions").AssertRow(new { quantity = 20, status = "BB" });
        Assert.Equal(Gasket, Gainer.PostOn("2027-01-06", $"ZGVS9G {Digits}").Listing("F-94").Only("substitute_nsn"));
    }

    [Fact]
    public void AnAcceptedReturnStandsAndEarnsItsCreditAtTheGainer()
    {
        Transfer(Punched($"FTE{Return}", (67, "AJ2 A")));
        centres.Lose("2027-01-06", Punched($"FTF{Return}", (67, "AJ2 A")));
        Assert.Equal("FTR TA", Assert.Single(Loser.Outgoing) is var reply ? $"{reply[..3]} {reply[64..66]}" : "");

        centres.Gain("2027-01-07", Punched($"D6A{Return}", (4, "S9G"), (67, "SMCAA")));
        Gainer.Export("returns").AssertRow(new { received = 5, credit = "500.00" });
        Assert.Single(Gainer.Outgoing, card => card[..3] == "FTZ" && card[64..66] == "TN");
    }

    [Fact]
    public void NewDeniedAndHeldLinesAndACancellationArePassedOn()
    {
        Transfer(About("A0A", 1, 100, priority: "02"), About("A0A", 2, 4), About("A0E", 3, 5));
        var mail = centres.Lose(
            "2027-01-06",
            Punched(About("A6A", 1, 100), (67, "SMCAA1")),
            About("AC1", 2, 4),
            Punched(About("ZLL", 3, 5), (69, "AP")),
            About("A0A", 4, 6));
        Assert.Equal(
            ["AC1 0002", "A3A 0001", "A3E 0003", "A3A 0004"],
            mail.Where(card => card[0] == 'A').Select(card => $"{card[..3]} {card[39..43]}"));
        Assert.All(Loser.Export("requisitions").Cells("status"), status => Assert.Equal("BM", status));

        centres.Gain("2027-01-06", mail);
        Assert.Equal(["100 BB", "4 BQ", "5 BB", "6 BB"], Gainer.Export("requisitions").Cells("quantity", "status"));
        Gainer.Export("demand").AssertRow(new { quantity = 111, frequency = 3 });
    }

    [Fact]
    public void ADenialOfExhaustedStockWritesOffAtTheGainerAllButWhatHasComeSince()
    {
        Transfer(About("A0A", 1, 10));
        centres.Gain("2027-01-05", Receipt(4, "S9G"));
        centres.Gain("2027-01-07", centres.Lose("2027-01-06", Punched(About("A6A", 1, 10), (67, "SMCAA1"))));
        Assert.Equal((0, 0), (OnHand(Loser), OnHand(Gainer)));
        Assert.Equal(["4 BA", "6 BB"], Gainer.Export("requisitions").Cells("quantity", "status"));
        Gainer.Must("verify");
    }

    [Theory]
    [InlineData("27004")]
    [InlineData("27006")]
    public void ADeniedLineWaitsAtTheGainerForTheCountThatTheLoserAskedFor(string transferDay)
    {
        centres.Gain("2027-01-04", centres.Lose("2027-01-04", Order(transferDay), About("A0A", 1, 10)));
        centres.Gain("2027-01-07", centres.Lose("2027-01-06", Punched(About("A6A", 1, 10), (67, "SMCAA"))));
        Gainer.Export("requisitions").AssertRow(new { quantity = 10, status = "BB" });

        centres.Gain("2027-01-08", centres.Lose("2027-01-08", Punched($"DJAS9T {Digits}  EA00060", (67, "SMCAA"))));
        Gainer.Export("requisitions").AssertRow(new { quantity = 10, status = "BA" });
        Assert.Equal(60 - 10, OnHand(Gainer));
    }

    [Fact]
    public void StockThatComesBackGoesOnAndAnOverShipmentIsTakenFromTheGainer()
    {
        Transfer(About("A0A", 1, 5), About("A0A", 2, 10));
        var mail = centres.Lose(
            "2027-01-06", Punched(About("ARB", 1, 2), (54, "SMC006")), Punched(About("ARA", 2, 11), (54, "SMC006")));
        centres.Gain("2027-01-06", mail);
        Assert.Equal((0, 100 - 2 - 11), (OnHand(Loser), OnHand(Gainer)));
        Loser.Must("verify");
    }

    [Fact]
    public void ReversingAReceiptFromBeforeTheTransferOpensItsDueInAtTheGainer()
    {
        Transfer(Receipt(30, "S9T"));
        centres.Gain("2027-01-06", centres.Lose("2027-01-06", Punched(Receipt(30, "S9T"), (25, "}"))));
        Assert.Equal((0, 100), (OnHand(Loser), OnHand(Gainer)));
        Assert.Equal("200", Gainer.Export("due-in").Only("quantity"));
        Loser.Must("verify");
    }

    [Fact]
    public void ADeniedRedistributionIsNoLongerDueInAtTheGainer()
    {
        Loser.Load("activities", "code,role", "STC,depot");
        Transfer(Punched(About("A2A", 1, 40, to: "SMC"), (45, "STC")));
        centres.Gain("2027-01-06", centres.Lose("2027-01-06", Punched(About("A6A", 1, 40), (72, "4"))));
        centres.Gain("2027-01-07", centres.Lose("2027-01-07"));
        Assert.Equal(100, OnHand(Gainer));
        Assert.Equal("contract", Gainer.Export("due-in").Only("type"));
    }

    [Fact]
    public void ContractingsAmendmentFollowsItsContract()
    {
        Transfer();
        centres.Gain("2027-01-06", centres.Lose("2027-01-06", Punched("YPEQDLA10026C0001", (49, "0000150"))));
        Assert.Equal("150", Gainer.Export("due-in").Only("quantity"));
    }

    [Fact]
    public void ACountThatReachesTheLoserLeavesOutWhatItsOrdersHaveYetToTake()
    {
        Transfer(About("A0A", 1, 10));
        var count = Punched($"DJAS9T {Digits}  EA00095", (67, "SMCAA 006"));
        centres.Gain("2027-01-06", centres.Lose("2027-01-06", count));
        Assert.Equal(85, OnHand(Gainer));
    }

    [Fact]
    public void VerifyFindsStockThatALostItemHasLeftBehind()
    {
        Transfer(About("A0A", 1, 5));
        Loser.Job("distribution", "2027-01-06", Punched(About("ARB", 1, 2), (54, "SMC006")));
        var result = Loser.Run("verify");
        Assert.NotEqual(0, result.Code);
        Assert.Contains($"{Screw} has gone to S9G, but 3 are still on hand here", result.Out + result.Error);
    }

    [Fact]
    public void BothSummariesNameEachMemberOfTheFamily()
    {
        Loser.Must("load", "items", "--update", Loser.Write("family.csv", $"nsn,family_head\n{Gasket},{Screw}"));
        Transfer();
        foreach (var summary in new[] { Loser.Listing("F-350"), Gainer.Listing("F-351") })
        {
            Assert.Equal([Screw, Gasket], summary.Where("dic", "DLV").Cells("nsn"));
            Assert.Equal([Screw, Gasket], summary.Where("dic", "ZJM").Cells("nsn"));
        }
    }

    [Fact]
    public void TheGainersOwnBuyDoesNotTakeTheNumberOfARequestThatCameWithTheItem()
    {
        centres.Lose("2027-01-03");
        centres.Lose("2027-01-03", ItemCard("ZSJ", Screw, (79, "AP")));
        Transfer();
        centres.Gain("2027-01-06", Punched("YPEGDLA10026C0001", (77, "1")), About("A0A", 1, 100, "S9G"));
        Assert.Equal("P0100000010001", Gainer.Export("due-in").Only("document"));
        Assert.Equal("P0100000010002", Gainer.Export("buys").Only("document"));
    }

    public void Dispose() => centres.Dispose();

    private void Transfer(params string[] cards) =>
        centres.Gain("2027-01-04", centres.Lose("2027-01-04", [Order("27004"), .. cards]));
}
