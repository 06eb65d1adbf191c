namespace SammsCycle.Cards;

/// <summary>Small helps for messages that read as sentences.</summary>
internal static class Wording
{
    /// <summary>"A, B or C".</summary>
    public static string Either(IEnumerable<string> choices) =>
        choices.ToArray() switch
        {
            [] => "nothing",
            [var only] => only,
            [.. var others, var last] => $"{string.Join(", ", others)} or {last}",
        };

    /// <summary>"1 card", "2 cards".</summary>
    public static string Count(long count, string noun, string? plural = null) =>
        $"{count:N0} {(count == 1 ? noun : plural ?? $"{noun}s")}";

    /// <summary>The known name that takes the fewest keystrokes to reach from a mistyped one.</summary>
    public static string Nearest(string name, IEnumerable<string> known) =>
        known.MinBy(candidate => Distance(name.ToLowerInvariant(), candidate.ToLowerInvariant())) ?? "";

    /// <summary>
    /// Whether a name is likely to be a slip for another, a short form of it, or it with a word added.
    /// </summary>
    public static bool IsNearly(string name, string known)
    {
        var typed = LettersOf(name);
        var meant = LettersOf(known);
        var isSlip = Distance(typed, meant) <= (meant.Length < 6 ? 1 : 2);
        var hasWordAdded = meant.Length >= 4 && typed.Contains(meant, StringComparison.Ordinal);
        return isSlip || hasWordAdded || Abbreviates(typed, meant);
    }

    private static string LettersOf(string name) => string.Concat(name.Where(char.IsLetterOrDigit)).ToLowerInvariant();

    // "qty" for "quantity": the same first letter, and the others in order.
    private static bool Abbreviates(string brief, string whole) =>
        brief.Length is 3 or 4 && brief[0] == whole[0] && Distance(brief, whole) == whole.Length - brief.Length;

    private static int Distance(string from, string to)
    {
        var costs = Enumerable.Range(0, to.Length + 1).ToArray();
        foreach (var character in from)
        {
            var diagonal = costs[0]++;
            for (var index = 1; index <= to.Length; index++)
            {
                var replaced = diagonal + (character == to[index - 1] ? 0 : 1);
                diagonal = costs[index];
                costs[index] = Math.Min(replaced, Math.Min(costs[index], costs[index - 1]) + 1);
            }
        }

        return costs[^1];
    }
}
