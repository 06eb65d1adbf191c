using SammsCycle.Cards.Sheets;

namespace SammsCycle.Supply.Importing;

/// <summary>
/// What the planner has said about a sheet. It is kept in the run's plan, so that a rerun reads it alike.
/// </summary>
internal sealed record ImportOptions
{
    /// <summary>For <see cref="PeriodsFrom"/>: no column is a period of demand, whatever it looks like.</summary>
    public const string NoPeriods = "none";

    /// <summary>Each is HEADING=COLUMN.</summary>
    public IReadOnlyList<string> Maps { get; init; } = [];

    public string? Sheet { get; init; }

    /// <summary>0 for a sheet that has no headings.</summary>
    public int? HeadingRow { get; init; }

    public int? FirstRow { get; init; }

    /// <summary>The items run across the sheet, and the periods down.</summary>
    public bool IsTransposed { get; init; }

    public Notation Notation { get; init; } = new();

    /// <summary>The heading or the letter of the first column of demand.</summary>
    public string? PeriodsFrom { get; init; }

    /// <summary>The month or week of the first column of demand, where the headings do not say.</summary>
    public string? FirstPeriod { get; init; }

    /// <summary>The columns of demand go back in time from the first.</summary>
    public bool IsNewestFirst { get; init; }

    /// <summary>Whether a blank cell of demand is a zero or unknown; null to tell from the sheet.</summary>
    public bool? BlanksAreZeros { get; init; }

    /// <summary>Which rows of a log are demand: a sign, or kinds of movement between commas.</summary>
    public string? Issues { get; init; }

    /// <summary>How many units each price is for, where the sheet does not say.</summary>
    public int? PricePer { get; init; }

    /// <summary>Whether 123 and 00123 are one item; null to ask.</summary>
    public bool? IgnoresLeadingZeros { get; init; }

    /// <summary>Rows that repeat an item add to its stock and demand.</summary>
    public bool AddsRepeats { get; init; }

    public bool SkipsBadRows { get; init; }

    /// <summary>
    /// Whether a sheet by store takes the place of stock that a sheet of totals gave, or adds to it; null to ask.
    /// </summary>
    public bool? ReplacesTotals { get; init; }

    /// <summary>
    /// False in the plan of a release that asked fewer questions. Nobody can answer a replay, so it only warns.
    /// </summary>
    public bool AsksInDoubt { get; init; } = true;

    /// <summary>The day of the import, which dates what is on order in a home that has no business date yet.</summary>
    public DateOnly Today { get; init; }

    public static ImportOptions From(IReadOnlyList<string> words)
    {
        var given = words.Select(word => word.Split('=', 2)).ToLookup(pair => pair[0], pair => pair[1]);
        return new ImportOptions
        {
            Maps = [.. given["map"]],
            Sheet = Text("sheet"),
            HeadingRow = Number("heading-row"),
            FirstRow = Number("first-row"),
            IsTransposed = given.Contains("transpose"),
            Notation = Notation.From(words),
            PeriodsFrom = Text("periods-from"),
            FirstPeriod = Text("first-period"),
            IsNewestFirst = given.Contains("newest-first"),
            BlanksAreZeros = Choice("blanks-are-zeros"),
            Issues = Text("issues"),
            PricePer = Number("price-per"),
            IgnoresLeadingZeros = Choice("ignore-leading-zeros"),
            AddsRepeats = given.Contains("add-repeats"),
            SkipsBadRows = given.Contains("skip-bad-rows"),
            ReplacesTotals = Choice("replace-totals"),
            AsksInDoubt = given.Contains("ask-in-doubt"),
            Today = DateOnly.Parse(given["today"].Single()),
        };

        string? Text(string name) => given[name].FirstOrDefault();

        int? Number(string name) => Text(name) is { } text ? int.Parse(text) : null;

        bool? Choice(string name) => Text(name) is { } text ? bool.Parse(text) : null;
    }

    public List<string> ToWords()
    {
        (string Name, object? Value)[] options =
        [
            .. Maps.Select(map => ("map", (object?)map)),
            ("sheet", Sheet),
            ("heading-row", HeadingRow),
            ("first-row", FirstRow),
            ("transpose", Flag(IsTransposed)),
            ("periods-from", PeriodsFrom),
            ("first-period", FirstPeriod),
            ("newest-first", Flag(IsNewestFirst)),
            ("blanks-are-zeros", BlanksAreZeros),
            ("issues", Issues),
            ("price-per", PricePer),
            ("ignore-leading-zeros", IgnoresLeadingZeros),
            ("add-repeats", Flag(AddsRepeats)),
            ("skip-bad-rows", Flag(SkipsBadRows)),
            ("replace-totals", ReplacesTotals),
            ("ask-in-doubt", Flag(AsksInDoubt)),
            ("today", Today.ToString("O")),
        ];
        return
        [
            .. options.Where(each => each.Value is not null).Select(each => $"{each.Name}={each.Value}"),
            .. Notation.ToWords(),
        ];

        static string? Flag(bool isSet) => isSet ? "yes" : null;
    }
}
