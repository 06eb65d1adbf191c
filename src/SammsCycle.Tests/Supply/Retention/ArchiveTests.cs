using SammsCycle.Batch.Storage;
using SammsCycle.Supply.Retention;
using SammsCycle.Tests.Supply.Purchasing;
using static SammsCycle.Tests.Supply.Requisitions.RequisitionCards;
using static SammsCycle.Tests.Supply.Stock.StockCards;

namespace SammsCycle.Tests.Supply.Retention;

public class ArchiveTests
{
    private const string MonthEnd = "2027-01-31";
    private const string Later = "2027-02-02";

    [Theory]
    [InlineData("2027-06-30", "2027-06-30", 90, "2027-04-01")]
    [InlineData("2027-06-30", "2027-06-30", 0, "2027-05-31")]
    [InlineData("2027-06-30", "2027-05-20", 10, "2027-04-30")]
    public void NothingLeavesFromAMonthThatIsStillToBeReported(string today, string cycle, int days, string cutoff) =>
        Assert.Equal(DateOnly.Parse(cutoff), Archiving.CutoffOn(DateOnly.Parse(today), DateOnly.Parse(cycle), days));

    [Fact]
    public void WhatIsClosedLeavesAndWhatIsOpenStaysWithItsHistory()
    {
        using var home = Archived();

        Assert.Equal([Doc(2)], Live(home, "SELECT document FROM requisition"));
        Assert.Equal([Doc(2)], Live(home, "SELECT DISTINCT document FROM requisition_event"));
        Assert.Equal(["D7A A", "D6A L"], Live(home, "SELECT dic || ' ' || condition FROM stock_transaction"));
        Assert.Single(ArchivesOf(home));
        home.Must("verify");
    }

    [Fact]
    public void EveryAnswerIsThatOfAHomeThatArchivesNothing()
    {
        using var home = December();
        using var hoarder = home.Copy();
        hoarder.Variables["SAMMS_ArchiveAfterDays"] = "1000";
        string[] late =
        [
            Strip("A0A", 1, 10), Strip("AF1", 1, 10), Strip("AC1", 1, 10), Strip("A3A", 3, 2, (44, "B")),
            Strip("A0A", 7, 1), Strip("A6A", 2, 5, (72, "1")), Strap("D4S", "}0006", Contract),
            Punched("ZCWS9T", (30, Doc(1))), Punched("ZCXS9T", (30, Doc(1))), ItemCard("ZQA", Screw),
            Punched("ZCXS9T", (30, "W81ABC"), (79, "BA")),
        ];

        foreach (var (date, cards) in new[] { (MonthEnd, []), (Later, late), ("2027-02-28", []), ("2027-03-31", []) })
        {
            Assert.Equal(hoarder.Cycle(date, cards), home.Cycle(date, cards));
            Assert.Equal(TestHome.OutputsOf(hoarder.Runs[^1]), TestHome.OutputsOf(home.Runs[^1]));
            home.Must("verify");
        }

        Assert.Equal(hoarder.MasterFiles(), home.MasterFiles());
        Assert.Equal(hoarder.Must("explain", Doc(1)), home.Must("explain", Doc(1)));
        Assert.Empty(Live(home, "SELECT measure FROM availability_count WHERE month = 202612"));
        Assert.Equal(December67(hoarder), December67(home));
        Assert.Contains("has been on record since 2026-12-09", home.Export("violations").Only("message"));
        Assert.Empty(ArchivesOf(hoarder));
        Assert.Equal(3, ArchivesOf(home).Length);
    }

    [Fact]
    public void ARerunARestoreAndABackupKeepEachRecordOnce()
    {
        using var home = Archived().PostOn(Later, Strip("AF1", 1, 10));
        var files = home.MasterFiles();
        var archive = ArchivesOf(home);
        var monthEnd = Path.GetFileName(home.Runs[^2]);

        home.Must("rerun", monthEnd);
        Assert.Equal(files, home.MasterFiles());
        Assert.Equal(archive, ArchivesOf(home));

        File.Delete(home.DatabaseFile);
        home.Must("restore");
        Assert.Equal(files, home.MasterFiles());

        using var copy = new TestHome(initialized: false);
        home.Must("backup", copy.Folder);
        Assert.Equal(files, copy.MasterFiles());
    }

    [Fact]
    public void ARerunThatChangesThePastPutsTheOldArchiveAside()
    {
        using var home = Archived();

        home.Must("rerun", Path.GetFileName(home.Runs[^3]), "--without", "deck-02.txt");

        Assert.Equal(["BA", "BA", "BA"], home.Export("requisitions").Cells("activity"));
        Assert.Single(Directory.GetFiles(Path.Combine(home.Folder, "archive", "superseded")));
        home.Must("verify");
    }

    [Fact]
    public void ACardThatNeedsALostArchiveIsHeldUntilItIsPutBack()
    {
        using var home = Archived();
        var archive = ArchivesOf(home)[0];
        File.Move(archive, home.PathOf("away.db"));
        home.Send(Strip("A0A", 1, 10), Strip("A0A", 8, 1, (36, "7032")));

        home.Must("cycle", "--date", Later);

        Assert.Equal(["W81ABC70320008"], home.Sent("A5", (30, 43)));
        Assert.Contains($"{archive} is missing", home.Must("held"));
        Assert.Contains($"{archive} is missing", home.Run("verify").Out);
        Assert.Contains($"{archive} is missing", home.Run("export", "requisitions").Error);

        File.Move(home.PathOf("away.db"), archive);
        home.Must("held", "--release");
        Assert.Single(home.Cycle(Later));
    }

    [Fact]
    public void AnArchiveIsDeletedOnlyByChoiceAndTheBooksStillBalance()
    {
        using var home = Archived();
        var archive = ArchivesOf(home)[0];
        home.Variables["SAMMS_ArchiveMonthsKept"] = "1";
        home.Variables["SAMMS_CheckpointsKept"] = "1";

        home.PostOn("2027-02-28");
        Assert.True(File.Exists(archive), "a rerun could still need it");
        home.PostOn("2027-03-01", ItemCard("ZQA", Screw));

        // 1,000 loaded, less issues of 10 and 4, and 6 received. The open order for 5 is still on file.
        Assert.False(File.Exists(archive));
        Assert.Equal(["OPEN 992", "D7A 987"], home.Listing("F-110").Where("condition", "A").Cells("dic", "balance"));
        Assert.Equal([Doc(2)], home.Export("requisitions").Cells("document"));
        home.Must("verify");
    }

    [Fact]
    public void AKillAtAnyPointOfArchivingLosesNothing()
    {
        using var before = December();
        using var calm = before.Copy();
        string[] job = ["run", "archive", "--date", MonthEnd];
        calm.Variables["SAMMS_ArchiveAfterDays"] = "0";
        calm.Must(job);
        var files = calm.MasterFiles();

        // The points before these start the run and take its checkpoint, and those after them deliver its output.
        foreach (var nth in Enumerable.Range(6, 4))
        {
            using var home = before.Copy();
            home.Variables["SAMMS_ArchiveAfterDays"] = "0";
            Assert.True(RealProcess.KilledAt(nth, home, job));
            home.Must(job);
            Assert.Equal(files, home.MasterFiles());
            Assert.Equal(ArchivesOf(calm).Select(Path.GetFileName), ArchivesOf(home).Select(Path.GetFileName));
        }
    }

    // The first and third requisitions are shipped, and the second is never confirmed.
    [Fact]
    public void FinishedBuysDuesInAndViolationsLeaveAndAreStillAnswered()
    {
        using var home = SampleHome().Load(
            "due-in",
            "nsn,document,quantity,due_date",
            $"{Screw},{Contract},9,2026-12-20",
            $"{Screw},SP010027C0002,4,2027-01-20");
        using var hoarder = home.Copy();
        home.Variables["SAMMS_ArchiveAfterDays"] = "0";
        hoarder.Variables["SAMMS_ArchiveAfterDays"] = "1000";
        (string Date, string[] Cards)[] nights =
        [
            (NextNight, [Strap("D4S", "00009", Contract), "XXX", "YYY"]),
            ("2027-01-12", []),
            (MonthEnd, []),
            ("2027-02-28", []),
        ];
        Array.ForEach(nights, night => Assert.Equal(Play(hoarder, night), Play(home, night)));

        Assert.Equal(["SP010027C0002"], Live(home, "SELECT document FROM due_in WHERE type = 'contract'"));
        Assert.Equal(["YYY"], Live(home, "SELECT trim(card) FROM violation"));
        Assert.Equal(hoarder.MasterFiles(), home.MasterFiles());

        // The reversal of part of the old receipt opens its due-in again.
        (string, string[]) late = ("2027-03-02", [Strap("D4S", "}0002", Contract)]);
        Assert.Equal(Play(hoarder, late), Play(home, late));
        Assert.Equal("2", home.Export("due-in").Where("document", Contract).Only("quantity"));
        home.Must("verify");

        static IReadOnlyList<string> Play(TestHome each, (string Date, string[] Cards) night) =>
            each.Cycle(night.Date, night.Cards);
    }

    [Fact]
    public void AnItemKeepsItsLatestBuyAndTheOthersLeave()
    {
        using var home = Plant.WithBuysWaiting();
        home.Variables["SAMMS_ArchiveAfterDays"] = "0";
        home.Answer("buy", "approve", 1).PostOn("2027-01-05").Answer("buy", "approve").PostOn("2027-01-06");
        var before = home.Export("buys").Cells("document");

        home.PostOn(MonthEnd).PostOn("2027-02-28");

        Assert.Equal(before, home.Export("buys").Cells("document").Intersect(before));
        Assert.Empty(Live(home, "SELECT status FROM buy WHERE serial = 1 AND quantity = 1"));
        Assert.Contains("1", home.Export("buys").Cells("quantity"));
        home.Must("verify");
    }

    private static TestHome December()
    {
        var home = SampleHome().Load("due-in", "nsn,document,quantity,due_date", $"{Screw},{Contract},9,2026-12-20");
        home.Variables["SAMMS_ArchiveAfterDays"] = "0";
        return home
            .Post(Strip("A0A", 1, 10), Strip("A0A", 2, 5), Strip("A3A", 3, 4, (44, "A")))
            .PostOn(
                NextNight,
                Strip("AR0", 1, 10),
                Strip("AR0", 3, 4, (44, "A")),
                Strap("D4S", "00006", Contract),
                Strap("D6A", "00003", Doc(9), (71, "L")))
            .PostOn("2027-01-12");
    }

    private static string December67(TestHome home) => home.Must("consolidate", home.Folder, "--month", "2026-12");

    private static TestHome Archived() => December().PostOn(MonthEnd);

    private static string[] ArchivesOf(TestHome home) =>
        Path.Combine(home.Folder, "archive") is var folder && Directory.Exists(folder)
            ? Directory.GetFiles(folder)
            : [];

    private static List<string> Live(TestHome home, string sql)
    {
        using var database = Database.Open(home.DatabaseFile);
        return database.Query<string>(sql);
    }
}
