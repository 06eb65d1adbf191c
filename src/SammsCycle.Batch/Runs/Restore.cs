using SammsCycle.Batch.Configuration;
using SammsCycle.Batch.Intake;
using SammsCycle.Batch.Output;
using SammsCycle.Batch.Storage;

namespace SammsCycle.Batch.Runs;

/// <summary>
/// Rebuilds a lost or damaged database. It starts from the last sound checkpoint, and plans the runs since then again, from their
/// folders and under the settings that they had. They are replays, so no card that has been sent is sent again.
/// </summary>
internal sealed class Restore(Home home, BatchSystem system, Settings settings, IRunObserver observer)
{
    private readonly RunFolders folders = new(home);
    private readonly Checkpoints checkpoints = new(home);

    /// <summary>Leaves a sound database as it is, so that an interrupted restore can be given again.</summary>
    public void Run()
    {
        using var runLock = RunLock.Take(home);
        using (var sound = File.Exists(home.DatabaseFile) ? Checkpoints.OpenIfSound(home.DatabaseFile) : null)
        {
            if (sound is not null)
            {
                return;
            }
        }

        var kept = folders.Existing().Where(each => File.Exists(each.Folder.PlanFile))
            .Select(each => new KeptRun(each.Number, each.Folder, each.Folder.ReadPlan())).ToList();
        var superseded = kept.Select(each => each.Plan.Replaces).ToHashSet();
        var live = kept.FindAll(each => !superseded.Contains(each.Number));
        foreach (var start in Enumerable.Reverse(live))
        {
            var checkpoint = start.Plan.Checkpoint ?? start.Number;
            using (var copy = checkpoints.OpenCopy(checkpoint, system, settings))
            {
                if (copy is null)
                {
                    observer.Warn($"checkpoint {checkpoints.PathOf(checkpoint)} is missing or damaged; trying the one before");
                    continue;
                }

                PlanReplays(copy, kept, live.FindAll(each => each.Number >= start.Number), checkpoint);
            }

            PutInPlace();
            return;
        }

        throw new RefusedException($"{home.Checkpoints} has no sound checkpoint to restore from; put back a backup of the home");
    }

    private void PlanReplays(Database copy, List<KeptRun> kept, List<KeptRun> replayed, int checkpoint)
    {
        using var transaction = copy.Begin();
        var history = new RunHistory(copy);
        var known = history.All().Select(run => run.Number).ToHashSet();
        foreach (var (number, _, plan) in kept.Where(each => !known.Contains(each.Number)))
        {
            history.Add(number, plan);
        }

        var runs = history.All();
        foreach (var run in runs.Where(run => kept.Exists(each => each.Plan.Replaces == run.Number)))
        {
            history.Supersede(run);
        }

        var (next, sent) = (folders.NextNumber(runs), new SentCards(copy));
        sent.Clear();
        foreach (var (index, (number, folder, plan)) in replayed.Index())
        {
            var replay = plan with { Replaces = number, Checkpoint = index == 0 ? checkpoint : null };
            folders.Prepare(next + index, replay, folder.InputNames().Select(name => (name, folder.InputFile(name))));
            history.Supersede(runs.Single(run => run.Number == number));
            history.Add(next + index, replay);
            sent.Add(SentBy(kept, number));
        }

        transaction.Commit();
    }

    // A replay that never finished has sent nothing, but the run that it replaced has.
    private static IEnumerable<string> SentBy(List<KeptRun> kept, int? number) =>
        kept.Find(each => each.Number == number) is not { } run ? []
        : File.Exists(run.Folder.Produced) ? File.ReadLines(run.Folder.Produced)
        : SentBy(kept, run.Plan.Replaces);

    // The damaged file is kept. Its log goes with it, or SQLite would apply that to the new database.
    private void PutInPlace()
    {
        var aside = Inbox.FreePath(home.Checkpoints, "damaged.db");
        foreach (var suffix in ((string[])["", "-wal", "-shm"]).Where(suffix => File.Exists(home.DatabaseFile + suffix)))
        {
            DurableFile.Move(home.DatabaseFile + suffix, aside + suffix);
        }

        DurableFile.Move(checkpoints.Scratch, home.DatabaseFile);
    }

    private sealed record KeptRun(int Number, RunFolder Folder, RunPlan Plan);
}
