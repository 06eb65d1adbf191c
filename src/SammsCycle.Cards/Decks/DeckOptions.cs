using SammsCycle.Cards.Sheets;

namespace SammsCycle.Cards.Decks;

/// <summary>What the reader of typed cards needs from the centre.</summary>
/// <param name="Centre">The address of cards whose sheet has no ric column.</param>
internal sealed record DeckOptions(string? Centre = null)
{
    public Aliases? Aliases { get; init; }

    /// <summary>How numbers and dates are written, for a command that has options to say so.</summary>
    public Notation? Notation { get; init; }

    /// <summary>The one kind of sheet with no dic column that is a deck.</summary>
    public SheetForm? Form { get; init; }

    /// <summary>Hears, once each, of what was passed over or guessed.</summary>
    public Action<string> Warn { get; init; } = _ => { };
}

/// <summary>The sender's own names for things that cards carry as codes.</summary>
/// <param name="Heading">A column of such names, which serves where the field's own column is blank.</param>
/// <param name="Field">The name of that field.</param>
/// <param name="CodeOf">The code for a name; null if it is not one.</param>
internal sealed record Aliases(string Heading, string Field, Func<string, string?> CodeOf);

/// <summary>A sheet that the centre hands out, and takes back filled in.</summary>
/// <param name="Headings">The columns by which it is known.</param>
/// <param name="CardsOf">Punches its rows.</param>
internal sealed record SheetForm(
    IReadOnlyList<string> Headings, Func<Sheet, DeckOptions, IEnumerable<DeckCard>> CardsOf);
