using SammsCycle.Batch.Jobs;
using SammsCycle.Batch.Output;
using SammsCycle.Batch.Storage;
using SammsCycle.Cards.Decks;

namespace SammsCycle.Batch.Intake;

/// <summary>The first step of every cycle and job: it queues each deck whole, or sets it aside whole.</summary>
internal sealed class DeckIntake(BatchSystem system, IReadOnlyList<string> repost, IReadOnlyList<LeftDeck> leftInInbox)
{
    public const string Name = "intake";
    public const string DecksRead = "decks read";

    public void Run(StepContext step)
    {
        foreach (var deck in leftInInbox)
        {
            step.Output.Tell(BatchMessages.DeckLeft, deck.Name, deck.Cause);
            step.Output.Warn(BatchMessages.DeckLeft.With(deck.Name, deck.Cause));
        }

        foreach (var path in step.Files)
        {
            using var savepoint = step.Database.Savepoint();
            if (TryQueue(step, path))
            {
                savepoint.Keep();
            }
        }
    }

    private bool TryQueue(StepContext step, string path)
    {
        var name = Path.GetFileName(path);
        var queue = new CardQueue(step.Database);
        var deck = queue.OpenDeck(name, step.Date);
        using var read = new DeckDigest(name, system);
        var warnings = new List<string>();
        var options = system.DeckOptionsFor(step.Database, step.Settings) with { Warn = warnings.Add };
        int cards;
        try
        {
            cards = queue.Add(deck, Deck.Read(path, system.Layouts, options).Select(read.Add));
        }
        catch (Exception error) when (error is UnauthorizedAccessException or FileNotFoundException)
        {
            step.Output.SetAside(BatchMessages.FileUnreadable, name, "it cannot be opened");
            return false;
        }
        catch (Exception error) when (StorageFaults.WouldRecur(error))
        {
            step.Output.Log.Error(error, "Set {File} aside", name);
            step.Output.SetAside(BatchMessages.FileUnreadable, name, StorageFaults.DescribeRefusal(name, error));
            return false;
        }

        var digest = read.Finish();
        if (queue.DeckWith(digest) is { } earlier && !repost.Contains(name))
        {
            step.Output.SetAside(BatchMessages.DeckRepeated, name, earlier.Name, earlier.Date);
            return false;
        }

        queue.Seal(deck, digest);
        foreach (var warning in warnings)
        {
            step.Output.Warn(warning);
            step.Output.Tell(BatchMessages.DeckQueried, warning);
        }

        step.Output.Count(DecksRead);
        step.Output.Count("cards read", cards);
        return true;
    }
}
