namespace SammsCycle.Cards.Sheets;

/// <summary>A row of a sheet. Its number is the one that a spreadsheet shows.</summary>
internal readonly record struct SheetRow(Sheet Sheet, int Number, string[] Cells)
{
    /// <summary>The cell under a heading; empty if there is no such column.</summary>
    public string Cell(string heading) => Cell(Sheet.IndexOf(heading));

    public string Cell(int index) => index >= 0 && index < Cells.Length ? Cells[index] : "";

    /// <summary>The number under a heading; null if there is none that can be read.</summary>
    public decimal? NumberUnder(string heading) =>
        Sheet.Profile.NumbersIn(Sheet.IndexOf(heading)).TryRead(Cell(heading), out var number, out _) ? number : null;

    /// <summary>The headings of the filled cells that are under none of the given headings.</summary>
    public List<string> FilledOutside(IEnumerable<string> headings)
    {
        var known = headings.Select(Sheet.IndexOf).ToHashSet();
        var strays = new List<string>();
        for (var index = 0; index < Cells.Length; index++)
        {
            if (Cells[index].Length > 0 && !known.Contains(index))
            {
                strays.Add(Sheet.Headings[index]);
            }
        }

        return strays;
    }
}
