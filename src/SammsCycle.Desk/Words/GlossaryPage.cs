namespace SammsCycle.Desk;

/// <summary>The whole glossary.</summary>
internal static class GlossaryPage
{
    public static Answer Show(Visit visit, HomeFiles files)
    {
        var tables = Glossary.Entries.GroupBy(entry => entry.Section).Select(section => Part.Table(
            section.Key,
            ["Term", "Meaning"],
            section.Select(entry => new[]
            {
                new Cell(entry.Terms) { Style = "term" },
                new Cell(entry.Meaning.Replace("** ", ": ").Replace("**", "")) { Style = "text" },
            })));
        return new Page("Glossary", "", [.. tables])
        {
            Lead = "On any page, a word with a dotted line under it opens its meaning when you click it.",
        }.For(visit, files);
    }
}
