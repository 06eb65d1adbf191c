using System.Globalization;
using CsvHelper;
using CsvHelper.Configuration;
using ExcelDataReader;

namespace SammsCycle.Cards.Sheets;

internal readonly record struct RawRow(int Number, string[] Cells);

/// <summary>The rows of a CSV or xlsx file as text, before any of them is known to be the heading.</summary>
internal static class RawRows
{
    public static bool IsWorkbook(string path)
    {
        using var file = File.OpenRead(path);
        Span<byte> start = stackalloc byte[4];
        return file.ReadAtLeast(start, 4, throwOnEndOfStream: false) == 4 && start is [0x50, 0x4B, 3, 4] or [0xD0, 0xCF, 0x11, 0xE0];
    }

    public static IEnumerable<RawRow> OfCsv(string path, char delimiter)
    {
        var name = Path.GetFileName(path);
        var configuration = new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = delimiter.ToString(),
            IgnoreBlankLines = false,
            MaxFieldSize = InputLimits.CellLength,
            BufferSize = 1 << 16,
            BadDataFound = bad => RefuseOpenQuote(name, bad),
        };
        using var parser = new CsvParser(new BoundedLines(InputText.Open(path), name), configuration);
        while (Next(parser, name) is { } cells)
        {
            yield return new RawRow(parser.Row, cells);
        }
    }

    public static IEnumerable<RawRow> OfWorkbook(string path)
    {
        using var file = File.OpenRead(path);
        var options = new ExcelReaderConfiguration { FallbackEncoding = InputText.Western() };
        using var workbook = Guarded(path, () =>
        {
            InputLimits.RequireModestWorkbook(path, file);
            return ExcelReaderFactory.CreateReader(file, options);
        });
        for (var number = 1; Guarded(path, workbook.Read); number++)
        {
            yield return new RawRow(number, [.. Enumerable.Range(0, workbook.FieldCount).Select(column => TextOf(workbook, column))]);
        }

        while (Guarded(path, workbook.NextResult))
        {
            if (Guarded(path, workbook.Read) && workbook.FieldCount > 0)
            {
                throw new BadFileException(
                    $"{Path.GetFileName(path)}: sheet \"{workbook.Name}\" also holds rows; save each sheet as its own file");
            }
        }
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
                $"{name} row {parser.Row}: a cell is over {InputLimits.CellLength} characters long; look for an unclosed quote");
        }
    }

    // A quote inside plain text, as in 3" BOLT, is harmless. One that opens a cell and is not closed swallows rows.
    private static void RefuseOpenQuote(string name, BadDataFoundArgs bad)
    {
        if (bad.Field.TrimStart().StartsWith('"') && !(bad.Field.StartsWith('"') && bad.Field.TrimEnd(' ') is [_, .., '"']))
        {
            throw new BadFileException(
                $"{name} row {bad.Context.Parser?.Row}: the quotes in {bad.Field[..Math.Min(40, bad.Field.Length)].TrimEnd()} do not "
                + "enclose the whole cell");
        }
    }

    private static string TextOf(IExcelDataReader workbook, int column) =>
        workbook.GetCellError(column) is { } error ? $"#{error}" : workbook.GetValue(column) switch
        {
            DateTime date => date.ToString("yyyy-MM-dd"),
            double number when Math.Abs(number) < 1e20 => ((decimal)number).ToString(),
            var other => other?.ToString() ?? "",
        };

    // A damaged workbook can make the library throw almost anything.
    private static T Guarded<T>(string path, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is not (BadFileException or OutOfMemoryException))
        {
            throw new BadFileException(
                $"{Path.GetFileName(path)}: the workbook cannot be read ({error.Message}); save it again as xlsx or CSV");
        }
    }
}
