using SammsCycle.Batch.Files;

namespace SammsCycle.Batch.Runs;

/// <summary>One of a run's inputs, and the path that it is to be read or copied from.</summary>
internal sealed record RunInput(KeptInput Kept, string Source)
{
    public string Name => Kept.Name;

    /// <summary>Whether the file is there, and is the one that was recorded.</summary>
    public bool IsIntact => Kept.Digest is not null && KeptInput.DigestOf(Source) == Kept.Digest;

    /// <summary>A file that no run has yet taken in.</summary>
    public static RunInput Of(string path) => new(new KeptInput(Path.GetFileName(path), Digest: null), path);
}

internal sealed record NumberedFolder(int Number, RunFolder Folder)
{
    /// <summary>Whether it is a run's own folder, and not a copy that someone has left beside it.</summary>
    public bool HoldsARun => File.Exists(Folder.PlanFile) && Folder.ReadPlan().FolderName(Number) == Folder.Name;
}

/// <summary>
/// Makes run folders. Each is prepared out of sight, and moved into place only after the history has its row,
/// so a kill never leaves a folder without a run or a run without a folder.
/// </summary>
internal sealed class RunFolders(Home home)
{
    private string Staging => Path.Combine(home.Folder, ".preparing");

    /// <summary>A number above every run's and every folder's, so that no folder is ever reused.</summary>
    public int NextNumber(IEnumerable<Run> runs) =>
        runs.Select(run => run.Number).Concat(Existing().Select(each => each.Number)).DefaultIfEmpty().Max() + 1;

    public List<NumberedFolder> Existing() => FoldersIn(home.Runs);

    /// <summary>
    /// The folders that have got further than the history says: it lacks their runs, or has yet to print what they have
    /// delivered. The database is then an older copy, and would issue the same stock again.
    /// </summary>
    public List<RunFolder> Forgotten(RunHistory history)
    {
        // A run may be under way. It always changes the history first, so the folders are looked at before it is.
        var folders = Existing();
        var delivered = history.Unfinished().Where(run => RunFolder.Of(home, run).HasBegunDelivery).ToList();
        var runs = history.All().ToDictionary(run => run.Folder);
        return [.. folders.Where(IsForgotten).Select(each => each.Folder)];

        bool IsForgotten(NumberedFolder each) => runs.GetValueOrDefault(each.Folder.Name) is { } run
            ? run.State == RunState.Open && delivered.Exists(other => other.Number == run.Number)
            : each.HoldsARun && !IsKnownToBeSuperseded(each.Number);

        // A restore does not need a superseded run's folder, so one that is put back afterwards is not in the history.
        bool IsKnownToBeSuperseded(int number) =>
            !history.Knows(number) && runs.Values.Any(run => run.WentBackPast(number));
    }

    /// <summary>Prepares a folder with its plan and copies of the given files.</summary>
    /// <exception cref="RefusedException">Another program has locked one of them.</exception>
    public void Prepare(int number, RunPlan plan, IEnumerable<RunInput> inputs)
    {
        var folder = new RunFolder(Path.Combine(Staging, plan.FolderName(number)));
        DurableFile.CreateFolder(home.Runs);
        DurableFile.CreateFolder(folder.Input);
        var kept = inputs.Select(input => Copy(input, folder)).ToList();
        folder.WritePlan(plan with { Program = RunPlan.ThisProgram, Inputs = plan.CollectsDecks ? null : kept });
    }

    /// <summary>Takes a folder back out of sight, before its run is removed from the history.</summary>
    public void Withdraw(Run run) => DurableFile.Move(RunFolder.Of(home, run).Path, Path.Combine(Staging, run.Folder));

    /// <summary>Moves the prepared folders of recorded runs into place, and discards the rest.</summary>
    public void Settle(RunHistory history)
    {
        if (Directory.Exists(Staging))
        {
            foreach (var run in history.All().Where(run => Directory.Exists(Path.Combine(Staging, run.Folder))))
            {
                DurableFile.Move(Path.Combine(Staging, run.Folder), RunFolder.Of(home, run).Path);
            }

            DiscardPrepared();
        }
    }

    /// <summary>
    /// As <see cref="Settle"/>, where the history is lost. The folders of a rerun are moved in order, so one that
    /// continues the last in place belongs to a rerun that was recorded.
    /// </summary>
    public void SettleWithoutHistory()
    {
        var next = NextNumber([]);
        foreach (var (number, folder) in FoldersIn(Staging).Where(each => each.HoldsARun))
        {
            if (number == next && Run.Planned(number, folder.ReadPlan()).ContinuesARerun)
            {
                DurableFile.Move(folder.Path, Path.Combine(home.Runs, folder.Name));
                next++;
            }
        }
    }

    public void DiscardPrepared() => DurableFile.DeleteFolder(Staging);

    private static List<NumberedFolder> FoldersIn(string parent) =>
    [
        .. from path in Directory.Exists(parent) ? Directory.GetDirectories(parent) : []
           let number = int.TryParse(Path.GetFileName(path).Split('-')[0], out var parsed) ? parsed : 0
           where number > 0
           orderby number
           select new NumberedFolder(number, new RunFolder(path)),
    ];

    // A file that was set aside is not read again, so it may since have been corrected or deleted.
    private KeptInput Copy(RunInput input, RunFolder folder)
    {
        if (input.Kept.SetAside is not null && !input.IsIntact)
        {
            return input.Kept;
        }

        if (FileUse.IsLocked(input.Source))
        {
            DiscardPrepared();
            throw new RefusedException(
                $"{input.Source} is open in another program; close it, and give the same command. Nothing was changed");
        }

        DurableFile.Copy(input.Source, folder.InputFile(input.Name));
        var digest = DurableFile.DigestOf(folder.InputFile(input.Name));
        if (input.Kept.Digest is { } checkedDigest && checkedDigest != digest)
        {
            DiscardPrepared();
            throw new RefusedException(
                $"{input.Source} changed while it was being read; give the same command. Nothing was changed");
        }

        return input.Kept with { Digest = digest };
    }
}
