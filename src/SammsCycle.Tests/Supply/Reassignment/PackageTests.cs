using static SammsCycle.Tests.Supply.Reassignment.TwoCentres;

namespace SammsCycle.Tests.Supply.Reassignment;

/// <summary>The gaining centre takes each package once, in its turn, and the losing centre hears of it.</summary>
public sealed class PackageTests : IDisposable
{
    private readonly TwoCentres centres = new();

    private TestHome Loser => centres.Loser;

    private TestHome Gainer => centres.Gainer;

    [Fact]
    public void AnItemThatTheGainerListsIsUpdatedAndKeepsItsOwnStockDemandAndManager()
    {
        Gainer.Load("items", "nsn,ui,price,qfd,orc", $"{Screw},EA,90,30,QA")
            .Load("assets", "nsn,quantity", $"{Screw},5")
            .Load("demand", "nsn,2026-12", $"{Screw},4");
        Loser.Load("demand", "nsn,2026-12", $"{Screw},10");
        centres.Gain("2027-01-04", centres.Lose("2027-01-04", Order("27006")));
        centres.Gain("2027-01-06", centres.Lose("2027-01-06"));

        Gainer.Export("items").AssertRow(new { price = "100.0000", orc = "QA", supply_control = "Y" });
        Assert.Equal(105, OnHand(Gainer));
        Assert.Equal("14", Gainer.Export("demand").Only("quantity"));
    }

    [Fact]
    public void TheLoserHasARowOfWorkUntilTheGainerHasTakenItsPackage()
    {
        var package = centres.Lose("2027-01-04", Order("27004"));
        Assert.Contains("transfer package that went to S9G", WorkOf(Loser).Only("reason"));

        var answer = Assert.Single(centres.Gain("2027-01-04", package));
        Assert.Equal(["X3"], Loser.Cycle("2027-01-05", Punched(answer, (29, "NOT ITS DIGEST"))));
        Assert.Single(WorkOf(Loser));
        centres.Lose("2027-01-06", answer);
        Assert.Empty(WorkOf(Loser));
        Loser.Export("reassignment-packages")
            .AssertRow(new { kind = "transfer", status = "taken", answered = "2027-01-06", digest = answer[28..60] });
    }

    [Fact]
    public void ADamagedPackageIsOneRowAndOneReplyAndThenComesAgain()
    {
        var package = centres.Lose("2027-01-04", Order("27004"), About("A0A", 1, 120));
        package[2] = Punched(package[2], (20, "9"));
        Gainer.Cycle("2027-01-04", package);
        Assert.Contains("card 3 of the package is missing", Gainer.Work().Only("reason"));
        var reply = Assert.Single(Gainer.Outgoing);

        centres.Gain("2027-01-05", centres.Lose("2027-01-05", reply));
        Assert.Empty(WorkOf(Gainer));
        Gainer.Export("requisitions").AssertRow(new { quantity = 20, status = "BB" });
    }

    [Fact]
    public void AManagerCanHaveAPackageSentAgain()
    {
        var package = Array.FindAll(centres.Lose("2027-01-04", Order("27004")), card => card[..3] == "ZLX");
        Assert.Empty(centres.Lose("2027-01-05"));
        Assert.Equal(package, centres.Lose("2027-01-06", ItemCard("ZLT", Screw, (79, "AC")))[1..]);
    }

    [Fact]
    public void TheLoserKeepsAnItemThatTheGainerHoldsInAnotherUnit()
    {
        Gainer.Load("items", "nsn,ui,price", $"{Screw},BX,90").Load("assets", "nsn,quantity", $"{Screw},5");
        Gainer.Cycle("2027-01-04", centres.Lose("2027-01-04", Order("27006")));
        Assert.Contains("is BX, not EA", WorkOf(Gainer).Only("reason"));

        centres.Lose("2027-01-06", MailFor("S9T", Gainer));
        Assert.Equal(100, OnHand(Loser));
        Assert.Contains($"was refused: {Screw} IS BX, NOT EA; CHANGE A UNIT.", WorkOf(Loser).Only("reason"));

        Gainer.PostOn("2027-01-07", Punched($"D9AS9G {Digits}  BX00005", (67, "SMCAA")));
        var answer = centres.Gain("2027-01-11", centres.Lose("2027-01-11"));
        centres.Gain("2027-01-12", centres.Lose("2027-01-12", answer));
        Assert.Equal((0, 100), (OnHand(Loser), OnHand(Gainer)));
    }

    [Fact]
    public void WhatTheGainerPostedBeforeThePackageCameIsKept()
    {
        centres.Gain("2027-01-04", centres.Lose("2027-01-04", Order("27010"), About("A0A", 1, 7)));
        var transfer = centres.Lose("2027-01-10");
        centres.Gain("2027-01-11", Receipt(30, "S9G"), About("A0A", 2, 20, "S9G"));
        centres.Gain("2027-01-12", transfer);

        Assert.Equal(100 - 7 + 30 - 20, OnHand(Gainer));
        Assert.Equal("170", Gainer.Export("due-in").Only("quantity"));
        Gainer.Export("demand").AssertRow(new { quantity = 27, frequency = 2 });
        Assert.Empty(Gainer.Work().Where("kind", "receipt"));
        Gainer.Must("verify");
    }

    [Fact]
    public void AnOlderExtractNeverReplacesANewerOne()
    {
        var older = centres.Lose("2027-01-04", Order("27060"));
        var newer =
            centres.Lose("2027-01-05", Receipt(50, "S9T"), About("A0A", 1, 7), ItemCard("ZLT", Screw, (79, "AC")));
        centres.Gain("2027-01-05", newer);
        Assert.Equal('O', Assert.Single(centres.Gain("2027-01-06", older))[26]);
        Assert.Equal("150", Gainer.Export("due-in").Only("quantity"));
        Assert.Equal("7", Gainer.Export("demand").Only("quantity"));
    }

    [Fact]
    public void CallingATransferOffTakesItsFilesOutOfTheGainer()
    {
        var extract = centres.Lose("2027-01-04", Order("27060"), About("A0A", 1, 7));
        centres.Gain("2027-01-04", extract);
        centres.Gain("2027-01-05", centres.Lose("2027-01-05", ItemCard("ZLT", Screw, (79, "AB"))));
        centres.Gain("2027-01-06", extract);

        Assert.All(
            ["reassignments", "due-in", "demand", "transferred-history"], kind => Assert.Empty(Gainer.Export(kind)));
        Assert.Contains("S9T has called off the transfer", WorkOf(Gainer).Only("reason"));

        centres.Gain("2027-01-07", centres.Lose("2027-01-07", Order("27007")));
        Assert.Equal(93, OnHand(Gainer));
        Assert.Empty(WorkOf(Gainer));
    }

    [Fact]
    public void ACallOffThatOvertakesItsExtractLeavesNoWork()
    {
        var extract = centres.Lose("2027-01-04", Order("27060"));
        centres.Gain("2027-01-05", centres.Lose("2027-01-05", ItemCard("ZLT", Screw, (79, "AB"))));
        centres.Gain("2027-01-06", extract);
        Assert.Empty(Gainer.Export("due-in"));
        Assert.Empty(Gainer.Work());
    }

    [Theory]
    [InlineData("27060")]
    [InlineData("27004")]
    public void ARefusedFamilyPostsNothingAndNoResendOrReplyRepeatsADeck(string transferDay)
    {
        Loser.Must("load", "items", "--update", Loser.Write("family.csv", $"nsn,family_head\n{Gasket},{Screw}"));
        Loser.Load("due-in", "nsn,document,quantity,due_date", $"{Gasket},DLA10026C0002,70,2027-09-30");
        Gainer.Load("items", "nsn,ui,price", $"{Screw},BX,90", $"{Gasket},BX,90")
            .Load("assets", "nsn,quantity", $"{Screw},5");
        var decks = new List<string>();
        foreach (var day in new[] { 4, 11, 18 })
        {
            var mail = centres.Lose($"2027-01-{day:00}", day == 4 ? [Order(transferDay), About("A0A", 1, 120)] : []);
            Gainer.Cycle($"2027-01-{day:00}", mail);
            var reply = Assert.Single(MailFor("S9T", Gainer));
            centres.Lose($"2027-01-{day + 1:00}", reply);
            decks.AddRange([string.Concat(mail), reply]);
        }

        Assert.Distinct(decks);
        Assert.All(["due-in", "requisitions"], kind => Assert.Empty(Gainer.Export(kind)));
        Assert.Single(WorkOf(Gainer));
        Assert.Contains("was refused", WorkOf(Loser).Only("reason"));
    }

    [Fact]
    public void TheHistoryIsPassedAtEachMonthsEndUntilTheTransfer()
    {
        centres.Gain("2027-01-04", centres.Lose("2027-01-04", Order("27060")));
        Assert.Empty(centres.Lose("2027-01-20", Receipt(30, "S9T")));
        centres.Gain("2027-01-31", centres.Lose("2027-01-31"));
        Gainer.Export("transferred-history").AssertRow(new { date = "2027-01-20", quantity = 30 });
        Assert.Empty(centres.Lose("2027-02-01"));
    }

    [Fact]
    public void AFamilyCanComeBackWithItsOrderAndItsDemandCountedOnce()
    {
        centres.Gain("2027-01-04", centres.Lose("2027-01-04", Order("27004"), About("A0A", 1, 120)));
        var back = Punched(Order("27005"), (4, "S9G"), (21, "S9T"));
        centres.Lose("2027-01-05", centres.Gain("2027-01-05", back));

        Assert.Equal(["100 BA", "20 BM", "20 BB"], Loser.Export("requisitions").Cells("quantity", "status"));
        Loser.Export("demand").AssertRow(new { quantity = 120, frequency = 1 });
        Loser.Must("verify");
    }

    [Fact]
    public void AnEarlierReleasesStockIsFrozenIfItHadBackordersToo()
    {
        var cards = File.ReadAllLines(Repository.PathOf("testdata", "released-package", "frozen-transfer.txt"));
        centres.Gain("2027-01-07", cards);
        Assert.Equal(100, OnHand(Gainer));
        Gainer.Export("requisitions").AssertRow(new { quantity = 20, status = "BB" });
        Gainer.Export("demand").AssertRow(new { quantity = 20, frequency = 1 });
        Assert.Contains("frozen here", WorkOf(Gainer).Only("reason"));
    }

    public void Dispose() => centres.Dispose();
}
