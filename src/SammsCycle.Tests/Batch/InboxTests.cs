using SammsCycle.Batch;
using SammsCycle.Batch.Files;
using static SammsCycle.Tests.Supply.Requisitions.RequisitionCards;

namespace SammsCycle.Tests.Batch;

/// <summary>Files that other programs hold, that lie on other disks, or that are no decks.</summary>
public class InboxTests
{
    private static readonly string[] Night = ["cycle", "--date", TestHome.FirstNight];

    [Theory]
    [InlineData(FileAccess.Read, FileShare.None)]
    [InlineData(FileAccess.Write, FileShare.ReadWrite)]
    public void ADeckThatAnotherProgramHoldsWaitsForTheNextCycle(FileAccess access, FileShare share)
    {
        using var home = SampleHome();
        var held = home.Send(Strip("A0A", 1, 10));
        home.Send(Strip("A0A", 2, 20));

        using (new FileStream(held, FileMode.Open, access, share))
        {
            var night = home.Run(Night);
            Assert.Equal(0, night.Code);
            Assert.Contains("FILE deck-01.txt WAITS IN THE INBOX", night.Error);
        }

        Assert.StartsWith("USRB10-$$-004 FILE deck-01.txt WAITS IN THE INBOX", Assert.Single(home.Messages));
        Assert.Equal("20", home.Export("requisitions").Only("quantity"));
        Assert.Equal(["10", "20"], home.PostOn("2026-12-10").Export("requisitions").Cells("quantity"));
    }

    [Fact]
    public void AFileThatGrowsWhileItIsWatchedIsStillBeingWritten()
    {
        using var home = new TestHome(initialized: false);
        var growing = home.Write("growing.txt", "card\n");

        // The writer comes between the first look at its file and the second.
        IEnumerable<string> Decks()
        {
            yield return growing;
            File.AppendAllText(growing, "card\n");
            yield return home.Write("whole.txt", "card\n");
        }

        Assert.Equal([growing], FileUse.StillChanging(Decks(), TimeSpan.FromMilliseconds(10)));
    }

    [Fact]
    public void ASheetThatIsOpenInAnotherProgramIsRefusedByLoad()
    {
        using var home = SampleHome();
        var sheet = home.Write("stock.csv", $"nsn,quantity\n{Screw},5\n");
        using var spreadsheet = new FileStream(sheet, FileMode.Open, FileAccess.ReadWrite, FileShare.None);

        var refused = home.Run("load", "assets", sheet);

        Assert.Equal(2, refused.Code);
        Assert.Contains("stock.csv is open in another program; close it", refused.Error);
        Assert.Equal(2, home.Runs.Count);
    }

    // The kills come after the claim, after the copy, and after the copy has joined the run's inputs.
    [Theory]
    [InlineData(8)]
    [InlineData(9)]
    [InlineData(10)]
    public void ADeckOnAnotherFileSystemIsPostedOnceWhereverTheRunIsKilled(int nth)
    {
        if (OperatingSystem.IsWindows())
        {
            return;
        }

        using var home = SampleHome();
        var elsewhere = TemporaryFolders.OnDisk();
        Directory.Delete(home.Inbox);
        Directory.CreateSymbolicLink(home.Inbox, elsewhere);
        var deck = home.Send(ItemCard("ZRG", Screw, (23, "EA00000010202701"), (79, "AA")));

        Assert.True(RealProcess.KilledAt(nth, home, Night));
        Assert.False(File.Exists(deck));
        File.WriteAllText(deck, ItemCard("ZRG", Screw, (23, "EA00000005202701"), (79, "AA")));
        home.Must(Night);

        Assert.Equal("15", home.Export("requirements").Only("quantity"));
        Assert.Empty(Directory.GetFileSystemEntries(elsewhere));
        Directory.Delete(elsewhere);
    }

    [Fact]
    public void ARunKeepsWhatALinkInTheInboxPointedTo()
    {
        if (OperatingSystem.IsWindows())
        {
            return;
        }

        using var home = SampleHome();
        home.Write("today.txt", Strip("A0A", 1, 10));
        File.CreateSymbolicLink(Path.Combine(home.Inbox, "linked.txt"), "../../today.txt");
        home.Must(Night);

        home.Write("today.txt", Strip("A0A", 1, 99));
        home.Must("rerun", "3");

        Assert.Equal("10", home.Export("requisitions").Only("quantity"));
    }

    [Theory]
    [InlineData("AND SO THE REPORT GOES ON, AT SOME LENGTH ")]
    [InlineData("A0AE4F19C2D7B3A5DE01")]
    [InlineData("2027-01-04 12:00:01 started\n")]
    public void AFileInWhichAlmostNothingIsACardIsSetAsideWhole(string text)
    {
        using var home = SampleHome();
        File.WriteAllText(Path.Combine(home.Inbox, "notes.txt"), string.Concat(Enumerable.Repeat(text, 800)));
        home.Send(Strip("A0A", 1, 10));

        Assert.Equal(4, home.Run(Night).Code);

        Assert.Contains("lines look like cards, so this is not a deck", Assert.Single(home.Messages));
        Assert.Empty(home.Export("violations"));
        Assert.Single(home.Export("requisitions"));
    }

    [Fact]
    public void ADeckOfFaultyCardsIsStillADeck()
    {
        using var home = SampleHome();
        string[] cards =
            [.. Enumerable.Repeat("NOT A CARD", 90), .. Enumerable.Repeat(ItemCard("ZR3", Screw, (26, "9O ")), 10)];

        Assert.Equal(100, home.Cycle(TestHome.FirstNight, cards).Count);
    }

    [Fact]
    public void TheRunLockHoldsWhenDotNetsOwnLocksAreTurnedOff()
    {
        using var home = new TestHome();
        using var otherRun = RunLock.Take(new Home(home.Folder));

        Assert.Equal(3, RealProcess.Run(home, Night, ("DOTNET_SYSTEM_IO_DISABLEFILELOCKING", "1")).Code);
    }
}
