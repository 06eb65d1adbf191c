using SammsCycle.Cards.Sheets;

namespace SammsCycle.Supply.Common;

/// <summary>A master file being loaded. It gathers faults with their row, column and value, so that one refusal shows many.</summary>
internal sealed class LoadFile : IDisposable
{
    private const int MostFaultsShown = 20;
    private const int LongestValueShown = 60;

    private readonly Sheet sheet;
    private readonly IReadOnlyList<LoadColumn> columns;
    private readonly Action<string> warn;
    private readonly List<string> faults = [];
    private readonly HashSet<string> warned = [];
    private readonly Dictionary<LoadColumn, int> positions = new(ReferenceEqualityComparer.Instance);
    private SheetRow row;

    public LoadFile(string path, IReadOnlyList<LoadColumn> columns, Action<string> warn)
    {
        (this.columns, this.warn) = (columns, warn);
        sheet = Sheet.Open(path, [.. columns.Where(column => column.IsRequired).Select(column => column.Name)]);
    }

    public SheetNumbers Numbers => sheet.Numbers;

    public TypedDates Dates => field ??= new TypedDates(sheet.Headings.Concat(sheet.SampleCells));

    public IReadOnlyList<string> Headings => sheet.Headings;

    public long RowsRead { get; private set; }

    /// <summary>The number of the current row.</summary>
    public int RowNumber => row.Number;

    /// <summary>No fault has been found in the current row.</summary>
    public bool RowIsSound { get; private set; }

    public bool Has(LoadColumn column) => IndexOf(column) >= 0;

    public bool IsFilled(LoadColumn column) => row.Cell(IndexOf(column)).Length > 0;

    /// <summary>Moves through the rows. Headings in <paramref name="alsoKnown"/> draw no warning.</summary>
    public IEnumerable<LoadFile> Rows(params IEnumerable<string> alsoKnown)
    {
        CheckHeadings(alsoKnown);
        foreach (var next in sheet.Rows().OnAnotherThread())
        {
            (row, RowIsSound) = (next, true);
            RowsRead++;
            yield return this;
        }
    }

    /// <summary>The current row's value, or <paramref name="ifBlank"/>. A faulty cell is recorded, and also gives that.</summary>
    public T Get<T>(LoadColumn<T> column, T ifBlank = default!) => GetAt(IndexOf(column), column, ifBlank);

    /// <summary>Reads the cell at a position as a given kind of column.</summary>
    public T GetAt<T>(int index, LoadColumn<T> column, T ifBlank = default!)
    {
        var cell = row.Cell(index);
        if (cell.Length == 0)
        {
            if (column.IsRequired)
            {
                Reject(row.Number, column.Name, $"is blank; enter {column.Expected}");
            }

            return ifBlank;
        }

        if (column.Parse(cell, this, out var value) is { } problem)
        {
            Reject(row.Number, sheet.Headings[index], $"{Quoted(cell)} {problem}");
            return ifBlank;
        }

        return value;
    }

    /// <summary>Records a fault in the current row. The cause follows the quoted cell.</summary>
    public void Reject(LoadColumn column, string cause) => Reject(row.Number, column.Name, $"{Quoted(row.Cell(column.Name))} {cause}");

    public void Reject(int rowNumber, string column, string cause)
    {
        RowIsSound = false;
        faults.Add($"{sheet.Name} row {rowNumber}, column {column}: {cause}");
        if (faults.Count == MostFaultsShown)
        {
            faults.Add($"{sheet.Name}: reading stopped after {MostFaultsShown} faults");
            RefuseIfFaulty();
        }
    }

    public void RejectHeading(string column, string cause) => Reject(sheet.HeadingRow, column, cause);

    /// <summary>Whether this is the first row with its key. A second is a fault, since either might be the right one.</summary>
    public bool IsFirstWith<TKey>(TKey key, SeenKeys<TKey> seen, LoadColumn column)
        where TKey : IComparable<TKey>
    {
        if (!seen.TryAdd(key, row.Number))
        {
            Reject(column, $"has the same key as row {seen.RowOf(key)}; keep one of the two");
        }

        return RowIsSound;
    }

    public void WarnOnce(string column, string text) => WarnOnce(row.Number, column, text);

    public void WarnOnce(int rowNumber, string column, string text)
    {
        if (warned.Add(column))
        {
            warn($"{sheet.Name} row {rowNumber}, column {column}: {text}");
        }
    }

    public void RefuseIfFaulty()
    {
        if (faults.Count > 0)
        {
            throw new BadFileException(string.Join('\n', faults));
        }
    }

    public void Dispose() => sheet.Dispose();

    private static string Quoted(string cell) => $"\"{(cell.Length > LongestValueShown ? cell[..LongestValueShown] + "..." : cell)}\"";

    private int IndexOf(LoadColumn column) =>
        positions.TryGetValue(column, out var index) ? index : positions[column] = sheet.IndexOf(column.Name);

    private void CheckHeadings(IEnumerable<string> alsoKnown)
    {
        var names = columns.Select(column => column.Name).ToList();
        var known = names.Concat(alsoKnown).Select(Sheet.KeyOf).ToHashSet();
        foreach (var heading in sheet.Headings.Where(heading => heading.Length > 0 && !known.Contains(Sheet.KeyOf(heading))))
        {
            warn(
                $"{sheet.Name}: column {Quoted(heading)} is not known and is ignored; "
                + $"the nearest known one is {Wording.Nearest(heading, names)}");
        }

        foreach (var column in columns.Where(column => column.IsRequired && !Has(column)))
        {
            RejectHeading(column.Name, "this required column is missing");
        }

        RefuseIfFaulty();
    }
}
