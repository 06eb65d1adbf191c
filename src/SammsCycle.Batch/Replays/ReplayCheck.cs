using SammsCycle.Batch.Runs;
using SammsCycle.Batch.Sending;
using SammsCycle.Batch.Storage;

namespace SammsCycle.Batch.Replays;

/// <summary>
/// Proves that a replay has all that it needs, before anything is changed. A replay that lacked a deck or an archive
/// would run to its end, and recall good cards. Every method throws a <see cref="RefusedException"/> that lists what
/// must be put back.
/// </summary>
/// <param name="home">The home whose runs are to be replayed.</param>
/// <param name="live">The home with its database, unless that is what has been lost.</param>
internal sealed class ReplayCheck(Home home, OpenHome? live)
{
    private const int MostFaultsShown = 20;

    /// <summary>The files that the replays read, and the records of the cards that have been sent.</summary>
    public void Require(ReplayPlan plan, OutboxEnd sent) => Refuse(
        plan.Replays.SelectMany(replay => InputFaults(replay, plan))
            .Concat(plan.AccountIn(home, sent).RunsToRead.SelectMany(CardFaults)));

    /// <summary>The same, for runs that are replayed out of sight.</summary>
    public void RequireToRehearse(List<Replay> replays) =>
        Refuse(replays.SelectMany(replay => InputFaults(replay, plan: null).Concat(CardFaults(replay.Replaced))));

    /// <summary>The archives that some files rely on. Those that a replay makes, it makes again.</summary>
    public static void RequireArchives(Database files) => Refuse(files.Archives.Faults());

    /// <summary>What the interrupted runs still need, which may have gone while they waited.</summary>
    public static void RequireToResume(OpenHome open)
    {
        if (open.History.Unfinished() is [_, ..] unfinished)
        {
            var check = new ReplayCheck(open.Home, open);
            var isReplaying = unfinished.Exists(run => run is { Replaces: not null, State: RunState.Open });
            Refuse(
                unfinished.SelectMany(run => check.ResumingFaults(run, open.History.StepsDone(run)))
                    .Concat(CardAccount.Of(open.Home, open.History).RunsToRead.SelectMany(check.CardFaults))
                    .Concat(isReplaying ? open.Database.Archives.Faults() : []));
        }
    }

    /// <summary>Files that someone has put in a run's input folder since it ran. No replay reads them.</summary>
    public IEnumerable<string> Strays(ReplayPlan plan) =>
        from replay in plan.Replays
        where replay.Plan.Inputs is not null
        let folder = RunFolder.Of(home, replay.Replaced)
        from name in folder.InputNames().Except(replay.Plan.Inputs!.Select(input => input.Name))
        where !plan.Added.Contains(new RunFile(replay.Replaced, name))
        select $"{folder.InputFile(name)} was not there when the run took in its files, and is left out; "
            + "`rerun --with` adds a file";

    private static void Refuse(IEnumerable<string> faults)
    {
        var all = faults.Distinct().ToList();
        if (all is [var only])
        {
            throw new RefusedException($"{only}. Nothing was changed");
        }

        if (all.Count > 1)
        {
            var more = all.Count > MostFaultsShown ? $"\n  and {all.Count - MostFaultsShown:N0} more" : "";
            throw new RefusedException(
                $"{all.Count:N0} files that are needed are missing or changed. Nothing was changed.\n  "
                + $"{string.Join("\n  ", all.Take(MostFaultsShown))}{more}");
        }
    }

    private IEnumerable<string> InputFaults(Replay replay, ReplayPlan? plan)
    {
        var faults = replay.Inputs.SelectMany(input => InputFaults(replay.Replaced, input));
        var isUnrecorded = replay.Plan.Inputs is null && replay.Replaced.State != RunState.Open;
        return isUnrecorded ? faults.Concat(new OlderRunCheck(home, live).Faults(replay, plan)) : faults;
    }

    // A file that was set aside changed nothing, and no replay reads it.
    private IEnumerable<string> InputFaults(Run run, RunInput input)
    {
        if (input.Kept.SetAside is null && !input.IsIntact)
        {
            var fault = File.Exists(input.Source)
                ? $"is not the file that run {run.Number} took in; put the original back"
                : "is missing; put it back";
            var orElse = live is null ? "" : $", or withdraw it with `samms rerun {run.Number} --without {input.Name}`";
            yield return $"{input.Source} {fault}{orElse}";
        }
    }

    private IEnumerable<string> CardFaults(Run run)
    {
        var folder = RunFolder.Of(home, run);
        var digest = KeptInput.DigestOf(folder.Produced);
        var recorded = File.Exists(folder.ProducedDigest) ? File.ReadAllText(folder.ProducedDigest).Trim() : digest;
        if (digest is null || digest != recorded)
        {
            yield return $"{folder.Produced}, the record of the cards of run {run.Number}, is "
                + $"{(digest is null ? "missing" : "damaged")}; put it back from a backup";
        }
    }

    private IEnumerable<string> ResumingFaults(Run run, int stepsDone)
    {
        var folder = RunFolder.Of(home, run);
        var plan = folder.ReadPlan();
        var isDelivered = run.State == RunState.Printed && File.Exists(folder.Produced);

        // Version 0.1.0, whose plans list no inputs, made the folder only once a step had something to put in it.
        var hadFolder = stepsDone > 0 && plan.Inputs is not null;
        if (hadFolder && !isDelivered && !Directory.Exists(folder.Work))
        {
            return
            [
                $"{folder.Work}, which held the output of that unfinished run, is missing; `samms rerun {run.Number}` "
                + "does the run again",
            ];
        }

        var inputs = plan.Inputs is null ? [] : folder.InputsOf(plan).FindAll(input => input.Kept.Digest is not null);
        var unread = plan.Steps.Skip(stepsDone)
            .SelectMany(step => plan.FilesOf(step, inputs.Select(input => input.Name)))
            .ToHashSet();
        return inputs.Where(input => unread.Contains(input.Name)).SelectMany(input => InputFaults(run, input));
    }
}
