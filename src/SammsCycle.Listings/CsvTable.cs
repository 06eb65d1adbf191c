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
    private readonly ArrayBufferWriter<char> line = new();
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

        var guarded = !column.IsNumber && NeedsGuard(cell) ? $"'{cell}" : cell;
        var quoted = NeedsQuotes(guarded) ? $"\"{guarded.ToString().Replace("\"", "\"\"")}\"" : guarded;
        var space = line.GetSpan(quoted.Length + 1);
        quoted.CopyTo(space);
        space[quoted.Length] = ',';
        line.Advance(quoted.Length + 1);
    }

    public void EndRow()
    {
        writer.Write(line.WrittenSpan[..^1]);
        writer.Write('\n');
        line.ResetWrittenCount();
        next = 0;
    }

    // Text that already looks guarded is guarded again, so that a reader can always take one apostrophe off.
    private static bool NeedsGuard(ReadOnlySpan<char> text) =>
        text.TrimStart('\'') is ['=' or '+' or '-' or '@' or '\t' or '\r', ..];

    private static bool NeedsQuotes(ReadOnlySpan<char> cell) =>
        cell.Length > 0 && (cell is [' ', ..] or [.., ' '] || cell.ContainsAny(Special));
}
