namespace SammsCycle.Cards.Sheets;

/// <summary>
/// A table in a CSV or xlsx file. The heading row may follow titles, and may be separated by commas, semicolons or
/// tabs.
/// </summary>
internal sealed class Sheet : IDisposable
{
    private const int MostTitleRows = 20;
    private const int RowsSampled = 1000;

    private readonly IEnumerator<RawRow> rows;
    private readonly List<RawRow> sample = [];
    private readonly Dictionary<string, int> columns = [];
    private readonly List<int> hidden = [];

    private Sheet(string name, IEnumerable<RawRow> fromHeading, Func<IReadOnlyList<string>, SheetProfile> profileOf)
    {
        Name = name;
        rows = fromHeading.GetEnumerator();
        try
        {
            rows.MoveNext();
            HeadingRow = rows.Current.Number;
            Headings = [.. rows.Current.Cells.Select(RawRows.Tidy)];
            IndexHeadings();
            while (sample.Count < RowsSampled && rows.MoveNext())
            {
                sample.Add(rows.Current);
            }
        }
        catch (BadFileException)
        {
            rows.Dispose();
            throw;
        }

        Profile = profileOf(Headings);
    }

    public string Name { get; }

    public int HeadingRow { get; }

    public IReadOnlyList<string> Headings { get; }

    /// <summary>The rows above the headings, which are passed over.</summary>
    public IReadOnlyList<RawRow> Titles { get; private init; } = [];

    public SheetProfile Profile { get; }

    /// <summary>A warning, once the rows have been read, if the workbook hides some of them.</summary>
    public string? HiddenRows => hidden is [var first, ..]
        ? $"{Name} row {first}: the row is hidden, and is taken like any other"
            + (hidden.Count > 1 ? $" (and {hidden.Count - 1:N0} more like it)" : "")
        : null;

    /// <summary>A warning for whoever sent the file, if its encoding had to be guessed.</summary>
    public string? Doubt { get; private init; }

    /// <summary>The cells of the first rows.</summary>
    public IEnumerable<string[]> SampleRows => sample.Select(row => row.Cells);

    /// <summary>Opens the table whose heading row has one of the given names in it.</summary>
    /// <exception cref="BadFileException">There is no such row, or the file is damaged.</exception>
    public static Sheet Open(
        string path, IReadOnlyList<string> expected, IReadOnlyList<string> alternatives, Notation? notation)
    {
        var name = Path.GetFileName(path);
        var (delimiter, heading) = FindHeading(path, [.. expected, .. alternatives]) ?? throw new BadFileException(
            $"{name} row 1: no heading row was found; it must name the columns {string.Join(", ", expected)}");
        var table = RowsOf(path, delimiter).SkipWhile(row => row.Number < heading);
        return new Sheet(name, table, ProfileOf)
        {
            Titles = [.. FirstRows(path, delimiter).TakeWhile(row => row.Number < heading)],
            Doubt = delimiter is null ? null : InputText.DoubtAbout(path),
        };

        SheetProfile ProfileOf(IReadOnlyList<string> headings) => new(table.Skip(1), notation)
        {
            Headings = headings,
            PresumesPoint = delimiter is not (null or ';'),
            CountsFrom1904 = delimiter is null && CountsFrom1904(path),
        };
    }

    /// <summary>
    /// A table that the program has made, with a decimal point in its numbers. Its first row is the heading.
    /// </summary>
    public static Sheet Of(string name, IEnumerable<RawRow> rows) =>
        new(name, rows, _ => new SheetProfile([], new Notation(DecimalMark: '.')));

    /// <summary>Whether the file is a workbook, or text with the given heading.</summary>
    public static bool HasHeading(string path, string heading) =>
        Workbook.IsAt(path) || FindHeading(path, [heading]) is not null;

    /// <summary>Whether the file has a heading row with all of some names and without another.</summary>
    public static bool HasHeadings(string path, IReadOnlyList<string> all, string without)
    {
        if (FindHeading(path, all) is not var (delimiter, number))
        {
            return false;
        }
        var row = FirstRows(path, delimiter).Find(each => each.Number == number);
        var keys = row.Cells.Select(cell => KeyOf(RawRows.Tidy(cell))).ToHashSet();
        return keys.IsSupersetOf(all.Select(KeyOf)) && !keys.Contains(KeyOf(without));
    }

    /// <summary>Headings match without regard to case, spaces, hyphens or underscores.</summary>
    public static string KeyOf(string heading) =>
        string.Concat(heading.Where(character => character is not ('_' or '-') && !char.IsWhiteSpace(character)))
            .ToLowerInvariant();

    /// <summary>The position of a column, or -1.</summary>
    public int IndexOf(string name)
    {
        if (!columns.TryGetValue(name, out var index))
        {
            columns[name] = index = columns.GetValueOrDefault(KeyOf(name), -1);
        }

        return index;
    }

    /// <summary>The rows under the heading, less empty ones. They can be read once.</summary>
    public IEnumerable<SheetRow> Rows()
    {
        for (var sampled = 0; sampled < sample.Count || rows.MoveNext(); sampled++)
        {
            var row = sampled < sample.Count ? sample[sampled] : rows.Current;
            var (number, cells) = row;
            if (number > InputLimits.SheetRows)
            {
                throw new BadFileException(
                    $"{Name} row {number}: the file is over the limit of {InputLimits.SheetRows:N0} rows; split it");
            }

            for (var index = 0; index < cells.Length; index++)
            {
                cells[index] = RawRows.Tidy(cells[index]);
                if (cells[index].Length > 0 && (index >= Headings.Count || Headings[index].Length == 0))
                {
                    throw new BadFileException(
                        $"{Name} row {number}, column {index + 1}: \"{cells[index]}\" has no heading; "
                        + "put quotes round text that holds the separator");
                }
            }

            if (Array.Exists(cells, cell => cell.Length > 0))
            {
                Profile.Protect(row);
                if (row.IsHidden)
                {
                    hidden.Add(number);
                }

                yield return new SheetRow(this, number, cells);
            }
        }
    }

    public void Dispose() => rows.Dispose();

    private static bool CountsFrom1904(string path)
    {
        using var workbook = Workbook.Open(path);
        return workbook.CountsFrom1904;
    }

    private static IEnumerable<RawRow> RowsOf(string path, char? delimiter) =>
        delimiter is { } mark ? RawRows.OfCsv(path, mark) : RawRows.OfWorkbook(path);

    private static (char? Delimiter, int Row)? FindHeading(string path, IReadOnlyList<string> expected)
    {
        var keys = expected.Select(KeyOf).ToHashSet();
        char?[] delimiters = Workbook.IsAt(path) ? [null] : [.. RawRows.Delimiters];
        var candidates =
            from delimiter in delimiters
            from row in FirstRows(path, delimiter)
            let found = row.Cells.Count(cell => keys.Contains(KeyOf(RawRows.Tidy(cell))))
            where found > 0
            orderby found descending, row.Number
            select ((char?, int)?)(delimiter, row.Number);
        return candidates.FirstOrDefault();
    }

    private static List<RawRow> FirstRows(string path, char? delimiter) => delimiter is { } mark
        ? RawRows.FirstOfCsv(path, mark, MostTitleRows)
        : [.. RawRows.OfWorkbook(path).Take(MostTitleRows)];

    private void IndexHeadings()
    {
        foreach (var (index, heading) in Headings.Index().Where(each => each.Item.Length > 0))
        {
            if (!columns.TryAdd(KeyOf(heading), index))
            {
                throw new BadFileException(
                    $"{Name} row {HeadingRow}, column {heading}: two columns have this heading; keep one");
            }
        }
    }
}
