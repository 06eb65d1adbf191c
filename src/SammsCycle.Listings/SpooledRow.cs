namespace SammsCycle.Listings;

/// <summary>
/// A row as a spool holds it: its sort key, its worth and its cells, in one text. A listing may have millions, so a
/// cell is not made into a string of its own unless someone wants it so.
/// </summary>
internal sealed class SpooledRow
{
    private const char Separator = '\u001f';
    private const char BeforeWorth = '\u001e';

    private readonly string text;

    // Where each part ends. The sort key and the worth come first, and then each cell.
    private readonly int[] ends;

    // Most cells are a few characters long, and for those a plain loop is several times quicker than Split.
    public SpooledRow(string text)
    {
        this.text = text;
        ends = new int[text.AsSpan().Count(Separator) + 1];
        var part = 0;
        for (var at = 0; at < text.Length; at++)
        {
            ends[part] = at;
            part += text[at] == Separator ? 1 : 0;
        }

        ends[^1] = text.Length;
    }

    public ReadOnlySpan<char> SortKey => Head.IndexOf(BeforeWorth) is >= 0 and var end ? Head[..end] : Head;

    public decimal? Worth => Head.IndexOf(BeforeWorth) is >= 0 and var end ? decimal.Parse(Head[(end + 1)..]) : null;

    private ReadOnlySpan<char> Head => text.AsSpan(0, ends[0]);

    /// <summary>A run that an earlier release left unfinished has spooled no cells for the later columns.</summary>
    public ReadOnlySpan<char> this[int column] =>
        column + 1 < ends.Length ? text.AsSpan()[(ends[column] + 1)..ends[column + 1]] : [];

    public static string TextOf(ListingRow row)
    {
        var key = WithoutSeparator(row.SortKey).Replace(BeforeWorth, ' ');
        var head = row.Worth is { } worth ? $"{key}{BeforeWorth}{worth}" : key;
        var text = string.Join(Separator, (ReadOnlySpan<string>)[head, .. row.Cells]);
        return text.AsSpan().Count(Separator) == row.Cells.Length
            ? text
            : string.Join(Separator, row.Cells.Select(WithoutSeparator).Prepend(head));
    }

    /// <summary>The row with further cells after so many of its own.</summary>
    public SpooledRow Extended(int columns, IReadOnlyList<AddedColumn> added) =>
        added.Count == 0
            ? this
            : new(TextOf(new ListingRow(SortKey.ToString(), AddedColumn.Extend(Cells(columns), added), Worth)));

    public string[] Cells(int columns)
    {
        var cells = new string[columns];
        for (var column = 0; column < columns; column++)
        {
            cells[column] = this[column].ToString();
        }

        return cells;
    }

    private static string WithoutSeparator(string text) => text.Replace(Separator, ' ');
}
