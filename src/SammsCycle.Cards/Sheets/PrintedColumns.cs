using System.Text.RegularExpressions;

namespace SammsCycle.Cards.Sheets;

/// <summary>Cuts a report that was printed to a text file into cells, where blanks run down all of its lines.</summary>
internal static partial class PrintedColumns
{
    private const int LinesJudged = 50;

    /// <summary>The file's rows; null if it is not set in columns.</summary>
    /// <param name="path">The file.</param>
    /// <param name="delimiter">The likeliest separator, were it a CSV file.</param>
    public static List<RawRow>? In(string path, char delimiter)
    {
        var start = RawRows.FirstOfCsv(path, delimiter, LinesJudged).Select(row => string.Join(delimiter, row.Cells))
            .Where(line => !string.IsNullOrWhiteSpace(line)).ToList();

        // A report's commas are inside its figures and names, and the line of its headings has none.
        var spaced = start.FindAll(line => Pieces().Count(line) > 1);
        var isPrinted = spaced.Count > 1 && spaced.Count * 3 >= start.Count
            && spaced.Exists(line => !line.Contains(delimiter) && !line.Any(char.IsAsciiDigit))
            && start.Count(line => Separator().IsMatch(line)) * 2 < start.Count;
        if (!isPrinted)
        {
            return null;
        }

        using var reader = InputText.Open(path);
        var lines = reader.ReadToEnd().Replace("\f", "").ReplaceLineEndings("\n").Split('\n');
        var columns = ColumnsOf(lines);
        return [.. lines.Select((line, index) => new RawRow(index + 1, CellsOf(line, columns)))];
    }

    // The lines of the table are those with the usual number of pieces, or more. Titles and footers have fewer.
    private static List<(int Start, int End)> ColumnsOf(string[] lines)
    {
        var usual = lines.CountBy(line => Pieces().Count(line)).MaxBy(same => (same.Key - 1) * same.Value).Key;
        var columns = new List<(int Start, int End)>();
        var pieces = lines.Select(line => Pieces().Matches(line)).Where(found => found.Count >= usual)
            .SelectMany(found => found.Select(piece => (Start: piece.Index, End: piece.Index + piece.Length)));
        foreach (var (start, end) in pieces.Distinct().Order())
        {
            if (columns.Count > 0 && start <= columns[^1].End)
            {
                columns[^1] = (columns[^1].Start, Math.Max(end, columns[^1].End));
            }
            else
            {
                columns.Add((start, end));
            }
        }

        return columns;
    }

    // Each piece goes whole to the column that it overlaps most, so no figure is ever cut in two.
    private static string[] CellsOf(string line, List<(int Start, int End)> columns)
    {
        var cells = columns.Select(_ => "").ToArray();
        foreach (Match piece in Pieces().Matches(line))
        {
            var (index, _) = columns.Index().MaxBy(each =>
                Math.Min(each.Item.End, piece.Index + piece.Length) - Math.Max(each.Item.Start, piece.Index));
            cells[index] += cells[index].Length == 0 ? piece.Value : $"  {piece.Value}";
        }

        return cells;
    }

    [GeneratedRegex(@"\S+( \S+)*")]
    private static partial Regex Pieces();

    [GeneratedRegex(@"[;\t|]|(?<![0-9]),(?! \p{L})")]
    private static partial Regex Separator();
}
