using SammsCycle.Batch.Configuration;
using SammsCycle.Batch.Jobs;
using SammsCycle.Batch.Runs;

namespace SammsCycle.Batch.Replays;

/// <summary>
/// Plans the replays of a rerun, a restore or a rehearsal. Steps always do the same with the same inputs, so the state
/// at any step is reached by replaying the steps before it under the settings that they had.
/// </summary>
internal sealed class ReplayPlanner(Home home, BatchSystem system, Settings settings, List<Run> history)
{
    /// <summary>The replay of a run with its own inputs, and the settings that its finished work had.</summary>
    public Replay AsItWas(Run run)
    {
        var replay = Of(run);
        var plan = run.State == RunState.Open ? replay.Plan : replay.Plan.WithSettingsFixed(replay.Plan.Steps.Count);
        return replay with { Plan = plan with { Settings = settings.Values }, IsAsItWas = true };
    }

    /// <summary>A plan to replay, as they were, the runs that stand from a number on.</summary>
    public ReplayPlan AsTheyWere(int first) => PlanOf([.. StandingFrom(first).Select(AsItWas)]);

    /// <summary>The same plan, begun at an earlier run. The runs that this adds are replayed as they were.</summary>
    public ReplayPlan BegunAt(Run earlier, ReplayPlan plan)
    {
        var before = StandingFrom(earlier.Number).TakeWhile(run => run.Number < plan.Replays[0].Replaced.Number);
        return plan with { Replays = [.. before.Select(AsItWas), .. plan.Replays] };
    }

    /// <summary>The plan of a rerun. From the step that it names on, everything takes today's settings.</summary>
    /// <param name="request">What the operator has asked for.</param>
    /// <param name="asDeck">Reads the file at a path as a deck.</param>
    /// <exception cref="RefusedException">The request names a run, a step or a file that is not there.</exception>
    public ReplayPlan For(RerunRequest request, Func<string, DeckReading> asDeck)
    {
        var names = new RunNames(history);
        var named = names.Find(request.Run) ?? throw RunNames.Unknown(request.Run);
        var first = names.StandingFor(named);
        var from = request.From is null ? 0 : PositionOf(request.From, first);
        var replays = StandingFrom(first.Number).Select(run => Afresh(run, run == first ? from : 0)).ToList();
        if (request.Date is { } date)
        {
            replays = [Redated(replays, request, date)];
        }

        var changes = new FileChanges(home, history, named, replays, asDeck);
        changes.Withdraw(request.Without);
        changes.Add(request.With, from);
        var plan = PlanOf(replays) with
        {
            Withdrawn = changes.Withdrawn,
            Added = changes.Added,
            ChangedSettings = SettingsChangedSince(first),
        };

        // The files cannot be taken back to a point that an interrupted run has yet to reach.
        var unfinished = history.Find(run => !run.IsSuperseded && run.State != RunState.Finished);
        return unfinished is null ? plan : BegunAt(unfinished, plan);
    }

    private List<string> SettingsChangedSince(Run first) =>
    [
        .. from run in StandingFrom(first.Number)
           from then in RunFolder.Of(home, run).ReadPlan().Settings
           let now = settings.Values.GetValueOrDefault(then.Key, then.Value)
           where now != then.Value && !BatchSettings.Housekeeping.Any(each => each.Name == then.Key)
           group (run, then.Value, now) by then.Key into setting
           let change = setting.First()
           select $"{setting.Key} was {change.Value} in run {change.run.Number} and is now {change.now}",
    ];

    private IEnumerable<Run> StandingFrom(int number) =>
        history.Where(run => run.Number >= number && !run.IsSuperseded);

    private ReplayPlan PlanOf(List<Replay> replays) => new(history, replays, new RunFolders(home).NextNumber(history));

    private Replay Of(Run run)
    {
        var folder = RunFolder.Of(home, run);
        var plan = folder.ReadPlan();
        var later = settings.Values.Keys.Except(plan.Settings.Keys).Union(plan.LaterSettings ?? []).ToList();
        plan = plan with { LaterSettings = later.Count > 0 ? later : null };
        return new Replay(run, plan with { Replaces = run.Number, Checkpoint = null }, folder.InputsOf(plan));
    }

    private Replay Afresh(Run run, int from)
    {
        var replay = Of(run);
        var kept = replay.Plan.WithSettingsFixed(from).Steps.Take(from);
        var fresh = replay.Plan.Steps.Skip(from).Select(step => step with { Settings = null });
        return replay with { Plan = replay.Plan with { Steps = [.. kept, .. fresh], Settings = settings.Values } };
    }

    // Which jobs a cycle runs depends on the date of the cycle before it, so only the last run can change its date.
    private Replay Redated(List<Replay> replays, RerunRequest request, DateOnly date)
    {
        if (replays is not [{ Replaced: { Kind: RunKind.Cycle } run } replay] || request.From is not null)
        {
            throw new RefusedException(
                "--date corrects a cycle that is the last run, from its start; leave out --from, and name that cycle");
        }

        var before = history.Where(each => each is { Kind: RunKind.Cycle, IsSuperseded: false } && each != run)
            .Max(each => (DateOnly?)each.Date);
        BusinessCalendar.Check(date, before, catchUp: date <= run.Date);
        var due = BusinessCalendar.DueOn(date, before, JobBook.Read(system, home));
        return replay with { Plan = replay.Plan with { Date = date, Steps = PlannedStep.For(due, date) } };
    }

    private int PositionOf(string name, Run run)
    {
        var steps = RunFolder.Of(home, run).ReadPlan().Steps.ToList();
        var position = steps.FindIndex(step => step.Job == name || step.Step == name || step.ToString() == name);
        return position >= 0
            ? position
            : throw new RefusedException(
                $"--from {name}: run {run.Folder} has no such step or job; it has {string.Join(", ", steps)}");
    }
}
