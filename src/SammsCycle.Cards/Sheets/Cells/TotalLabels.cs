using System.Text.RegularExpressions;

namespace SammsCycle.Cards.Sheets;

/// <summary>Knows the rows and columns that only add up the others.</summary>
internal static partial class TotalLabels
{
    private const string Words = "totals?|totaal|totales|totais|totaux|sum|(zwischen|gesamt)?summe|gesamt";

    /// <summary>Whether a row's key is a word such as "Total", or is blank beside such a label.</summary>
    public static bool MarkRow(string key, string[] cells) =>
        key.Length > 0 ? IsOne(key) : Array.Exists(cells, AreIn);

    /// <summary>Whether a cell is nothing but such a word.</summary>
    public static bool IsOne(string cell) => cell is [> '9', ..] && WholeLabel().IsMatch(cell);

    /// <summary>Whether the text has such a word in it, as "Total 2025" and "Bearings subtotal" do.</summary>
    public static bool AreIn(string text) => Word().IsMatch(text);

    [GeneratedRegex(
        $@"^((grand?|sub|sous)[ -]?)?({Words})( (general|geral|g[eé]n[eé]ral))?\s*:?$", RegexOptions.IgnoreCase)]
    private static partial Regex WholeLabel();

    [GeneratedRegex($@"\b(sub)?({Words})\b", RegexOptions.IgnoreCase)]
    private static partial Regex Word();
}
