using SammsCycle.Batch.Files;
using SammsCycle.Batch.Runs;
using SammsCycle.Batch.Sending;
using SammsCycle.Batch.Storage;

namespace SammsCycle.Batch.Replays;

/// <summary>
/// Goes back to the checkpoint before a run, and plans that run and every later one again from their kept inputs.
/// One commit swaps the files and records the plans. From then on they are ordinary unfinished runs, which any command
/// resumes.
/// </summary>
internal sealed class Rerun(OpenHome open, IRunObserver observer)
{
    private const string Live = "live";

    private readonly RunFolders folders = new(open.Home);
    private readonly Checkpoints checkpoints = new(open.Home);
    private readonly ReplayCheck check = new(open.Home, open);
    private readonly StartingPoints starts = new(open.Home, open.System, open.Settings, observer, open.Database.Stop);
    private readonly OutboxEnd sent = CardAccount.Of(open.Home, open.History).End;

    public void Run(RerunRequest request)
    {
        WithFilesRewound(request, (plan, files) =>
        {
            plan.Warnings.ToList().ForEach(observer.Warn);
            TrialOf(plan).RequireFilesToFit(files);
            observer.During("going back", () => GoBack(plan, files));
            observer.GoingBack(plan);
        });
        new Runner(open, observer).FinishPlanned();
    }

    /// <summary>Shows what <see cref="Run"/> would do, or refuses as it would. Nothing is changed.</summary>
    public void Show(RerunRequest request, Action<Preview> show) =>
        WithFilesRewound(request, (plan, files) => TrialOf(plan).Show(files, sent, show));

    private Trial TrialOf(ReplayPlan plan) =>
        new(open.Home, open.System, plan, observer) { Judge = new Renumbering(open, plan).Refuse };

    // Hands over a scratch copy of the files as they stood before the first replay, with the plan in its history.
    private void WithFilesRewound(RerunRequest request, Action<ReplayPlan, Database> use)
    {
        folders.Settle(open.History);
        var planner = new ReplayPlanner(open.Home, open.System, open.Settings, open.History.All());
        var plan = planner.For(request, path => DeckReading.Of(path, open));
        check.Require(plan, sent);
        new RunRoom(open, observer).RequireForRerun(plan.Replays.Select(replay => replay.Replaced));
        try
        {
            using var rewound = new Rehearsal(open, planner, starts, observer).Rewind(plan.Replays[0].Replaced);
            plan = planner.BegunAt(rewound.Before, plan);
            check.Strays(plan).ToList().ForEach(observer.Warn);
            Record(plan, rewound.Files);
            use(plan, rewound.Files);
        }
        finally
        {
            checkpoints.DeleteScratch();
        }
    }

    private void Record(ReplayPlan plan, Database files)
    {
        files.Execute($"ATTACH @DatabaseFile AS {Live}", new { open.Home.DatabaseFile });
        using (var transaction = files.Snapshot())
        {
            var history = new RunHistory(files);
            history.TakeOver(Live);
            plan.RecordIn(history);
            transaction.Commit();
        }

        files.Execute($"DETACH {Live}");
    }

    private void GoBack(ReplayPlan plan, Database files)
    {
        plan.PrepareFolders(folders);
        new Dispatch(open.Home).FinishInterrupted(sent);
        open.Database.SaveCopy(checkpoints.SupersededAfter(plan.Replays[^1].Replaced.Number));

        // The first replay would otherwise go on relying on a damaged copy, and not take its own.
        starts.Useless.ForEach(checkpoints.Delete);
        files.CopyOver(open.Database);
        KillPoint.Reach();
    }
}
