using SammsCycle.Batch.Output;
using SammsCycle.Batch.Runs;
using SammsCycle.Batch.Storage;

namespace SammsCycle.Batch.Replays;

/// <summary>A scratch copy of the database, on which runs are played out of sight. The home is not touched.</summary>
internal sealed class ScratchFiles
{
    private readonly BatchSystem system;
    private readonly Database files;
    private readonly string folder;

    public ScratchFiles(Home home, BatchSystem system, Database files)
    {
        this.system = system;
        this.files = files;
        folder = new Checkpoints(home).ScratchFolder;
        files.Script("PRAGMA synchronous = OFF");
        files.Archives.Folder = home.Archive;
        files.Archives.ScratchFolder = Path.Combine(folder, "archive");
    }

    /// <summary>Is told of each file that a step sets aside, by its name and the operator message.</summary>
    public Action<Replay, string, string> OnSetAside { get; init; } = (_, _, _) => { };

    /// <summary>Stands for a run's own folder.</summary>
    public RunFolder FolderOf(Run run) => new(Path.Combine(folder, run.Folder));

    /// <summary>Plays the first steps of a replay, as a run that the scratch history has.</summary>
    public Spooled Play(Run run, Replay replay, int steps)
    {
        var runner = new StepRunner(system, files, run, replay.Plan, FolderOf(run))
        {
            OnSetAside = messages => messages.ToList().ForEach(each => OnSetAside(replay, each.Key, each.Value)),
        };
        for (var position = 0; position < steps; position++)
        {
            runner.Run(position, replay.Inputs, leftInInbox: []);
        }

        new RunHistory(files).Advance(run, RunState.Finished);
        return new Spooled(FolderOf(run), replay.Plan);
    }
}
