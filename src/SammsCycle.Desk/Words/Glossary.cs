using System.Text.RegularExpressions;

namespace SammsCycle.Desk;

/// <summary>A row of the glossary. It may explain several terms, such as ALT and PLT.</summary>
internal sealed record GlossaryEntry(string Section, string Terms, string Meaning);

/// <summary>A code that a field may hold, and what it means.</summary>
internal sealed record Code(string Value, string Meaning = "");

/// <summary>
/// The manual's glossary, which is built into the program. It is the one source of the meanings that the desk gives.
/// </summary>
internal static partial class Glossary
{
    private const string CodeSection = "Codes on forms";

    private static readonly Dictionary<string, GlossaryEntry> ByTerm = new(StringComparer.OrdinalIgnoreCase);
    private static readonly Dictionary<string, List<Code>> ByField = [];

    static Glossary()
    {
        Entries = [.. Read(Templates.Asset("glossary.md").Split('\n'))];
        foreach (var entry in Entries)
        {
            foreach (var term in entry.Terms.Split(", "))
            {
                if (entry.Section == CodeSection)
                {
                    ByField[term] = [.. CodesIn(entry.Meaning)];
                }
                else
                {
                    ByTerm.TryAdd(term, entry);
                }
            }
        }
    }

    public static List<GlossaryEntry> Entries { get; }

    /// <summary>A card's code is also found under its family, as A0A is under A0_.</summary>
    public static GlossaryEntry? Find(string term) =>
        ByTerm.GetValueOrDefault(term) ?? (term.Length == 3 ? ByTerm.GetValueOrDefault($"{term[..2]}_") : null);

    /// <summary>The codes of a field of one card, or else of every field of that name.</summary>
    public static List<Code> CodesOf(string field, string dic = "") =>
        ByField.GetValueOrDefault($"{dic} {field}") ?? ByField.GetValueOrDefault(field) ?? [];

    /// <summary>Such as "A: serviceable"; the code alone if the glossary does not have it.</summary>
    public static string Spelt(string field, object code) =>
        CodesOf(field).Find(each => each.Value == $"{code}") is { } known ? $"{code}: {known.Meaning}" : $"{code}";

    private static IEnumerable<GlossaryEntry> Read(string[] lines)
    {
        var section = "";
        foreach (var (index, line) in lines.Index())
        {
            section = line.StartsWith("## ", StringComparison.Ordinal) ? line[3..].Trim() : section;
            var isHeading = IsRule(line) || IsRule(lines.ElementAtOrDefault(index + 1) ?? "");
            if (!isHeading && line.Split('|', StringSplitOptions.TrimEntries) is ["", var terms, var meaning, ""])
            {
                yield return new GlossaryEntry(section, terms.Replace("`", ""), meaning.Replace("`", ""));
            }
        }

        static bool IsRule(string line) => line.StartsWith("|---", StringComparison.Ordinal);
    }

    // "**A** serviceable; **F** needs repair"
    private static IEnumerable<Code> CodesIn(string text) =>
        from match in CodeAndMeaning().Matches(text)
        from value in match.Groups[1].Value.Split(", ")
        select new Code(value, match.Groups[2].Value.TrimEnd(';', ' '));

    [GeneratedRegex(@"\*\*([^*]+)\*\* ([^*]+)")]
    private static partial Regex CodeAndMeaning();
}
