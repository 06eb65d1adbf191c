using SammsCycle.Batch.Archives;
using SammsCycle.Batch.Files;
using SammsCycle.Batch.Output;
using SammsCycle.Batch.Runs;
using SammsCycle.Batch.Storage;

namespace SammsCycle.Batch.Replays;

/// <summary>A scratch database that holds the files as they stood before a run.</summary>
internal sealed record Rewound(Database Files, Run Before) : IDisposable
{
    public void Dispose() => Files.Dispose();
}

/// <summary>
/// Rebuilds the files as they stood before a run: it opens the nearest sound copy, and plays the runs since then again,
/// out of sight. Each must send the cards, and make the counts and archives, that it did at the time.
/// </summary>
internal sealed class Rehearsal(OpenHome open, ReplayPlanner planner, StartingPoints starts, IRunObserver observer)
{
    private readonly Checkpoints checkpoints = new(open.Home);
    private readonly List<Run> standing = open.History.Standing();

    /// <summary>
    /// Stops short of the target at any run that now comes out otherwise, as it may after an upgrade. That run must be
    /// replayed in the open, so that its cards are put right.
    /// </summary>
    /// <exception cref="RefusedException">The run is out of reach, or something is missing on the way.</exception>
    public Rewound Rewind(Run target)
    {
        var start = OpenNearestCopy(target);
        Run? differing;
        try
        {
            differing = FirstThatDiffers(start, target);
        }
        catch
        {
            start.Dispose();
            throw;
        }

        if (differing is null)
        {
            return start with { Before = target };
        }

        start.Dispose();
        observer.Warn($"run {differing.Folder} no longer comes out as it did, so the rerun starts from there");
        return Rewind(differing);
    }

    private Rewound OpenNearestCopy(Run target)
    {
        var upToTarget = standing.FindAll(run => run.Number <= target.Number);
        if (!upToTarget.Exists(checkpoints.Has))
        {
            var earliest = standing.Find(checkpoints.Has);
            throw new RefusedException(
                $"run {target.Folder} has no checkpoint; "
                + (earliest is null ? "none is kept" : $"the earliest run that has one is {earliest.Folder}")
                + $". To go further back, put checkpoint {target.Checkpoint:00000} or an earlier one back in "
                + $"{open.Home.Checkpoints} from a backup");
        }

        var numbers = standing.Select(run => run.Number).ToHashSet();
        foreach (var run in Enumerable.Reverse(upToTarget))
        {
            if (starts.Open(run.Checkpoint, upToTarget.TakeWhile(each => each != run), numbers.Contains) is { } copy)
            {
                return new Rewound(copy, run);
            }
        }

        throw new RefusedException(
            $"no checkpoint before run {target.Folder} is sound; put one back in {open.Home.Checkpoints} from a "
            + "backup. Nothing was changed");
    }

    private Run? FirstThatDiffers(Rewound start, Run target)
    {
        var between = standing.Where(run => run.Number >= start.Before.Number && run.Number < target.Number)
            .Select(planner.AsItWas)
            .ToList();
        new ReplayCheck(open.Home, open).RequireToRehearse(between);
        ReplayCheck.RequireArchives(start.Files);
        var scratch = new ScratchFiles(open.Home, open.System, start.Files);
        var differing = between.Find(replay => !ComesOutTheSame(scratch, start.Files, replay))?.Replaced;

        // From here on the files rely on the home's own copies of any archives that were made on the way.
        start.Files.Archives.ScratchFolder = null;
        if (differing is null && between.Count > 0)
        {
            ReplayCheck.RequireArchives(start.Files);
        }

        return differing;
    }

    private bool ComesOutTheSame(ScratchFiles scratch, Database files, Replay replay)
    {
        var run = replay.Replaced;
        var history = new RunHistory(files);
        history.Add(run.Number, replay.Plan);
        Spooled? spooled = null;
        observer.During(
            $"passing through {run.Folder}", () => spooled = scratch.Play(run, replay, replay.Plan.Steps.Count));
        var isTheSame = history.CountsOf(run).Where(IsOfTheFiles)
                .SequenceEqual(open.History.CountsOf(run).Where(IsOfTheFiles))
            && spooled!.Cards.SequenceEqual(File.ReadLines(RunFolder.Of(open.Home, run).Produced))
            && !ArchiveNames(files).Except(ArchiveNames(open.Database)).Any();
        DurableFile.DeleteFolder(scratch.FolderOf(run).Path);
        return isTheSame;
    }

    private static IEnumerable<string> ArchiveNames(Database files) =>
        ArchiveCatalog.All(files).Select(archive => archive.Name);

    // A file that was set aside changed nothing, so it may since have been deleted.
    private static bool IsOfTheFiles(StepCount count) => count.Name != StepOutput.SetAsideCount;
}
