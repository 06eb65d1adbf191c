using SammsCycle.Batch.Configuration;
using SammsCycle.Batch.Files;
using SammsCycle.Batch.Intake;
using SammsCycle.Batch.Jobs;
using SammsCycle.Batch.Output;
using SammsCycle.Batch.Runs;
using SammsCycle.Batch.Sending;
using SammsCycle.Batch.Storage;

namespace SammsCycle.Batch;

/// <summary>An open home: its settings and database, and for a writer, its lock.</summary>
internal sealed class OpenHome : IDisposable
{
    private readonly RunLock? runLock;

    private OpenHome(Home home, BatchSystem system, Settings settings, Database database, RunLock? runLock)
    {
        this.runLock = runLock;
        Home = home;
        System = system;
        Settings = settings;
        Database = database;
        History = new RunHistory(database);
    }

    public Home Home { get; }

    public BatchSystem System { get; }

    public Settings Settings { get; }

    public Database Database { get; }

    public RunHistory History { get; }

    /// <summary>
    /// Makes a new home. The database appears last and whole, so an interrupted attempt can be repeated.
    /// </summary>
    public static void Create(Home home, BatchSystem system, Settings settings)
    {
        if (File.Exists(home.DatabaseFile) || home.HasRuns)
        {
            throw new RefusedException($"{home.Folder} is already a home; nothing was changed");
        }

        foreach (var folder in new[] { home.Inbox, home.Checkpoints, home.Runs })
        {
            DurableFile.CreateFolder(folder);
        }

        using var runLock = RunLock.Take(home);
        DurableFile.Write(home.SettingsFile, writer => writer.Write(settings.ToJson(system.Settings)));
        DurableFile.Create(home.DatabaseFile, temporary =>
        {
            using var database = Database.Create(temporary);
            Upgrade(database, system, settings);
        });
    }

    /// <summary>Takes the run lock, and migrates a database of an earlier version, keeping a copy of it.</summary>
    public static OpenHome ToWrite(Home home, BatchSystem system, Settings settings, CancellationToken stop)
    {
        home.Require();
        var runLock = RunLock.Take(home);
        Database? database = null;
        try
        {
            database = home.OpenDatabase(system.Migrations, stop);
            if (Migrations.VersionOf(database) is var version && version < system.Migrations.Latest)
            {
                database.SaveCopy(Path.Combine(home.Checkpoints, $"format-{version:000}.db"));
                Upgrade(database, system, settings);
            }

            new Inbox(home).SettleClaims();
            var open = new OpenHome(home, system, settings, database, runLock);
            OlderHome.BeginOutbox(open);
            new Checkpoints(home).TakeAfterAnotherVersion(database);
            return open;
        }
        catch
        {
            database?.Dispose();
            runLock.Dispose();
            throw;
        }
    }

    /// <summary>Opens the files beside any run that is under way.</summary>
    public static OpenHome ToRead(Home home, BatchSystem system, Settings settings, CancellationToken stop)
    {
        var database = home.OpenDatabase(system.Migrations, stop);
        if (Migrations.VersionOf(database) == system.Migrations.Latest)
        {
            return new OpenHome(home, system, settings, database, runLock: null);
        }

        database.Dispose();
        ToWrite(home, system, settings, stop).Dispose();
        return ToRead(home, system, settings, stop);
    }

    /// <summary>Brings a database to this version's format in one transaction.</summary>
    public static void Upgrade(Database database, BatchSystem system, Settings settings)
    {
        if (Migrations.VersionOf(database) < system.Migrations.Latest)
        {
            using var transaction = database.Begin();
            using var output = StepOutput.Discarded();
            system.Migrations.Apply(database);
            var date = new RunHistory(database).CurrentDate() ?? BusinessCalendar.BeforeFirstRun;
            system.Prepare(new StepContext(database, date, settings, output));
            transaction.Commit();
        }
    }

    public void Dispose()
    {
        Database.Dispose();
        runLock?.Dispose();
    }
}
