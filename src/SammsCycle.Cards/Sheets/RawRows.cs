using System.Globalization;
using CsvHelper;
using CsvHelper.Configuration;

namespace SammsCycle.Cards.Sheets;

/// <summary>A row and the number that a spreadsheet shows for it.</summary>
internal readonly record struct RawRow(int Number, string[] Cells)
{
    public bool IsHidden { get; init; }

    /// <summary>In a workbook, which of the cells are held as numbers and not as text.</summary>
    public bool[]? StoredNumbers { get; init; }

    /// <summary>The cell at a position; empty beyond either end of the row.</summary>
    public string this[int index] => index >= 0 && index < Cells.Length ? Cells[index] : "";
}

/// <summary>The rows of a CSV or xlsx file as text, before any of them is known to be the heading.</summary>
internal static class RawRows
{
    public static IReadOnlyList<char> Delimiters { get; } = [',', ';', '\t', '|'];

    /// <summary>
    /// The first rows, as far as they can be read. With the wrong delimiter sound rows can look damaged, so real damage
    /// is left to be reported when the rows are read in earnest.
    /// </summary>
    public static List<RawRow> FirstOfCsv(string path, char delimiter, int count)
    {
        var first = new List<RawRow>();
        try
        {
            foreach (var row in OfCsv(path, delimiter).Take(count))
            {
                first.Add(row);
            }
        }
        catch (BadFileException)
        {
            return first;
        }

        return first;
    }

    public static IEnumerable<RawRow> OfCsv(string path, char delimiter)
    {
        var name = Path.GetFileName(path);
        var configuration = new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = delimiter.ToString(),
            IgnoreBlankLines = false,
            MaxFieldSize = InputLimits.CellLength,
            BufferSize = InputText.BlockSizeFor(path),
            BadDataFound = bad => RefuseOpenQuote(name, bad),
        };
        using var parser = new CsvParser(new BoundedLines(InputText.Open(path), name), configuration);
        while (Next(parser, name) is { } cells)
        {
            yield return new RawRow(parser.Row, cells);
        }
    }

    /// <summary>The rows of a workbook that holds only one table.</summary>
    public static IEnumerable<RawRow> OfWorkbook(string path)
    {
        using var workbook = Workbook.Open(path);
        foreach (var row in workbook.Rows())
        {
            yield return row;
        }

        while (workbook.NextSheet())
        {
            if (workbook.Rows().Any())
            {
                throw new BadFileException(
                    $"{Path.GetFileName(path)}: sheet \"{workbook.SheetName}\" also holds rows; "
                    + "save each sheet as its own file");
            }
        }
    }

    /// <summary>A cell without the blanks and marks that programs put round it.</summary>
    public static string Tidy(string cell)
    {
        var text = cell is ['\ufeff', ..] or [.., '\u001a'] ? cell.Trim('\ufeff', '\u001a').Trim() : cell.Trim();

        // An export puts an apostrophe before text that a spreadsheet would take for a formula.
        var isGuarded = text is ['\'', ..] && text.AsSpan().TrimStart('\'') is ['=' or '+' or '-' or '@', ..];
        return isGuarded ? text[1..] : text;
    }

    private static string[]? Next(CsvParser parser, string name)
    {
        try
        {
            return parser.Read() ? parser.Record : null;
        }
        catch (MaxFieldSizeException)
        {
            throw new BadFileException(
                $"{name} row {parser.Row}: a cell is over {InputLimits.CellLength} characters long; "
                + "look for an unclosed quote");
        }
    }

    // A quote inside plain text, as in 3" BOLT, is harmless. One that opens a cell and is not closed swallows rows.
    private static void RefuseOpenQuote(string name, BadDataFoundArgs bad)
    {
        if (bad.Field.TrimStart().StartsWith('"')
            && !(bad.Field.StartsWith('"') && bad.Field.TrimEnd(' ') is [_, .., '"']))
        {
            throw new BadFileException(
                $"{name} row {bad.Context.Parser?.Row}: the quotes in "
                + $"{bad.Field[..Math.Min(40, bad.Field.Length)].TrimEnd()} do not enclose the whole cell");
        }
    }
}
