using SammsCycle.Cards.Sheets;

namespace SammsCycle.Supply.Importing;

/// <summary>The faulty rows that --skip-bad-rows leaves out, each with its reason.</summary>
internal sealed class SkippedRows(SheetReading reading)
{
    public static readonly Listing<Skipped> Listing = new(
        "IMPORT-SKIPPED",
        "Rows of an imported sheet that were skipped",
        new Columns<Skipped>()
            .Number("row", skipped => skipped.Row.Number)
            .Text("item", skipped => skipped.Key)
            .Text("reason", skipped => skipped.Reason)
            .Text("cells", skipped => string.Join(" | ", skipped.Row.Cells).ReplaceLineEndings(" ")).DataOnly());

    private readonly Dictionary<int, string> reasons = [];

    /// <summary>The rows that are still to be taken.</summary>
    public IEnumerable<RawRow> Others => reading.Data.Items.Where(row => !reasons.ContainsKey(row.Number));

    /// <summary>Skips the rows of some faults, and says whether that leaves a different sheet to try.</summary>
    /// <param name="faults">The faults.</param>
    /// <param name="items">If the rows were sound and their items' records are at fault, the items.</param>
    public bool Add(IEnumerable<CellFault> faults, IReadOnlyList<ImportedItem> items)
    {
        var before = Others.Count();
        var rowsOfItems = items.ToDictionary(item => item.Row.Number, item => item.RowNumbers);
        foreach (var ofRow in faults.GroupBy(fault => fault.Row))
        {
            var reason = string.Join(". ", ofRow.Select(fault => $"{fault.Column}: {fault.Cause}").Distinct());
            reasons.TryAdd(ofRow.Key, reason);
            foreach (var row in rowsOfItems.GetValueOrDefault(ofRow.Key) ?? [])
            {
                reasons.TryAdd(row, $"row {ofRow.Key}, which describes its item, is skipped");
            }
        }

        return Others.Count() is > 0 and var left && left < before;
    }

    public void Report(Centre centre, LoadFaults faults)
    {
        var rows = reading.Data.Items.FindAll(row => reasons.ContainsKey(row.Number));
        foreach (var row in rows)
        {
            centre.Output.Print(Listing, new Skipped(row, reading.Data.KeyOf(row), reasons[row.Number]));
            faults.Note("skipped", row.Number, $"skipped for {reasons[row.Number]}");
        }

        centre.Output.Count("rows skipped", rows.Count);
    }

    internal sealed record Skipped(RawRow Row, string Key, string Reason);
}
