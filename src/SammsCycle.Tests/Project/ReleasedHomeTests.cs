using System.Formats.Tar;
using System.IO.Compression;

namespace SammsCycle.Tests.Project;

/// <summary>The two promises: a release's home opens whole, and its exports keep their columns and values.</summary>
public class ReleasedHomeTests
{
    private const string Coat = "8405-01-100-0001";

    // The release left its buy as it was when the need grew.
    private const string Canteen = "8465-01-100-0070";

    [Fact]
    public void ItOpensAndExportsWhatTheReleaseDid()
    {
        using var home = Released();

        Assert.Contains("A rerun can go back to 00012-war-reserve-2026-12-30.", home.Must("status"));
        Assert.Contains($"{Canteen} has a buy of 2057 waiting, and a fresh study gives 2274", home.Must("verify"));
        AssertExportsAsReleased(
            home, Directory.GetFiles(home.PathOf("exports")).Select(Path.GetFileNameWithoutExtension)!);
    }

    [Theory]
    [InlineData("12")]
    [InlineData("14")]
    [InlineData("15")]
    public void ARerunFromAReleasedCheckpointSendsNothingAgain(string run)
    {
        using var home = Released();
        var released = home.Runs;

        home.Must("rerun", run);

        var sent =
            home.Runs.Except(released).SelectMany(replay => File.ReadLines(Path.Combine(replay, "outgoing.txt")));
        Assert.Collection(
            sent.Order(StringComparer.Ordinal),
            noticeOfContract => Assert.StartsWith("AB1S9TS8340011000110", noticeOfContract),
            buy => Assert.StartsWith("ZSJS9T 8465011000070  EA000002274", buy));

        // The release proposed to dispose of an item that was still in demand.
        var recalled = File.ReadLines(Path.Combine(home.Runs[^1], "recall.txt"));
        Assert.All(recalled, card => Assert.StartsWith("ZRBS9T 8345011000090", card));
        AssertExportsAsReleased(home, "assets", "due-in", "transactions", "requisitions", "violations");
        home.Must("verify");
    }

    [Fact]
    public void ALostDatabaseIsRestoredFromAReleasedCheckpoint()
    {
        using var home = Released();
        File.Delete(Path.Combine(home.Folder, "samms.db"));

        home.Must("restore");

        AssertExportsAsReleased(home, "assets", "due-in", "transactions", "requisitions", "violations");
    }

    [Fact]
    public void ACyclePostsTheDeckThatWasWaitingAndCanBeRerunAcrossTheUpgrade()
    {
        using var home = Released();

        // The deck has the manager of the coat buy 100 of them.
        home.PostOn("2027-01-06");
        Assert.Equal("100", home.Export("buys").Where("nsn", Coat).Only("quantity"));
        home.Must("verify");

        var files = Files();
        home.Must("rerun", "14");
        Assert.Equal(files, Files());

        // The replay studies waiting decisions again sooner than the release did, so their dates differ.
        string[] Files() =>
        [
            home.Must("export", "assets"), home.Must("export", "due-in"), home.Must("export", "transactions"),
            home.Must("export", "requisitions"), .. home.Export("buys").Cells("document", "quantity", "status"),
        ];
    }

    [Fact]
    public void TheSecondReleasesHomeOpensAndExportsWhatItDid()
    {
        using var home = Released(format: 32);

        Assert.Contains("A rerun can go back to 00021-", home.Must("status"));
        home.Must("verify");
        AssertExportsAsReleased(
            home, Directory.GetFiles(home.PathOf("exports")).Select(Path.GetFileNameWithoutExtension)!);
    }

    [Theory]
    [InlineData(18)]
    [InlineData(32)]
    public void TheOutboxOpensWithTheCardsThatTheReleaseSentAndDidNotRecall(int format)
    {
        using var home = Released(format);
        var cards = home.AllSent().ToList();
        var recalled = home.Runs.Select(run => Path.Combine(run, "recall.txt")).Where(File.Exists);
        Assert.All(recalled.SelectMany(File.ReadLines), card => Assert.True(cards.Remove(card)));

        Assert.Equal(cards, home.CardsThatStand());
    }

    [Theory]
    [InlineData("21")]
    [InlineData("24")]
    [InlineData("27")]
    public void ARerunOfTheSecondReleasesRunsSaysSoAndKeepsTheBooks(string run)
    {
        using var home = Released(format: 32);

        Assert.StartsWith("Warning: run 000", home.Must("rerun", run, "--dry-run"));
        var rerun = home.Run("rerun", run);

        Assert.Contains("done by another version of samms (0.1.0", rerun.Error);
        AssertExportsAsReleased(home, "assets", "transactions", "requisitions", "violations");
        Assert.DoesNotContain(home.Outbox().Where("action", "recall").Cells("dic"), dic => dic is ['A' or 'Y', ..]);
        home.Must("verify");
    }

    [Theory]
    [InlineData(18)]
    [InlineData(32)]
    public void AfterAnUpgradeARestoreReplaysNothing(int format)
    {
        using var home = Released(format);
        var (files, sent, runs) = (home.MasterFiles(), home.Must("outbox"), home.Runs);
        File.Delete(home.DatabaseFile);

        Assert.Contains("Runs that would be replayed: 0", home.Must("restore", "--dry-run"));
        home.Must("restore");

        Assert.Equal((files, sent), (home.MasterFiles(), home.Must("outbox")));
        Assert.Equal(runs, home.Runs);
    }

    [Fact]
    public void ARestoreThatMustReplayTheReleasesRunSaysSoFirst()
    {
        using var home = Released();
        File.Delete(home.DatabaseFile);

        Assert.Contains("done by another version of samms", home.Must("restore", "--dry-run").Split('\n')[0]);
        Assert.Contains("done by another version of samms", home.Run("restore").Error);
    }

    [Theory]
    [InlineData(false, "has 0 of the 1 decks that run 25 read")]
    [InlineData(true, "daily.txt is not the file that run 25 took in")]
    public void ADeckThatTheReleaseTookInIsMissedIfItIsLostOrAltered(bool isAltered, string message)
    {
        using var home = Released(format: 32);
        home.Must("status");
        var deck = Path.Combine(home.Runs[24], "input", "daily.txt");
        if (isAltered)
        {
            File.WriteAllText(deck, File.ReadAllText(deck).Replace("00020", "00021"));
            File.SetLastWriteTimeUtc(deck, File.GetLastWriteTimeUtc(home.DatabaseFile).AddYears(100));
        }
        else
        {
            File.Delete(deck);
        }

        Assert.Contains(message, home.Refusal("rerun", "25"));
    }

    [Fact]
    public void TheDeckThatWaitedInTheSecondReleasesInboxIsPosted()
    {
        using var home = Released(format: 32);
        var last = home.Outbox().Count;

        home.PostOn("2027-03-04");

        Assert.Contains("EA00005W81ABC70630001", home.Outbox(last).Where("dic", "A5A").Only("card"));
        home.Must("verify");
    }

    private static TestHome Released(int format = 18)
    {
        var home = new TestHome(initialized: false);
        using var file = File.OpenRead(Repository.PathOf("testdata", "released-home", $"format-{format}.tar.gz"));
        using var archive = new GZipStream(file, CompressionMode.Decompress);
        TarFile.ExtractToDirectory(archive, home.PathOf(""), overwriteFiles: false);
        return home;
    }

    // A later version may add columns, but only at the end.
    private static void AssertExportsAsReleased(TestHome home, params IEnumerable<string> kinds)
    {
        foreach (var kind in kinds)
        {
            var released = File.ReadAllText(home.PathOf(Path.Combine("exports", $"{kind}.csv")));
            var today = home.Must("export", kind);
            var columns = HeadingsOf(released);

            Assert.Equal(columns, HeadingsOf(today).Take(columns.Length));
            Assert.Equal(CsvRows.Parse(released).Cells(columns), CsvRows.Parse(today).Cells(columns));
        }
    }

    private static string[] HeadingsOf(string csv) => csv[..csv.IndexOf('\n')].Split(',');
}
