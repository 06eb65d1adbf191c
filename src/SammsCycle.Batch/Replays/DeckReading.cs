using SammsCycle.Batch.Intake;
using SammsCycle.Batch.Storage;
using SammsCycle.Cards.Decks;

namespace SammsCycle.Batch.Replays;

/// <summary>What the intake would make of a file.</summary>
/// <param name="Fault">Why it is not a deck; null if it is one.</param>
/// <param name="Digest">What a repeat of it would be known by; null if a repeat is harmless.</param>
internal sealed record DeckReading(string? Fault, string? Digest = null)
{
    public bool IsDeck => Fault is null;

    /// <summary>Reads the file through, without queuing it.</summary>
    public static DeckReading Of(string path, OpenHome open)
    {
        var name = Path.GetFileName(path);
        var layouts = open.System.Layouts;
        using var digest = new DeckDigest(name, open.System);
        var hasACard = false;
        try
        {
            foreach (var line in Deck.Read(path, layouts, open.System.DeckOptionsFor(open.Database, open.Settings)))
            {
                digest.Add(line);
                hasACard = hasACard || layouts.Any(layout => layout.Covers(line.Card.Dic));
            }

            return new(hasACard ? null : "none of its lines is a card", digest.Finish());
        }
        catch (Exception error) when (error is UnauthorizedAccessException or FileNotFoundException)
        {
            return new("it cannot be opened");
        }
        catch (Exception error) when (StorageFaults.WouldRecur(error))
        {
            return new(StorageFaults.DescribeRefusal(name, error).TrimEnd('.'));
        }
    }
}
