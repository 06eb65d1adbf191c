using SammsCycle.Tests.Supply.Stock;
using SammsCycle.Tests.Supply.Stratification;
using static SammsCycle.Tests.Supply.Requisitions.RequisitionCards;
using static SammsCycle.Tests.Supply.Stock.StockCards;

namespace SammsCycle.Tests.Supply.Requisitions;

public class DepotTrafficTests
{
    private const string Third = "2026-12-11";

    [Theory]
    [InlineData("6")]
    [InlineData(" ")]
    public void ADenialOfStockThatExistsWritesNothingOffAndAsksForACount(string reason)
    {
        using var home = Denied(reason, Strip("A0A", 2, 5));
        Assert.Equal(["1 9 BA", "1A 1 BB", "2 5 BA"], home.Lines());
        Assert.Equal(["SMC A A 986"], home.Assets());
        Assert.Equal(["SMC E S9TAA"], home.Sent("DJA", (4, 6), (7, 7), (67, 71)));
        Assert.Contains("BB 6359", home.Sent("AE1", (65, 66), (70, 73)));

        // The shelf still has the 14 that are on order, so 900 on it are a balance of 886. Then the one is released.
        home.PostOn(Third, Strap("DJA", "00900"));
        Assert.Equal(["SMC A A 885"], home.Assets());
        Assert.Contains("D9A -100", home.Export("transactions").Cells("dic", "quantity"));
        Assert.Equal(["XE"], home.Cycle("2026-12-12", Strap("DJA", "00900")));
        home.Must("verify");
    }

    [Fact]
    public void AnotherDepotFillsWhatWasDenied()
    {
        using var home = SampleHome()
            .Load("assets", "nsn,quantity,location", $"{Screw},20,STC")
            .Post(Strip("A0A", 1, 10))
            .PostOn(NextNight, Strip("A6A", 1, 10, (72, "3")));
        Assert.Equal(["STC 00010"], home.Sent("A5", (4, 6), (25, 29)));
        Assert.Equal(["SMC A A 1000", "STC A A 10"], home.Assets());
    }

    [Fact]
    public void AnAdjustmentOrALoadedCountAlsoAnswers()
    {
        using var adjusted = Denied("6").PostOn(Third, Strap("D9A", "00002"));
        using var loaded = Denied("6").Load("counts", "nsn,quantity", $"{Screw},500").PostOn(Third);
        Assert.All([adjusted, loaded], home => Assert.Equal(["1 9 BA", "1A 1 BA"], home.Lines()));
    }

    [Fact]
    public void ACountThatNeverComesIsAskedForAgainAndThenGivenUp()
    {
        using var home = Denied("6");
        Assert.Empty(home.PostOn("2026-12-24").Sent("DJA"));
        Assert.Single(home.PostOn("2026-12-25").Sent("DJA"));
        Assert.Single(home.PostOn("2027-01-09").Listing("REMARKS").Where("dic", "DJA"));
        Assert.Equal(["00001"], home.PostOn("2027-01-10").Sent("A5", (25, 29)));
    }

    [Fact]
    public void AManagerAsksForACountAndADatedOneAllowsForWhatHasMovedSince()
    {
        using var home = SampleHome().Post(Strap("DJA", "     ", "              "));
        Assert.Equal(["SMCD"], home.Sent("DJA", (4, 7)));
        var count = Strap("DJA", "01010", Turnin, (73, "343"));
        home.PostOn(NextNight, Strap("D6A", "00005")).PostOn(Third, count).PostOn("2026-12-12", count);
        Assert.Equal(["SMC A A 1015"], home.Assets());
    }

    // The 10 left before the count of 985. The 20 have left since, and the 5 are still on the shelf but are spoken for.
    [Fact]
    public void ALateCountAllowsForWhatWasShippedAfterItsDay()
    {
        using var home = SampleHome()
            .Post(Strip("A0A", 1, 10), Strip("A0A", 2, 20), Strip("A0A", 3, 5))
            .PostOn("2026-12-10", Strip("AR0", 1, 10))
            .PostOn("2026-12-11", Strip("AR0", 2, 20))
            .PostOn("2026-12-12", Strap("DJA", "00985", Turnin, (73, "344")));

        Assert.Equal([$"SMC A A {985 - 20 - 5}"], home.Assets());
    }

    [Theory]
    [InlineData("AU0", 10, "", 990)]
    [InlineData("AU7", 10, "", 990)]
    [InlineData("AS6", 10, "", 990)]
    [InlineData("AUA", 12, "00012 BJ", 988)]
    [InlineData("AUB", 7, "00007 BJ", 993)]
    public void AnAnswerThatItHasShippedClosesTheOrderOnce(string dic, int quantity, string adjustment, int left)
    {
        using var home = SampleHome().Post(Strip("A0A", 1, 10)).PostOn(NextNight, Strip("AC1", 1, 10));
        home.PostOn(Third, Strip(dic, 1, quantity), Strip("AR0", 1, quantity));
        Assert.Equal([$"{quantity:00000}"], home.Sent("AU1", (25, 29)));
        Assert.Equal(adjustment, string.Concat(home.Sent("AE1", (25, 29), (65, 66))));
        Assert.Equal("AR0 THIS SHIPMENT IS POSTED ALREADY", home.Listing("REMARKS").Only("dic", "remark"));
        Assert.Equal([$"SMC A A {left}"], home.Assets());
        home.Must("verify");
    }

    [Fact]
    public void StatusOfAPartIsNotASecondShipment()
    {
        using var home = SampleHome()
            .Post(Strip("A0A", 1, 10))
            .PostOn(NextNight, Strip("AR0", 1, 4, (62, "TCN1")), Strip("AS6", 1, 4, (62, "TCN1")))
            .PostOn(Third, Strip("AS6", 1, 4, (62, "TCN2")));
        Assert.Equal("8", home.Export("requisitions").Only("shipped"));
    }

    [Fact]
    public void ACancellationThatWaitsIsStillB9AndTheDepotIsChased()
    {
        using var home = SampleHome()
            .Post(Strip("A0A", 1, 10))
            .PostOn(NextNight, Strip("AC1", 1, 4))
            .PostOn(Third, Strip("AK1", 1, 4));
        Assert.Equal(["00004 B9 ", "00006 BA 6351"], home.Sent("AE1", (25, 29), (65, 66), (70, 73)));
        Assert.Equal(["SMC 00004"], home.Sent("AK6", (4, 6), (25, 29)));
    }

    // Priority 02 is due on 10 December and priority 12 on the 17th. Followups come 10 and 20 days after.
    [Fact]
    public void AnUnconfirmedOrderIsFollowedUpTwiceAndThenListed()
    {
        using var home = SampleHome().Post(Strip("A0A", 1, 10, (60, "02")), Strip("A0A", 2, 10));
        string[] nights = ["2026-12-19", "2026-12-20", "2026-12-20", "2026-12-28", "2026-12-30", "2027-01-09"];
        Assert.Equal(
            ["", "1", "", "2", "1", "2"],
            nights.Select(night => string.Concat(home.PostOn(night).Sent("AF6", (43, 43)))));
        Assert.Equal(Doc(1), home.Listing("REMARKS").Only("document"));

        home.PostOn("2027-01-10", Punched("ZCWS9T", (30, Doc(1))), Punched("ZCWS9T", (30, Doc(2))));
        Assert.Collection(
            home.Listing("F-114").Where("section", "MRO DATA").Cells("elements"),
            first => Assert.Contains("NO RCD CD 7", first),
            second => Assert.Contains("NO RCD CD 6", second));
    }

    [Fact]
    public void FollowupsCanBeTurnedOff()
    {
        using var home = SampleHome();
        home.Variables["SAMMS_OrderFollowupDays"] = "0";
        Assert.Empty(home.Post(Strip("A0A", 1, 10)).PostOn("2026-12-30").Sent("AF6"));
    }

    [Fact]
    public void ARedistributionStaysAnAssetUntilItArrives()
    {
        using var home = TwoDepots().Post(Move(100));
        Assert.Equal(["SMC 00100 STC AA S9T"], home.Sent("A2A", (4, 6), (25, 29), (45, 50), (70, 71), (74, 76)));
        Assert.Equal(["STC 00100"], home.Sent("DWK", (4, 6), (25, 29)));
        Assert.Equal(["SMC A A 900", "STC A A 20"], home.Assets());
        Assert.Equal("1020", home.Export("levels").Where("nsn", Screw).Only("assets"));
        Assert.Contains("SMC 1000", home.Export("counts").Where("nsn", Screw).Cells("location", "quantity"));

        home.PostOn(NextNight, Strip("AR0", 1, 70), Strip("A6A", 1, 30, (72, "4")))
            .PostOn(Third, Strap("D6K", "00070", Doc(1), (67, "STC")));
        Assert.Equal(["SMC A A 930", "STC A A 90"], home.Assets());
        Assert.Empty(home.Export("due-in"));
        home.Export("depot-orders").AssertRow(new { quantity = 100, shipped = 70, unshipped = 0, next_followup = "" });
        Assert.Equal(0, home.Demand());
        Assert.Equal(["DE", "XC"], home.Cycle("2026-12-12", Move(100), Strip("AR0", 1, 70)).Order());
        home.Must("verify");
    }

    [Theory]
    [InlineData(25, "01001", "XB")]
    [InlineData(45, "SZZ", "UA")]
    [InlineData(4, "STC", "X5")]
    [InlineData(70, "H", "X5")]
    [InlineData(71, "F", "XB")]
    public void ARedistributionNeedsStockAndTwoDepots(int column, string entry, string reason)
    {
        using var home = TwoDepots();
        Assert.Equal([reason], home.Cycle(TestHome.FirstNight, Punched(Move(10), (column, entry))));
    }

    [Theory]
    [InlineData("ARJ", 50, "", 0)]
    [InlineData("ARL", 45, "", 5)]
    [InlineData("A6J", 50, "", 50)]
    [InlineData("AEJ", 50, "BQ", 50)]
    public void ADisposalIsConfirmedOrItsStockComesBack(string dic, int quantity, string status, int left)
    {
        using var home = Disposed();
        var order = Assert.Single(home.Sent("A5J", (1, 80)));
        var reply = Punched(order, (1, $"{dic}S9T"), (25, $"{quantity:00000}"), (65, status.PadRight(16)));
        Assert.Empty(home.Job("distribution", "2027-01-04", reply));
        Assert.Equal($"{left}", home.Export("levels").Only("assets"));
        home.Export("depot-orders").AssertRow(new { dic = "A5J", unshipped = 0, next_followup = "" });
        home.Must("verify");
    }

    [Fact]
    public void AnUnconfirmedDisposalIsFollowedUpAndSentAgainIfTheDepotNeverHadIt()
    {
        using var home = Disposed();
        var order = Assert.Single(home.Sent("A5J", (1, 80)));
        Assert.Equal(["AFJ" + order[3..]], home.PostOn("2027-01-18").Sent("AFJ", (1, 80)));
        Assert.Equal([order], home.PostOn("2027-01-19", Punched(order, (1, "AEJ"), (65, "BF"))).Sent("A5J", (1, 80)));
        Assert.Equal("A5J", home.PostOn("2027-01-28").PostOn("2027-02-07").Listing("REMARKS").Only("dic"));
    }

    private static TestHome Denied(string reason, params string[] others) =>
        SampleHome().Post(Strip("A0A", 1, 10)).PostOn(NextNight, [Strip("A6A", 1, 1, (72, reason)), .. others]);

    private static TestHome TwoDepots() => SampleHome().Load("assets", "nsn,quantity,location", $"{Screw},20,STC");

    private static string Move(int quantity) => Punched($"A2AS9T 5305010000001  EA{quantity:00000}{Doc(1)} STC");

    // The order's number, J019999999 and a serial, cannot be read as an address and a date.
    private static TestHome Disposed() => new TestHome()
        .Load("items", "nsn,ui,price,ssc,qfd", "5305019999999,EA,1,3,0")
        .Load("assets", "nsn,quantity", "5305019999999,50")
        .Stratify(PolicyCard("012", "GM", "9999", " 000050000100000500"));
}
