using Microsoft.Data.Sqlite;
using SammsCycle.Batch.Configuration;
using SammsCycle.Batch.Storage;

namespace SammsCycle.Batch.Runs;

/// <summary>Copies of the database as it stood before each recent run.</summary>
internal sealed class Checkpoints(Home home)
{
    /// <summary>Where a checkpoint is copied to be worked on.</summary>
    public string Scratch => Path.Combine(home.Checkpoints, "working.part");

    /// <summary>Opens a database file; null if it is damaged.</summary>
    public static Database? OpenIfSound(string path)
    {
        Database? database = null;
        try
        {
            database = Database.Open(path);
            if (Migrations.VersionOf(database) > 0 && database.First("PRAGMA quick_check(1)", row => row.Text()) == "ok")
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

    /// <summary>Opens a scratch copy of a checkpoint in this version's format; null if the checkpoint is missing or damaged.</summary>
    public Database? OpenCopy(int number, BatchSystem system, Settings settings)
    {
        DeleteScratch();
        if (!File.Exists(PathOf(number)))
        {
            return null;
        }

        DurableFile.Copy(PathOf(number), Scratch);
        var copy = OpenIfSound(Scratch);
        if (copy is not null)
        {
            OpenHome.Upgrade(copy, system, settings);
        }

        return copy;
    }

    public void DeleteScratch()
    {
        foreach (var file in ((string[])[Scratch, Scratch + "-wal", Scratch + "-shm"]).Where(File.Exists))
        {
            File.Delete(file);
        }
    }

    public string PathOf(int number) => Path.Combine(home.Checkpoints, $"{number:00000}.db");

    /// <summary>Where a rerun keeps the files as they stood after the last run that it superseded.</summary>
    public string SupersededAfter(int number) => Path.Combine(home.Checkpoints, $"{number:00000}-superseded.db");

    public bool Has(Run run) => File.Exists(PathOf(run.Checkpoint));

    public void Take(Database database, Run run) => database.SaveCopy(PathOf(run.Checkpoint));

    /// <summary>Deletes every copy from before a checkpoint.</summary>
    public void Prune(int oldest)
    {
        foreach (var file in Directory.GetFiles(home.Checkpoints, "*.db"))
        {
            if (int.TryParse(Path.GetFileNameWithoutExtension(file).Split('-')[0], out var number) && number < oldest)
            {
                File.Delete(file);
            }
        }
    }
}
