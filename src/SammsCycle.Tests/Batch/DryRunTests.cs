using System.Text.Json;
using static SammsCycle.Tests.Batch.DailyFeed;
using static SammsCycle.Tests.Supply.Requisitions.RequisitionCards;

namespace SammsCycle.Tests.Batch;

public class DryRunTests
{
    [Fact]
    public void ADryRunSaysWhatTheRerunThenDoesAndChangesNothing()
    {
        using var home = ThreeNights();
        string[] rerun = ["rerun", "4", "--without", Deck, "--with", home.Write("fixed.txt", Strip("A0A", 2, 20))];
        var (files, last) = (home.Fingerprint(), home.Outbox().Count);

        var report = home.Must([.. rerun, "--dry-run"]);

        Assert.Equal(files, home.Fingerprint());
        Assert.StartsWith(
            """
            Runs that would be replayed: 2
              00004-cycle-2026-12-10
              00005-cycle-2026-12-11
            Files that would be withdrawn: 1
              4:daily.txt
            Files that would be added: 1
              4:fixed.txt
            Cards that would be recalled: 2
              1 release order for 200 units, $400.00

            """,
            report);
        Assert.Contains("Cards that would be newly sent: 2\n  1 release order for 20 units, $40.00\n", report);
        home.Must(rerun);
        Assert.Equal(
            home.Outbox(last).Cells("card").Select(card => $"  {card.TrimEnd()}"),
            report.Split('\n').Where(line => line.StartsWith("  A", StringComparison.Ordinal)));
    }

    [Fact]
    public void BuysAreCountedInUnitsAndDollars()
    {
        // With none on hand, gaskets are bought up to 35 + 130, at $10.
        using var home = SampleHome(gaskets: 0).Post().Night("2026-12-10", ItemCard("ZSJ", Gasket, (79, "AP")));

        using var json = JsonDocument.Parse(home.Must("rerun", "4", "--without", Deck, "--dry-run", "--json"));

        var buys = json.RootElement.GetProperty("dry_run").GetProperty("recalled").GetProperty("buys");
        Assert.Equal(165, buys.GetProperty("units").GetInt64());
        Assert.Equal(1650m, buys.GetProperty("dollars").GetDecimal());
    }

    [Fact]
    public void ADryRestoreLeavesTheDatabaseLost()
    {
        using var home = ThreeNights();
        Assert.Contains("is sound, so no run would be replayed", home.Must("restore", "--dry-run"));
        File.Delete(home.DatabaseFile);
        var files = home.Fingerprint();

        var report = home.Must("restore", "--dry-run");

        Assert.Contains("Runs that would be replayed: 1\n  00005-cycle-2026-12-11\n", report);
        Assert.Contains("Cards that would be recalled: 0\nCards that would be newly sent: 0\n", report);
        Assert.Equal(files, home.Fingerprint());
    }
}
