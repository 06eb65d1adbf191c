namespace SammsCycle.Listings;

/// <summary>
/// Chooses, in bounded memory, what the text of an overlong listing shows. An entry is a row, or a whole section of a
/// listing whose sections cannot be read in part.
/// </summary>
internal sealed class LargestEntries(int mostRows, bool bySection)
{
    // The least valuable comes out first, and of equals the latest.
    private readonly PriorityQueue<Entry, (decimal Worth, long Earliness)> kept = new();
    private Entry? current;
    private long rowsKept;

    public long RowsSeen { get; private set; }

    public bool IsCut => RowsSeen > mostRows;

    /// <summary>A section is worth what its first row is, so the worth of the others is never asked for.</summary>
    public void Add(RowPlace place, SpooledRow row, Func<SpooledRow, decimal> worthOf)
    {
        var continues = bySection && current?.First.Page == place.Page && current.First.File == place.File;
        if (!continues)
        {
            Close();
        }
        (current ??= new Entry(worthOf(row), RowsSeen, [])).Rows.Add(place);
        RowsSeen++;
    }

    /// <summary>The rows to print. A manager's pages stay together, with the largest first among them.</summary>
    public List<RowPlace> Chosen()
    {
        Close();
        return
        [
            .. kept.UnorderedItems
                .Select(each => each.Element)
                .OrderBy(entry => entry.First.Date)
                .ThenBy(entry => bySection ? "" : entry.First.Page, StringComparer.Ordinal)
                .ThenByDescending(entry => entry.Worth)
                .ThenBy(entry => entry.Number)
                .SelectMany(entry => entry.Rows),
        ];
    }

    private void Close()
    {
        if (current is not null)
        {
            kept.Enqueue(current, (current.Worth, -current.Number));
            rowsKept += current.Rows.Count;
            current = null;
        }
        while (rowsKept > mostRows && kept.Count > 1)
        {
            rowsKept -= kept.Dequeue().Rows.Count;
        }
    }

    private sealed record Entry(decimal Worth, long Number, List<RowPlace> Rows)
    {
        public RowPlace First => Rows[0];
    }
}
