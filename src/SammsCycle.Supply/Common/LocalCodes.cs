namespace SammsCycle.Supply.Common;

/// <summary>Makes what a card can carry from a planner's own names.</summary>
internal static class LocalCodes
{
    /// <summary>A name in capitals and without accents, cut to a width. Other scripts become question marks.</summary>
    public static string Punchable(string name, int width) => string.Concat(
        Languages.Plain(name).ToUpperInvariant().Select(each => each is >= ' ' and <= '~' ? each : '?').Take(width))
        .Trim();

    /// <summary>The first letters of a name or, if those are taken, fewer of them and a number.</summary>
    public static string From(string name, int width, Func<string, bool> isTaken)
    {
        var start = string.Concat(Punchable(name, name.Length).Where(char.IsAsciiLetterOrDigit)).PadRight(width, 'X');
        return Enumerable.Range(2, int.MaxValue - 2)
            .Select(number => start[..Math.Max(0, width - $"{number}".Length)] + number)
            .Prepend(start[..width])
            .First(code => !isTaken(code));
    }
}
