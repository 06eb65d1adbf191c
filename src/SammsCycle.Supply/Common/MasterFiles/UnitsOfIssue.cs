namespace SammsCycle.Supply.Common;

/// <summary>The words that people type for the common units of issue.</summary>
internal static class UnitsOfIssue
{
    /// <summary>The column in which an export gives the word for a home's own unit.</summary>
    public const string WordHeading = "ui_word";

    private static readonly Lazy<Dictionary<string, string>> Codes = new(() => Languages.Read("units"));

    public static bool IsCode(string text) => text.Length == 2 && text.All(char.IsAsciiLetter);

    /// <summary>The code for a word in capitals, singular or plural. Anything else comes back as it is.</summary>
    public static string CodeOf(string word) =>
        word is [<= 'Z', <= 'Z'] ? word : Known(word) ?? Known(word.TrimEnd('.', 'S')) ?? word;

    private static string? Known(string word) => Codes.Value.GetValueOrDefault(Languages.Plain(word));
}
