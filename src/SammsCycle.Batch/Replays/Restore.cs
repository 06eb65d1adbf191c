using Microsoft.Data.Sqlite;
using SammsCycle.Batch.Configuration;
using SammsCycle.Batch.Files;
using SammsCycle.Batch.Runs;
using SammsCycle.Batch.Sending;
using SammsCycle.Batch.Storage;

namespace SammsCycle.Batch.Replays;

/// <summary>
/// Rebuilds a database that is lost, damaged or out of date. It starts from the last sound checkpoint, and plans the
/// runs since then again, from their folders and under the settings that they had. They are replays, so no card that
/// has been sent is sent again.
/// </summary>
internal sealed class Restore(
    Home home, BatchSystem system, Settings settings, IRunObserver observer, CancellationToken stop)
{
    private readonly RunFolders folders = new(home);
    private readonly Checkpoints checkpoints = new(home);
    private readonly StartingPoints starts = new(home, system, settings, observer, stop);

    private enum Health
    {
        Sound,
        Lost,
        Damaged,
        Outdated,
    }

    /// <summary>Leaves a sound database as it is, so that an interrupted restore can be given again.</summary>
    public void Run()
    {
        using var runLock = Lock();
        var health = Examine();
        if (health == Health.Sound)
        {
            return;
        }

        try
        {
            Rebuild();
            PutInPlace(
                DurableFile.FreePath(home.Checkpoints, health == Health.Outdated ? "outdated.db" : "damaged.db"));
        }
        finally
        {
            checkpoints.DeleteScratch();
        }
    }

    /// <summary>Shows what <see cref="Run"/> would do, or refuses as it would. False if there is no need.</summary>
    public bool Show(Action<Preview> show)
    {
        using var runLock = Lock();
        if (Examine() == Health.Sound)
        {
            return false;
        }

        try
        {
            using var files = OpenLastCheckpoint(out var plan, out var sent);
            new Trial(home, system, plan, observer).Show(files, sent, show);
            return true;
        }
        finally
        {
            checkpoints.DeleteScratch();
        }
    }

    private RunLock Lock()
    {
        var runLock = RunLock.Take(home);
        if (Database.FilesOf(home.DatabaseFile).Any(FileUse.IsLocked))
        {
            runLock.Dispose();
            throw new HomeBusyException(
                $"{home.DatabaseFile} is open in another program; close it, and give the same command. "
                + "Nothing was changed");
        }

        return runLock;
    }

    private Health Examine()
    {
        if (!File.Exists(home.DatabaseFile))
        {
            return Health.Lost;
        }

        using var database = Checkpoints.OpenIfSound(home.DatabaseFile, stop);
        if (database is null)
        {
            return Health.Damaged;
        }

        home.RefuseNewerFormat(database, system.Migrations);
        return home.WorkUnknownTo(new RunHistory(database)) is null ? Health.Sound : Health.Outdated;
    }

    private void Rebuild()
    {
        using var files = OpenLastCheckpoint(out var plan, out var sent);
        foreach (var warning in plan.Warnings)
        {
            observer.Warn(warning);
        }

        new Trial(home, system, plan, observer).RequireFilesToFit(files);
        plan.PrepareFolders(folders);
        new Dispatch(home).FinishInterrupted(sent);
        starts.Useless.ForEach(checkpoints.Delete);
    }

    // A scratch copy of the last checkpoint that can serve, with the replays since then in its history.
    private Database OpenLastCheckpoint(out ReplayPlan plan, out OutboxEnd sent)
    {
        folders.SettleWithoutHistory();
        var kept = new KeptRuns(home);
        var (files, first, checkpoint) = FindCheckpoint(kept);
        try
        {
            FinishDeliveries(kept);
            var history = new RunHistory(files);
            kept.AddTo(history);
            sent = CardAccount.Of(home, history).End;
            kept.RequireEveryFolder(checkpoint, sent);
            plan = new ReplayPlanner(home, system, settings, history.All()).AsTheyWere(first);
            var check = new ReplayCheck(home, live: null);
            check.Require(plan, sent);
            ReplayCheck.RequireArchives(files);
            check.Strays(plan).ToList().ForEach(observer.Warn);
            plan.RecordIn(history);
            return files;
        }
        catch
        {
            files.Dispose();
            throw;
        }
    }

    // An upgrade takes a checkpoint after the last run, from which nothing need be replayed.
    private (Database Files, int FirstRun, int Checkpoint) FindCheckpoint(KeptRuns kept)
    {
        var standing = kept.Standing;
        var places = standing.Select(run => (Run: run.Number, run.Checkpoint));
        if (checkpoints.FileOf(kept.LastNumber + 1) is not null)
        {
            places = places.Append((kept.LastNumber + 1, kept.LastNumber + 1));
        }

        foreach (var (first, checkpoint) in places.Reverse())
        {
            if (starts.Open(checkpoint, standing.Where(run => run.Number < first), kept.Stands) is { } files)
            {
                return (files, first, checkpoint);
            }
        }

        throw new RefusedException(
            $"{home.Checkpoints} has no sound checkpoint to restore from; put back a backup of the home");
    }

    // Version 0.1.0 could be killed after it had delivered outgoing.txt, and before the record of it followed.
    private void FinishDeliveries(KeptRuns kept)
    {
        var begun = kept.All.Where(run => run.State == RunState.Finished).Select(run => RunFolder.Of(home, run));
        foreach (var folder in begun.Where(folder => Directory.Exists(folder.Printed)))
        {
            folder.MovePrintedIntoPlace();
        }
    }

    // The old file is kept. Its log goes with it, or SQLite would apply that to the new database.
    private void PutInPlace(string aside)
    {
        var moves = Database.FilesOf(home.DatabaseFile)
            .Zip(Database.FilesOf(aside), (from, to) => (From: from, To: to))
            .Where(move => File.Exists(move.From))
            .ToList();
        moves.ForEach(move => DurableFile.Copy(move.From, move.To));
        if (!TryOverwrite())
        {
            foreach (var file in Database.FilesOf(home.DatabaseFile).Where(File.Exists))
            {
                DurableFile.Delete(file);
            }

            DurableFile.Move(checkpoints.Scratch, home.DatabaseFile);
        }
    }

    // This is one commit, which a reader who holds the database open sees like any other.
    private bool TryOverwrite()
    {
        if (Disk.SizeOf(home.DatabaseFile) == 0)
        {
            return false;
        }

        using var restored = Database.Open(checkpoints.Scratch);
        try
        {
            using var old = Database.Open(home.DatabaseFile);
            restored.CopyOver(old);
            KillPoint.Reach();
            return true;
        }
        catch (SqliteException error) when (error.SqliteErrorCode != SQLitePCL.raw.SQLITE_BUSY)
        {
            return false;
        }
    }
}
