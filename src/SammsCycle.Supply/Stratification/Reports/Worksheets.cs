using SammsCycle.Supply.Demand;
using SammsCycle.Supply.Policy.Tables;
using SammsCycle.Supply.Requirements;

namespace SammsCycle.Supply.Stratification;

/// <summary>F-161 and F-162: the worksheets of the items that call for one, and the summaries of all.</summary>
internal sealed class Worksheets(StratificationTables tables, YearMonth openMonth)
{
    public static readonly Listing<Line> Replenishment = Define("F-161", "Stratification worksheet");
    public static readonly Listing<Line> Nso = Define("F-162", "NSO stratification summary");

    private readonly IReadOnlyList<SequenceElement> sequence = tables.Policy.Sequence;
    private readonly Dictionary<Heading, Worksheet> summaries = [];

    /// <summary>The lines of the item's own worksheet; none if it calls for none.</summary>
    public List<FormattedRow> OwnSheet(StratifiedItem item)
    {
        if (PrintReasons.Of(item, tables) is not { Length: > 0 } reasons)
        {
            return [];
        }

        var heading = HeadingOf(item) with { Nsn = item.Item.Nsn, Reasons = reasons };
        return [.. RowsOf(heading, new Worksheet().Add(item), item.Record.Position)];
    }

    public void AddToSummary(StratifiedItem item)
    {
        var heading = HeadingOf(item);
        SheetIn(summaries, heading with { Blocks = heading.Blocks with { C = "" } }).Add(item);
    }

    /// <summary>A summary for each block B, each block A and the centre, and each demand value within them.</summary>
    public List<FormattedRow> Summaries()
    {
        var rolledUp = new Dictionary<Heading, Worksheet>();
        foreach (var (heading, sheet) in summaries)
        {
            var wider = from blocks in new[] { heading.Blocks, heading.Blocks with { B = "" }, ControlBlocks.None }
                        from value in new[] { heading.Value, "" }
                        select heading with { Blocks = blocks, Value = value };
            foreach (var each in wider.Distinct())
            {
                SheetIn(rolledUp, each).Add(sheet);
            }
        }

        return [.. rolledUp.SelectMany(summary => RowsOf(summary.Key, summary.Value))];
    }

    private static Worksheet SheetIn(Dictionary<Heading, Worksheet> sheets, Heading heading) =>
        sheets.TryGetValue(heading, out var sheet) ? sheet : sheets[heading] = new Worksheet();

    private static Listing<Line> Define(string number, string title)
    {
        var columns = new Columns<Line>()
            .Text("worksheet", line => line.Sheet.Title)
            .Text("kind", line => line.Sheet.Kind)
            .Text("block_a", line => line.Sheet.Heading.Blocks.A)
            .Text("block_b", line => line.Sheet.Heading.Blocks.B)
            .Text("block_c", line => line.Sheet.Heading.Blocks.C)
            .Text("demand_value_code", line => line.Sheet.Heading.Value)
            .Text("nsn", line => line.Sheet.Nsn)
            .Text("reason", line => line.Sheet.Heading.Reasons)
            .Text("measure", line => line.InDollars ? "dollars" : "units")
            .Text("line", line => line.Name);
        Figure("required", figures => figures.Required);
        Figure("serviceable", figures => figures.Serviceable);
        Figure("unserviceable", figures => figures.Unserviceable);
        Figure("on_contract", figures => figures.OnContract);
        Figure("on_purchase_request", figures => figures.OnPurchaseRequest);
        Figure("applied", figures => figures.Applied);
        Figure("deficit", figures => figures.Deficit);
        columns
            .Text("name", line => line.Sheet.Subject?.Item.Name).AfterDate()
            .Text("ui", line => line.Sheet.Subject?.Item.Unit).AfterDate()
            .Add(new Column("price", IsNumber: true), line => line.Sheet.Price).AfterDate()
            .Add(new Column("cost", IsNumber: true), line => line.Sheet.Cost).AfterDate()
            .Add(new Column("qfd", IsNumber: true), line => line.Sheet.Qfd).AfterDate();
        return new Listing<Line>(number, title, columns)
        {
            PageBy = "worksheet",
            KeepsSectionsWhole = true,
            HasTotals = false,
            Form = WorksheetForm.Form,
            Worth = line => line.Sheet.Worth,
        };

        Columns<Line> Figure(string name, Func<Figures, decimal> figure) =>
            columns.Add(
                new Column(name, IsNumber: true), line => Cell(figure(line.Figures), line.InDollars));
    }

    private static string Cell(decimal figure, bool inDollars) => (Math.Sign(figure), inDollars) switch
    {
        (0, true) => "0.00",
        (0, false) => "0",
        (_, true) => figure.ToString("F2"),
        _ => ((long)figure).ToString(),
    };

    private Heading HeadingOf(StratifiedItem item)
    {
        var isReplenishment = item.Record.Kind == ItemKind.Replenishment;
        var blocks = isReplenishment ? ControlBlocks.Of(item.Item, sequence) : ControlBlocks.None;
        var value = isReplenishment && tables.Policy.SummarizesByValue ? item.Record.Levels.DemandValue.Code() : "";
        return new Heading(item.Record.Kind, blocks, value);
    }

    private IEnumerable<FormattedRow> RowsOf(Heading heading, Worksheet sheet, ItemPosition? subject = null)
    {
        // A capped listing keeps its summaries.
        var worth = heading.Nsn is null ? long.MaxValue : sheet.Value;
        var facts = new SheetFacts(heading, heading.Title(sheet.Items), worth, subject);
        bool[] measures = (heading.Kind, tables.Policy.PrintoutType) switch
        {
            (ItemKind.Replenishment, "Q") => [false],
            (ItemKind.Replenishment, "D") => [true],
            _ => [false, true],
        };
        var listing = heading.Kind == ItemKind.Nso ? Nso : Replenishment;
        foreach (var inDollars in measures)
        {
            foreach (var (name, figures) in sheet.Lines(inDollars, openMonth))
            {
                yield return listing.Format(new Line(facts, inDollars, name, figures));
            }
        }
    }

    /// <summary>Whose worksheet it is: an item's if it has a stock number, and otherwise a summary's.</summary>
    public readonly record struct Heading(
        ItemKind Kind, ControlBlocks Blocks, string Value, Nsn? Nsn = null, string Reasons = "")
    {
        // Pages are in the order of their titles. A comma sorts before a full stop, so a block's items come before its
        // summary.
        public string Title(long items)
        {
            var blocks = Blocks.ToString();
            var kind = Value.Length > 0 ? $"VALUE {Value}" : Kind.ToString().ToUpperInvariant();
            return Nsn is { } nsn
                ? $"{blocks}{(blocks.Length > 0 ? ", " : "")}NSN {nsn}: {Reasons}"
                : $"{(blocks.Length > 0 ? blocks : "WHOLE CENTRE")}. {kind} SUMMARY OF "
                    + $"{Wording.Count(items, "item").ToUpperInvariant()}";
        }
    }

    /// <summary>What is the same on every line of a worksheet, and so is put into words only once.</summary>
    public sealed record SheetFacts(Heading Heading, string Title, decimal Worth, ItemPosition? Subject)
    {
        public string Kind { get; } = Heading.Kind.ToString().ToLowerInvariant();

        public string Nsn { get; } = $"{Heading.Nsn}";

        public string Price { get; } = $"{Subject?.Item.Price.Dollars.RoundedTo(4):F4}";

        public string Cost { get; } = $"{Subject?.Item.Cost.Dollars.RoundedTo(4):F4}";

        public string Qfd { get; } = $"{Subject?.Schedule.Qfd.RoundedTo(2):F2}";
    }

    public sealed record Line(SheetFacts Sheet, bool InDollars, string Name, Figures Figures);
}
