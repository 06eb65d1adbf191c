using System.CommandLine;
using SammsCycle.Batch;
using SammsCycle.Supply.Importing;

namespace SammsCycle.Cli.Commands;

/// <summary>The options by which a planner tells `import` how to read a sheet.</summary>
internal sealed class SheetOptions
{
    private readonly Option<string?> sheet = Valued<string?>("--sheet", "NAME", "The worksheet to read.");

    private readonly Option<string[]> map = Valued<string[]>(
        "--map",
        "HEADING=COLUMN",
        "What a column is: a column of items, on_hand, on_order, demand, lead_time_days, lead_time_weeks, "
        + "lead_time_months, a month such as 2025-01, or ignore. The home remembers it.");

    private readonly Option<int?> headingRow =
        Valued<int?>("--heading-row", "N", "The row where the headings start, or 0 if there are none.");

    private readonly Option<int?> firstRow = Valued<int?>("--first-row", "N", "The row of the first item.");

    private readonly Option<bool> transpose =
        new("--transpose") { Description = "The sheet has a column for each item and a row for each period." };

    private readonly Option<string?> periodsFrom =
        Valued<string?>("--periods-from", "COLUMN", "The first column of demand, by heading or letter, or none.");

    private readonly Option<string?> firstPeriod = Valued<string?>(
        "--first-period",
        "PERIOD",
        "The month (2025-01) or week (2025-W01, or a date) of the first column of demand. The rest follow on.");

    private readonly Option<bool> newestFirst = new("--newest-first")
    {
        Description = "The first column of demand is the newest, and the rest go back in time from --first-period.",
    };

    private readonly Option<string?> blanks =
        Valued<string?>("--blanks", "zero|unknown", "What blank cells before an item's first figure of demand mean.");

    private readonly Option<string?> issues = Valued<string?>(
        "--issues", "negative|positive|TYPES", "Which rows of a log are demand: those of one sign, or of some types.");

    private readonly Option<int?> pricePer = Valued<int?>("--price-per", "N", "How many units each price is for.");

    private readonly Option<string?> leadingZeros =
        Valued<string?>("--leading-zeros", "ignore|keep", "Whether part numbers 123 and 00123 are one item or two.");

    private readonly Option<bool> addRepeats =
        new("--add-repeats") { Description = "Adds up the stock and demand of rows that repeat an item." };

    private readonly Option<bool> skipBadRows =
        new("--skip-bad-rows") { Description = "Takes the sound rows, and lists the others with their faults." };

    private readonly Option<string?> earlierTotals = Valued<string?>(
        "--earlier-totals",
        "replace|keep",
        "Whether a sheet by store takes the place of the stock that sheets with no stores gave, or adds to it.");

    private readonly NotationOptions notation = new();

    public void AddTo(Command command)
    {
        Option[] options =
        [
            sheet, map, headingRow, firstRow, transpose, periodsFrom, firstPeriod, newestFirst, blanks, issues,
            pricePer, leadingZeros, addRepeats, skipBadRows, earlierTotals,
        ];
        Array.ForEach(options, command.Add);
        notation.AddTo(command);
    }

    /// <exception cref="RefusedException">An option has a value that it does not take.</exception>
    public ImportOptions Of(Invocation call) => new()
    {
        Maps = call.Get(map) ?? [],
        Sheet = call.Get(sheet),
        HeadingRow = call.Get(headingRow),
        FirstRow = call.Get(firstRow),
        IsTransposed = call.Get(transpose),
        Notation = notation.Of(call),
        PeriodsFrom = call.Get(periodsFrom),
        FirstPeriod = call.Get(firstPeriod),
        IsNewestFirst = call.Get(newestFirst),
        BlanksAreZeros = Choice(call, blanks, yes: "zero", no: "unknown"),
        Issues = call.Get(issues),
        PricePer = call.Get(pricePer) is not < 1
            ? call.Get(pricePer)
            : throw new RefusedException("--price-per must be 1 or more"),
        IgnoresLeadingZeros = Choice(call, leadingZeros, yes: "ignore", no: "keep"),
        AddsRepeats = call.Get(addRepeats),
        SkipsBadRows = call.Get(skipBadRows),
        ReplacesTotals = Choice(call, earlierTotals, yes: "replace", no: "keep"),
        Today = DateOnly.FromDateTime(call.Terminal.Now()),
    };

    private static Option<T> Valued<T>(string name, string value, string description) =>
        new(name) { Description = description, HelpName = value };

    private static bool? Choice(Invocation call, Option<string?> option, string yes, string no) =>
        call.Get(option)?.ToLowerInvariant() switch
        {
            null => null,
            var word when word == yes || word == no => word == yes,
            var other => throw new RefusedException($"{option.Name} \"{other}\" is not {yes} or {no}"),
        };
}
