using SammsCycle.Listings;
using SammsCycle.Supply.Demand;
using SammsCycle.Supply.Explanation;
using SammsCycle.Supply.Requirements;
using SammsCycle.Supply.Stock;

namespace SammsCycle.Desk;

/// <summary>An item's demand with its forecast, and its stock ahead against its reorder point.</summary>
internal static class ItemCharts
{
    private const int MonthsBack = 36;
    private const int MonthsOfForecast = 12;

    private static readonly ChartAxis Months =
        new("month", index => (default(YearMonth) + (int)index).FirstDay.ToString("yyyy-MM")) { Stride = 3 };

    public static string[] Of(CentreView centre, Levels levels) => [Demand(centre, levels), Stock(centre, levels)];

    private static double At(YearMonth month) => month - default(YearMonth);

    private static string Demand(CentreView centre, Levels levels)
    {
        var open = centre.OpenMonth;
        var history = ScfDemandHistory.OfFamily(centre.Db, levels.Item.Nsn)
            .SelectMany(source => source.Stream.Months)
            .ToLookup(month => month.Month, month => month.Quantity);
        var first = history.Select(month => month.Key).DefaultIfEmpty(open).Min();

        // History that ended years ago is shown where it lies, and the forecast is then too far off to share its axis.
        var last = history.Select(month => month.Key).DefaultIfEmpty(open).Max();
        var isOld = last < open - MonthsBack;
        var past = Enumerable.Range(0, MonthsBack)
            .Select(month => (isOld ? last + 1 : open) - MonthsBack + month)
            .Where(month => month >= first)
            .Select(month => (At(month), (double)history[month].Sum()));
        var ahead = Enumerable.Range(0, MonthsOfForecast + 1)
            .Select(month => (At(open + month), (double)levels.Position.Schedule.Over(month, 1)));
        var demand = new ChartLine("demand", [.. past]) { IsBars = true };
        return new LineChart(
            Months,
            new ChartAxis("units a month", ChartAxis.Brief) { StartsAtZero = true },
            isOld ? [demand] : [demand, new("forecast", [.. ahead]) { IsGuide = true }])
        {
            Title = isOld ? $"Demand each month; there is none after {last}" : "Demand each month, and the forecast",
        }.ToSvg();
    }

    private static string Stock(CentreView centre, Levels levels)
    {
        var head = levels.Item.Nsn;
        var months = Math.Clamp((int)levels.LeadTimeMonths + 6, 12, 36);
        var dues = DueInFile.ApplicableTo(centre.Db, head);
        var points = StockProjection.Of(levels.Position, dues, centre.Date, months);

        // Backorders are in the reorder point, and here they have come off the stock instead.
        List<ChartLine> lines =
        [
            Line("stock", point => point.Stock),
            Line("reorder point", _ => levels.ReorderPoint - levels.Position.Backorders) with { IsGuide = true },
        ];
        if (dues.Count > 0)
        {
            lines.Add(Line("with orders", point => point.Assets) with { IsGuide = true });
        }
        if (BuyFile.Latest(centre.Db, head) is { IsUnapproved: true } buy)
        {
            var arrives = centre.Date.AddDays(levels.LeadTimeDays);
            lines.Add(Line("if bought", point => point.Stock + (point.Date >= arrives ? buy.Quantity : 0)));
        }
        return new LineChart(Months, new ChartAxis("units", ChartAxis.Brief), lines)
        {
            Title = "Stock ahead, if demand is as forecast",
        }.ToSvg();

        ChartLine Line(string name, Func<StockProjection, decimal> figure) =>
            new(name, [.. points.Select(point => (At(YearMonth.Of(point.Date)), (double)figure(point)))]);
    }
}
