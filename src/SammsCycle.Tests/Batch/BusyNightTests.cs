using System.Text.RegularExpressions;
using SammsCycle.Batch;
using SammsCycle.Batch.Configuration;
using SammsCycle.Batch.Replays;
using SammsCycle.Batch.Runs;
using SammsCycle.Batch.Storage;
using SammsCycle.Supply;
using SammsCycle.Supply.Common;
using SQLitePCL;

namespace SammsCycle.Tests.Batch;

/// <summary>A generated centre that is large enough for its passes to be shared between two threads.</summary>
public class BusyNightTests
{
    private const int Items = 400;
    private const int Cards = 600;

    private static readonly string[] LargeTables =
    [
        "item", "balance", "demand", "forecast", "due_in", "buy", "commitment", "notice", "stock_transaction",
        "requisition", "requisition_line", "requisition_event", "requisition_history", "violation", "pending_card",
    ];

    [Fact]
    public void NoStatementThatRunsForEachCardScansALargeTableAndACardTakesFewOfThem()
    {
        using var home = AfterTwoNights();
        TakeDecks(home, "2026-12-30");
        var folder = new Home(home.Folder);
        var settings = Settings.Load(folder.SettingsFile, SupplySystem.Batch.Settings, home.Variables);
        using var open = OpenHome.ToWrite(folder, SupplySystem.Batch, settings, CancellationToken.None);
        var watcher = new Watcher();

        new Runner(open, watcher).Run(new RunRequest(new DateOnly(2026, 12, 30), null));

        var frequent = open.Database.StatementCounts.Where(each => each.Runs >= 10).ToList();
        Assert.InRange(frequent.Count, 30, int.MaxValue);
        Assert.Empty(
            from statement in frequent
            from step in PlanOf(open.Database, statement.Sql)
            where IsScan(step, statement.Sql)
            select $"{step}: {statement.Sql}");
        Assert.InRange(open.Database.StatementsRun / watcher.CardsRead, 5, 25);
    }

    [Fact]
    public void AQuarterEndOnTwoThreadsTakesEveryItemAndRequisitionOnce()
    {
        using var home = AfterTwoNights();
        Night(home, "2026-12-30");
        Night(home, "2026-12-31");

        var heads = home.Export("items").Where(item => item["nsn"] == item["family_head"]).Select(item => item["nsn"]);
        var stocked = home.Export("items").Where(item => new SupplyStatusCode(item["ssc"]).IsStocked)
            .Select(item => item["nsn"]).ToHashSet();
        var requisitions = home.Export("requisitions").Where(line => stocked.Contains(line["nsn"]))
            .Select(line => line["document"]).Distinct().Count();
        var log = File.ReadAllText(Path.Combine(home.Runs[^1], "run.log"));
        Assert.Contains($"items stratified: {heads.Count()}", log);
        Assert.Equal(home.Export("levels").Cells("nsn").Order(), heads.Order());
        Assert.Equal($"{requisitions}", home.Listing("F-67").Where("part", "1").Where("line", "2A").Only("total"));
        home.Must("verify");
    }

    private static TestHome AfterTwoNights() => SharedHome.CopyOf(() =>
    {
        var home = new TestHome();
        var files = Path.Combine(home.Folder, "generated");
        home.Must("generate", "--items", $"{Items}", "--cards", $"{Cards}", "--nights", "4", "--date", "2026-12-28");
        foreach (var kind in (string[])["items", "assets", "demand", "due-in", "requirements"])
        {
            home.Must("load", kind, Path.Combine(files, $"{kind}.csv"));
        }

        Night(home, "2026-12-28");
        Night(home, "2026-12-29");
        return home;
    });

    private static void Night(TestHome home, string date)
    {
        TakeDecks(home, date);
        home.Must("cycle", "--date", date);
        home.Must("generate", "--replies");
    }

    private static void TakeDecks(TestHome home, string date)
    {
        foreach (var deck in Directory.GetFiles(Path.Combine(home.Folder, "generated"), $"{date}*.txt"))
        {
            File.Copy(deck, Path.Combine(home.Inbox, Path.GetFileName(deck)));
        }
    }

    private static List<string> PlanOf(Database db, string sql)
    {
        raw.sqlite3_prepare_v2(db.Connection.Handle, $"EXPLAIN QUERY PLAN {sql}", out var plan);
        using (plan)
        {
            var steps = new List<string>();
            while (raw.sqlite3_step(plan) == raw.SQLITE_ROW)
            {
                steps.Add(raw.sqlite3_column_text(plan, 3).utf8_to_string());
            }

            return steps;
        }
    }

    // A plan calls a table by its alias, if it has one. It also shows checks of foreign keys that are never run.
    private static bool IsScan(string step, string sql) =>
        Regex.Match(step, @"^SCAN (\w+)|^SEARCH (\w+) USING AUTOMATIC") is { Success: true } match
        && match.Groups[1].Value + match.Groups[2].Value is var name
        && Array.Exists(
            LargeTables, table => Regex.IsMatch(sql, table == name ? $@"\b{table}\b" : $@"\b{table} {name}\b"));

    private sealed class Watcher : IRunObserver
    {
        public long CardsRead { get; private set; }

        public void During(string activity, Action work) => work();

        public void Warn(string text) => Assert.Fail(text);

        public void GoingBack(ReplayPlan plan) => Assert.Fail("nothing is replayed");

        public void Finished(RunSummary summary) =>
            CardsRead = summary.Counts.Where(count => count.Name == "cards read").Sum(count => count.Count);
    }
}
