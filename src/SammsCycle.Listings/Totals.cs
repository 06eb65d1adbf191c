namespace SammsCycle.Listings;

/// <summary>Adds up the printed figures, so that a total always equals the lines above it.</summary>
internal sealed class Totals(IReadOnlyList<Column> columns)
{
    private readonly decimal[] sums = new decimal[columns.Count];
    private readonly int[] totalled = [.. Enumerable.Range(0, columns.Count).Where(index => columns[index].IsTotalled)];

    public long Rows { get; private set; }

    public void Add(SpooledRow row)
    {
        Rows++;
        foreach (var index in totalled)
        {
            if (decimal.TryParse(row[index], out var figure))
            {
                sums[index] += figure;
            }
        }
    }

    public string[] Cells() => [.. columns.Select((column, index) => column.IsTotalled ? sums[index].ToString() : "")];
}
