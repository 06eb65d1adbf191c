using SammsCycle.Batch.Files;
using SammsCycle.Batch.Output;
using SammsCycle.Batch.Runs;
using SammsCycle.Batch.Sending;
using SammsCycle.Batch.Storage;

namespace SammsCycle.Batch.Replays;

/// <summary>What a rerun or a restore would do. It can be read only during the call that hands it over.</summary>
/// <param name="Plan">The runs that it would replay, and the files that it would withdraw and add.</param>
/// <param name="Recalls">The cards that it would call back.</param>
/// <param name="Sends">The cards that it would newly send.</param>
/// <param name="Files">The master files as it would leave them.</param>
internal sealed record Preview(ReplayPlan Plan, IEnumerable<string> Recalls, IEnumerable<string> Sends, Database Files);

/// <summary>
/// Plays a plan's replays out of sight, to see what they would do. It refuses a plan under which a file would be set
/// aside that is new, or that was taken in the first time, since the replays after it would go on without that file.
/// </summary>
/// <param name="home">It is not touched.</param>
/// <param name="system">The steps.</param>
/// <param name="plan">It must be recorded in the history of the files that each method is given.</param>
/// <param name="observer">Is told how the trial is getting on.</param>
internal sealed class Trial(Home home, BatchSystem system, ReplayPlan plan, IRunObserver observer)
{
    /// <summary>Is shown the files once every load in doubt has been tried, and may refuse the plan.</summary>
    public Action<Database> Judge { get; init; } = _ => { };

    /// <summary>Tries, on a further copy of the files, as much as could set a file aside.</summary>
    public void RequireFilesToFit(Database rewound)
    {
        var last = plan.Replays.FindLastIndex(replay => StepsInDoubt(replay) > 0);
        if (last < 0)
        {
            return;
        }

        var folder = new Checkpoints(home).ScratchFolder;
        var path = Path.Combine(folder, "trial.db");
        rewound.SaveCopy(path);
        using (var files = Database.Open(path, rewound.Stop))
        {
            var scratch = Scratch(files);
            foreach (var (index, (run, replay)) in plan.Numbered.Index().Take(last + 1))
            {
                Play(scratch, run, replay, index < last ? replay.Plan.Steps.Count : StepsInDoubt(replay));
            }

            Judge(files);
        }

        DurableFile.DeleteFolder(folder);
    }

    /// <summary>Tries all of it, using up the files, and compares its cards with those that have been sent.</summary>
    public void Show(Database rewound, OutboxEnd sent, Action<Preview> show)
    {
        var scratch = Scratch(rewound);
        var spooled = plan.Numbered.ToDictionary(
            each => each.Run.Number, each => Play(scratch, each.Run, each.Replay, each.Replay.Plan.Steps.Count));
        Judge(rewound);
        var account = plan.AccountIn(home, sent);
        using var undone = rewound.Begin();
        account.WriteDifferences(
            rewound,
            cardsOf: run => spooled.GetValueOrDefault(run.Number)?.Cards ?? account.RecordedCardsOf(run),
            scratch.FolderOf);
        var folders = account.Unsent.ConvertAll(scratch.FolderOf);
        show(new Preview(
            plan,
            Recalls: folders.Select(folder => folder.Recall).Where(File.Exists).SelectMany(File.ReadLines),
            Sends: folders.Select(folder => folder.Outgoing).SelectMany(File.ReadLines),
            rewound));
    }

    private ScratchFiles Scratch(Database files) => new(home, system, files) { OnSetAside = RefuseToLose };

    private Spooled Play(ScratchFiles scratch, Run run, Replay replay, int steps)
    {
        Spooled? spooled = null;
        observer.During($"trying {replay.Replaced.Folder}", () => spooled = scratch.Play(run, replay, steps));
        return spooled!;
    }

    // How many of a replay's steps must be run to read every file that may not fit. Whether a load fits depends on the
    // files and the settings; whether a deck does, only on the deck and the program.
    private int StepsInDoubt(Replay replay)
    {
        var names = replay.Inputs.Where(input => input.Kept.SetAside is null).Select(input => input.Name).ToList();
        return replay.Plan.Steps.ToList().FindLastIndex(IsInDoubt) + 1;

        bool IsInDoubt(PlannedStep step) => replay.Plan.FilesOf(step, names).Any(name =>
            replay.IsOfAnotherVersion || (step.IsLoad && !replay.IsAsItWas) || IsAdded(replay, name));
    }

    private bool IsAdded(Replay replay, string name) => plan.Added.Contains(new RunFile(replay.Replaced, name));

    private void RefuseToLose(Replay replay, string name, string message)
    {
        var input = replay.Input(name)!;
        var cause = BatchMessages.CauseOfSettingAside(message);
        if (IsAdded(replay, name))
        {
            throw new RefusedException($"--with {input.Source} does not fit: {cause}. Nothing was changed");
        }

        // A deck that now repeats an added one has its cards posted all the same.
        var wasTaken = input.Kept.SetAside is null && replay.Replaced is not { State: RunState.Open, Replaces: null };
        if (wasTaken && !BatchMessages.IsOfARepeat(message))
        {
            var advice = replay.IsAsItWas
                ? "Use the version of samms that did that run"
                : $"To do without it, add --without {new RunFile(replay.Replaced, name)}";
            throw new RefusedException(
                $"{input.Source}, which run {replay.Replaced.Number} took in, would no longer fit: {cause}. {advice}. "
                + "Nothing was changed");
        }
    }
}
