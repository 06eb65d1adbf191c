namespace SammsCycle.Cards.Sheets;

/// <summary>
/// A worksheet, or a CSV file, as a bare grid in memory: nothing is yet known of where its table lies.
/// </summary>
/// <param name="Name">Empty for a CSV file.</param>
/// <param name="Rows">Every row that is not empty.</param>
internal sealed record Worksheet(string Name, IReadOnlyList<RawRow> Rows)
{
    public bool IsHidden { get; private init; }

    public bool CountsFrom1904 { get; private init; }

    /// <summary>A warning for whoever sent the file, if its encoding had to be guessed.</summary>
    public string? Doubt { get; private init; }

    /// <summary>What separates its cells; null for a workbook, or for text that is set in columns.</summary>
    public char? Delimiter { get; private init; }

    /// <exception cref="BadFileException">The file is damaged.</exception>
    public static List<Worksheet> AllIn(string path)
    {
        if (!Workbook.IsAt(path))
        {
            return [OfText(path)];
        }

        var sheets = new List<Worksheet>();
        using var workbook = Workbook.Open(path);
        do
        {
            sheets.Add(new Worksheet(workbook.SheetName, Tidied(workbook.Rows()))
            {
                IsHidden = workbook.SheetIsHidden,
                CountsFrom1904 = workbook.CountsFrom1904,
            });
        }
        while (workbook.NextSheet());

        return sheets;
    }

    /// <summary>A column's name in a spreadsheet: A for 0, AA for 26.</summary>
    public static string LetterOf(int index) =>
        (index < 26 ? "" : LetterOf((index / 26) - 1)) + (char)('A' + (index % 26));

    /// <summary>The sheet with its columns as rows. Titles, which have one cell, are left out.</summary>
    public Worksheet Transposed()
    {
        var table = Rows.Where(row => row.Cells.Count(cell => cell.Length > 0) > 1).ToList();
        var columns =
            from index in Enumerable.Range(0, table.Select(row => row.Cells.Length).DefaultIfEmpty().Max())
            where table.Exists(row => row[index].Length > 0)
            select new RawRow(index + 1, [.. table.Select(row => row[index])])
            {
                StoredNumbers = [.. table.Select(row => row.StoredNumbers?.ElementAtOrDefault(index) ?? false)],
            };
        return this with { Rows = [.. columns] };
    }

    private static Worksheet OfText(string path)
    {
        var delimiter = RawRows.Delimiters.MaxBy(mark => UsualWidth(RawRows.FirstOfCsv(path, mark, count: 50)));
        var printed = PrintedColumns.In(path, delimiter);
        return new Worksheet("", Tidied(printed ?? RawRows.OfCsv(path, delimiter)))
        {
            Delimiter = printed is null ? delimiter : null,
            Doubt = InputText.DoubtAbout(path),
        };
    }

    // The true separator gives many rows of one width. Decimal commas split some rows too, but less evenly.
    private static int UsualWidth(List<RawRow> rows) =>
        rows.CountBy(row => row.Cells.Length).Select(same => (same.Key - 1) * same.Value).DefaultIfEmpty().Max();

    // Most cells of a large sheet repeat others, and one copy of each text keeps it small.
    private static List<RawRow> Tidied(IEnumerable<RawRow> rows)
    {
        var texts = new HashSet<string>();
        return
        [
            .. rows.Select(row => row with { Cells = Array.ConvertAll(row.Cells, cell => Shared(RawRows.Tidy(cell))) })
                .Where(row => Array.Exists(row.Cells, cell => cell.Length > 0)),
        ];

        string Shared(string cell) => !texts.Add(cell) && texts.TryGetValue(cell, out var same) ? same : cell;
    }
}
