using Microsoft.Data.Sqlite;
using SammsCycle.Batch.Archives;
using SammsCycle.Batch.Configuration;
using SammsCycle.Batch.Files;

namespace SammsCycle.Batch.Runs;

/// <summary>
/// Clears away what no rerun needs any longer. The night's work does not depend on it, so whatever cannot be cleared
/// now, such as a listing that is open in a viewer, is left for the next run.
/// </summary>
internal sealed class Housekeeping(OpenHome open, IRunObserver observer)
{
    // The reach of a rerun is split into so many stretches, each of which starts from a packed copy.
    private const int Stretches = 5;

    // However short the reach, a large database is copied no more often than this.
    private const int RunsBetweenLargeCopies = 6;

    private readonly Checkpoints checkpoints = new(open.Home);
    private readonly RunFolders folders = new(open.Home);

    private int Reach => open.Settings.Get(BatchSettings.CheckpointsKept);

    private int Stretch => (Reach + Stretches - 1) / Stretches;

    /// <summary>
    /// Whether to copy the database before a run. A large one is copied only at the start of a stretch, since the next
    /// run would delete any other copy. One that is already there may be out of date, so it is always made again.
    /// </summary>
    public bool WantsCopyBefore(Run current)
    {
        var small = open.Settings.Get(BatchSettings.CheckpointEveryRunUpToMegabytes) * Disk.Megabyte;
        if (Disk.SizeOf(open.Home.DatabaseFile) <= small || checkpoints.Has(current))
        {
            return true;
        }

        var earlier = open.History.Standing().FindAll(run => run.Number < current.Number);
        var lastCopied = earlier.FindLastIndex(checkpoints.Has);
        return lastCopied < 0 || NeedsNewCopyAfter(earlier[lastCopied..], Math.Max(Stretch, RunsBetweenLargeCopies));
    }

    public void Run()
    {
        // A run that has yet to finish keeps its copy, and does not shorten the reach.
        var standing = open.History.Standing();
        var runs = standing.FindAll(run => run.State == RunState.Finished);
        if (RunsThatKeepTheirCopies(runs) is not [var oldest, ..] copied)
        {
            return;
        }

        var kept = copied.ConvertAll(run => run.Checkpoint);
        var toCome = standing.Except(runs).Select(run => run.Checkpoint).Append(standing[^1].Number + 1);
        foreach (var file in checkpoints.FilesBesides([.. kept, .. toCome]))
        {
            Attempt($"{file} could not be deleted", () => File.Delete(file));
        }

        foreach (var number in kept.SkipLast(1))
        {
            Attempt($"checkpoint {number} could not be packed", () => checkpoints.Pack(number));
        }

        // A replay that is still to run may need the folder of the run that it replaces, and find its archive again.
        if (runs.Count == standing.Count)
        {
            PruneFolders(runs, oldest);
            TidyArchives(earliestInReach: runs.SkipWhile(run => run != oldest).Min(EarliestDateOf));
            Attempt("a checkpoint could not be taken", () => checkpoints.TakeAfterAnotherVersion(open.Database));
            open.History.ForgetDetailsBefore(oldest.Checkpoint);
            Attempt("the database could not be made smaller", open.Database.ShrinkIfHalfEmpty);
        }
    }

    /// <summary>
    /// The packing that will be due once a run has finished, to be done while it is under way. It touches only older
    /// checkpoints. Whatever fails is left for <see cref="Run"/>, which reports it.
    /// </summary>
    public Action PackingBefore(Run current)
    {
        var runs = open.History.Standing().TakeWhile(run => run.Number <= current.Number).ToList();
        var numbers = RunsThatKeepTheirCopies(runs).SkipLast(1).Select(run => run.Checkpoint).ToList();
        numbers.RemoveAll(number => number >= current.Checkpoint);
        return () =>
        {
            try
            {
                numbers.ForEach(checkpoints.Pack);
            }
            catch (Exception error) when (error is IOException or UnauthorizedAccessException)
            {
                // The plain copy is still there.
            }
        };
    }

    private void PruneFolders(List<Run> runs, Run oldestInReach)
    {
        if (open.Settings.Get(BatchSettings.RunFoldersKept) is > 0 and var kept)
        {
            var firstKept = Math.Min(oldestInReach.Checkpoint, runs.TakeLast(kept).First().Number);
            foreach (var (_, folder) in folders.Existing().TakeWhile(each => each.Number < firstKept))
            {
                Attempt($"{folder.Path} could not be deleted", () => DurableFile.DeleteFolder(folder.Path));
            }
        }
    }

    // Only the operator's setting deletes an archive, and only when every checkpoint has it as given up. One that a
    // superseded run wrote is put out of the way.
    private void TidyArchives(DateOnly earliestInReach)
    {
        if (!Directory.Exists(open.Home.Archive))
        {
            return;
        }

        var listed = ArchiveCatalog.All(open.Database).ToLookup(archive => archive.Name);
        foreach (var file in Directory.GetFiles(open.Home.Archive, ArchiveWriter.Pattern))
        {
            var name = Path.GetFileName(file);
            if (!listed.Contains(name))
            {
                var aside = Path.Combine(open.Home.Archive, "superseded", name);
                Attempt($"{file} could not be put aside", () => DurableFile.Move(file, aside));
            }
            else if (listed[name].All(archive => archive.GivenUp < earliestInReach))
            {
                Attempt($"{file} could not be deleted", () => File.Delete(file));
            }
        }
    }

    private List<Run> RunsThatKeepTheirCopies(List<Run> runs)
    {
        var firstInReach = Math.Max(0, runs.Count - Reach);
        var start = runs.Count == 0 ? -1 : runs.FindLastIndex(firstInReach, checkpoints.Has);
        var kept = new List<Run>();
        var sinceLastCopy = new List<Run>();
        foreach (var run in runs.Skip(start))
        {
            var isAtAnEnd = kept.Count == 0 || run == runs[^1];
            if (checkpoints.Has(run) && (isAtAnEnd || NeedsNewCopyAfter(sinceLastCopy, Stretch)))
            {
                kept.Add(run);
                sinceLastCopy.Clear();
            }

            sinceLastCopy.Add(run);
        }

        return kept;
    }

    // A copy can be done without only if this very program ran every run since the copy before it. Another version
    // might not replay them as they were.
    private bool NeedsNewCopyAfter(List<Run> sinceLastCopy, int stretch) =>
        sinceLastCopy.Count >= stretch
            || !sinceLastCopy.TrueForAll(run => RunFolder.Of(open.Home, run).IsThisProgramsWork);

    // A month-end that is caught up runs as of its own day, which is before the date of its run.
    private DateOnly EarliestDateOf(Run run) =>
        RunFolder.Of(open.Home, run).TryReadPlan()?.Steps.Min(step => step.Date) ?? DateOnly.MinValue;

    private void Attempt(string failure, Action work)
    {
        try
        {
            work();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or SqliteException)
        {
            observer.Warn($"{failure} ({error.Message.TrimEnd('.')}); the next run will try again");
        }
    }
}
