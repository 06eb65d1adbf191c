using SammsCycle.Batch.Output;
using SammsCycle.Supply.Catalog;

namespace SammsCycle.Supply.Demand;

/// <summary>Why demand history is printed, for whom, and how much of it.</summary>
/// <param name="Action">The action code.</param>
/// <param name="Orc">Who gets it; null for each item's own manager.</param>
/// <param name="WithReturns">Returns are listed too.</param>
internal sealed record HistoryRequest(string Action, string? Orc = null, bool WithReturns = true)
{
    public const string Management = "99";

    public Func<DemandSource, bool> Sources { get; init; } = _ => true;

    /// <summary>What is to be said beside a family's total.</summary>
    public Func<FamilyDemand, string> Remark { get; init; } = _ => "";
}

/// <summary>F-191 and F-42: one form of listing, over two sets of periods.</summary>
internal sealed class HistoryListing
{
    private readonly Period[] periods;

    private HistoryListing(
        string number,
        string title,
        string source,
        (string Name, string Caption, string Code)[] fixedCodes,
        params Period[] periods)
    {
        this.periods = periods;
        var columns = new Columns<Line>()
            .Text("heading", line => line.Heading).Captioned("ORC").PrintOnly()
            .Text("orc", line => line.Orc).DataOnly()
            .Text("action", line => line.Action).DataOnly()
            .Text("nsn", line => line.Source?.Nsn ?? line.Head?.Nsn).Captioned("FSC FAMILY NR")
            .Text("entry", line => line.Entry)
            .Number("lines", line => line.Lines)
            .Text("ui", line => line.Item?.Unit)
            .Text("ssc", line => line.Item?.SupplyStatus)
            .Text("zone", line => line.Source?.Zone).Captioned("CUST ZONE")
            .Text("location", line => line.Source?.Location).Captioned("LOC")
            .Text("service", line => line.Source?.Service).Captioned("SV")
            .Text("demand_code", line => line.Source?.DemandCode).Captioned("DEM CD")
            .Text("last_month", line => line.Last).Captioned("LAST DEMAND");
        foreach (var (name, caption, code) in fixedCodes)
        {
            columns.Text(name, line => line.Source is null ? null : code).Captioned(caption);
        }

        foreach (var (index, period) in periods.Index())
        {
            // Units of issue differ within a class, so its total has frequencies only.
            columns.Add(
                new Column($"{period.Name}_quantity", IsNumber: true)
                {
                    Caption = period.Caption,
                    StartsLine = index == 0,
                },
                line => line.Head is null ? "" : $"{line.Figures[index].Quantity}");
            columns.Number($"{period.Name}_frequency", line => line.Figures[index].Frequency).Captioned("FREQ");
        }

        columns.Text("family_head", line => line.Head?.Nsn).DataOnly().AfterDate();
        columns.Text("remark", line => line.Remark).AfterDate();
        Listing = new Listing<Line>(number, title, columns) { PageBy = "heading", HasTotals = false, Source = source };
    }

    public static HistoryListing Recent { get; } = new(
        "F-191", "Demand/return history listing", "project", [],
        new("current_month", "THIS MONTH", now => (now, now)),
        new("previous_month", "PREV MONTH", now => (now - 1, now - 1)),
        Quarters("current_quarter", "THIS QTR", 0, 0),
        Quarters("quarter_1", "1ST QTR", 1, 1),
        Quarters("quarter_2", "2ND QTR", 2, 2),
        Quarters("quarter_3", "3RD QTR", 3, 3),
        Quarters("quarter_4", "4TH QTR", 4, 4));

    /// <summary>
    /// Paragraph 4b(5)(c) gives 0 and N to a centre that does not tell packs or direct deliveries apart.
    /// </summary>
    public static HistoryListing FiveYears { get; } = new(
        "F-42",
        "Five year demand history listing",
        "the sequence, periods and totals are the manual's, and the page is ours",
        [("type_pack", "TYPE PACK", "0"), ("direct_delivery", "DIR DELY", "N")],
        Quarters("quarter_3", "3RD QTR", 3, 3),
        Quarters("quarter_2", "2ND QTR", 2, 2),
        Quarters("quarter_1", "1ST QTR", 1, 1),
        Quarters("year_2", "2 PREV YR", 7, 4),
        Quarters("year_3", "3 PREV YR", 11, 8),
        Quarters("year_4", "4 PREV YR", 15, 12),
        Quarters("year_5", "5 PREV YR", 19, 16));

    public Listing<Line> Listing { get; }

    /// <summary>
    /// Prints families, which are in order. A manager's pages break on the family, and management's on the class.
    /// </summary>
    public void Print(
        Centre centre, HistoryRequest request, IEnumerable<FamilyDemand> families, bool evenIfEmpty = false)
    {
        var spans = Array.ConvertAll(periods, period => period.Months(YearMonth.Of(centre.Date)));
        var ofClass = new List<Line>();
        foreach (var family in families)
        {
            var orc = request.Orc ?? family.Head.Orc;
            var byClass = orc == HistoryRequest.Management && !evenIfEmpty;
            var heading =
                $"{orc}  ACTION CODE {request.Action}  "
                + $"{(byClass ? $"FSC {family.Head.Nsn.Fsc:0000}" : $"FAMILY {family.Head.Nsn}")}";
            if (ofClass.Count > 0 && ofClass[0].Heading != heading)
            {
                PrintClassTotals(centre.Output, ofClass);
            }

            foreach (var isReturns in request.WithReturns ? [false, true] : new[] { false })
            {
                var blank =
                    new Line(heading, orc, request.Action, family.Head, isReturns, new (long, long)[spans.Length]);
                var lines = LinesOf(centre.Db, blank, family, request, spans);
                if (lines.Count > 0 || (evenIfEmpty && !isReturns))
                {
                    var total = lines.Aggregate(blank with { Lines = 0 }, Add);
                    var remark = isReturns ? "" : request.Remark(family);
                    lines.Append(total with { Remark = remark }).ToList().ForEach(
                        line => centre.Output.Print(Listing, line));
                    AddToClass(ofClass, byClass ? total : null);
                }
            }
        }

        PrintClassTotals(centre.Output, ofClass);
    }

    // Quarters are counted back from the current one, which is 0.
    private static Period Quarters(string name, string caption, int oldest, int newest) =>
        new(name, caption, now => (now.QuarterStart - (3 * oldest), now.QuarterStart - (3 * newest) + 2));

    private static List<Line> LinesOf(
        DatabaseReader db,
        Line blank,
        FamilyDemand family,
        HistoryRequest request,
        (YearMonth From, YearMonth To)[] spans) =>
    [
        .. family.Sources.Where(each => request.Sources(each.Source))
            .Select(each => LineOf(blank with { Source = each.Source }, each.Months, spans))
            .Where(line => line.Figures.Any(figure => figure != default))
            .Select(line => line with { Item = family.ItemOf(db, line.Source!.Value.Nsn) })
            .OrderBy(line => line.Item!.Nsn)
            .ThenBy(
                line =>
                    line.Source is { } key ? $"{key.Zone,-8}{key.Location,-3}{key.Service,-2}{key.DemandCode}" : "",
                StringComparer.Ordinal),
    ];

    private static Line LineOf(Line line, IEnumerable<MonthOfDemand> months, (YearMonth From, YearMonth To)[] spans)
    {
        var entries = months
            .Select(each =>
                line.IsReturns ? new MonthOfDemand(each.Month, each.Returned, each.ReturnFrequency) : new(each.Month,
                    each.Quantity, each.Frequency))
            .Where(each => !each.IsEmpty).ToList();
        return line with
        {
            Last = entries.Max(each => (YearMonth?)each.Month),
            Figures =
                Array.ConvertAll(
                    spans,
                    span => entries.FindAll(each => each.Month >= span.From && each.Month <= span.To) is var within
                    ? (within.Sum(each => each.Quantity), within.Sum(each => each.Frequency))
                    : default),
        };
    }

    private static Line Add(Line total, Line line) => total with
    {
        Lines = total.Lines + (line.Lines ?? 1),
        Last = total.Last > line.Last ? total.Last : line.Last,
        Figures =
        [
            .. total.Figures.Zip(
                line.Figures, (sum, each) => (sum.Quantity + each.Quantity, sum.Frequency + each.Frequency)),
        ],
    };

    private static void AddToClass(List<Line> totals, Line? family)
    {
        if (family is null)
        {
            return;
        }

        if (totals.FindIndex(total => total.IsReturns == family.IsReturns) is >= 0 and var index)
        {
            totals[index] = Add(totals[index], family);
        }
        else
        {
            totals.Add(family with { Head = null });
        }
    }

    private void PrintClassTotals(StepOutput output, List<Line> totals)
    {
        foreach (var total in totals.OrderBy(total => total.IsReturns))
        {
            output.Print(Listing, total);
        }

        totals.Clear();
    }

    /// <summary>
    /// A source's demand or returns. With no source it is a family's total, and with no family a class's.
    /// </summary>
    public sealed record Line(string Heading, string Orc, string Action, Item? Head, bool IsReturns,
        (long Quantity, long Frequency)[] Figures)
    {
        public DemandSource? Source { get; init; }

        /// <summary>The head or the member whose source it is.</summary>
        public Item? Item { get; init; }

        public string Remark { get; init; } = "";

        public long? Lines { get; init; }

        public YearMonth? Last { get; init; }

        public string Entry => this switch
        {
            { Source: not null } => IsReturns ? "RETURN" : "DEMAND",
            { Head: not null } => IsReturns ? "RETURNS TOTAL FOR FAMILY" : "TOTAL FOR FAMILY",
            _ => IsReturns ? "RETURNS TOTAL FSC" : "TOTAL FSC",
        };
    }

    private sealed record Period(string Name, string Caption, Func<YearMonth, (YearMonth From, YearMonth To)> Months);
}
