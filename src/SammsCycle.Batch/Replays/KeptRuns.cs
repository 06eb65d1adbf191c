using SammsCycle.Batch.Runs;
using SammsCycle.Batch.Sending;

namespace SammsCycle.Batch.Replays;

/// <summary>The history as the run folders tell it, for when the database cannot.</summary>
internal sealed class KeptRuns
{
    private readonly Home home;
    private readonly List<(Run Run, RunPlan Plan)> kept;
    private readonly HashSet<int> replaced;
    private readonly List<Run> firstReplays;

    public KeptRuns(Home home)
    {
        this.home = home;
        kept =
        [
            .. from each in new RunFolders(home).Existing()
               where each.HoldsARun
               let plan = each.Folder.ReadPlan()
               let state = each.Folder.HasBegunDelivery ? RunState.Finished : RunState.Open
               select (Run.Planned(each.Number, plan) with { State = state }, plan),
        ];
        replaced = [.. All.Select(run => run.Replaces).OfType<int>()];
        firstReplays = [.. All.Where(run => run.BeginsARerun)];
    }

    public IEnumerable<Run> All => kept.Select(each => each.Run);

    public List<Run> Standing => [.. All.Where(run => Stands(run.Number))];

    public int LastNumber => All.LastOrDefault()?.Number ?? 0;

    /// <summary>A rerun supersedes every run from its checkpoint on, whether or not their folders are kept.</summary>
    public bool Stands(int number) => !replaced.Contains(number) && RerunOver(number) is null;

    /// <summary>Brings a checkpoint's history up to date with the runs that came after it.</summary>
    public void AddTo(RunHistory history)
    {
        foreach (var (run, plan) in kept.Where(each => !history.Knows(each.Run.Number)))
        {
            history.Advance(history.Add(run.Number, plan), run.State);
            if (!Stands(run.Number))
            {
                history.Supersede(run.Number);
            }
        }
    }

    /// <summary>Refuses to go on from a checkpoint if the folder of a later run that matters has gone.</summary>
    public void RequireEveryFolder(int checkpoint, OutboxEnd sent)
    {
        var numbers = All.Select(run => run.Number).ToHashSet();
        var since = Enumerable.Range(checkpoint, Math.Max(0, Math.Max(LastNumber, sent.Run) - checkpoint + 1));

        // The cards of a run that an unfinished rerun has replaced are still to be compared with its replay's.
        var toCompare = All.Where(run => run.Number > sent.Run).Select(run => run.Replaces).OfType<int>();
        foreach (var gone in since.Where(Stands).Concat(toCompare).Except(numbers))
        {
            throw Lacks($"run {gone}");
        }

        // A superseded run that no kept plan replaces is accounted for only by a gap before the rerun that passed it.
        foreach (var run in All.Where(run => run.Number >= checkpoint && !replaced.Contains(run.Number)))
        {
            if (RerunOver(run.Number) is { } rerun
                && Enumerable.Range(run.Number, rerun.Number - run.Number).All(numbers.Contains))
            {
                RequireToBeSuperseded(run, rerun);
            }
        }
    }

    // Its replay came with that rerun, and has gone. That matters unless a later rerun has superseded it in turn.
    private void RequireToBeSuperseded(Run run, Run rerun)
    {
        if (!firstReplays.Exists(later => later.Number > rerun.Number))
        {
            throw Lacks($"the replay of run {run.Number}");
        }
    }

    private Run? RerunOver(int number) => firstReplays.Find(run => run.WentBackPast(number));

    private RefusedException Lacks(string run) => new(
        $"{home.Runs} lacks the folder of {run}, whose cards a restore would lose; put it back. Nothing was changed");
}
