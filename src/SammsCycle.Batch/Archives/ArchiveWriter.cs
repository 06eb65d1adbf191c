using SammsCycle.Batch.Files;
using SammsCycle.Batch.Storage;

namespace SammsCycle.Batch.Archives;

/// <summary>The rows of a table that are to leave for an archive. Its SQL may name the cutoff, as @cutoff.</summary>
/// <param name="Table">The table.</param>
/// <param name="Counted">What the operator is told that its rows are.</param>
/// <param name="Condition">Picks the same rows whatever has become of the tables that are listed before it.</param>
internal sealed record LeavingRows(string Table, string Counted, string Condition)
{
    /// <summary>SQL for the key by which <see cref="ArchiveCatalog.Holding"/> finds a row's archive.</summary>
    public string? Key { get; init; }
}

/// <summary>
/// Moves rows to a new archive, in a step's transaction. The file is whole and on the disk before the step commits, and
/// is named after its contents. So a step that is resumed or replayed either finds its own file again, or writes
/// another; it never changes one that some checkpoint relies on.
/// </summary>
internal sealed class ArchiveWriter(Database live, DateOnly today, DateOnly cutoff, IReadOnlyList<LeavingRows> tables)
{
    /// <summary>The names of archive files, as a pattern for the file system.</summary>
    public const string Pattern = "????-??-??-????????????.db";

    private const string Unfinished = "archive" + DurableFile.Unfinished;
    private const int DigitsInName = 12;

    /// <summary>SQL that fills temporary tables for the conditions, so that they need not work it out again.</summary>
    public required string Preparation { get; init; }

    /// <summary>
    /// Returns how many rows left each table. <paramref name="carryForward"/> is called while they are still there,
    /// and must not change which they are.
    /// </summary>
    public List<(LeavingRows Table, int Rows)> Move(Action carryForward)
    {
        live.Execute(Preparation, new { cutoff });
        if (!tables.Any(rows => live.Any($"SELECT 1 FROM {rows.Table} WHERE {rows.Condition}", new { cutoff })))
        {
            return [];
        }

        var temporary = Path.Combine(live.Archives.FolderForNewFiles, Unfinished);
        DurableFile.CreateFolder(live.Archives.FolderForNewFiles);
        File.Delete(temporary);
        try
        {
            Define(temporary, "table");
            var copied = CopyRows(temporary);
            Define(temporary, "index");
            var keys = KeysIn(temporary);
            ArchiveCatalog.Add(live, PutInPlace(temporary), keys);
            carryForward();
            copied.ForEach(each => Delete(each.Table, each.Rows));
            return copied;
        }
        finally
        {
            File.Delete(temporary);
        }
    }

    private void Define(string file, string kind)
    {
        using var archive = Database.CreateUnjournalled(file);
        foreach (var rows in tables)
        {
            live.Query<string>(
                    """
                    SELECT sql FROM sqlite_schema
                    WHERE type = @kind AND tbl_name = @Table AND sql IS NOT NULL ORDER BY name
                    """,
                    new { kind, rows.Table })
                .ForEach(archive.Script);
        }
    }

    // A file that is attached in a transaction cannot be closed until it ends, so another connection does the copying.
    private List<(LeavingRows Table, int Rows)> CopyRows(string file)
    {
        using var source = live.OpenBeside();
        source.Execute("ATTACH @file AS copy", new { file });
        source.Script("PRAGMA foreign_keys = OFF; PRAGMA copy.journal_mode = OFF; PRAGMA copy.synchronous = OFF");
        source.Script("PRAGMA main.cache_size = -65536; PRAGMA copy.cache_size = -65536");
        source.Execute(Preparation, new { cutoff });
        return [.. tables.Select(rows => (rows, Copy(rows)))];

        int Copy(LeavingRows rows) => source.Execute(
            $"INSERT INTO copy.{rows.Table} SELECT * FROM main.{rows.Table} WHERE {rows.Condition}", new { cutoff });
    }

    private List<string> KeysIn(string file)
    {
        using var archive = Database.OpenReadOnly(file);
        return
        [
            .. tables.Where(rows => rows.Key is not null)
                .SelectMany(rows => archive.Query<string>($"SELECT DISTINCT {rows.Key} FROM {rows.Table}"))
                .Distinct(),
        ];
    }

    private Archive PutInPlace(string temporary)
    {
        var digest = DurableFile.DigestOf(temporary);
        var name = $"{today:O}-{digest[..DigitsInName]}.db";
        var archive = new Archive(Id: 0, name, today, cutoff, Disk.SizeOf(temporary), digest, GivenUp: null);
        var path = Path.Combine(live.Archives.FolderForNewFiles, name);
        if (!File.Exists(path) || DurableFile.DigestOf(path) != digest)
        {
            DurableFile.Sync(temporary);
            DurableFile.Move(temporary, path);
        }

        // An earlier attempt may have moved it, and then failed to sync the folder.
        SystemCalls.SyncFolder(live.Archives.FolderForNewFiles);
        return archive;
    }

    private void Delete(LeavingRows rows, int copied)
    {
        var deleted = live.Execute($"DELETE FROM {rows.Table} WHERE {rows.Condition}", new { cutoff });
        if (deleted != copied)
        {
            throw new InvalidOperationException(
                $"{copied} rows of {rows.Table} were archived, but {deleted} would leave");
        }
    }
}
