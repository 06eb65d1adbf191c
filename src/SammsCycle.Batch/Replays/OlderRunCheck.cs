using SammsCycle.Batch.Intake;
using SammsCycle.Batch.Runs;

namespace SammsCycle.Batch.Replays;

/// <summary>
/// Version 0.1.0 kept no list of a run's files. This finds a lost or altered deck from what it did keep: the count of
/// decks in the run's log and in the history, and the digest of each deck's cards.
/// </summary>
internal sealed class OlderRunCheck(Home home, OpenHome? live)
{
    private const string LoggedCount = $" {DeckIntake.DecksRead}: ";

    /// <param name="replay">The replay of a finished run of that version.</param>
    /// <param name="plan">The plan that it is part of; null for a rehearsal.</param>
    public IEnumerable<string> Faults(Replay replay, ReplayPlan? plan)
    {
        var run = replay.Replaced;
        var folder = RunFolder.Of(home, run);
        var original = folder.ReadPlan();
        var loaded = original.Steps.Where(step => step.IsLoad).SelectMany(step => step.Files!);
        var decks = folder.InputsOf(original)
            .Where(input => input.Kept.SetAside is null && File.Exists(input.Source))
            .ExceptBy(loaded, input => input.Name)
            .ToList();
        if (Math.Max(DecksInLog(folder), DecksInHistory(run)) is var read && decks.Count < read)
        {
            yield return $"{folder.Input} has {decks.Count} of the {read} decks that run {run.Number} read; put the "
                + "rest back";
        }

        foreach (var deck in decks.Where(deck => plan?.Withdrawn.Contains(new RunFile(run, deck.Name)) != true))
        {
            if (IsAltered(deck.Source, folder))
            {
                yield return $"{deck.Source} is not the file that run {run.Number} took in; put the original back";
            }
        }
    }

    private static long DecksInLog(RunFolder folder) => File.Exists(folder.Log)
        ? File.ReadLines(folder.Log)
            .Sum(line => line.Split(LoggedCount) is [_, var text] && long.TryParse(text, out var count) ? count : 0)
        : 0;

    private long DecksInHistory(Run run) =>
        live?.History.CountsOf(run).Where(count => count.Name == DeckIntake.DecksRead).Sum(count => count.Count) ?? 0;

    // Neither sign is enough alone: this version may read a sheet otherwise, and a copied home has new file times.
    private bool IsAltered(string deck, RunFolder folder) =>
        live is not null
        && File.GetLastWriteTimeUtc(deck) > File.GetLastWriteTimeUtc(folder.Produced)
        && DeckReading.Of(deck, live) switch
        {
            { Digest: { } digest } => new CardQueue(live.Database).DeckWith(digest) is null,
            var reading => !reading.IsDeck,
        };
}
