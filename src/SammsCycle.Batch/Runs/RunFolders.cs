using SammsCycle.Batch.Storage;

namespace SammsCycle.Batch.Runs;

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

    public IEnumerable<(int Number, RunFolder Folder)> Existing() =>
        from path in Directory.Exists(home.Runs) ? Directory.GetDirectories(home.Runs) : []
        let number = int.TryParse(Path.GetFileName(path).Split('-')[0], out var parsed) ? parsed : 0
        where number > 0
        orderby number
        select (number, new RunFolder(path));

    /// <summary>Prepares a folder with its plan and copies of the given files.</summary>
    public void Prepare(int number, RunPlan plan, IEnumerable<(string Name, string Source)> inputs)
    {
        var folder = new RunFolder(Path.Combine(Staging, plan.FolderName(number)));
        Directory.CreateDirectory(home.Runs);
        Directory.CreateDirectory(folder.Input);
        foreach (var (name, source) in inputs)
        {
            DurableFile.Copy(source, folder.InputFile(name));
        }

        folder.WritePlan(plan);
        DurableFile.SyncFolder(folder.Path);
        DurableFile.SyncFolder(Staging);
    }

    /// <summary>Deletes the folders of the runs before a number.</summary>
    public void Prune(int oldest)
    {
        foreach (var (_, folder) in Existing().TakeWhile(each => each.Number < oldest).ToList())
        {
            DurableFile.DeleteFolder(folder.Path);
        }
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

            DurableFile.DeleteFolder(Staging);
        }
    }
}
