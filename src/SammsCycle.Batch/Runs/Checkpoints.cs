using System.IO.Compression;
using Microsoft.Data.Sqlite;
using SammsCycle.Batch.Configuration;
using SammsCycle.Batch.Files;
using SammsCycle.Batch.Storage;

namespace SammsCycle.Batch.Runs;

/// <summary>
/// Copies of the database as it stood before a run. The latest is a plain file, and a few earlier ones are kept packed.
/// A <see cref="Replays.Rehearsal"/> reaches the runs between them.
/// </summary>
internal sealed class Checkpoints(Home home)
{
    /// <summary>The checkpoint before a home's first run, which can be made again from nothing.</summary>
    public const int First = 1;

    private const string Plain = ".db";
    private const string Packed = ".db.gz";
    private const string Superseded = "-superseded.db";

    /// <summary>Where a checkpoint is copied to be worked on.</summary>
    public string Scratch => Path.Combine(home.Checkpoints, "working.part");

    /// <summary>Holds whatever a rehearsal writes besides: spools, archives and a further copy.</summary>
    public string ScratchFolder => Path.Combine(home.Checkpoints, "working.spools");

    /// <summary>Opens a database file; null if it is damaged, in its tables or in its indexes.</summary>
    public static Database? OpenIfSound(string path, CancellationToken stop)
    {
        Database? database = null;
        try
        {
            database = Database.Open(path, stop);
            if (Migrations.VersionOf(database) > 0 && !database.Damage().Any())
            {
                return database;
            }
        }
        catch (SqliteException error) when (StorageFaults.IsDamage(error))
        {
            // Damage shows either as an error or as a failed check.
        }

        database?.Dispose();
        return null;
    }

    /// <summary>The checkpoint's file, plain or packed; null if no copy is kept.</summary>
    public string? FileOf(int number) => Array.Find([PathOf(number, Plain), PathOf(number, Packed)], File.Exists);

    public bool Has(Run run) => FileOf(run.Checkpoint) is not null;

    /// <summary>Where a rerun keeps the files as they stood after the last run that it superseded.</summary>
    public string SupersededAfter(int number) => PathOf(number, Superseded);

    public void Take(Database database, int number)
    {
        database.SaveCopy(PathOf(number, Plain));
        File.Delete(PathOf(number, Packed));
    }

    /// <summary>
    /// If another version of the program did the last run, takes the next run's checkpoint now. A restore then starts
    /// after that run, and need not replay it under rules that may have changed.
    /// </summary>
    public void TakeAfterAnotherVersion(Database database)
    {
        var history = new RunHistory(database);
        if (history.Last() is { State: RunState.Finished } last
            && FileOf(last.Number + 1) is null
            && RunFolder.Of(home, last).TryReadPlan() is { } plan
            && plan.Program != RunPlan.ThisProgram)
        {
            Take(database, last.Number + 1);
        }
    }

    /// <summary>
    /// Opens a scratch copy of a checkpoint in this version's format; null if it is missing or damaged.
    /// </summary>
    public Database? OpenCopy(int number, BatchSystem system, Settings settings, CancellationToken stop)
    {
        DeleteScratch();
        var copy = FileOf(number) is { } file && TryUnpack(file) ? OpenIfSound(Scratch, stop) : null;
        if (copy is null && number == First)
        {
            DeleteScratch();
            DurableFile.CreateFolder(home.Checkpoints);
            copy = Database.Create(Scratch);
        }

        try
        {
            if (copy is not null)
            {
                copy.Archives.Folder = home.Archive;
                OpenHome.Upgrade(copy, system, settings);
            }

            return copy;
        }
        catch
        {
            copy?.Dispose();
            throw;
        }
    }

    public void DeleteScratch()
    {
        foreach (var file in Database.FilesOf(Scratch).Where(File.Exists))
        {
            File.Delete(file);
        }

        DurableFile.DeleteFolder(ScratchFolder);
    }

    /// <summary>Replaces a plain copy with a gzip file of it.</summary>
    public void Pack(int number)
    {
        var plain = PathOf(number, Plain);
        if (File.Exists(plain))
        {
            DurableFile.Create(PathOf(number, Packed), temporary =>
            {
                using var source = File.OpenRead(plain);
                using var target = new GZipStream(File.Create(temporary), CompressionLevel.Fastest);
                source.CopyTo(target);
            });
            DurableFile.Delete(plain);
        }
    }

    public void Delete(int number)
    {
        while (FileOf(number) is { } file)
        {
            File.Delete(file);
        }
    }

    /// <summary>
    /// The files that are no longer wanted: every copy but these, whatever a killed run left half written, and every
    /// superseded database but the latest one that is still within reach.
    /// </summary>
    public IEnumerable<string> FilesBesides(IReadOnlyList<int> kept)
    {
        var numbered = Directory.GetFiles(home.Checkpoints)
            .Where(file => NumberOf(file) is not null)
            .OrderBy(NumberOf)
            .ToList();
        var superseded = numbered.FindLast(file => file == SupersededAfter(NumberOf(file)!.Value));
        var wanted = kept.SelectMany(number => new[] { PathOf(number, Plain), PathOf(number, Packed) }).ToHashSet();
        if (superseded is not null && NumberOf(superseded) >= kept.Min())
        {
            wanted.Add(superseded);
        }

        return numbered.Where(file => IsOurs(file) && !wanted.Contains(file));
    }

    private static int? NumberOf(string file) =>
        int.TryParse(Path.GetFileName(file).Split('-', '.')[0], out var number) ? number : null;

    private bool IsOurs(string file) => ((string[])[Plain, Packed, Superseded])
        .Select(ending => PathOf(NumberOf(file)!.Value, ending))
        .Any(path => file == path || file == path + DurableFile.Unfinished);

    private string PathOf(int number, string ending) => Path.Combine(home.Checkpoints, $"{number:00000}{ending}");

    private bool TryUnpack(string file)
    {
        try
        {
            DurableFile.Create(Scratch, temporary =>
            {
                using Stream source = file.EndsWith(Packed, StringComparison.Ordinal)
                    ? new GZipStream(File.OpenRead(file), CompressionMode.Decompress)
                    : File.OpenRead(file);
                using var target = File.Create(temporary);
                source.CopyTo(target);
            });
            return true;
        }
        catch (InvalidDataException)
        {
            return false;
        }
    }
}
