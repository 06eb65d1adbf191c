namespace SammsCycle.Listings;

/// <summary>Adds up the printed figures, so that a total always equals the lines above it.</summary>
internal sealed class Totals(IReadOnlyList<Column> columns)
{
    private readonly decimal[] sums = new decimal[columns.Count];

    public long Rows { get; private set; }

    public void Add(string[] cells)
    {
        Rows++;
        for (var index = 0; index < sums.Length; index++)
        {
            if (columns[index].IsTotalled && decimal.TryParse(cells[index], out var figure))
            {
                sums[index] += figure;
            }
        }
    }

    public string[] Cells() => [.. columns.Select((column, index) => column.IsTotalled ? sums[index].ToString() : "")];
}
