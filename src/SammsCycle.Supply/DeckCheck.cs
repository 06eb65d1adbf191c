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

    public static (int Cards, List<Violation> Violations, List<PendingCard> Held) Run(
        OpenHome home, string path, DateOnly date, Action<string> warn)
    {
        var db = home.Database;
        using var output = new StepOutput(folder: null, Serilog.Core.Logger.None, PassOnIfOfTheDeck);
        using var neverCommitted = db.Begin();
        var before = ViolationFile.LastId(db);
        var queue = new CardQueue(db);
        var options = home.System.DeckOptionsFor(db, home.Settings);
        var deck = Deck.Read(path, SupplySystem.Layouts, options with { Warn = warn });
        var cards = queue.Add(queue.OpenDeck(TrialDeck, date), deck);
        foreach (var step in Steps(home))
        {
            (step.AfterFault ?? step.Run)(new StepContext(db, date, home.Settings, output));
        }

        // War reserve submissions have an edit of their own, outside violation control.
        var submissions =
            from card in Deck.Read(path, SupplySystem.Layouts, options)
            let faults = SubmissionSuspense.FaultsOf(db, card.Card)
            where faults.Count > 0
            select new Violation(date, TrialDeck, card.Line, card.Card, "", faults);
        var violations = ViolationFile
            .After(db, before)
            .Where(violation => violation.File == TrialDeck)
            .Concat(submissions);
        return (
            cards,
            [.. violations.OrderBy(violation => violation.Line)],
            queue.Held().FindAll(card => card.File == TrialDeck));

        void PassOnIfOfTheDeck(string warning)
        {
            if (warning.StartsWith(TrialDeck, StringComparison.Ordinal))
            {
                warn(Path.GetFileName(path) + warning[TrialDeck.Length..]);
            }
        }
    }

    /// <summary>
    /// Edits one card against the files as they stand, with no lock. It cannot see cards that are yet to be posted, nor
    /// the rest of a package.
    /// </summary>
    public static IReadOnlyList<Fault> Edit(CentreView centre, Card card)
    {
        var type = TypeOf(card);
        var edit = new CardEdit(type?.FilledIn(card, centre) ?? card, Vrc.FieldInvalid);
        if (type is null)
        {
            edit.Reject(Layout.DicField, Vrc.DicInvalid, $"\"{card.Dic}\" is not a card that this centre takes in");
            return edit.Faults;
        }
        type.EditWhole(edit, centre, SupplySystem.All(part => part.Guards));
        return [.. edit.Faults, .. SubmissionSuspense.FaultsOf(centre.Db, card)];
    }

    /// <summary>
    /// Edits a card and then, if it stands for one other, that one. Several would be a package, which cannot be judged
    /// a card at a time.
    /// </summary>
    public static IReadOnlyList<Fault> EditThrough(CentreView centre, Card card) => Edit(centre, card) switch
    {
        [] when TypeOf(card)!.StandsFor(card, centre) is [var other] => Edit(centre, other),
        var faults => faults,
    };

    public static CardType? TypeOf(Card card) =>
        SupplySystem.Cards.FirstOrDefault(type => type.Layouts.Any(layout => layout.Covers(card.Dic)));

    // Distribution's other steps run too, since a later card may depend on them, as a ZNR does on the record that an
    // award opens.
    private static IEnumerable<Step> Steps(OpenHome home)
    {
        var posting = SupplySystem.PostingSteps.Select(step => step.Name).ToList();
        return JobBook
            .Read(home.System, home.Home)
            .SelectMany(job => job.Steps.Where(step => job.Name == "distribution" || posting.Contains(step)))
            .Union(posting)
            .Select(name => home.System.Steps.Single(step => step.Name == name));
    }
}
