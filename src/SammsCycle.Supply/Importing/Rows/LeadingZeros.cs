using SammsCycle.Supply.Catalog;

namespace SammsCycle.Supply.Importing;

/// <summary>
/// Finds the part numbers that differ from others only in leading zeros, as 123 does from 00123 once a spreadsheet has
/// taken it for a number.
/// </summary>
/// <param name="db">The files.</param>
/// <param name="areIgnored">Whether such numbers are one item; null if the planner has not said.</param>
internal sealed class LeadingZeros(DatabaseReader db, bool? areIgnored)
{
    private readonly Dictionary<string, (int Row, string Other)> lookalikes = [];

    private HashSet<string> OnFile => field ??= [.. PartNumbers.OfDigits(db)];

    private Dictionary<string, string> FirstSpellings =>
        field ??= OnFile.Order(StringComparer.Ordinal).DistinctBy(Bare).ToDictionary(Bare);

    /// <summary>What to ask; null if there is nothing.</summary>
    public string? Question => areIgnored is null && lookalikes.FirstOrDefault() is ({ } key, var (row, other))
        ? $"row {row}: \"{key}\" looks like the part number \"{other}\""
            + (lookalikes.Count > 1 ? $" (and {lookalikes.Count - 1:N0} more like it)" : "")
            + "; add --leading-zeros ignore if they are one item, or --leading-zeros keep if they are two"
        : null;

    /// <summary>The part number under which a row's item is to be filed.</summary>
    public string Spelling(string key, int row)
    {
        if (!Bare(key).All(char.IsAsciiDigit) || OnFile.Contains(key) || FirstSpellings.TryAdd(Bare(key), key))
        {
            return key;
        }

        var other = FirstSpellings[Bare(key)];
        if (other != key)
        {
            lookalikes.TryAdd(key, (row, other));
        }

        return areIgnored == true ? other : key;
    }

    // A program that takes a code for a number may also write it as 123.0.
    private static string Bare(string key) => (key is [.. var whole, '.', '0'] ? whole : key).TrimStart('0');
}
