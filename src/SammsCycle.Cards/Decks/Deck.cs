using SammsCycle.Cards.Sheets;

namespace SammsCycle.Cards.Decks;

/// <summary>Reads a deck: 80-column cards in a text file, or cards typed as the rows of a CSV or xlsx file.</summary>
internal static class Deck
{
    private const char EndOfFileMark = '\u001a';

    /// <exception cref="BadFileException">The file is not a deck.</exception>
    public static IEnumerable<DeckCard> Read(string path, IReadOnlyList<Layout> layouts, DeckOptions? options = null)
    {
        var name = Path.GetFileName(path);
        InputLimits.RequireAtMost(path, InputLimits.DeckBytes);
        options ??= new DeckOptions();
        var known = new CardLines(layouts, options.Centre);
        var cards = TableIn(path, layouts, options, known) is { } table && !IsMostlyCards(path, known)
            ? table()
            : ReadText(path, known);
        return cards
            .Select(card => card.Line <= InputLimits.DeckCards
                ? card
                : throw new BadFileException(
                    $"{name} line {card.Line}: the deck is over the limit of {InputLimits.DeckCards:N0} lines; "
                    + "split it"));
    }

    /// <summary>One line of text as a card.</summary>
    public static DeckCard CardOf(int number, string line)
    {
        var image = Clean(line);
        return new DeckCard(number, new Card(image), FlawIn(image));
    }

    /// <summary>The way to read the file, if one of its first rows has the headings of a table.</summary>
    private static Func<IEnumerable<DeckCard>>? TableIn(
        string path, IReadOnlyList<Layout> layouts, DeckOptions options, CardLines known)
    {
        var dic = Layout.DicField.Name;
        if (options.Form is { } form && Sheet.HasHeadings(path, form.Headings, without: dic))
        {
            return () => ReadTable(path, form.Headings, known, options, sheet => form.CardsOf(sheet, options));
        }

        if (Sheet.HasHeading(path, dic))
        {
            return () => ReadTable(path, [dic], known, options, sheet => TypedCards.Read(sheet, layouts, options));
        }

        return Sheet.HasHeading(path, "nsn")
            ? () => throw new BadFileException(
                $"{Path.GetFileName(path)} row 1: this table has no dic column, so it is not a deck; "
                + "a master file goes in with `samms load`")
            : null;
    }

    // A card's data may hold commas and the word DIC, so a heading alone does not make a file a table.
    private static bool IsMostlyCards(string path, CardLines known)
    {
        if (Workbook.IsAt(path))
        {
            return false;
        }

        var lines = HasLineEnds(path) ? Lines(path, cutsLongLines: true) : Records(path);
        var lead = lines.Select(Clean).Where(line => line.Length > 0).Sum(line => known.IsCard(line) ? 1L : -1L);
        return lead >= 0;
    }

    private static IEnumerable<DeckCard> ReadTable(
        string path,
        IReadOnlyList<string> headings,
        CardLines known,
        DeckOptions options,
        Func<Sheet, IEnumerable<DeckCard>> cardsOf)
    {
        using var sheet = Sheet.Open(path, headings, alternatives: [], options.Notation);
        var dicColumn = sheet.IndexOf(Layout.DicField.Name);
        if (sheet.Titles.FirstOrDefault(row => known.IsCard(row, dicColumn)) is { Number: > 0 } card)
        {
            throw new BadFileException(
                $"{sheet.Name} row {card.Number}: this is a card, but it stands above the headings in row "
                + $"{sheet.HeadingRow}; put the headings first, and send 80-column cards in a file of their own");
        }

        foreach (var each in cardsOf(sheet))
        {
            yield return each;
        }

        if (sheet.HiddenRows is { } warning)
        {
            options.Warn(warning);
        }
    }

    // The file is read through once beforehand, which is far quicker than to queue it and take it back.
    private static IEnumerable<DeckCard> ReadText(string path, CardLines known)
    {
        var lines = HasLineEnds(path) ? Lines(path) : Records(path);
        DeckLikeness.Require(Path.GetFileName(path), lines.Take(InputLimits.DeckCards).Select(Clean), known);
        return CardsIn(path, lines);
    }

    private static IEnumerable<DeckCard> CardsIn(string path, IEnumerable<string> lines)
    {
        var number = 0;
        foreach (var line in lines)
        {
            number++;
            var image = Clean(line);
            if (image.Contains('\0'))
            {
                throw new BadFileException(
                    $"{Path.GetFileName(path)} line {number}: holds binary data, so this is not a deck of cards");
            }

            if (!string.IsNullOrWhiteSpace(image))
            {
                yield return new DeckCard(number, new Card(image), FlawIn(image));
            }
        }
    }

    // A file of fixed records is a whole number of cards long, with at most one line end after the last.
    private static bool HasLineEnds(string path)
    {
        using var reader = InputText.Open(path);
        var length = 0L;
        var ended = false;
        for (int next; (next = reader.Read()) >= 0;)
        {
            if (IsLineEnd(next) || next == EndOfFileMark)
            {
                ended = true;
            }
            else if (ended)
            {
                return true;
            }
            else
            {
                length++;
            }
        }

        return length % Card.Width != 0;
    }

    private static IEnumerable<string> Records(string path)
    {
        using var reader = InputText.Open(path);
        var record = new char[Card.Width];
        while (reader.ReadBlock(record) == record.Length)
        {
            yield return new string(record);
        }
    }

    private static IEnumerable<string> Lines(string path, bool cutsLongLines = false)
    {
        using var reader = InputText.Open(path);
        var line = new char[InputLimits.DeckLineLength];
        var length = 0;
        var number = 1;
        for (int next; (next = reader.Read()) >= 0;)
        {
            if (IsLineEnd(next))
            {
                if (next == '\r' && reader.Peek() == '\n')
                {
                    reader.Read();
                }

                yield return new string(line, 0, length);
                length = 0;
                number++;
            }
            else if (length < line.Length)
            {
                line[length++] = (char)next;
            }
            else if (!cutsLongLines)
            {
                throw new BadFileException(
                    $"{Path.GetFileName(path)} line {number}: over {InputLimits.DeckLineLength} characters long; "
                    + "give each card a line, or exactly 80 columns");
            }
        }

        yield return new string(line, 0, length);
    }

    // U+0085 is what EBCDIC's new-line becomes.
    private static bool IsLineEnd(int character) => character is '\n' or '\r' or '\u0085';

    private static string Clean(string line) =>
        line.TrimStart('\ufeff')
            .TrimEnd(EndOfFileMark)
            .Replace('\u00a0', ' ')
            .Replace('\u202f', ' ')
            .TrimEnd(' ')
            .ToUpperInvariant();

    private static Flaw? FlawIn(string image)
    {
        if (image.AsSpan().IndexOfAnyExceptInRange(' ', '~') is >= 0 and var odd)
        {
            return new Flaw(odd + 1, odd + 1, image[odd] == '\t'
                ? "a tab hides which columns the rest belongs in; type blanks instead"
                : $"character U+{(int)image[odd]:X4} cannot be punched on a card; retype it");
        }

        if (image.IndexOf("...", StringComparison.Ordinal) is >= 0 and var dots
            && !image.Contains("  ", StringComparison.Ordinal))
        {
            return new Flaw(
                dots + 1, dots + 3, "dots stand where blanks may have been; send the card again with blanks");
        }

        return image.Length > Card.Width
            ? new Flaw(Card.Width + 1, image.Length, $"the card is {image.Length} columns long; a card has 80")
            : null;
    }
}
