using static SammsCycle.Tests.Batch.DailyFeed;
using static SammsCycle.Tests.Supply.Requisitions.RequisitionCards;

namespace SammsCycle.Tests.Batch;

/// <summary>A replay proves that it has all that it needs, or changes nothing.</summary>
public class ReplayCheckTests
{
    [Fact]
    public void EveryMissingOrAlteredFileIsNamedAtOnce()
    {
        using var home = ThreeNights();
        File.AppendAllText(home.InputOf(2, "assets.csv"), "\n");
        File.Delete(home.InputOf(3));
        File.AppendAllText(Path.Combine(home.Runs[3], "record", "cards"), Strip("A5A", 9, 1));

        var refusal = home.Refusal("rerun", "2");

        Assert.Contains($"{home.InputOf(2, "assets.csv")} is not the file that run 2 took in", refusal);
        Assert.Contains($"{home.InputOf(3)} is missing; put it back", refusal);
        Assert.Contains("the record of the cards of run 4, is damaged", refusal);
    }

    [Fact]
    public void ADeckThatIsLostForGoodCanBeWithdrawn()
    {
        using var home = ThreeNights();
        File.Delete(home.InputOf(4));

        Assert.Contains("`samms rerun 4 --without daily.txt`", home.Refusal("rerun", "3"));
        home.Must("rerun", "4", "--without", Deck);

        Assert.Equal([100, 300], home.Released());
    }

    [Fact]
    public void AFileThatHasStrayedIntoAnInputFolderIsNotPosted()
    {
        using var home = ThreeNights();
        File.WriteAllText(home.InputOf(5, "daily - Copy.txt"), Strip("A0A", 4, 7));

        Assert.Contains("daily - Copy.txt was not there when the run took in its files", home.Run("rerun", "5").Error);

        Assert.Equal([100, 200, 300], home.Released());
    }

    [Fact]
    public void ARestoreRefusesAnAlteredDeckToo()
    {
        using var home = ThreeNights();
        File.WriteAllText(home.InputOf(5), Strip("A0A", 3, 30));
        File.Delete(home.DatabaseFile);

        Assert.Contains($"{home.InputOf(5)} is not the file that run 5 took in", home.Refusal("restore"));
    }

    [Fact]
    public void ARestoreMissesTheLastRunsFolderBecauseTheOutboxHasItsCards()
    {
        using var home = ThreeNights();
        Directory.Delete(home.Runs[^1], recursive: true);
        File.Delete(home.DatabaseFile);

        Assert.Contains("lacks the folder of run 5", home.Refusal("restore"));
    }

    [Theory]
    [InlineData("rerun", true)]
    [InlineData("rerun", false)]
    [InlineData("restore", true)]
    public void AnArchiveThatIsMissingOrDamagedIsNamed(string command, bool isMissing)
    {
        using var home = WithAnArchive();
        var archive = Assert.Single(Directory.GetFiles(Path.Combine(home.Folder, "archive")));
        var bytes = File.ReadAllBytes(archive);
        File.Delete(archive);
        if (!isMissing)
        {
            File.WriteAllBytes(archive, [.. bytes[..^1], (byte)(bytes[^1] ^ 1)]);
        }

        var sent = home.Must("outbox");
        string[] replay = command == "rerun" ? ["rerun", $"{home.Runs.Count}"] : ["restore"];
        if (command == "restore")
        {
            File.Delete(home.DatabaseFile);
        }

        Assert.Contains($"{archive} is {(isMissing ? "missing" : "damaged")}; put it back", home.Refusal(replay));

        File.WriteAllBytes(archive, bytes);
        home.Must(replay);
        Assert.Equal(sent, home.Must("outbox"));
    }

    [Fact]
    public void AnArchiveThatACaughtUpMonthEndGaveUpOutlastsThatRun()
    {
        using var home = SampleHome();
        home.Variables["SAMMS_ArchiveAfterDays"] = "0";
        home.Variables["SAMMS_ArchiveMonthsKept"] = "1";
        home.Variables["SAMMS_CheckpointsKept"] = "3";
        home.Night("2027-01-04", Strip("A0A", 1, 100), Strip("AR0", 1, 100, (57, "004")));
        string[] nights = ["2027-02-01", "2027-03-01", "2027-04-01", "2027-05-03", "2027-05-04", "2027-05-05"];
        Array.ForEach(nights, date => home.PostOn(date));

        home.Variables["SAMMS_ArchiveMonthsKept"] = "0";
        home.Must("rerun", "7");

        home.Must("verify");
        Assert.Single(home.Export("requisitions"));
    }

    private static TestHome WithAnArchive() => SharedHome.CopyOf(() => SampleHome()
        .Night("2026-12-09", Strip("A0A", 1, 100))
        .Night("2026-12-10", Strip("AR0", 1, 100, (57, "344")))
        .PostOn("2027-01-20")
        .Night("2027-04-01", Strip("A0A", 2, 1))
        .Night("2027-04-02", Strip("AF1", 1, 100)));
}
