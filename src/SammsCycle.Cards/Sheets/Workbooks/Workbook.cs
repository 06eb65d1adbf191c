namespace SammsCycle.Cards.Sheets;

/// <summary>
/// An xlsx or xls file, read one worksheet after another and each cell as text. It starts at the first worksheet.
/// </summary>
internal abstract class Workbook(string name) : IDisposable
{
    // A row is as wide as its last filled cell. These bound the empty cells that come of that, so that the cost of a
    // workbook follows its filled cells.
    private const long EmptyCellsAllowed = 2_000_000;
    private const long EmptyCellsForEachFilled = 1000;

    /// <summary>The name of the current worksheet.</summary>
    public abstract string SheetName { get; }

    public abstract bool SheetIsHidden { get; }

    /// <summary>Whether its serial dates count from 1904, as those of old Macintosh workbooks do.</summary>
    public virtual bool CountsFrom1904 => false;

    protected string Name => name;

    /// <exception cref="BadFileException">The workbook is damaged or too large.</exception>
    public static Workbook Open(string path)
    {
        var name = Path.GetFileName(path);
        var file = File.OpenRead(path);
        try
        {
            return Guarded(name, () =>
            {
                InputLimits.RequireModestWorkbook(path, file);
                return XlsxWorkbook.TryOpen(name, file) ?? (Workbook)new BinaryWorkbook(name, file);
            });
        }
        catch (BadFileException)
        {
            file.Dispose();
            throw;
        }
    }

    public static bool IsAt(string path)
    {
        using var file = File.OpenRead(path);
        Span<byte> start = stackalloc byte[4];
        return file.ReadAtLeast(start, 4, throwOnEndOfStream: false) == 4
            && start is [0x50, 0x4B, 3, 4] or [0xD0, 0xCF, 0x11, 0xE0];
    }

    /// <summary>The rows of the current worksheet that hold something. They can be read once.</summary>
    public IEnumerable<RawRow> Rows()
    {
        var emptyCellsLeft = EmptyCellsAllowed;
        using var rows = FilledRows().GetEnumerator();
        while (Guarded(name, rows.MoveNext))
        {
            var row = rows.Current;
            emptyCellsLeft += (row.Cells.Count(cell => cell.Length > 0) * EmptyCellsForEachFilled) - row.Cells.Length;
            if (emptyCellsLeft < 0)
            {
                throw new BadFileException(
                    $"{name} row {row.Number}: many rows have a cell as far to the right as column "
                    + $"{Worksheet.LetterOf(row.Cells.Length - 1)}; delete the columns that lie outside the table");
            }

            yield return row;
        }
    }

    /// <summary>Moves to the next worksheet, if there is one.</summary>
    public bool NextSheet() => Guarded(name, MoveToNextSheet);

    public abstract void Dispose();

    protected static string TextOf(double number) =>
        Math.Abs(number) < 1e20 ? ((decimal)number).ToString() : number.ToString();

    protected abstract IEnumerable<RawRow> FilledRows();

    protected abstract bool MoveToNextSheet();

    // A damaged workbook can make its reader throw almost anything.
    private static T Guarded<T>(string name, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is not (BadFileException or OutOfMemoryException))
        {
            throw new BadFileException(
                $"{name}: the workbook cannot be read ({error.Message}); save it again as xlsx or CSV");
        }
    }
}
