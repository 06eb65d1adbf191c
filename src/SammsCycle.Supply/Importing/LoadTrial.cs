using SammsCycle.Batch.Jobs;

namespace SammsCycle.Supply.Importing;

/// <summary>How a record would change. A new one has nothing before, and a removed one nothing after.</summary>
internal sealed record RecordChange(string[]? Before, string[]? After);

/// <summary>What a load would do to one master file: how many records, and the first of them.</summary>
internal sealed class FileChanges(MasterFile file, int mostShown)
{
    public MasterFile File => file;

    public long Added { get; private set; }

    public long Changed { get; private set; }

    public long Removed { get; private set; }

    public List<RecordChange> Shown { get; } = [];

    public void Add(RecordChange change)
    {
        Added += change.Before is null ? 1 : 0;
        Removed += change.After is null ? 1 : 0;
        Changed += change is { Before: not null, After: not null } ? 1 : 0;
        if (Shown.Count < mostShown)
        {
            Shown.Add(change);
        }
    }
}

/// <summary>
/// A dry run: the real step is run and rolled back, and the exports before and after it are compared. So it cannot
/// disagree with the load.
/// </summary>
internal static class LoadTrial
{
    public static List<FileChanges> Run(Step step, StepContext context, IReadOnlyList<MasterFile> files, int mostShown)
    {
        var before = files.Select(_ => new BinaryWriter(TemporaryFile())).ToList();
        try
        {
            using var neverCommitted = context.Database.Begin();
            foreach (var (file, spool) in files.Zip(before))
            {
                foreach (var row in file.Rows(new Centre(context)))
                {
                    Spool.Write(spool, new ListingRow("", row));
                }
            }

            step.Run(context);
            return
            [
                .. files.Zip(
                    before,
                    (file, spool) => Compare(file, RowsIn(spool, file), file.Rows(new Centre(context)), mostShown)),
            ];
        }
        finally
        {
            before.ForEach(spool => spool.Dispose());
        }
    }

    private static FileStream TemporaryFile() =>
        File.Create(Path.GetTempFileName(), bufferSize: 1 << 16, FileOptions.DeleteOnClose);

    private static IEnumerable<string[]> RowsIn(BinaryWriter spool, MasterFile file)
    {
        var length = spool.BaseStream.Length;
        spool.BaseStream.Position = 0;
        var reader = new BinaryReader(spool.BaseStream);
        while (reader.BaseStream.Position < length)
        {
            yield return Spool.Read(reader).Cells(file.Exported.Count);
        }
    }

    // The large files are in stock number order, so they are compared an item at a time. Any other is taken whole.
    private static FileChanges Compare(
        MasterFile file,
        IEnumerable<string[]> before,
        IEnumerable<string[]> after,
        int mostShown)
    {
        var changes = new FileChanges(file, mostShown);
        var isByItem = file.Exported[0].Name == "nsn";
        using var older = new Runs(before, row => isByItem ? row[0] : "");
        using var newer = new Runs(after, row => isByItem ? row[0] : "");
        var keys = file.Exported.Index()
            .Where(each => file.Key.Contains(each.Item.Name))
            .Select(each => each.Index)
            .ToList();
        while (new[] { older.Next, newer.Next }.Min(StringComparer.Ordinal) is { } item)
        {
            var was = older.Take(item).ToLookup(KeyOf);
            var now = newer.Take(item).ToLookup(KeyOf);
            foreach (var key in was.Concat(now).Select(rows => rows.Key).Distinct())
            {
                var gone = was[key].Where(row => !now[key].Any(other => other.SequenceEqual(row))).ToList();
                var come = now[key].Where(row => !was[key].Any(other => other.SequenceEqual(row))).ToList();
                for (var nth = 0; nth < Math.Max(gone.Count, come.Count); nth++)
                {
                    changes.Add(new RecordChange(gone.ElementAtOrDefault(nth), come.ElementAtOrDefault(nth)));
                }
            }
        }

        return changes;

        string KeyOf(string[] row) => string.Join('\n', keys.Select(index => row[index]));
    }

    /// <summary>Rows handed out a group at a time.</summary>
    private sealed class Runs : IDisposable
    {
        private readonly IEnumerator<string[]> rows;
        private readonly Func<string[], string> groupOf;

        public Runs(IEnumerable<string[]> source, Func<string[], string> groupOf)
        {
            rows = source.GetEnumerator();
            this.groupOf = groupOf;
            Advance();
        }

        /// <summary>The next group; null at the end.</summary>
        public string? Next { get; private set; }

        public List<string[]> Take(string group)
        {
            var taken = new List<string[]>();
            while (Next == group)
            {
                taken.Add(rows.Current);
                Advance();
            }

            return taken;
        }

        public void Dispose() => rows.Dispose();

        private void Advance() => Next = rows.MoveNext() ? groupOf(rows.Current) : null;
    }
}
