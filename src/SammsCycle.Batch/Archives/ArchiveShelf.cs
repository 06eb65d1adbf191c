using Microsoft.Data.Sqlite;
using SammsCycle.Batch.Files;
using SammsCycle.Batch.Storage;
using SammsCycle.Listings;

namespace SammsCycle.Batch.Archives;

/// <summary>
/// An archive that is needed cannot be read. It is no fault of the whole machine, so a card that needs it is held, and
/// the night goes on.
/// </summary>
internal sealed class ArchiveException(string message) : Exception(message);

/// <summary>
/// Opens a database's archives as they are needed. Each has the tables that it was taken from, so one query serves for
/// the archives and the live files alike.
/// </summary>
internal sealed class ArchiveShelf(DatabaseReader live, string folder) : IDisposable
{
    public const string FolderName = "archive";

    private readonly Dictionary<string, Database> opened = [];

    /// <summary>It lies beside the database, unless that is a scratch copy.</summary>
    public string Folder { get; set; } = folder;

    /// <summary>Where a rehearsal puts the archives that it makes, so that the home's own are left alone.</summary>
    public string? ScratchFolder { get; set; }

    public string FolderForNewFiles => ScratchFolder ?? Folder;

    /// <summary>The archives that have not been given up, oldest first.</summary>
    public IReadOnlyList<Archive> InUse => ArchiveCatalog.InUse(live);

    /// <summary>Those in use that hold any record with a key.</summary>
    public IReadOnlyList<Archive> Holding(string key) => ArchiveCatalog.Holding(live, key);

    /// <summary>Those in use that may hold anything from after a day.</summary>
    public IReadOnlyList<Archive> Since(DateOnly day) => [.. InUse.Where(archive => archive.Cutoff > day)];

    public string PathOf(Archive archive) =>
        ScratchFolder is not null && Path.Combine(ScratchFolder, archive.Name) is var made && File.Exists(made)
            ? made
            : Path.Combine(Folder, archive.Name);

    /// <summary>Puts a query to one archive.</summary>
    /// <exception cref="ArchiveException">The file is missing or damaged.</exception>
    public IEnumerable<T> Read<T>(Archive archive, Func<DatabaseReader, IEnumerable<T>> read)
    {
        using var rows = Guarded(archive, () => read(Open(archive)).GetEnumerator());
        Func<bool> moveNext = rows.MoveNext;
        while (Guarded(archive, moveNext))
        {
            yield return rows.Current;
        }
    }

    /// <summary>
    /// Puts one query to some archives and to the live files, and merges the answers, each of which is in order. Of
    /// rows that tie, the latest written comes last.
    /// </summary>
    public IEnumerable<T> ReadWithLive<T, TKey>(
        IReadOnlyList<Archive> archives,
        Func<DatabaseReader, IEnumerable<T>> read,
        Func<T, TKey> orderedBy,
        IComparer<TKey>? order = null) =>
        archives.Count == 0 ? read(live) : ReadWithLive(archives, [read], orderedBy, order);

    /// <summary>
    /// The same, where each file has its rows in several tables. The queries go from oldest to newest.
    /// </summary>
    public IEnumerable<T> ReadWithLive<T, TKey>(
        IReadOnlyList<Archive> archives,
        IReadOnlyList<Func<DatabaseReader, IEnumerable<T>>> reads,
        Func<T, TKey> orderedBy,
        IComparer<TKey>? order = null)
    {
        var keys = order ?? Comparer<TKey>.Default;
        return archives.SelectMany(archive => reads.Select(read => Read(archive, read)))
            .Concat(reads.Select(read => read(live)))
            .Merged(Comparer<T>.Create((one, other) => keys.Compare(orderedBy(one), orderedBy(other))));
    }

    /// <summary>Describes each archive in use that is not as it was written.</summary>
    public IEnumerable<string> Faults() => InUse
        .Where(archive => !File.Exists(PathOf(archive)) || DurableFile.DigestOf(PathOf(archive)) != archive.Digest)
        .Select(Describe);

    public void Dispose()
    {
        foreach (var database in opened.Values)
        {
            database.Dispose();
        }

        opened.Clear();
    }

    private static List<TableColumn> ColumnsOf(DatabaseReader db, string table) => db.Query<TableColumn>(
        "SELECT name, CAST(coalesce(dflt_value, 'NULL') AS TEXT) AS fallback FROM pragma_table_info(@table, 'main')",
        new { table });

    private string Describe(Archive archive) =>
        $"{PathOf(archive)} is {(File.Exists(PathOf(archive)) ? "damaged" : "missing")}; put it back from a backup";

    private T Guarded<T>(Archive archive, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (SqliteException error) when (StorageFaults.IsDamage(error))
        {
            throw new ArchiveException(Describe(archive));
        }
    }

    private Database Open(Archive archive)
    {
        if (opened.TryGetValue(archive.Name, out var database))
        {
            return database;
        }

        if (Disk.SizeOf(PathOf(archive)) != archive.Bytes)
        {
            throw new ArchiveException(Describe(archive));
        }

        database = opened[archive.Name] = Database.OpenReadOnly(PathOf(archive));
        AddLaterColumns(database);
        return database;
    }

    // An archive is never migrated. A column that its table has gained since is seen in it with its default.
    private void AddLaterColumns(Database archive)
    {
        foreach (var table in archive.Query<string>("SELECT name FROM sqlite_schema WHERE type = 'table'"))
        {
            var own = ColumnsOf(archive, table).Select(column => column.Name);
            var later = ColumnsOf(live, table).ExceptBy(own, column => column.Name).ToList();
            if (later.Count > 0)
            {
                var added = string.Join(", ", later.Select(column => $"{column.Fallback} AS \"{column.Name}\""));
                archive.Script($"CREATE TEMP VIEW {table} AS SELECT *, {added} FROM main.{table}");
            }
        }
    }

    private sealed record TableColumn(string Name, string Fallback);
}
