using System.Text;
using System.Text.Encodings.Web;
using System.Text.RegularExpressions;
using SammsCycle.Supply;

namespace SammsCycle.Desk;

/// <summary>Marks the codes, abbreviations and trade's words in a text, so that each opens its meaning.</summary>
internal static partial class Terms
{
    // Most of the glossary's words, such as "home" and "family", also have an everyday sense, so only these are marked.
    private const string Phrases = "reorder point|safety level|war reserve|maximum release quantity|purchase request|"
        + "procurement cycle|procurement group|release order|due-in|backorder|requisition|stratification|"
        + "direct delivery|priority|deck|inbox|outbox|violation|rerun|DoDAAC";

    /// <summary>The text as HTML, with the first use of each term marked.</summary>
    public static string Marked(string text)
    {
        var html = new StringBuilder();
        var seen = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        var done = 0;
        foreach (Match term in Candidates().Matches(text))
        {
            if (MeaningOf(term.Value) is { } meaning && seen.Add(term.Value))
            {
                html.Append(Encoded(text[done..term.Index]))
                    .Append($"<abbr title=\"{Encoded(meaning)}\">{Encoded(term.Value)}</abbr>");
                done = term.Index + term.Length;
            }
        }
        return Quoted().Replace(html.Append(Encoded(text[done..])).ToString(), "<code>$1</code>");
    }

    private static string Encoded(string text) => HtmlEncoder.Default.Encode(text);

    private static string? MeaningOf(string term) => term switch
    {
        ['F', '-', ..] => SupplySystem.Batch.Listings.FirstOrDefault(each => each.Number == term) is { } listing
            ? $"{listing.Title}. {Glossary.Find("Listing")?.Meaning}"
            : null,
        ['t', 'a', 'b', 'l', 'e', ..] => Glossary.Find("Policy table")?.Meaning,
        _ when Glossary.Find(term) is { } entry && IsCapitals(term) == IsCapitals(entry.Terms) =>
            MeaningOf(entry),
        ['Y' or 'Z', _, _] => SupplySystem.Layouts.FirstOrDefault(layout => layout.Dic == term)?.Title,
        _ => null,
    };

    // An abbreviation that is also a field's name, as SSC is, brings its codes with it.
    private static string MeaningOf(GlossaryEntry entry)
    {
        var meaning = entry.Terms.Contains(',') ? $"{entry.Terms}: {entry.Meaning}" : entry.Meaning;
        var codes = IsCapitals(entry.Terms) ? Glossary.CodesOf(entry.Terms.ToLowerInvariant()) : [];
        return string.Join('\n', [meaning, .. codes.Select(code => $"{code.Value}: {code.Meaning}")]);
    }

    private static bool IsCapitals(string text) => !text.Any(char.IsLower);

    // A command between backticks, as they are once encoded.
    [GeneratedRegex("&#x60;([^<>\"]*?)&#x60;")]
    private static partial Regex Quoted();

    // A word in capitals beside another is passed over, since it is probably part of an item's name: "MAP, ROAD".
    [GeneratedRegex(
        @"\bF-\d+[A-Z]?\b|\btable \d{3}\b|(?<![A-Z]{2},? |[\w-])[A-Z][A-Z0-9_]{2,6}(?![\w-]|,? [A-Z]{2})"
        + $@"|\b(?i:{Phrases})\b")]
    private static partial Regex Candidates();
}
