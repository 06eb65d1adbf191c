using SammsCycle.Batch.Runs;
using SammsCycle.Cards;
using SammsCycle.Cards.Sheets;
using SammsCycle.Listings;
using SammsCycle.Supply.Importing;

namespace SammsCycle.Cli;

/// <summary>What an import closed and skipped, and the totals to hold against the planner's own.</summary>
internal static class ImportSummary
{
    private const int MostRowsShown = 20;

    public static void Print(SheetReading reading, RunSummary run, Terminal terminal)
    {
        if (FileOf(run, ImportedOrders.Listing) is { } orders)
        {
            terminal.Out.WriteLine($"\nDues-in that the sheet does not have on order, in {orders}:");
            ShowStart(orders, terminal);
        }

        if (FileOf(run, SkippedRows.Listing) is { } skipped)
        {
            terminal.Out.WriteLine($"\nThe skipped rows are in {skipped}, each with its reason.");
        }

        var stock = $"{Wording.Count(Total(ControlTotals.OnHand), "unit")} on hand";
        string?[] totals =
        [
            Wording.Count(Total(ControlTotals.Items), "item"),
            reading.Giving(Target.OnHand) is null ? null : $"{stock}, worth {Total(ControlTotals.Value):N0}",
            reading.Giving(Target.OnOrder) is null ? null : $"{Total(ControlTotals.OnOrder):N0} on order",
            reading is { IsLog: false, Periods: [] } ? null : $"demand of {Total(ControlTotals.Demand):N0}",
        ];
        terminal.Out.WriteLine($"\nTotals of the sheet: {string.Join("; ", totals.OfType<string>())}.");

        long Total(string name) => run.Counts.Where(count => count.Name == name).Sum(count => count.Count);
    }

    private static string? FileOf(RunSummary run, Listing listing) =>
        Path.Combine(run.Folder.Listings, $"{listing.Number}.csv") is var path && File.Exists(path) ? path : null;

    private static void ShowStart(string listing, Terminal terminal)
    {
        string[] columns = ["nsn", "part_number", "document", "closed", "still_due", "reason"];
        using var sheet = Sheet.Open(listing, columns, alternatives: [], notation: null);
        var rows = sheet.Rows().Select(row => Array.ConvertAll(columns, row.Cell)).ToList();
        terminal.Table(columns.Select(name => name.Replace('_', ' ').ToUpperInvariant()), rows.Take(MostRowsShown));
        if (rows.Count > MostRowsShown)
        {
            terminal.Out.WriteLine($"and {rows.Count - MostRowsShown:N0} more");
        }
    }
}
