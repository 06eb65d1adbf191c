using SammsCycle.Batch.Storage;
using static SammsCycle.Tests.Supply.Requisitions.RequisitionCards;

namespace SammsCycle.Tests.Batch;

/// <summary>Databases that open without complaint, and are wrong all the same.</summary>
public class RestoreTests
{
    private const string Monday = "2027-01-04";
    private const string Tuesday = "2027-01-05";
    private const string Wednesday = "2027-01-06";

    [Theory]
    [InlineData("Monday's copy")]
    [InlineData("Tuesday's checkpoint")]
    public void AnOlderDatabaseIsRefusedUntilItsRunsAreReplayed(string older)
    {
        using var home = SampleHome(screws: 900).PostOn(Monday);
        File.Copy(home.DatabaseFile, home.PathOf("monday.db"));
        home.PostOn(Tuesday, Strip("A0A", 1, 400));
        var copy = older == "Monday's copy" ? home.PathOf("monday.db") : Path.Combine(home.Checkpoints, "00004.db");
        File.Copy(copy, home.DatabaseFile, overwrite: true);

        string[][] commands = [["status"], ["export", "assets"], ["cycle", "--date", Wednesday], ["rerun", "3"]];
        Assert.All(commands.Select(home.Run), refused =>
        {
            Assert.Equal(2, refused.Code);
            Assert.Contains("does not know the work of run 00004-cycle-2027-01-05; `samms restore`", refused.Error);
        });
        Assert.Equal(1, home.Run("verify").Code);

        home.Must("restore");
        home.PostOn(Wednesday, Strip("A0A", 2, 900, (65, "2L")));

        // 900 were on hand, so after Tuesday's 400 only 500 of Wednesday's can go.
        Assert.Equal(["00400", "00500"], QuantitiesReleased(home));
        Assert.True(File.Exists(Path.Combine(home.Checkpoints, "outdated.db")));
        home.Must("verify");
    }

    [Fact]
    public void ADatabaseFromBeforeARerunIsBroughtUpToIt()
    {
        using var home = SampleHome(screws: 900).PostOn(Monday, Strip("A0A", 1, 400)).PostOn(Tuesday);
        File.Copy(home.DatabaseFile, home.PathOf("before.db"));
        home.Must("rerun", "3", "--without", "deck-01.txt");
        File.Copy(home.PathOf("before.db"), home.DatabaseFile, overwrite: true);

        Assert.Equal(2, home.Run("status").Code);
        home.Must("restore");

        Assert.Empty(home.Export("requisitions"));
    }

    [Fact]
    public void ASupersededRunsFolderMayBePutBackAfterARestoreThatDidWithoutIt()
    {
        using var home = SampleHome(screws: 900).PostOn(Monday, Strip("A0A", 1, 400));
        var superseded = home.Runs[^1];
        home.Must("rerun", "3");
        Directory.Move(superseded, home.PathOf("away"));
        File.Delete(home.DatabaseFile);
        home.Must("restore");

        Directory.Move(home.PathOf("away"), superseded);

        home.PostOn(Tuesday).Must("rerun", "5");
        home.Must("verify");
        Assert.Equal("500", home.Export("assets").Where("nsn", "5305-01-000-0001").Only("quantity"));
        Assert.Single(home.CardsThatStand(), card => card.StartsWith("A5", StringComparison.Ordinal));
    }

    [Fact]
    public void ACopyOfARunsFolderIsNotTakenForARun()
    {
        using var home = SampleHome().PostOn(Monday);
        var record = Directory.CreateDirectory(Path.Combine($"{home.Runs[^1]} (copy)", "record")).FullName;
        File.Copy(Path.Combine(home.Runs[2], "record", "plan.json"), Path.Combine(record, "plan.json"));

        Assert.Contains($"Last cycle {Monday}.", home.Must("status"));
    }

    [Fact]
    public void AFlippedBitInAnIndexIsNotRestoredFromACheckpointThatHasIt()
    {
        using var home = SampleHome(screws: 900).PostOn(Monday, Strip("A0A", 1, 400));
        FlipABitIn(home, index: "event_by_document", key: Doc(1));
        home.PostOn(Tuesday, Strip("A0A", 2, 100));
        Assert.Equal(1, home.Run("verify").Code);

        Assert.Contains("00004.db is damaged; trying the one before", home.Run("restore").Error);

        home.Must("verify");
        Assert.Equal("400", home.Export("assets").Where("nsn", Screw).Only("quantity"));
        Assert.Equal(["00400", "00100"], QuantitiesReleased(home));
    }

    [Fact]
    public void AReaderWhoHoldsTheDatabaseSeesItRestored()
    {
        using var home = SampleHome(screws: 900).PostOn(Monday);
        File.Copy(home.DatabaseFile, home.PathOf("monday.db"));
        home.PostOn(Tuesday, Strip("A0A", 1, 400));
        File.Copy(home.PathOf("monday.db"), home.DatabaseFile, overwrite: true);

        using (new FileStream(home.DatabaseFile, FileMode.Open, FileAccess.Read, FileShare.None))
        {
            var turnedAway = home.Run("restore");
            Assert.Equal(3, turnedAway.Code);
            Assert.Contains("samms.db is open in another program; close it", turnedAway.Error);
        }

        if (!OperatingSystem.IsWindows())
        {
            using var reader = Database.Open(home.DatabaseFile);
            using (reader.Snapshot())
            {
                Assert.Equal(0, reader.Single<int>("SELECT count(*) FROM requisition"));
                Assert.Equal(0, RealProcess.Run(home, ["restore"]).Code);
            }

            Assert.Equal(1, reader.Single<int>("SELECT count(*) FROM requisition"));
        }
    }

    [Fact]
    public void ARunIsRestoredUnderTheSettingsThatItHad()
    {
        using var home = SampleHome();
        home.Cycle(Monday, "XYZ");
        home.Variables["SAMMS_ViolationOrc"] = "77";
        File.Delete(home.DatabaseFile);

        home.Must("restore");

        Assert.Equal("99", home.Export("violations").Only("orc"));
    }

    [Fact]
    public void WithNoCheckpointAtAllTheRunsAreReplayedFromTheFirstIfNoneIsMissing()
    {
        using var home = SampleHome(screws: 900).PostOn(Monday, Strip("A0A", 1, 400)).PostOn(Tuesday);
        var files = home.MasterFiles();
        var monday = home.Runs[2];
        File.Delete(home.DatabaseFile);
        Directory.Delete(home.Checkpoints, recursive: true);

        Directory.Move(monday, home.PathOf("away"));
        Assert.Contains("lacks the folder of run 3", home.Run("restore").Error);
        Directory.Move(home.PathOf("away"), monday);
        home.Must("restore");

        Assert.Equal(files, home.MasterFiles());
        Assert.Equal(["00400"], QuantitiesReleased(home));
    }

    // In the order of their document numbers.
    private static IEnumerable<string> QuantitiesReleased(TestHome home) => home.AllSent()
        .Where(card => card.StartsWith("A5", StringComparison.Ordinal))
        .OrderBy(card => card[29..43], StringComparer.Ordinal)
        .Select(card => card[24..29]);

    // The keys stay in order, so that only a check against the table can find it.
    private static void FlipABitIn(TestHome home, string index, string key)
    {
        int start;
        using (var database = Database.Open(home.DatabaseFile))
        {
            var page = database.Single<int>("SELECT rootpage FROM sqlite_schema WHERE name = @index", new { index });
            start = (page - 1) * database.Single<int>("PRAGMA page_size");
        }

        var bytes = File.ReadAllBytes(home.DatabaseFile);
        var found = bytes.AsSpan(start).IndexOf(System.Text.Encoding.ASCII.GetBytes(key));
        bytes[start + found + key.Length - 1] ^= 0b1000;
        File.WriteAllBytes(home.DatabaseFile, bytes);
    }
}
