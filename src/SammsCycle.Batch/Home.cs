using Microsoft.Data.Sqlite;
using SammsCycle.Batch.Archives;
using SammsCycle.Batch.Runs;
using SammsCycle.Batch.Sending;
using SammsCycle.Batch.Storage;

namespace SammsCycle.Batch;

/// <summary>The folder that holds one centre: its settings, database, inbox, checkpoints and runs.</summary>
internal sealed class Home(string folder)
{
    public string Folder { get; } = Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder));

    public string SettingsFile => Path.Combine(Folder, "appsettings.json");

    public string DatabaseFile => Path.Combine(Folder, "samms.db");

    public string LockFile => Path.Combine(Folder, "samms.lock");

    public string Inbox => Path.Combine(Folder, "inbox");

    public string Jobs => Path.Combine(Folder, "jobs");

    public string Checkpoints => Path.Combine(Folder, "checkpoints");

    public string Runs => Path.Combine(Folder, "runs");

    public string Archive => Path.Combine(Folder, ArchiveShelf.FolderName);

    public string Outbox => Path.Combine(Folder, "outbox");

    /// <summary>All that scheduled cycles have printed.</summary>
    public string ScheduleLog => Path.Combine(Folder, "cycle.log");

    /// <summary>Why the last scheduled cycle did not finish. It lies here until a cycle does.</summary>
    public string FailedNight => Path.Combine(Folder, "last-night-failed.txt");

    /// <summary>Lies in a backup until it is whole.</summary>
    public string BackupMarker => Path.Combine(Folder, "backup-unfinished.txt");

    /// <summary>Lies in a backup until something is run in it, and says where its outbox ended.</summary>
    public string BackupNote => Path.Combine(Folder, "backup.txt");

    /// <summary>Every folder that is part of a home. Some appear only when they are first needed.</summary>
    public IReadOnlyList<string> Folders => [Inbox, Jobs, Checkpoints, Runs, Archive, Outbox];

    public bool HasRuns => Directory.Exists(Runs) && Directory.EnumerateDirectories(Runs).Any();

    /// <summary>Refuses a folder that is not a home, so that a mistyped path never starts a new one.</summary>
    public void Require()
    {
        RefuseUnfinishedBackup();
        if (!File.Exists(DatabaseFile))
        {
            throw new RefusedException(HasRuns
                ? $"{DatabaseFile} is missing; `samms restore` rebuilds it from the last checkpoint"
                : $"{Folder} is not a home: it has no samms.db. Name one with --home or SAMMS_HOME, or make one with "
                    + "`samms init`");
        }
    }

    public string? WhyLastNightFailed() =>
        File.Exists(FailedNight) ? File.ReadAllText(FailedNight).Trim().ReplaceLineEndings(" ") : null;

    public void RefuseUnfinishedBackup()
    {
        if (File.Exists(BackupMarker))
        {
            throw new RefusedException($"{Folder} is a backup that did not finish, and not a home; make it again");
        }
    }

    public void RefuseNewerFormat(Database database, Migrations migrations)
    {
        if (Migrations.VersionOf(database) is var version && version > migrations.Latest)
        {
            throw new RefusedException(
                $"{DatabaseFile} was written by a newer samms (format {version}; this one reads up to "
                + $"{migrations.Latest}). Upgrade samms");
        }
    }

    /// <summary>
    /// Opens the database, and refuses one that this version cannot read or that the runs have left behind.
    /// </summary>
    public Database OpenDatabase(Migrations migrations, CancellationToken stop)
    {
        Require();
        Database? database = null;
        try
        {
            database = Database.Open(DatabaseFile, stop);
            if (Migrations.VersionOf(database) == 0)
            {
                throw Unsound("is damaged (it holds no tables)");
            }

            RefuseNewerFormat(database, migrations);
            if (WorkUnknownTo(new RunHistory(database)) is { } runs)
            {
                throw Unsound($"is an older copy: it does not know the work of {runs}");
            }

            return database;
        }
        catch (Exception error)
        {
            database?.Dispose();
            if (error is SqliteException sql && StorageFaults.IsDamage(sql))
            {
                throw Unsound($"is damaged ({sql.Message.TrimEnd('.')})");
            }

            throw;
        }
    }

    /// <summary>Names the runs that have got further than a history says; null if it is up to date.</summary>
    public string? WorkUnknownTo(RunHistory history) => new RunFolders(this).Forgotten(history) switch
    {
        [var only] => $"run {only.Name}",
        [var first, .. var others] => $"run {first.Name} and {others.Count} more",
        [] when new Outbox(this).SentByUnknownRun(history) is { } run => $"run {run}, whose cards are in the outbox",
        [] => null,
    };

    private UnsoundDatabaseException Unsound(string fault) =>
        new($"{DatabaseFile} {fault}; `samms restore` rebuilds it from the last checkpoint and the runs since");
}
