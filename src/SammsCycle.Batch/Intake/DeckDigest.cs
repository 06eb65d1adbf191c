using System.Security.Cryptography;
using System.Text;
using SammsCycle.Cards.Decks;

namespace SammsCycle.Batch.Intake;

/// <summary>
/// What a repeat of a deck is known by. It is a digest of the cards, not the bytes, so that a deck saved again with
/// other line ends is still known.
/// </summary>
internal sealed class DeckDigest : IDisposable
{
    private readonly IncrementalHash hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
    private readonly BatchSystem system;
    private bool onlyInquiries = true;

    public DeckDigest(string name, BatchSystem system)
    {
        this.system = system;
        hash.AppendData(Encoding.UTF8.GetBytes(DeskDeck.Is(name) ? name : ""));
    }

    /// <summary>Adds a card, and hands it on.</summary>
    public DeckCard Add(DeckCard line)
    {
        hash.AppendData(Encoding.UTF8.GetBytes(line.Card.Image + line.Flaw?.Cause));
        onlyInquiries = onlyInquiries && system.IsInquiry(line.Card);
        return line;
    }

    /// <summary>Null for a deck of inquiries alone, whose repeat is harmless.</summary>
    public string? Finish() => onlyInquiries ? null : Convert.ToHexString(hash.GetHashAndReset());

    public void Dispose() => hash.Dispose();
}
