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
    public static string Count(long count, string noun) => $"{count:N0} {noun}{(count == 1 ? "" : "s")}";

    /// <summary>The known name that takes the fewest keystrokes to reach from a mistyped one.</summary>
    public static string Nearest(string name, IEnumerable<string> known) =>
        known.MinBy(candidate => Distance(name.ToLowerInvariant(), candidate.ToLowerInvariant())) ?? "";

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
