using System.Text.RegularExpressions;
using SammsCycle.Listings;
using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Explanation;

namespace SammsCycle.Desk;

/// <summary>Some text, and where it leads if it is a link.</summary>
internal sealed record Cell(string Text, string? Link = null)
{
    public string Style { get; init; } = "";

    /// <summary>It is our own words, whose terms open their meanings.</summary>
    public bool IsProse { get; init; }

    public static implicit operator Cell(string text) => new(text);

    public static Cell Of(object? value, string? link = null) =>
        new(value is DateOnly date ? $"{date:O}" : $"{value}", link);

    public static Cell Number(decimal? number, string? link = null) =>
        new($"{number:#,0.##}", link) { Style = "number" };

    public static Cell Dollars(decimal? dollars) => new($"{dollars:$#,0.00;-$#,0.00}") { Style = "number" };

    /// <summary>Text that may take several lines.</summary>
    public static Cell Prose(string text) => new(text) { Style = "text", IsProse = true };

    public static Cell Name(Item item, string? link) => new(ItemLabel.Of(item).Title, link) { Style = "name" };
}

/// <summary>A figure at the head of a page, which opens onto its reason.</summary>
internal sealed record Fact(string Label, Cell Figure, string Note = "");

/// <summary>The parts that pages are made of, each as HTML.</summary>
internal static partial class Part
{
    private const int MostRows = 200;

    public static string Facts(params Fact[] facts) => Templates.Fill("facts", new { Facts = facts });

    public static string Links(params IEnumerable<Cell> links) => Templates.Fill("links", new { Links = links });

    /// <summary>Links to what can be done next.</summary>
    public static string Steps(params IEnumerable<Cell> links) =>
        Templates.Fill("links", new { Links = links, Style = "steps" });

    public static string Heading(string title) => Templates.Fill("heading", new { Title = title });

    public static string Notes(string title, string text) =>
        Templates.Fill("notes", new { Title = title, Text = text });

    /// <summary>A button that sends an empty form.</summary>
    public static string Button(string text, string action) => Templates.Fill("button", new Cell(text, action));

    public static string Charts(IEnumerable<string> charts) =>
        Templates.Fill("charts", new { Charts = charts.ToList() });

    /// <summary>A table of its first rows. With none it says so, or if it has nothing to say it is left out.</summary>
    public static string Table(string title, string[] captions, IEnumerable<Cell[]> rows, string ifEmpty = "")
    {
        var shown = rows.Take(MostRows + 1).ToList();
        var table = new
        {
            Title = title,
            Anchor = AnchorOf(title),
            Captions = captions.Select((text, at) => new Cell(text) { Style = shown.FirstOrDefault()?[at].Style ?? "" })
                .ToList(),
            Rows = shown.Take(MostRows).ToList(),
            Note = shown.Count switch
            {
                0 => ifEmpty,
                > MostRows => $"These are the first {MostRows}.",
                _ => "",
            },
        };
        return shown.Count == 0 && ifEmpty.Length == 0 ? "" : Templates.Fill("table", table);
    }

    /// <summary>A table with the columns of a listing or an export.</summary>
    public static string Table<T>(
        Visit visit, string title, Columns<T> columns, IEnumerable<T> rows, string ifEmpty = "")
    {
        var shown = columns.All.Index().Where(each => !each.Item.IsDataOnly).ToList();
        return Table(
            title,
            [.. shown.Select(each => Sentence(each.Item.Name))],
            rows.Select(columns.CellsOf)
                .Select(cells => shown.Select(each => CellOf(each.Item, cells[each.Index])).ToArray()),
            ifEmpty);

        Cell CellOf(Column column, string text) => column switch
        {
            { IsNumber: true } => new Cell(text) { Style = "number" },
            { Name: "nsn" } when Nsn.TryParse(text, out var nsn) => new Cell(text, visit.LinkTo(nsn)),
            _ => text,
        };
    }

    public static string Story(IEnumerable<NarrativeSection> sections, bool isFolded = false) => Templates.Fill(
        "story",
        new
        {
            IsFolded = isFolded,
            Sections = sections.Where(section => section.Lines.Count > 0)
                .Select(section => new { section.Heading, Anchor = AnchorOf(section.Heading), section.Lines }),
        });

    /// <summary>"ALT days" for alt_days.</summary>
    public static string Sentence(string name) => name switch
    {
        "ui" => "Unit of issue",
        "" => "",
        _ => string.Join(' ', (char.ToUpperInvariant(name[0]) + name[1..]).Split('_', ' ').Select(InCapitalsIfShort)),
    };

    // The glossary knows which words are abbreviations.
    private static string InCapitalsIfShort(string word) =>
        Glossary.Find(word)?.Terms.Split(", ").Contains(word.ToUpperInvariant()) == true
            ? word.ToUpperInvariant()
            : word;

    // The first word, so that "Reorder point (213902b)" is at #reorder.
    private static string AnchorOf(string heading) => FirstWord().Match(heading).Value.ToLowerInvariant();

    [GeneratedRegex("[A-Za-z]+")]
    private static partial Regex FirstWord();
}
