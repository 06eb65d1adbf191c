using SammsCycle.Batch.Runs;
using SammsCycle.Batch.Sending;

namespace SammsCycle.Batch.Replays;

/// <summary>One of a run's files, written as the operator may name it.</summary>
internal sealed record RunFile(Run Run, string Name)
{
    public override string ToString() => $"{Run.Number}:{Name}";
}

/// <summary>All that a rerun or a restore is to do again.</summary>
/// <param name="History">Every run so far.</param>
/// <param name="Replays">One for each run that stands, from some run to the last.</param>
/// <param name="FirstNumber">The number that the first replay is to have.</param>
internal sealed record ReplayPlan(List<Run> History, List<Replay> Replays, int FirstNumber)
{
    public IReadOnlyList<RunFile> Withdrawn { get; init; } = [];

    public IReadOnlyList<RunFile> Added { get; init; } = [];

    /// <summary>Each replay with the run that it is to be. The first starts from the old run's checkpoint.</summary>
    public IEnumerable<(Run Run, Replay Replay)> Numbered =>
        from each in Replays.Index()
        let plan = each.Item.Plan with { Checkpoint = each.Index == 0 ? each.Item.Replaced.Checkpoint : null }
        select (Run.Planned(FirstNumber + each.Index, plan), each.Item with { Plan = plan });

    /// <summary>The settings that some of the runs had otherwise than their replays will.</summary>
    public IReadOnlyList<string> ChangedSettings { get; init; } = [];

    /// <summary>Why the replays may differ from the runs, apart from their files.</summary>
    public IEnumerable<string> Warnings => new[] { VersionWarning, SettingsWarning }.OfType<string>();

    private string? SettingsWarning => ChangedSettings.Count == 0
        ? null
        : $"the replays use today's settings, and {string.Join("; ", ChangedSettings)}. Whatever followed from that, "
            + "such as the end of an adopted policy, is decided again";

    private string? VersionWarning
    {
        get
        {
            if (Replays.FindAll(replay => replay.IsOfAnotherVersion) is not [var first, ..] others)
            {
                return null;
            }

            var more = others.Count > 1 ? $" and {others.Count - 1} more were" : " was";
            var version = first.Plan.Program is { } program ? $" ({program})" : "";
            return $"run {first.Replaced.Folder}{more} done by another version of samms{version}. This version "
                + $"({RunPlan.ThisProgram}) replays by its own rules, so cards may be sent or recalled for that reason";
        }
    }

    /// <summary>The account of cards as it will stand once the replays are recorded.</summary>
    public CardAccount AccountIn(Home home, OutboxEnd end)
    {
        var replaced = Replays.Select(replay => replay.Replaced.Number).ToHashSet();
        var old = History.Select(run => replaced.Contains(run.Number) ? run with { IsSuperseded = true } : run);
        return new CardAccount(home, [.. old, .. Numbered.Select(each => each.Run)], end);
    }

    public void RecordIn(RunHistory history)
    {
        foreach (var (run, replay) in Numbered)
        {
            history.Supersede(replay.Replaced.Number);
            history.Add(run.Number, replay.Plan);
        }
    }

    /// <summary>Makes the replays' folders out of sight. They are moved into place once the history has them.</summary>
    public void PrepareFolders(RunFolders folders)
    {
        folders.DiscardPrepared();
        foreach (var (run, replay) in Numbered)
        {
            folders.Prepare(run.Number, replay.Plan, replay.Inputs);
        }
    }
}
