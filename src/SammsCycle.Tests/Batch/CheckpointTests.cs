using SammsCycle.Batch.Files;
using static SammsCycle.Tests.Supply.Requisitions.RequisitionCards;

namespace SammsCycle.Tests.Batch;

public class CheckpointTests
{
    [Fact]
    public void AFewCopiesServeThirtyRunsAndARerunBetweenThemReplaysOnlyWhatWasAsked()
    {
        using var home = SampleHome(screws: 0);
        for (var quantity = 1; quantity <= 38; quantity++)
        {
            home.Load("assets", "nsn,quantity", $"{Screw},{quantity}");
        }

        // Runs 11 to 40 are in reach. A copy is kept at every sixth run, and at the last.
        Assert.Equal(
            ["00007.db.gz", "00013.db.gz", "00019.db.gz", "00025.db.gz", "00031.db.gz", "00037.db.gz", "00040.db"],
            Copies(home));
        Assert.InRange(Disk.SizeOf(home.Checkpoints), 1, 2 * Disk.SizeOf(home.DatabaseFile));
        Assert.Contains("A rerun can go back to 00007-load-assets.", home.Must("status"));

        // Without the load of run 40, the balance is what run 39, the 37th of them, left.
        home.Must("rerun", "11", "--without", "40:assets.csv");

        Assert.Equal("37", home.Export("assets").Where("nsn", Screw).Only("quantity"));
        Assert.Equal(40 + 30, home.Runs.Count);
        Assert.InRange(Disk.SizeOf(home.Checkpoints), 1, 3 * Disk.SizeOf(home.DatabaseFile));
    }

    [Fact]
    public void ALargeDatabaseIsCopiedEverySixthRunAndAnyRunCanStillBeRedone()
    {
        using var home = SampleHome(screws: 0);
        home.Variables["SAMMS_CheckpointEveryRunUpToMegabytes"] = "0";
        home.Variables["SAMMS_CheckpointsKept"] = "2";
        for (var quantity = 3; quantity <= 16; quantity++)
        {
            home.Load("assets", "nsn,quantity", $"{Screw},{quantity}");
        }

        // The copy before run 2 was made while the database counted as small.
        Assert.Equal(["00014.db"], Copies(home));

        home.Must("rerun", "16", "--without", "assets.csv");
        Assert.Equal("15", home.Export("assets").Where("nsn", Screw).Only("quantity"));

        home.Load("assets", "nsn,quantity", $"{Screw},99");
        File.Delete(home.DatabaseFile);
        home.Must("restore");
        Assert.Equal("99", home.Export("assets").Where("nsn", Screw).Only("quantity"));
    }

    [Theory]
    [InlineData("00005.db")]
    [InlineData("00005.db", "00001.db.gz")]
    public void ARerunGoesRoundDamagedCopies(params string[] damaged)
    {
        using var home = ThreeNights();
        var files = home.MasterFiles();
        var sent = home.AllSent();
        foreach (var file in damaged.Select(name => Path.Combine(home.Checkpoints, name)))
        {
            File.WriteAllBytes(file, File.ReadAllBytes(file)[..2000]);
        }

        Assert.Contains("00005.db is damaged", home.Run("rerun", "5").Error);

        Assert.Equal(6, home.Runs.Count);
        Assert.Equal(files, home.MasterFiles());
        Assert.Equal(sent, home.AllSent());
        Assert.Empty(home.Run("rerun", "5").Error);
    }

    [Fact]
    public void ARunOnTheWayKeepsTheSettingsThatItHad()
    {
        using var home = SampleHome();
        home.Cycle("2026-12-09", "XYZ");
        home.PostOn("2026-12-10").PostOn("2026-12-11");
        home.Variables["SAMMS_ViolationOrc"] = "77";

        home.Must("rerun", "4");

        Assert.Equal("99", home.Export("violations").Only("orc"));
    }

    [Fact]
    public void ARunOnTheWayThatNowComesOutOtherwiseIsReplayedInTheOpen()
    {
        // It is as if an earlier version had ordered 11 where this one orders 10.
        using var home = ThreeNights();
        var record = Path.Combine(home.Runs[2], "record", "cards");
        File.WriteAllText(record, File.ReadAllText(record).Replace("EA00010", "EA00011"));
        File.Delete($"{record}.sha256");

        var rerun = home.Run("rerun", "4");

        Assert.Contains("run 00003-cycle-2026-12-09 no longer comes out as it did", rerun.Error);
        Assert.Equal(5 + 3, home.Runs.Count);
        Assert.Contains("EA00010", File.ReadAllText(Path.Combine(home.Runs[5], "outgoing.txt")));
        Assert.Contains("EA00011", File.ReadAllText(Path.Combine(home.Runs[^1], "recall.txt")));
    }

    [Fact]
    public void ADeckThatIsMissingOnTheWayIsNotSilentlyWithdrawn()
    {
        using var home = ThreeNights();
        File.Delete(Path.Combine(home.Runs[2], "input", "deck-01.txt"));

        var refused = home.Run("rerun", "4");

        Assert.Equal(2, refused.Code);
        Assert.Contains("deck-01.txt is missing; put it back", refused.Error);
        Assert.Equal(3, home.Export("requisitions").Count);
    }

    [Fact]
    public void TheCopyAfterAnotherVersionsRunIsKept()
    {
        using var home = SampleHome().PostOn("2026-12-09");
        var plan = Path.Combine(home.Runs[2], "record", "plan.json");
        File.WriteAllLines(plan, File.ReadAllLines(plan).Where(line => !line.Contains("\"program\"")));

        home.PostOn("2026-12-10").PostOn("2026-12-11").PostOn("2026-12-12");

        Assert.Equal(["00001.db.gz", "00004.db.gz", "00006.db"], Copies(home));
    }

    [Fact]
    public void OnlyTheLatestSupersededDatabaseIsKept()
    {
        using var home = SampleHome().Post();

        home.Must("rerun", "3");
        home.Must("rerun", "3");

        Assert.Equal(["00001.db.gz", "00003.db", "00004-superseded.db"], Copies(home));
    }

    [Fact]
    public void ARunThatLacksRoomSaysSoBeforeItStarts()
    {
        using var home = SampleHome();
        var deck = home.Send(Strip("A0A", 1, 10));
        home.Variables["SAMMS_DiskReserveMegabytes"] = $"{int.MaxValue}";

        var assets = home.Write("assets.csv", $"nsn,quantity\n{Screw},5");
        string[][] commands = [["cycle"], ["load", "assets", assets], ["rerun", "2"]];
        Assert.All(commands.Select(home.Run), refused =>
        {
            Assert.Equal(2, refused.Code);
            Assert.Contains("there is no room to start", refused.Error);
        });

        Assert.Equal(2, home.Runs.Count);
        Assert.True(File.Exists(deck));
    }

    [Fact]
    public void StatusShowsTheDiskThatEachPartTakes()
    {
        using var home = SampleHome();
        var copies = Directory.GetFiles(home.Checkpoints).Sum(file => new FileInfo(file).Length);

        Assert.Contains($"\"checkpoints\": {copies},", home.Must("status", "--json"));
        Assert.Contains($"checkpoints {copies / 1048576.0:0.0} MB", home.Must("status"));
    }

    private static TestHome ThreeNights() => SampleHome()
        .PostOn("2026-12-09", Strip("A0A", 1, 10))
        .PostOn("2026-12-10", Strip("A0A", 2, 20))
        .PostOn("2026-12-11", Strip("A0A", 3, 30));

    private static IEnumerable<string?> Copies(TestHome home) =>
        Directory.GetFileSystemEntries(home.Checkpoints).Select(Path.GetFileName).Order(StringComparer.Ordinal);
}
