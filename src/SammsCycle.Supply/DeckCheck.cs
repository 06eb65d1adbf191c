using SammsCycle.Batch;
using SammsCycle.Batch.Intake;
using SammsCycle.Batch.Jobs;
using SammsCycle.Batch.Output;
using SammsCycle.Cards.Decks;
using SammsCycle.Supply.Violations;
using SammsCycle.Supply.WarReserve;

namespace SammsCycle.Supply;

/// <summary>
/// Edits a deck by posting it as a night would, and then rolling everything back. So a card is judged after the cards
/// before it, and the check cannot disagree with the night.
/// </summary>
internal static class DeckCheck
{
    private const string TrialDeck = "(check)";

    public static (int Cards, List<Violation> Violations, List<PendingCard> Held) Run(OpenHome home, string path, DateOnly date)
    {
        var db = home.Database;
        using var output = StepOutput.Discarded();
        using var neverCommitted = db.Begin();
        var before = ViolationFile.LastId(db);
        var queue = new CardQueue(db);
        var cards = queue.Add(queue.OpenDeck(TrialDeck, date), Deck.Read(path, SupplySystem.Layouts));
        var steps = JobBook.Read(home.System, home.Home).SelectMany(job => job.Steps).ToList();
        foreach (var step in SupplySystem.PostingSteps.OrderBy(step => steps.Contains(step.Name) ? steps.IndexOf(step.Name) : steps.Count))
        {
            step.Run(new StepContext(db, date, home.Settings, output));
        }

        // War reserve submissions have an edit of their own, outside violation control.
        var submissions =
            from card in Deck.Read(path, SupplySystem.Layouts)
            let faults = SubmissionSuspense.FaultsOf(db, card.Card)
            where faults.Count > 0
            select new Violation(date, TrialDeck, card.Line, card.Card, "", faults);
        var violations = ViolationFile.After(db, before).Where(violation => violation.File == TrialDeck).Concat(submissions);
        return (
            cards,
            [.. violations.OrderBy(violation => violation.Line)],
            queue.Held().FindAll(card => card.File == TrialDeck));
    }
}
