using SammsCycle.Supply.Demand;
using SammsCycle.Supply.Policy.Tables;
using SammsCycle.Supply.Requirements;

namespace SammsCycle.Supply.Stratification;

/// <summary>F-161 and F-162: the worksheets of the items that call for one, and the summaries of all.</summary>
internal sealed class Worksheets(Centre centre, StratificationTables tables)
{
    public static readonly Listing<Line> Replenishment = Define("F-161", "Stratification worksheet");
    public static readonly Listing<Line> Nso = Define("F-162", "NSO stratification summary");

    private readonly IReadOnlyList<SequenceElement> sequence = tables.Policy.Sequence;
    private readonly Dictionary<Heading, Worksheet> summaries = [];

    public void Add(StratifiedItem item)
    {
        var isReplenishment = item.Record.Kind == ItemKind.Replenishment;
        var blocks = isReplenishment ? ControlBlocks.Of(item.Item, sequence) : ControlBlocks.None;
        var value = isReplenishment && tables.Policy.SummarizesByValue ? item.Record.Levels.DemandValue.Code() : "";
        var heading = new Heading(item.Record.Kind, blocks, value);
        SheetIn(summaries, heading with { Blocks = blocks with { C = "" } }).Add(item);
        if (PrintReasons.Of(item, tables) is { Length: > 0 } reasons)
        {
            var own = heading with { Nsn = item.Item.Nsn, Reasons = reasons };
            Print(own, new Worksheet().Add(item), item.Record.Position);
        }
    }

    /// <summary>
    /// Prints a summary for each block B, each block A and the centre, and for each demand value within them.
    /// </summary>
    public void PrintSummaries()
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

        foreach (var (heading, sheet) in rolledUp)
        {
            Print(heading, sheet);
        }
    }

    private static Worksheet SheetIn(Dictionary<Heading, Worksheet> sheets, Heading heading) =>
        sheets.TryGetValue(heading, out var sheet) ? sheet : sheets[heading] = new Worksheet();

    private static Listing<Line> Define(string number, string title)
    {
        var columns = new Columns<Line>()
            .Text("worksheet", line => line.Title)
            .Text("kind", line => line.Heading.Kind.ToString().ToLowerInvariant())
            .Text("block_a", line => line.Heading.Blocks.A)
            .Text("block_b", line => line.Heading.Blocks.B)
            .Text("block_c", line => line.Heading.Blocks.C)
            .Text("demand_value_code", line => line.Heading.Value)
            .Text("nsn", line => line.Heading.Nsn)
            .Text("reason", line => line.Heading.Reasons)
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
            .Text("name", line => line.Subject?.Item.Name).AfterDate()
            .Text("ui", line => line.Subject?.Item.Unit).AfterDate()
            .Number("price", line => line.Subject?.Item.Price.Dollars, 4).AfterDate()
            .Number("cost", line => line.Subject?.Item.Cost.Dollars, 4).AfterDate()
            .Number("qfd", line => line.Subject?.Schedule.Qfd, 2).AfterDate();
        return new Listing<Line>(number, title, columns)
        {
            PageBy = "worksheet",
            KeepsSectionsWhole = true,
            HasTotals = false,
            Form = WorksheetForm.Form,
            Worth = line => line.Worth,
        };

        Columns<Line> Figure(string name, Func<Figures, decimal> figure) =>
            columns.Add(
                new Column(name, IsNumber: true), line => Cell(figure(line.Figures), line.InDollars));
    }

    private static string Cell(decimal figure, bool inDollars) => (figure, inDollars) switch
    {
        (0, true) => "0.00",
        (_, true) => figure.ToString("F2"),
        _ => ((long)figure).ToString(),
    };

    private void Print(Heading heading, Worksheet sheet, ItemPosition? subject = null)
    {
        var title = heading.Title(sheet.Items);

        // A capped listing keeps its summaries.
        var worth = heading.Nsn is null ? long.MaxValue : sheet.Value;
        bool[] measures = (heading.Kind, tables.Policy.PrintoutType) switch
        {
            (ItemKind.Replenishment, "Q") => [false],
            (ItemKind.Replenishment, "D") => [true],
            _ => [false, true],
        };
        foreach (var inDollars in measures)
        {
            foreach (var (name, figures) in sheet.Lines(inDollars, centre.OpenMonth))
            {
                centre.Output.Print(
                    heading.Kind == ItemKind.Nso ? Nso : Replenishment,
                    new Line(title, heading, inDollars, name, figures, worth, subject));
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

    public sealed record Line(
        string Title, Heading Heading, bool InDollars, string Name, Figures Figures, decimal Worth,
        ItemPosition? Subject);
}
