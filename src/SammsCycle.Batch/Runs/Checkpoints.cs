using SammsCycle.Batch.Storage;

namespace SammsCycle.Batch.Runs;

/// <summary>Copies of the database as it stood before each recent run.</summary>
internal sealed class Checkpoints(Home home)
{
    public string PathOf(int number) => Path.Combine(home.Checkpoints, $"{number:00000}.db");

    /// <summary>Where a rerun keeps the files as they stood after the last run that it superseded.</summary>
    public string SupersededAfter(int number) => Path.Combine(home.Checkpoints, $"{number:00000}-superseded.db");

    public bool Has(Run run) => File.Exists(PathOf(run.Checkpoint));

    public void Take(Database database, Run run) => database.SaveCopy(PathOf(run.Checkpoint));

    /// <summary>Deletes every copy older than the checkpoint of the oldest run that is to stay within reach.</summary>
    public void Prune(IReadOnlyList<Run> runs, int kept)
    {
        var oldest = runs.Where(run => !run.IsSuperseded).TakeLast(kept).Min(run => run.Checkpoint);
        foreach (var file in Directory.GetFiles(home.Checkpoints, "*.db"))
        {
            if (int.TryParse(Path.GetFileNameWithoutExtension(file).Split('-')[0], out var number) && number < oldest)
            {
                File.Delete(file);
            }
        }
    }
}
