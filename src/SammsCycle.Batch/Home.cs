using Microsoft.Data.Sqlite;
using SammsCycle.Batch.Storage;

namespace SammsCycle.Batch;

/// <summary>The folder that holds one centre: its settings, database, inbox, checkpoints and runs.</summary>
internal sealed class Home(string folder)
{
    public string Folder { get; } = Path.GetFullPath(folder);

    public string SettingsFile => Path.Combine(Folder, "appsettings.json");

    public string DatabaseFile => Path.Combine(Folder, "samms.db");

    public string LockFile => Path.Combine(Folder, "samms.lock");

    public string Inbox => Path.Combine(Folder, "inbox");

    public string Jobs => Path.Combine(Folder, "jobs");

    public string Checkpoints => Path.Combine(Folder, "checkpoints");

    public string Runs => Path.Combine(Folder, "runs");

    public bool HasRuns => Directory.Exists(Runs) && Directory.EnumerateDirectories(Runs).Any();

    /// <summary>Refuses a folder that is not a home, so that a mistyped path never starts a new one.</summary>
    public void Require()
    {
        if (!File.Exists(DatabaseFile))
        {
            throw new RefusedException(HasRuns
                ? $"{DatabaseFile} is missing; `samms restore` rebuilds it from the last checkpoint"
                : $"{Folder} is not a home: it has no samms.db. Name one with --home or SAMMS_HOME, or make one with `samms init`");
        }
    }

    /// <summary>Opens the database, and refuses one that this version cannot read.</summary>
    public Database OpenDatabase(Migrations migrations, CancellationToken stop)
    {
        Require();
        Database? database = null;
        try
        {
            database = Database.Open(DatabaseFile, stop);
            var version = Migrations.VersionOf(database);
            return version == 0 ? throw Damaged("it holds no tables")
                : version <= migrations.Latest ? database
                : throw new RefusedException(
                    $"{DatabaseFile} was written by a newer samms (format {version}; this one reads up to {migrations.Latest}). "
                    + "Upgrade samms");
        }
        catch (Exception error)
        {
            database?.Dispose();
            if (error is SqliteException sql && StorageFaults.IsDamage(sql))
            {
                throw Damaged(sql.Message, sql);
            }

            throw;
        }
    }

    private RefusedException Damaged(string cause, SqliteException? error = null) =>
        new($"{DatabaseFile} is damaged ({cause.TrimEnd('.')}); `samms restore` rebuilds it from the last checkpoint", error);
}
