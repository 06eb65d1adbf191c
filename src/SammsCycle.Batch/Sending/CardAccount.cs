using SammsCycle.Batch.Files;
using SammsCycle.Batch.Runs;
using SammsCycle.Batch.Storage;

namespace SammsCycle.Batch.Sending;

/// <summary>
/// Sets the cards that stand against those that have been sent. The outside world holds the cards of the runs that
/// stood when the outbox last grew. What a run since then has produced is sent, unless a superseded run sent the same
/// card; and what a superseded run sent, and nothing has produced again, is recalled.
/// </summary>
/// <param name="home">Its run folders have the cards that each run produced.</param>
/// <param name="runs">The whole history, in order.</param>
/// <param name="end">How far the outbox has got.</param>
internal sealed class CardAccount(Home home, List<Run> runs, OutboxEnd end)
{
    public OutboxEnd End => end;

    /// <summary>The runs that stand, and whose cards have yet to be sent.</summary>
    public List<Run> Unsent => runs.FindAll(run => run.Number > end.Run && !run.IsSuperseded);

    /// <summary>The finished runs whose record of their cards the comparison reads.</summary>
    public IEnumerable<Run> RunsToRead =>
        SupersededSinceSent().Concat(SentByAStoppedRerun()).Concat(Unsent.Where(run => run.State == RunState.Finished));

    public static CardAccount Of(Home home, RunHistory history) =>
        new(home, history.All(), new Outbox(home).End(history) ?? OlderHome.EndOf(home, history.All()));

    /// <summary>
    /// Writes outgoing.txt for each unsent run, and recall.txt for the last if it is a replay or must recall cards.
    /// </summary>
    /// <param name="database">It must be in a transaction.</param>
    /// <param name="cardsOf">The cards that an unsent run has produced.</param>
    /// <param name="folderFor">Where a run's files are to be written.</param>
    public void WriteDifferences(
        Database database, Func<Run, IEnumerable<string>> cardsOf, Func<Run, RunFolder> folderFor)
    {
        var sent = SentBySupersededRuns(database);
        foreach (var run in Unsent)
        {
            DurableFile.WriteLines(folderFor(run).Outgoing, cardsOf(run).Where(card => !sent.Take(card)));
        }

        if (Unsent is [.., var last] && (last.Replaces is not null || SupersededSinceSent().Any()))
        {
            DurableFile.WriteLines(folderFor(last).Recall, sent.TakeTheRest());
        }
    }

    /// <summary>The cards that are with their recipients, but are of no run that stands.</summary>
    public SentCards SentBySupersededRuns(Database database)
    {
        var sent = new SentCards(database);
        sent.Add(SupersededSinceSent().SelectMany(RecordedCardsOf));
        foreach (var run in SentByAStoppedRerun())
        {
            foreach (var card in RecordedCardsOf(run))
            {
                sent.Take(card);
            }

            sent.Add(run.IsSuperseded ? RecordedCardsOf(run) : []);
        }

        return sent;
    }

    public IEnumerable<string> RecordedCardsOf(Run run) => File.ReadLines(RunFolder.Of(home, run).Produced);

    // The runs that stood when all cards were last put right, and that a rerun has replaced since.
    private IEnumerable<Run> SupersededSinceSent()
    {
        var settled = LastSettled();
        var replaced = runs.Where(run => run.Number > settled).Select(run => run.Replaces).ToHashSet();
        return runs.Where(run => run.Number <= settled && replaced.Contains(run.Number));
    }

    // Version 0.1.0 sent each replay's cards as it finished, so its home may come to us with half of a rerun sent.
    private IEnumerable<Run> SentByAStoppedRerun()
    {
        var settled = LastSettled();
        return runs.Where(run => run.Number > settled && run.Number <= end.Run && HasRun(run));
    }

    // The last run that was sent and was not followed by more of the same rerun.
    private int LastSettled()
    {
        var followed = runs.Where(run => run.ContinuesARerun).Select(run => run.Number - 1).ToHashSet();
        return followed.Contains(end.Run)
            ? runs.FindLast(run => run.Number < end.Run && !followed.Contains(run.Number) && HasRun(run))?.Number ?? 0
            : end.Run;
    }

    private bool HasRun(Run run) => run.State != RunState.Open || RunFolder.Of(home, run).HasBegunDelivery;
}
