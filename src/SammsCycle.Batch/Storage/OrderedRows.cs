namespace SammsCycle.Batch.Storage;

/// <summary>One side of a merge: rows in key order, handed out as the leading file reaches each key.</summary>
internal sealed class OrderedRows<TKey, T> : IDisposable
    where TKey : IComparable<TKey>
{
    private readonly IEnumerator<(TKey Key, T Value)> rows;
    private bool hasRow;

    public OrderedRows(IEnumerable<(TKey Key, T Value)> source)
    {
        rows = source.GetEnumerator();
        hasRow = rows.MoveNext();
    }

    /// <summary>The rows with this key. Rows with lower keys are passed over, so keys must be asked for in order.</summary>
    public IReadOnlyList<T> Take(TKey key)
    {
        List<T>? taken = null;
        for (; hasRow && rows.Current.Key.CompareTo(key) <= 0; hasRow = rows.MoveNext())
        {
            if (rows.Current.Key.CompareTo(key) == 0)
            {
                (taken ??= new List<T>(1)).Add(rows.Current.Value);
            }
        }

        return taken ?? (IReadOnlyList<T>)[];
    }

    /// <summary>The row with this key, or the default, where a key has at most one.</summary>
    public T? TakeOne(TKey key) => Take(key) is [var only, ..] ? only : default;

    public void Dispose() => rows.Dispose();
}
