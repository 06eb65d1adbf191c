namespace SammsCycle.Cards.Decks;

/// <summary>Tells a deck with faulty cards, each of which is a violation, from a file that is no deck at all.</summary>
internal static class DeckLikeness
{
    // A short file can do no harm, and its violations say more than a refusal would.
    private const int FewestLinesJudged = 50;

    // By chance, a few lines in a hundred of any text begin with some DIC.
    private const int LeastPercentOfCards = 10;

    /// <exception cref="BadFileException">Almost nothing in the file is a card.</exception>
    public static void Require(string name, IEnumerable<string> lines, CardLines known)
    {
        var filled = 0L;
        var cards = 0L;
        foreach (var line in lines.Where(line => !string.IsNullOrWhiteSpace(line)))
        {
            filled++;
            if (known.BeginsWithDic(line) && (known.IsAddressedHere(line) || HasCardText(line)))
            {
                cards++;
            }
        }

        if (filled >= FewestLinesJudged && cards * 100 < filled * LeastPercentOfCards)
        {
            throw new BadFileException(
                $"{name}: only {cards:N0} of its {filled:N0} lines look like cards, so this is not a deck; "
                + "a card has its DIC in columns 1-3");
        }
    }

    // Prose has few digits, and a dump or an encoding has no blanks.
    private static bool HasCardText(string line) =>
        (line.Length < Card.Width || line.Contains(' ')) && line.AsSpan().ContainsAnyInRange('0', '9');
}
