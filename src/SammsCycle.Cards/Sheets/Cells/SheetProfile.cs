namespace SammsCycle.Cards.Sheets;

/// <summary>
/// Settles a sheet's decimal mark and order of dates from all of its cells: a column's own first, then the others'.
/// The cells are read for it once, and only when a value turns on the answer, so a plain file is not read twice.
/// </summary>
/// <param name="rows">The rows under the headings.</param>
/// <param name="given">What the person has said; null where there is no option to say it with.</param>
internal sealed class SheetProfile(IEnumerable<RawRow> rows, Notation? given)
{
    /// <summary>In place of a column, for what stands in none, such as a heading.</summary>
    public const int WholeSheet = -1;

    private readonly Lazy<Findings> found = new(() => Read(rows));

    /// <summary>A number that nothing settles has a decimal point, as is usual between commas.</summary>
    public bool PresumesPoint { get; init; }

    public bool CountsFrom1904 { get; init; }

    /// <summary>Headings may be dates too, and then show the order.</summary>
    public IReadOnlyList<string> Headings { get; init; } = [];

    public bool TakesOptions => given is not null;

    public ColumnProfile this[int column] => found.Value.Columns.GetValueOrDefault(column) ?? new ColumnProfile();

    public SheetNumbers NumbersIn(int column) => new(() => DecimalMarkIn(column), TakesOptions);

    /// <summary>Null if it cannot be told.</summary>
    public char? DecimalMarkIn(int column) => ProvenMarkIn(column)
        ?? (PresumesPoint && found.Value.Marks.Count == 0 && !this[column].IsAllRoundThousands ? '.' : null);

    /// <summary>The mark, if the person or some number has settled it.</summary>
    public char? ProvenMarkIn(int column) =>
        given?.DecimalMark ?? Only([.. this[column].Marks]) ?? Only(found.Value.Marks);

    /// <summary>Whether the day comes before the month; null if it cannot be told.</summary>
    public bool? DayFirstIn(int column) =>
        given?.DayFirst ?? Only([.. this[column].Orders]) ?? Only(found.Value.Orders) ?? OrderOfHeadings();

    /// <summary>
    /// Keeps a workbook's true numbers apart from its text. A stored 1.234 becomes 1.2340, which can be read only one
    /// way, unless its column is read with a point anyway.
    /// </summary>
    public void Protect(RawRow row)
    {
        for (var column = 0; column < row.StoredNumbers?.Length; column++)
        {
            if (row.StoredNumbers[column] && SheetNumbers.IsOpen(row.Cells[column]) && DecimalMarkIn(column) != '.')
            {
                row.Cells[column] += "0";
            }
        }
    }

    private static T? Only<T>(List<T> proven)
        where T : struct => proven is [var only] ? only : null;

    private static Findings Read(IEnumerable<RawRow> rows)
    {
        var columns = new Dictionary<int, ColumnProfile>();
        foreach (var row in rows)
        {
            for (var column = 0; column < row.Cells.Length; column++)
            {
                if (RawRows.Tidy(row.Cells[column]) is { Length: > 0 } cell)
                {
                    var profile = columns.GetValueOrDefault(column) ?? (columns[column] = new ColumnProfile());
                    profile.Add(row.Number, cell, row.StoredNumbers?[column] ?? false);
                }
            }
        }

        return new Findings(
            columns,
            [.. columns.Values.SelectMany(column => column.Marks).Distinct()],
            [.. columns.Values.SelectMany(column => column.Orders).Distinct()]);
    }

    private bool? OrderOfHeadings()
    {
        var dated = new ColumnProfile();
        var days = Headings.Select(NumericDates.WithoutTime).Where(text => NumericDates.Readings(text) != default);
        foreach (var heading in days)
        {
            dated.Add(row: 0, heading, isStoredNumber: false);
        }

        return found.Value.Orders.Count == 0 ? Only([.. dated.Orders]) : null;
    }

    private sealed record Findings(Dictionary<int, ColumnProfile> Columns, List<char> Marks, List<bool> Orders);
}
