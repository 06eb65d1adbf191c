using SammsCycle.Batch.Output;
using SammsCycle.Batch.Storage;

namespace SammsCycle.Batch.Runs;

/// <summary>
/// Goes back to the checkpoint before a run, and plans that run and every later one again from their kept inputs.
/// One commit swaps the files and records the plans. From then on they are ordinary unfinished runs, which any command resumes.
/// </summary>
internal sealed class Rerun(OpenHome open, IRunObserver observer)
{
    private readonly RunFolders folders = new(open.Home);
    private readonly Checkpoints checkpoints = new(open.Home);

    public void Run(RerunRequest request)
    {
        folders.Settle(open.History);
        var runs = open.History.All();
        var first = Find(runs, request.Run);
        var replaced = runs.Where(run => run.Number >= first.Number && !run.IsSuperseded).ToList();
        var replays = new ReplayPlanner(open, request).Plan(replaced, runs);
        try
        {
            using var restored = OpenCopyOfCheckpoint(first, runs);
            foreach (var run in replaced.Where(run => run.State == RunState.Printed))
            {
                new Publisher(open.Database, RunFolder.Of(open.Home, run)).Deliver(run);
            }

            observer.During("going back", () => GoBack(restored, replaced, replays, folders.NextNumber(runs)));
        }
        finally
        {
            checkpoints.DeleteScratch();
        }

        new Runner(open, observer).FinishUnfinished();
    }

    // A run that has been replayed is now its replay, so that an interrupted rerun can be given again in the same words.
    private static Run Find(List<Run> runs, string name)
    {
        var folder = Path.GetFileName(Path.TrimEndingDirectorySeparator(name));
        var run = runs.Find(each => each.Folder == folder || (int.TryParse(name, out var number) && each.Number == number))
            ?? throw new RefusedException(
                $"there is no run \"{name}\"; give its number or its folder's name, as `samms status` shows them");
        while (runs.Find(each => each.Replaces == run.Number) is { } replay)
        {
            run = replay;
        }

        return run;
    }

    private Database OpenCopyOfCheckpoint(Run run, List<Run> runs)
    {
        if (!checkpoints.Has(run))
        {
            var earliest = runs.Find(each => !each.IsSuperseded && checkpoints.Has(each));
            throw new RefusedException(
                $"run {run.Folder} has no checkpoint; "
                + $"{(earliest is null ? "none is kept" : $"the earliest run that has one is {earliest.Folder}")}");
        }

        return checkpoints.OpenCopy(run.Checkpoint, open.System, open.Settings) ?? throw new RefusedException(
            $"checkpoint {checkpoints.PathOf(run.Checkpoint)} is damaged; rerun from an earlier run instead. Nothing was changed");
    }

    private void GoBack(Database restored, List<Run> replaced, List<Replay> replays, int firstNumber)
    {
        open.Database.SaveCopy(checkpoints.SupersededAfter(replaced[^1].Number));
        foreach (var (index, replay) in replays.Index())
        {
            folders.Prepare(firstNumber + index, replay.Plan, replay.Inputs);
        }

        restored.Run("ATTACH ?1 AS live", open.Home.DatabaseFile);
        using (var transaction = restored.Snapshot())
        {
            foreach (var table in RunHistory.Tables)
            {
                restored.Script($"DELETE FROM main.{table}; INSERT INTO main.{table} SELECT * FROM live.{table}");
            }

            var history = new RunHistory(restored);
            foreach (var (index, run) in replaced.Index())
            {
                history.Supersede(run);
                history.Add(firstNumber + index, replays[index].Plan);
                if (run.State != RunState.Open)
                {
                    new SentCards(restored).Add(File.ReadLines(RunFolder.Of(open.Home, run).Produced));
                }
            }

            transaction.Commit();
        }

        restored.Run("DETACH live");
        restored.CopyOver(open.Database);
        KillPoint.Reach();
    }
}
