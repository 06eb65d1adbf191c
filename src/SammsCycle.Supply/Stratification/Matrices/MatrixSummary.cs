namespace SammsCycle.Supply.Stratification;

/// <summary>The dollars in each cell of a matrix, over the items that have been added.</summary>
[Owns("matrix_total")]
internal sealed class MatrixSummary(Matrix matrix)
{
    // Whole numbers keep the sums exact, and are several times quicker than decimals.
    private readonly Int128[] sums = new Int128[matrix.Cells];

    public Matrix Matrix => matrix;

    /// <summary>The day of the last Stratification that drew the matrices; null if none has.</summary>
    public static DateOnly? DateIn(DatabaseReader db) => db.Single<DateOnly?>("SELECT max(date) FROM matrix_total");

    /// <summary>A cell of that Stratification's summary.</summary>
    public static double Stored(DatabaseReader db, Matrix matrix, string line, string figure) => db.Single<double>(
        "SELECT total(dollars) FROM matrix_total WHERE (matrix, line, figure) = (@Kind, @line, @figure)",
        new { matrix.Kind, line, figure });

    public void Add(ItemMatrices item)
    {
        Span<long> cells = stackalloc long[sums.Length];
        matrix.Fill(item, cells);
        var cost = item.Cost.Stored;
        for (var cell = 0; cell < cells.Length; cell++)
        {
            if (cells[cell] != 0)
            {
                sums[cell] += Math.BigMul(cells[cell], cost);
            }
        }
    }

    public decimal[] DollarsOn(int line) =>
    [
        .. sums.Skip(line * matrix.Figures.Count)
            .Take(matrix.Figures.Count)
            .Select(sum => (decimal)sum * Money.FromStored(1).Dollars),
    ];

    public void Save(Database db, DateOnly date)
    {
        foreach (var (line, figure, dollars) in Cells())
        {
            db.Execute(
                """
                REPLACE INTO matrix_total (matrix, line, figure, dollars, date)
                VALUES (@Kind, @line, @figure, @dollars, @date)
                """,
                new { matrix.Kind, line, figure, dollars, date });
        }
    }

    /// <summary>Describes each cell in which the stored summary differs from this one.</summary>
    public IEnumerable<string> DifferencesFromStored(DatabaseReader db) =>
        from cell in Cells()
        let stored = Stored(db, matrix, cell.Line, cell.Figure)
        where stored != cell.Dollars
        select $"the summary has ${stored:N2} for {cell.Line} {cell.Figure}, but its items come to ${cell.Dollars:N2}";

    private IEnumerable<(string Line, string Figure, double Dollars)> Cells() =>
        from line in matrix.Lines.Index()
        from figure in matrix.Figures.Zip(DollarsOn(line.Index))
        select (line.Item, figure.First, (double)figure.Second);
}
