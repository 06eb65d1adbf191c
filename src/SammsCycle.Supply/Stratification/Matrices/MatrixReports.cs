namespace SammsCycle.Supply.Stratification;

/// <summary>Each matrix's summary listing, its export item by item, and its proof.</summary>
internal static class MatrixReports
{
    private static readonly Dictionary<Matrix, Listing<SummaryLine>> Summaries = Matrix.All.ToDictionary(
        matrix => matrix, SummaryOf);

    public static IEnumerable<Listing> Listings => Summaries.Values;

    public static void Print(Centre centre, MatrixSummary summary)
    {
        foreach (var (index, name) in summary.Matrix.Lines.Index())
        {
            var line = new SummaryLine(name, centre.OpenMonth.FiscalYear + index, summary.DollarsOn(index));
            centre.Output.Print(Summaries[summary.Matrix], line);
        }
    }

    public static MasterFile ExportOf(Matrix matrix)
    {
        var columns = new Columns<ItemLine>().Text("nsn", line => line.Nsn).Text("line", line => line.Name);
        if (matrix.IsByYear)
        {
            columns.Number("fiscal_year", line => line.FiscalYear);
        }

        foreach (var (index, figure) in matrix.Figures.Index())
        {
            columns.Number(figure, line => line.Units[index]);
        }

        return MasterFile.Of(
            matrix.Kind,
            $"{matrix.Title} at the last Stratification, in units for each family. Lines of zeros are left out.",
            columns.Number("cost", line => line.Cost.Dollars, 4),
            centre => ItemLines(centre.Db, matrix));
    }

    public static IEnumerable<string> Faults(DatabaseReader db, Matrix matrix)
    {
        var summary = new MatrixSummary(matrix);
        foreach (var (nsn, item) in OpeningPositionFile.Matrices(db))
        {
            summary.Add(item);
            if (matrix.Imbalance(item, matrix.Of(item)) is { } imbalance)
            {
                yield return $"{nsn}: {imbalance}";
            }
        }

        foreach (var difference in summary.DifferencesFromStored(db))
        {
            yield return difference;
        }
    }

    private static IEnumerable<ItemLine> ItemLines(DatabaseReader db, Matrix matrix)
    {
        var year = MatrixSummary.DateIn(db) is { } date ? YearMonth.OpenAfter(date).FiscalYear : 0;
        return from each in OpeningPositionFile.Matrices(db)
               from line in matrix.Of(each.Item).Index()
               where line.Item.Any(units => units != 0)
               select new ItemLine(each.Nsn, matrix.Lines[line.Index], year + line.Index, line.Item, each.Item.Cost);
    }

    private static Listing<SummaryLine> SummaryOf(Matrix matrix)
    {
        var columns = new Columns<SummaryLine>().Text("line", line => line.Name);
        if (matrix.IsByYear)
        {
            columns.Number("fiscal_year", line => line.FiscalYear).Captioned("FY");
        }

        foreach (var (index, figure) in matrix.Figures.Index())
        {
            columns.Number(figure, line => line.Dollars[index], 2);
        }

        return new Listing<SummaryLine>(matrix.Number, $"{matrix.Title}, in dollars", columns) { HasTotals = false };
    }

    private sealed record SummaryLine(string Name, int FiscalYear, decimal[] Dollars);

    private sealed record ItemLine(Nsn Nsn, string Name, int FiscalYear, long[] Units, Money Cost);
}
