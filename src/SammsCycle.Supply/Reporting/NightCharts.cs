namespace SammsCycle.Supply.Reporting;

/// <summary>Availability, backorders and stock over the last nights, as SVG.</summary>
internal static class NightCharts
{
    private const int NightsShown = 90;

    private static readonly ChartAxis Dates =
        new("night", day => DateOnly.FromDayNumber((int)day).ToString("d MMM")) { Stride = 1 };

    public static List<string> Of(DatabaseReader db)
    {
        var nights = NightSummary.Latest(db, NightsShown);
        string?[] charts =
        [
            Chart(
                "How well customers were served",
                new("requisitions filled at once", percent => $"{percent:0.#}%"),
                night => night.Demands > 0 ? 100.0 * night.Filled / night.Demands : null),
            Chart(
                "Orders that wait for stock",
                new("lines on backorder", lines => $"{lines:N0}") { StartsAtZero = true, IsWhole = true },
                night => night.Backorders),
            Chart(
                "Money held in stock",
                new("stock on hand, at cost", dollars => $"${ChartAxis.Brief(dollars)}") { StartsAtZero = true },
                night => night.StockDollars),
        ];
        return nights.Count < 2 ? [] : [.. charts.OfType<string>()];

        string? Chart(string title, ChartAxis up, Func<NightSummary, double?> figure)
        {
            List<(double, double)> points =
            [
                .. from night in nights
                   where figure(night) is not null
                   select ((double)night.Date.DayNumber, figure(night)!.Value),
            ];
            return points.Count == 0
                ? null
                : new LineChart(Dates, up, [new ChartLine("", points)]) { Title = title }.ToSvg();
        }
    }
}
