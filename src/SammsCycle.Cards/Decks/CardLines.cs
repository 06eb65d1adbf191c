using SammsCycle.Cards.Sheets;

namespace SammsCycle.Cards.Decks;

/// <summary>Knows a line that is plainly a card, so that no card is taken for a table's title or heading.</summary>
internal sealed class CardLines(IReadOnlyList<Layout> layouts, string? centre)
{
    private const int DicWidth = 3;

    // A title may hold a date of eight digits. A stock number or a document number has more.
    private const int FewestDigitsInARow = 9;

    private readonly ILookup<char, string> dics =
        layouts.Select(layout => layout.Dic).Distinct().ToLookup(dic => dic[0]);

    /// <summary>Whether a line in capitals starts with the DIC of some card.</summary>
    public bool BeginsWithDic(string line) =>
        line.Length >= DicWidth
        && dics[line[0]].Any(dic => (dic[1] == '_' || dic[1] == line[1]) && (dic[2] == '_' || dic[2] == line[2]));

    public bool IsAddressedHere(string line) => line.Length >= 6 && line.AsSpan(3, 3).SequenceEqual(centre);

    /// <summary>Whether a line in capitals is an 80-column card, and not words or a row of cells.</summary>
    public bool IsCard(string line)
    {
        var start = line.AsSpan(0, Math.Min(line.Length, 22));
        if (!BeginsWithDic(line) || start.ContainsAny([.. RawRows.Delimiters]))
        {
            return false;
        }

        var hasRoutingIdentifier = line.Length >= 7 && line[3..6].IsLettersAndDigits()
            && line.AsSpan(3, 3).ContainsAnyInRange('0', '9');
        return IsAddressedHere(line) || hasRoutingIdentifier || HasLongNumber(line);
    }

    /// <summary>Whether a row above a sheet's headings is a card, punched in one cell or typed in several.</summary>
    public bool IsCard(RawRow row, int dicColumn)
    {
        var cells = row.Cells.Select(cell => RawRows.Tidy(cell).ToUpperInvariant()).ToList();
        var isTyped = cells.ElementAtOrDefault(dicColumn) is { Length: DicWidth } dic && BeginsWithDic(dic)
            && cells.Count(cell => cell.Length > 0) > 1;
        return isTyped || cells.Exists(IsCard);
    }

    private static bool HasLongNumber(string line)
    {
        var digits = 0;
        return line.Any(character => (digits = char.IsAsciiDigit(character) ? digits + 1 : 0) >= FewestDigitsInARow);
    }
}
