using static SammsCycle.Tests.Batch.DailyFeed;
using static SammsCycle.Tests.Supply.Requisitions.RequisitionCards;

namespace SammsCycle.Tests.Batch;

/// <summary>Which file --without withdraws, and where --with puts one.</summary>
public class RerunFileTests
{
    [Fact]
    public void ANameThatEveryNightUsesWithdrawsOnlyTheNamedRunsDeck()
    {
        using var home = ThreeNights();

        var output = home.Must("rerun", "3", "--without", Deck, "--with", home.Write(Deck, Strip("A0A", 1, 10)));

        Assert.Contains("Withdrew daily.txt from run 00003-cycle-2026-12-09.", output);
        Assert.Equal(1000 - 10 - 200 - 300, home.Screws());
        Assert.Equal([10, 200, 300], home.Released());
    }

    [Fact]
    public void TheCorrectionOfALaterNightsDeckIsNotOfferedTheEarlierNightsPlace()
    {
        using var home = ThreeNights();

        var refusal = home.Refusal(
            "rerun", "3", "--without", "4:daily.txt", "--with", home.Write(Deck, Strip("A0A", 2, 20)));

        Assert.Contains("to replace that of run 4, rerun 4", refusal);
    }

    [Theory]
    [InlineData("AXLE,1,9\nBOLT,500,1", "0000-69-000-0001", true)]
    [InlineData("PUMP,5,9", "0000-69-000-0001", true)]
    [InlineData("AXLE,1,9\nBOLT,500,1", "BOLT", false)]
    [InlineData("BOLT,500,1\nPUMP,5,9\nAXLE,1,9", "0000-69-000-0001", false)]
    public void ACorrectedSheetMayNotGiveANumberThatACardUsesToAnotherPart(string rows, string named, bool isRefused)
    {
        const string Headings = "Part No,On Hand,Unit Cost\n";
        using var home = new TestHome();
        home.Must("import", home.Write("parts.csv", Headings + "BOLT,500,1\nPUMP,5,9"));
        File.WriteAllText(
            Path.Combine(home.Inbox, "issue.csv"),
            $"dic,nsn,ui,quantity,document,location,purpose,condition\nD7A,{named},EA,40,WO1,SMC,A,A");
        home.Post();

        var result = home.Run("rerun", "1", "--with", home.Write("parts.csv", Headings + rows));

        Assert.Equal(isRefused, result.Error.Contains("away from BOLT, and issue.csv of run 2 uses that number"));
        Assert.Equal(isRefused ? 2 : 0, result.Code);
        Assert.Equal("460", home.Export("assets").Where("part_number", "BOLT").Only("quantity"));
    }

    [Fact]
    public void ARerunNamesTheChangedSettingsThatBearOnItsWork()
    {
        using var home = ThreeNights();
        home.Variables["SAMMS_ReorderMethod"] = "min-max";
        home.Variables["SAMMS_InboxQuietMilliseconds"] = "1";

        var warnings = home.Run("rerun", "4").Error;

        Assert.Contains("ReorderMethod was manual in run 4 and is now min-max", warnings);
        Assert.DoesNotContain("InboxQuietMilliseconds", warnings);
    }

    [Fact]
    public void TheSameCommandGivenTwiceDoesNotTakeASecondDeck()
    {
        using var home = ThreeNights();

        home.Must("rerun", "4", "--without", Deck);
        home.Must("rerun", "4", "--without", Deck, "--without", Deck);

        Assert.Equal([100, 300], home.Released());
    }

    [Fact]
    public void ANameThatSeveralLaterRunsHaveIsRefusedWithTheChoices()
    {
        using var home = ThreeNights();

        var refusal = home.Refusal("rerun", "2", "--without", Deck);

        Assert.Contains("--without 3:daily.txt (2026-12-09) or --without 4:daily.txt (2026-12-10) or", refusal);
        home.Must("rerun", "2", "--without", "4:daily.txt", "--without", home.InputOf(5));
        Assert.Equal([100], home.Released());
    }

    [Theory]
    [InlineData("3:daily.txt", "to withdraw its file, rerun 3")]
    [InlineData("5:other.txt", "it has daily.txt")]
    [InlineData("other.txt", "nor a later one took in a file of that name")]
    public void AFileThatTheRerunCannotReachIsRefused(string file, string advice)
    {
        using var home = ThreeNights();
        Assert.Contains(advice, home.Refusal("rerun", "4", "--without", file));
    }

    [Fact]
    public void ACopyThatWasSetAsideStaysAsideWhenItsOriginalIsWithdrawn()
    {
        using var home = ThreeNights();
        File.Copy(home.InputOf(3), Path.Combine(home.Inbox, "again.txt"));
        Assert.Equal(4, home.Run("cycle", "--date", "2026-12-12").Code);

        home.Run("rerun", "3", "--without", Deck);

        Assert.Equal([200, 300], home.Released());
        Assert.Contains("FILE again.txt SET ASIDE", Assert.Single(home.Messages));
    }

    [Theory]
    [InlineData("2", "fixed/assets.csv", true)]
    [InlineData("2", "fixed/assets.csv", false)]
    [InlineData("2", "corrected.csv", true)]
    [InlineData("1", "corrected.csv", true)]
    public void ACorrectionIsLoadedInPlaceOfItsFile(string run, string name, bool namesTheOld)
    {
        using var home = ThreeNights();
        var sent = home.Must("outbox");
        string[] rerun =
        [
            "rerun", run, "--with", home.Write(name, $"nsn,quantity\n{Screw},1050\n{Gasket},1000"),
            .. namesTheOld ? ["--without", "assets.csv"] : Array.Empty<string>(),
        ];

        home.Must(rerun);
        home.Must(rerun);

        Assert.Equal(1050 - 600, home.Screws());
        Assert.Equal(sent, home.Must("outbox"));
    }

    [Fact]
    public void AnImportedSheetIsCorrectedInTheSameWay()
    {
        using var home = new TestHome();
        const string Headings = "Part,Description,Price,On hand\n";
        home.Must("import", home.Write("stock.csv", $"{Headings}A-1,Bolt,2,900"));
        home.PostOn("2026-12-09");

        home.Must("rerun", "1", "--with", home.Write("fixed/stock.csv", $"{Headings}A-1,Bolt,2,950"));

        Assert.Equal("950", home.Export("assets").Only("quantity"));
    }

    [Theory]
    [InlineData("2", "assets.csv", "nsn,quantity\n5305-01-000-0001,lots", "lots")]
    [InlineData("2", "other.csv", "nsn,quantity\n5305-01-000-0001,5", "If it corrects assets.csv, add --without")]
    [InlineData("4", "letter.txt", "Dear sir,\nplease send screws.\nYours", "none of its lines is a card")]
    public void AFileThatDoesNotFitIsRefusedBeforehand(string run, string name, string text, string message)
    {
        using var home = ThreeNights();
        Assert.Contains(message, home.Refusal("rerun", run, "--with", home.Write($"fixed/{name}", text)));
    }

    [Fact]
    public void ADeckThatRepeatsAnEarlierNightsIsRefusedBeforehand()
    {
        using var home = ThreeNights();
        var copy = home.Write("copy.txt", File.ReadAllText(home.InputOf(3)));

        Assert.Contains("ITS CARDS ARE THOSE OF daily.txt", home.Refusal("rerun", "5", "--with", copy));
    }

    [Fact]
    public void WithdrawingALoadThatALaterLoadNeedsIsRefusedUntilBothGo()
    {
        using var home = ThreeNights();

        Assert.Contains("add --without 2:assets.csv", home.Refusal("rerun", "1", "--without", "items.csv"));

        home.Must("rerun", "1", "--without", "items.csv", "--without", "2:assets.csv");
        Assert.Empty(home.Released());
    }
}
