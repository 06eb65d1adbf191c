namespace SammsCycle.Listings;

/// <summary>The columns of a table of <typeparamref name="T"/>, and how each takes its cell from a row.</summary>
internal sealed class Columns<T>
{
    private readonly List<Column> columns = [];
    private readonly List<Func<T, string>> cells = [];

    public IReadOnlyList<Column> All => columns;

    /// <summary>A column of text, or of anything that prints itself, such as a stock number.</summary>
    public Columns<T> Text<TValue>(string name, Func<T, TValue> value) =>
        Add(new Column(name, IsNumber: false), row => value(row)?.ToString() ?? "");

    public Columns<T> Date(string name, Func<T, DateOnly?> value) =>
        Text(name, row => value(row)?.ToString("O"));

    public Columns<T> Number(string name, Func<T, long?> value) =>
        Add(new Column(name, IsNumber: true), row => value(row)?.ToString() ?? "");

    /// <summary>A figure with a fixed number of decimals, rounded half up.</summary>
    public Columns<T> Number(string name, Func<T, decimal?> value, int decimals)
    {
        var format = $"F{decimals}";
        return Add(
            new Column(name, IsNumber: true),
            row =>
                value(row) is { } figure
                    ? Math.Round(figure, decimals, MidpointRounding.AwayFromZero).ToString(format)
                    : "");
    }

    /// <summary>Gives the last column a caption other than its name.</summary>
    public Columns<T> Captioned(string caption) => ChangeLast(column => column with { Caption = caption });

    /// <summary>Adds up the last column at each break and at the end.</summary>
    public Columns<T> Totalled() => ChangeLast(column => column with { IsTotalled = true });

    /// <summary>Prints the last column at the start of a further line.</summary>
    public Columns<T> OnNewLine() => ChangeLast(column => column with { StartsLine = true });

    /// <summary>Leaves the last column out of the CSV.</summary>
    public Columns<T> PrintOnly() => ChangeLast(column => column with { IsPrintOnly = true });

    /// <summary>Leaves the last column off the printed page.</summary>
    public Columns<T> DataOnly() => ChangeLast(column => column with { IsDataOnly = true });

    /// <summary>For a column that is added to a released listing. Such columns come after all of its others.</summary>
    public Columns<T> AfterDate() => ChangeLast(column => column with { FollowsDate = true });

    public Columns<T> Add(Column column, Func<T, string> cell)
    {
        columns.Add(column);
        cells.Add(cell);
        return this;
    }

    public string[] CellsOf(T row)
    {
        var texts = new string[cells.Count];
        for (var index = 0; index < texts.Length; index++)
        {
            texts[index] = cells[index](row);
        }

        return texts;
    }

    public void WriteCsv(TextWriter writer, IEnumerable<T> rows)
    {
        var csv = new CsvTable(writer, columns);
        foreach (var row in rows)
        {
            csv.Write(CellsOf(row));
        }
    }

    private Columns<T> ChangeLast(Func<Column, Column> change)
    {
        columns[^1] = change(columns[^1]);
        return this;
    }
}
