using System.Text.RegularExpressions;

namespace SammsCycle.Batch.Intake;

/// <summary>
/// The name of a deck that the desk has written. Each is a deliberate act with a name of its own, so one is a repeat of
/// another only if their names are the same too.
/// </summary>
internal static partial class DeskDeck
{
    private const string By = "-by-";

    // A file's name may have 255 characters, and a run adds to it.
    private const int LongestAuthor = 150;

    /// <summary>A deck of cards has no room to say who decided them, so its name does.</summary>
    public static string NameOf(DateTime written, string token, string author = "") =>
        $"desk-{written:yyyyMMdd-HHmmssfff}{(author.Length > 0 ? By : "")}{Uri.EscapeDataString(author)}-{token}.txt";

    public static bool CanName(string author) =>
        Uri.EscapeDataString(author).Length <= LongestAuthor && !author.Any(char.IsControl);

    public static string? AuthorOf(string name) => name.Contains(By, StringComparison.Ordinal)
        && Pattern().Match(name).Groups["author"] is { Success: true } author
            ? Uri.UnescapeDataString(author.Value)
            : null;

    public static bool Is(string name) => Pattern().IsMatch(name);

    [GeneratedRegex(@"^desk-[0-9]{8}-[0-9]{9}(-by-(?<author>[\w%.~-]+))?-[0-9a-f]{8}\.txt\z")]
    private static partial Regex Pattern();
}
