namespace SammsCycle.Listings;

/// <summary>
/// Where a row lies in the spools, or several that follow each other and tie, and what orders it. Rows that tie stay as
/// they were spooled.
/// </summary>
internal readonly record struct RowPlace(
    DateOnly Date, string Page, string SortKey, int File, long Offset, long Rows = 1)
{
    public static IComparer<RowPlace> Order { get; } = Comparer<RowPlace>.Create(Compare);

    public static RowPlace Read(BinaryReader file) => new(
        DateOnly.FromDayNumber(file.ReadInt32()),
        file.ReadString(),
        file.ReadString(),
        file.ReadInt32(),
        file.ReadInt64(),
        file.ReadInt64());

    public bool TiesWith(RowPlace other) =>
        (File, Date, Page, SortKey) == (other.File, other.Date, other.Page, other.SortKey);

    public void Write(BinaryWriter file)
    {
        file.Write(Date.DayNumber);
        file.Write(Page);
        file.Write(SortKey);
        file.Write(File);
        file.Write(Offset);
        file.Write(Rows);
    }

    private static int Compare(RowPlace one, RowPlace other)
    {
        if (one.Date != other.Date)
        {
            return one.Date.CompareTo(other.Date);
        }

        if (string.CompareOrdinal(one.Page, other.Page) is not 0 and var byPage)
        {
            return byPage;
        }

        return string.CompareOrdinal(one.SortKey, other.SortKey) is not 0 and var byKey
            ? byKey
            : (one.File, one.Offset).CompareTo((other.File, other.Offset));
    }
}

/// <summary>
/// Sorts any number of rows in bounded memory. Each full batch is sorted into a file of its own, and the files are
/// merged. Most listings never fill one.
/// </summary>
internal sealed class RowOrder(string folder, int batchSize = 200_000) : IDisposable
{
    private const int MostFilesMerged = 64;

    private readonly List<RowPlace> batch = [];
    private readonly List<FileStream> files = [];

    /// <summary>Rows must be added in the order in which they were spooled.</summary>
    public void Add(RowPlace place)
    {
        if (batch is [.., var last] && last.TiesWith(place))
        {
            batch[^1] = last with { Rows = last.Rows + 1 };
            return;
        }

        batch.Add(place);
        if (batch.Count < batchSize)
        {
            return;
        }

        var isCrowded = files.Count == MostFilesMerged;
        var spilled = Spill(isCrowded ? Sorted() : SortedBatch());
        if (isCrowded)
        {
            Dispose();
        }

        batch.Clear();
        files.Add(spilled);
    }

    public IEnumerable<RowPlace> Sorted() =>
        files.Select(ReadBack).Append(SortedBatch()).Merged(RowPlace.Order);

    public void Dispose()
    {
        files.ForEach(file => file.Dispose());
        files.Clear();
    }

    private static IEnumerable<RowPlace> ReadBack(FileStream file)
    {
        file.Position = 0;
        var reader = new BinaryReader(file);
        for (var length = file.Length; file.Position < length;)
        {
            yield return RowPlace.Read(reader);
        }
    }

    private List<RowPlace> SortedBatch()
    {
        batch.Sort(RowPlace.Order);
        return batch;
    }

    private FileStream Spill(IEnumerable<RowPlace> places)
    {
        var file = File.Create(Path.Combine(folder, Path.GetRandomFileName()), 1 << 16, FileOptions.DeleteOnClose);
        var writer = new BinaryWriter(file);
        foreach (var place in places)
        {
            place.Write(writer);
        }

        return file;
    }
}
