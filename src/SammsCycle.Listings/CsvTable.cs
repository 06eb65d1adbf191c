using System.Buffers;

namespace SammsCycle.Listings;

/// <summary>
/// Writes rows as CSV, so that a spreadsheet reads text as text and never as a formula. CsvHelper's writer wants a
/// string for each cell, and its guard against formulas would also damage negative numbers.
/// </summary>
internal sealed class CsvTable
{
    private static readonly SearchValues<char> Special = SearchValues.Create(",\"\r\n");

    private readonly TextWriter writer;
    private readonly Column[] columns;
    private char[] line = new char[256];
    private int length;
    private int next;

    public CsvTable(TextWriter writer, IReadOnlyList<Column> columns)
    {
        this.writer = writer;
        this.columns = [.. columns];
        Write([.. columns.Select(column => column.Name)]);
    }

    public void Write(ReadOnlySpan<string> cells)
    {
        foreach (var cell in cells)
        {
            Add(cell);
        }

        EndRow();
    }

    /// <summary>Adds the next cell to the row that is being written.</summary>
    public void Add(ReadOnlySpan<char> cell)
    {
        var column = columns[next++];
        if (column.IsPrintOnly)
        {
            return;
        }

        if (cell.Length > 0)
        {
            var guarded = !column.IsNumber && NeedsGuard(cell) ? string.Concat("'", cell) : cell;
            Append(NeedsQuotes(guarded) ? Quoted(guarded) : guarded);
        }

        Append(",");
    }

    public void EndRow()
    {
        line[length - 1] = '\n';
        writer.Write(line, 0, length);
        length = 0;
        next = 0;
    }

    // Text that already looks guarded is guarded again, so that a reader can always take one apostrophe off.
    private static bool NeedsGuard(ReadOnlySpan<char> text) =>
        text.TrimStart('\'') is ['=' or '+' or '-' or '@' or '\t' or '\r', ..];

    private static bool NeedsQuotes(ReadOnlySpan<char> cell) =>
        cell is [' ', ..] or [.., ' '] || cell.ContainsAny(Special);

    private static string Quoted(ReadOnlySpan<char> cell) => $"\"{cell.ToString().Replace("\"", "\"\"")}\"";

    private void Append(ReadOnlySpan<char> text)
    {
        if (length + text.Length > line.Length)
        {
            Array.Resize(ref line, 2 * (length + text.Length));
        }

        text.CopyTo(line.AsSpan(length));
        length += text.Length;
    }
}
