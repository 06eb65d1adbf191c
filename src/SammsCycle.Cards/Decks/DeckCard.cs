namespace SammsCycle.Cards.Decks;

/// <summary>
/// A card and its line in the file. A flaw says why the line could not be read as a card; it is never guessed at.
/// </summary>
internal sealed record DeckCard(int Line, Card Card, Flaw? Flaw = null)
{
    /// <summary>The column of a sheet that says who decided a row.</summary>
    public const string AuthorHeading = "decided_by";

    /// <summary>Whoever the file says has decided it; null if it does not say.</summary>
    public string? Author { get; init; }

    public DeckCard By(string author) => author.Length == 0 ? this : this with { Author = author };
}

internal sealed record Flaw(int First, int Last, string Cause);
