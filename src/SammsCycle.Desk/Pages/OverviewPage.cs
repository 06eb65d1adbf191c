using SammsCycle.Listings;
using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Reporting;

namespace SammsCycle.Desk;

/// <summary>
/// How things stand, on one sheet of paper; and each figure's own page, with its trend and its items.
/// </summary>
internal static class OverviewPage
{
    private const string Section = "Overview";
    private const double SparkWidth = 120;
    private const double SparkHeight = 20;

    private static readonly ChartAxis Months =
        new("month", index => $"{default(YearMonth) + (int)index}") { Stride = 1 };

    public static Answer Show(Visit visit, HomeFiles files)
    {
        var (overview, isCurrent) = visit.Office.Overview.For(files);
        var page = visit["figure"] switch
        {
            "" => Whole(visit, overview),
            var key when overview.Indicators.Find(each => each.Key == key) is { } indicator =>
                OneFigure(visit, files, indicator),
            _ => null,
        };
        if (page is not null && !isCurrent)
        {
            page = page with { Remarks = [new("The figures are being worked out afresh.")], Reloads = true };
        }

        return page?.For(visit, files) ?? Page.NotFound(visit, "The overview has no such figure.");
    }

    private static Page Whole(Visit visit, Overview overview)
    {
        var figures = overview.Indicators.Select(each => new
        {
            each.Label,
            each.Shown,
            each.Note,
            Link = visit.Link("/overview", ("figure", each.Key)),
            Spark = SparkOf(each),
            Span = each.Trend is [var first, .., var last]
                ? $"{each.Show(first.Value)} in {first.Month} to {each.Show(last.Value)} in {last.Month}"
                : "",
        });
        var funds =
            from each in overview.Funds
            let fund = each.Balance.Fund
            select (Cell[])
            [
                Part.Sentence(fund.Holder), Cell.Of(fund.From), Cell.Of(fund.To), Cell.Dollars(fund.Amount.Dollars),
                Cell.Dollars(each.Balance.Committed), Cell.Dollars(each.Balance.Left),
                Cell.Dollars(each.Waiting) with { Link = each.Waiting > 0 ? visit.Link("/", ("kind", "funds")) : null },
            ];
        List<string> parts =
        [
            Templates.Fill("overview", new { Figures = figures.ToList() }),
            Part.Table("Funds", ["For", "From", "To", "Amount", "Committed", "Left", "Approved, and waiting"], funds),
        ];
        return new Page("Overview", Section, parts) { Lead = overview.Heading };
    }

    private static Page OneFigure(Visit visit, HomeFiles files, Indicator indicator)
    {
        var line = new ChartLine(
            "", indicator.Trend.ConvertAll(each => ((double)(each.Month - default(YearMonth)), each.Value)));
        var items =
            from each in indicator.Items
            let item = Nir.Find(files.Centre.Db, each.Nsn)
            select (Cell[])
            [
                item is null ? Cell.Of(each.Nsn) : Cell.Name(item, visit.LinkTo(item.Nsn)),
                item is null ? "" : ItemLabel.Of(item).Number,
                Cell.Dollars((decimal)each.Value),
            ];
        var byMonth = Enumerable.Reverse(indicator.Trend)
            .Select(each => (Cell[])[$"{each.Month}", new Cell(indicator.Show(each.Value)) { Style = "number" }]);
        var chart = new LineChart(Months, new("", ChartAxis.Brief), [line]) { Title = $"{indicator.Label}, by month" };
        List<string> parts =
        [
            indicator.Trend.Count < 2 ? "" : Part.Charts([chart.ToSvg()]),
            Part.Table(
                "Items, largest first", ["Item", "Number", indicator.ItemsCaption], items, ifEmpty: "There are none."),
            Part.Table("By month", ["Month", indicator.Label], byMonth),
        ];
        return new Page($"{indicator.Label}: {indicator.Shown}", Section, parts) { Lead = indicator.Note };
    }

    // The points of a small line, from its least value to its greatest.
    private static string SparkOf(Indicator indicator)
    {
        if (indicator.Trend is not [var first, .., var last] trend)
        {
            return "";
        }

        var (least, most) = (trend.Min(each => each.Value), trend.Max(each => each.Value));
        return string.Join(
            ' ',
            from each in trend
            let height = most > least ? (each.Value - least) / (most - least) : 0.5
            let across = SparkWidth * (each.Month - first.Month) / (last.Month - first.Month)
            select $"{across:0.#},{SparkHeight * (1 - height):0.#}");
    }
}
