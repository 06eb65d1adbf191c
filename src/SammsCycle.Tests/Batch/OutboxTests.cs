using static SammsCycle.Tests.Batch.DailyFeed;
using static SammsCycle.Tests.Supply.Requisitions.RequisitionCards;

namespace SammsCycle.Tests.Batch;

public class OutboxTests
{
    [Fact]
    public void ARerunAddsItsRecallsAndThenTheirReplacements()
    {
        using var home = ThreeNights();
        var before = home.Must("outbox");

        home.Must("rerun", "3", "--without", Deck, "--with", home.Write("fixed.txt", Strip("A0A", 1, 10)));

        Assert.StartsWith("sequence,action,run,dic,recipient,party,card\n", before);
        Assert.StartsWith(before, home.Must("outbox"));
        home.Outbox(after: 4).AssertRows(
            """
            sequence | action | run | dic | recipient | party
            5        | send   | 5   | A5A | SMC       | depot
            6        | send   | 5   | AE1 | W81ABC    | customer
            7        | recall | 8   | A5A | SMC       | depot
            8        | recall | 8   | AE1 | W81ABC    | customer
            9        | send   | 6   | A5A | SMC       | depot
            10       | send   | 6   | AE1 | W81ABC    | customer
            """);
    }

    [Fact]
    public void ANewHomeHasOnlyTheHeading()
    {
        using var home = new TestHome();
        Assert.Equal("sequence,action,run,dic,recipient,party,card\n", home.Must("outbox"));
    }

    [Theory]
    [InlineData("7", "the outbox ends at 6")]
    [InlineData("-1", "is not a sequence number")]
    [InlineData("", "is not a sequence number")]
    public void ANumberThatTheOutboxHasNotReachedIsRefused(string after, string message)
    {
        using var home = ThreeNights();
        Assert.Contains(message, home.Refusal("outbox", "--after", after));
    }

    [Fact]
    public void AskingFromBeforeWhatIsKeptIsRefusedAndNotAnsweredShort()
    {
        using var home = ThreeNights();
        File.Delete(PartOf(home, run: 4));

        var refused = home.Run("outbox", "--after", "3");

        Assert.Equal((2, ""), (refused.Code, refused.Out));
        Assert.Contains("--after 4", refused.Error);
        Assert.Equal(["5", "6"], home.Outbox(after: 4).Cells("sequence"));
    }

    [Fact]
    public void NumbersAreNotGivenOutAgainWhenTheOutboxIsDeleted()
    {
        using var home = ThreeNights();
        Directory.Delete(Path.Combine(home.Folder, "outbox"), recursive: true);
        File.Delete(home.DatabaseFile);

        home.Must("restore");
        home.Night("2026-12-12", Strip("A0A", 4, 1));

        Assert.Equal(["7", "8"], home.Outbox(after: 6).Cells("sequence"));
    }

    [Fact]
    public void ADamagedFileIsRefusedAndVerifyNamesIt()
    {
        using var home = ThreeNights();
        var part = PartOf(home, run: 5);
        File.WriteAllBytes(part, File.ReadAllBytes(part)[..^30]);

        Assert.Contains($"{part} is damaged", home.Refusal("outbox"));
        Assert.Contains($"{part} is damaged", home.Run("verify").Out);
    }

    [Fact]
    public void ItOutlastsTheDatabaseAndTheRunFolders()
    {
        using var home = ThreeNights();
        home.Variables["SAMMS_CheckpointsKept"] = home.Variables["SAMMS_RunFoldersKept"] = "1";
        home.PostOn("2026-12-12");
        File.Delete(home.DatabaseFile);

        Assert.Single(home.Runs);
        Assert.Equal([100, 200, 300], home.Released());
    }

    [Fact]
    public void ARestoreAfterARerunThatStoppedBetweenItsReplaysSendsEachOrderOnce()
    {
        // Tuesday's deck repeats Monday's requisition. Without Monday's deck, it is Tuesday that sends that order.
        using var home = SampleHome()
            .Night("2026-12-09", Strip("A0A", 1, 100))
            .Night("2026-12-10", Strip("A0A", 1, 100), Strip("A0A", 2, 200));
        using var calm = home.Copy();
        string[] rerun = ["rerun", "3", "--without", Deck];
        calm.Must(rerun);
        const int BetweenTheReplays = 150;
        Assert.True(RealProcess.KilledAt(BetweenTheReplays, home, rerun));
        Assert.Equal(["5 finished", "6 open"], home.Select("* FROM run WHERE number > 4").Cells("number", "state"));
        Array.ForEach(Directory.GetFiles(home.Folder, "samms.db*"), File.Delete);

        home.Must("restore");

        Assert.Equal([100, 200], home.Released());
        Assert.Equal(calm.Outbox().Cells("action", "card"), home.Outbox().Cells("action", "card"));
    }

    [Fact]
    public void GoingOnFromABackupSaysWhereItsOutboxEnded()
    {
        using var home = ThreeNights();
        using var copy = new TestHome(initialized: false);
        Assert.Contains("Its outbox ends at entry 6.", home.Must("backup", copy.Folder));

        Assert.Contains("taken when the outbox ended at entry 6", copy.Run("cycle", "--date", "2026-12-12").Error);
        Assert.Empty(copy.Run("cycle", "--date", "2026-12-13").Error);
    }

    private static string PartOf(TestHome home, int run) =>
        Assert.Single(Directory.GetFiles(Path.Combine(home.Folder, "outbox"), $"{run:00000}-*"));
}
