using SammsCycle.Batch.Configuration;
using SammsCycle.Batch.Runs;
using SammsCycle.Batch.Storage;

namespace SammsCycle.Batch.Replays;

/// <summary>Opens the checkpoint that a rerun or a restore starts from, if it is sound and is the right one.</summary>
internal sealed class StartingPoints(
    Home home, BatchSystem system, Settings settings, IRunObserver observer, CancellationToken stop)
{
    private readonly Checkpoints checkpoints = new(home);

    /// <summary>The checkpoints that have been tried, and are of no use.</summary>
    public List<int> Useless { get; } = [];

    /// <summary>A scratch copy, whose history has only finished runs; null if the checkpoint cannot serve.</summary>
    /// <param name="number">The checkpoint.</param>
    /// <param name="standingBefore">The runs whose work it must hold, as far back as they are known.</param>
    /// <param name="stands">Whether the work of the run with a number belongs in it.</param>
    public Database? Open(int number, IEnumerable<Run> standingBefore, Func<int, bool> stands)
    {
        if (Useless.Contains(number))
        {
            return null;
        }

        var copy = checkpoints.OpenCopy(number, system, settings, stop);
        if (copy is null)
        {
            PassOver(number, "is damaged");
            return null;
        }

        // One taken from an outdated database lacks a run, and one from another copy of the home may have too many.
        var history = new RunHistory(copy);
        history.ForgetUnfinished();
        var done = history.Standing().Select(run => run.Number).ToHashSet();
        if (standingBefore.All(run => done.Contains(run.Number)) && done.All(run => run < number && stands(run)))
        {
            return copy;
        }

        copy.Dispose();
        PassOver(number, "does not hold the work of the runs before it");
        return null;
    }

    private void PassOver(int number, string fault)
    {
        if (checkpoints.FileOf(number) is { } file)
        {
            observer.Warn($"checkpoint {file} {fault}; trying the one before");
            Useless.Add(number);
        }
    }
}
