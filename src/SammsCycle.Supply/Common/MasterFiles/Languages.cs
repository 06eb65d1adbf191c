using System.Text.RegularExpressions;
using SammsCycle.Batch.Files;

namespace SammsCycle.Supply.Common;

/// <summary>The words of other languages that sheets are written in. The lists are ours, in Common/words.</summary>
internal static partial class Languages
{
    private const string Accented = "áàâãäåçéèêëíìîïñóòôõöúùûüºª";
    private const string Unaccented = "aaaaaaceeeeiiiinooooouuuuoa";
    private const int MostWordsInAPhrase = 4;

    private static readonly Lazy<Dictionary<string, string>> Months = new(() => Read("months"));
    private static readonly Lazy<Dictionary<string, string>> Headings = new(() => Read("headings"));

    /// <summary>Text in small letters, without accents.</summary>
    public static string Plain(string text) =>
        string.Concat(text.ToLowerInvariant().Replace("ß", "ss")
            .Where(letter => letter is not (>= '\u0300' and <= '\u036f'))
            .Select(letter => Accented.IndexOf(letter) is >= 0 and var at ? Unaccented[at] : letter));

    /// <summary>Text with each name of a month as its English abbreviation: "Ago 2026" as "Aug 2026".</summary>
    public static string WithEnglishMonths(string text) =>
        Word().Replace(Of().Replace(text, " "), word => Months.Value.GetValueOrDefault(Plain(word.Value), word.Value));

    /// <summary>A heading with each phrase that is known put into English. The rest stays as it is.</summary>
    public static string InEnglish(string heading) =>
        Words().Replace(heading, run => string.Join(' ', Translated(run.Value.Split(' ')).Where(word => word != "")));

    /// <summary>
    /// What each phrase of a list means. A line has a meaning, a colon, and then its phrases between commas.
    /// </summary>
    public static Dictionary<string, string> Read(string list)
    {
        var text = EmbeddedFile.In(typeof(Languages).Assembly, "words").Single(file => file.Name == $"{list}.txt")
            .ReadText();
        var phrases =
            from line in text.Split('\n')
            where line.Contains(':') && !line.StartsWith('#')
            let parts = line.Split(':', 2)
            from phrase in parts[1].Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
            select (Phrase: Plain(phrase), Meaning: parts[0]);
        return phrases.Distinct().ToDictionary(each => each.Phrase, each => each.Meaning);
    }

    // The longest phrase wins: "prix d achat" before "prix".
    private static IEnumerable<string> Translated(string[] words)
    {
        for (var at = 0; at < words.Length;)
        {
            var length = Math.Min(MostWordsInAPhrase, words.Length - at);
            string? english;
            while (!Headings.Value.TryGetValue(Plain(string.Join(' ', words, at, length)), out english) && length > 1)
            {
                length--;
            }

            yield return english ?? words[at];
            at += length;
        }
    }

    [GeneratedRegex(@"\p{L}+( \p{L}+)*")]
    private static partial Regex Words();

    [GeneratedRegex(@"\p{L}{3,}")]
    private static partial Regex Word();

    // The "de" of "enero de 2026", and the stop of "5. Mai 2026".
    [GeneratedRegex(@" del? |(?<=[0-9])\. (?=\p{L})", RegexOptions.IgnoreCase)]
    private static partial Regex Of();
}
