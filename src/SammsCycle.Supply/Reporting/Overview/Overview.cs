using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Requirements;
using SammsCycle.Supply.Stock;

namespace SammsCycle.Supply.Reporting;

/// <summary>How things stand, for a head of supply.</summary>
internal sealed class Overview
{
    private const int MonthsInTrend = 24;
    private const string FedBySheets = "No requisitions or issues are posted here, and a sheet does not show this.";

    private readonly List<OverviewMonth> months;
    private readonly Dictionary<string, List<ListedItem>> lists;
    private readonly OverviewMonth now;

    public Overview(CentreView centre)
    {
        var db = centre.Db;
        months = OverviewFile.Months(db);
        lists = OverviewFile.Lists(db);
        IsAsRecorded = months.Count > 0 && Surveyor.IsLarge(db);
        if (!IsAsRecorded)
        {
            var (figures, freshLists) = SurveyNow(centre);
            months = [.. months.Where(each => each.Month < figures.Month), figures];
            lists = freshLists.Concat(lists.Where(each => each.Key == ItemLists.ForecastErrors)).ToDictionary();
        }

        now = months[^1];
        Funds = FundFile.Balances(centre).FindAll(each => each.Fund.To >= centre.Date.AddYears(-1))
            .ConvertAll(each => (each, FundFile.WaitingFor(centre, each.Fund)));
        Indicators = [.. OfStock(), .. OfService(db), Spend(db), .. OfClasses(), .. OfExcess(), .. OfForecasts(db)];
    }

    public YearMonth Month => now.Month;

    /// <summary>
    /// Whether the catalogue is too large to survey afresh, so that its figures are the last recorded.
    /// </summary>
    public bool IsAsRecorded { get; }

    public List<Indicator> Indicators { get; }

    /// <summary>
    /// The funds of the last year and later, each with the value of the approved buys that wait for it.
    /// </summary>
    public List<(FundBalance Balance, decimal Waiting)> Funds { get; }

    public string Heading => IsAsRecorded
        ? $"As recorded for {Month}, since the catalogue is large. Availability, spend and funds are up to date."
        : $"As the files stand in {Month}. Values are at cost.";

    private static Survey SurveyNow(CentreView centre)
    {
        var known = KnownDemand.In(centre.Db);
        var surveyor = new Surveyor(centre, known);
        foreach (var family in FamilyFacts.Read(centre.Db, ItemScope.All, known, scored: []))
        {
            surveyor.Add(family);
        }

        return surveyor.Finish(Surveys.MonthOf(centre, known));
    }

    private IEnumerable<Indicator> OfStock() =>
    [
        Surveyed("stock_value", "Stock value", IndicatorUnit.Dollars, month => month.Stock, "All stock on hand.")
            .Opening(ItemsOn(ItemLists.Stock), "Stock value"),
        Surveyed(
                "turns",
                "Turns",
                IndicatorUnit.Ratio,
                month => month.Stock > 0 ? month.YearlyDemand / month.Stock : null,
                $"A year's demand, ${now.YearlyDemand:N0}, over the stock value.",
                ifUnknown: "It needs stock on hand, and a month of demand history.")
            .Opening(ItemsOn(ItemLists.Slow), "Stock beyond a year's demand"),
    ];

    private IEnumerable<Indicator> OfService(DatabaseReader db)
    {
        var byMonth = NightSummary.FillByMonth(db);
        var year = byMonth.FindAll(each => each.Month > Month - 12);
        var asked = year.Sum(each => each.Asked);
        var hasDemand = byMonth.Count > 0 || months.Exists(each => each.Backorders > 0);
        return
        [
            new Indicator(
                    "availability_percent",
                    "Availability",
                    IndicatorUnit.Percent,
                    asked > 0 ? 100.0 * year.Sum(each => each.Filled) / asked : null,
                    asked > 0
                        ? $"Filled whole and at once, of {asked:N0} lines in the last twelve months."
                        : FedBySheets,
                    Recent(byMonth.Select(each => (each.Month, (double?)(100.0 * each.Filled / each.Asked)))))
            .Opening(ItemsOn(ItemLists.Backorders), "Value on backorder"),
            Surveyed(
                    "backorders",
                    "Backorders",
                    IndicatorUnit.Count,
                    month => hasDemand ? month.Backorders : null,
                    "Lines that wait for stock.",
                    FedBySheets)
            .Opening(ItemsOn(ItemLists.Backorders), "Value on backorder"),
        ];
    }

    private Indicator Spend(DatabaseReader db)
    {
        var byMonth = Commitments.ByMonth(db).ToDictionary(each => each.Month, each => (double)each.Amount.Dollars);
        var first = byMonth.Keys.DefaultIfEmpty(Month + 1).Min();
        var trend = Enumerable.Range(0, Math.Max(0, Month - first + 1))
            .Select(index => (first + index, (double?)byMonth.GetValueOrDefault(first + index)));
        var note = "Committed by buys approved here in the last twelve months."
            + (Funds.Count == 0 ? " No funds are loaded." : "");
        var year = byMonth.Where(each => each.Key > Month - 12).Sum(each => each.Value);
        return new Indicator("spend", "Spend", IndicatorUnit.Dollars, year, note, Recent(trend))
            .Opening(ItemsOn(ItemLists.Spend), "Committed");
    }

    private IEnumerable<Indicator> OfClasses()
    {
        return
        [
            Class(0, "the first 80%", month => month.ItemsA, now.StockA),
            Class(1, "the next 16%", month => month.ItemsB, now.StockB),
            Class(2, "the last 4%", month => month.ItemsC, now.StockC),
        ];

        Indicator Class(int place, string share, Func<OverviewMonth, long> items, double stock) => Surveyed(
                $"class_{"abc"[place]}_items",
                $"Class {"ABC"[place]} items",
                IndicatorUnit.Count,
                month => month.YearlyDemand > 0 ? items(month) : null,
                $"They have {share} of the value of demand, and ${stock:N0} of the stock.",
                ifUnknown: "It needs some demand history.")
            .Opening(ItemsOn(ItemLists.Classes[place]), "A year's demand");
    }

    private IEnumerable<Indicator> OfExcess()
    {
        var source = now.Stratified is { } day ? $" From the Stratification of {day:O}." : "";
        var needsRun = IsAsRecorded && now.Stratified is null ? "It needs a Stratification, and a month-end." : null;
        return
        [
            Surveyed(
                    "dead_stock_value",
                    "Dead stock",
                    IndicatorUnit.Dollars,
                    month => month.DeadStock,
                    $"No demand in {now.QuietMonths} months, and none planned: "
                    + $"{(now.Stock > 0 ? now.DeadStock / now.Stock : 0):0.0%} of the stock.",
                    ifUnknown: "It needs twelve months of demand history.")
            .Opening(ItemsOn(ItemLists.Dead), "Stock value"),
            Surveyed(
                    "excess_on_hand_percent",
                    "Excess on hand",
                    IndicatorUnit.Percent,
                    month => month.ExcessOnHand,
                    $"Of the stock, beyond the retention limit. DoD's goal is 10% at most.{source}",
                    ifUnknown: needsRun ?? "There is no stock.")
            .Opening(ItemsOn(ItemLists.ExcessOnHand), "Excess on hand"),
            Surveyed(
                    "excess_on_order_percent",
                    "Excess on order",
                    IndicatorUnit.Percent,
                    month => month.ExcessOnOrder,
                    $"Of what is on order, beyond that limit. DoD's goal is 6% at most.{source}",
                    ifUnknown: needsRun ?? "Nothing is on order, as far as the files show.")
            .Opening(ItemsOn(ItemLists.ExcessOnOrder), "Excess on order"),
        ];
    }

    private IEnumerable<Indicator> OfForecasts(DatabaseReader db)
    {
        var scores = ForecastRecord.Scores(db);
        var year = scores.TakeLast(12).Aggregate(new ForecastScore(Month), (sum, each) => sum + each);
        var over = $"over {Wording.Count(Math.Min(12, scores.Count), "month")}";
        return
        [
            Scored(
                "forecast_accuracy_percent",
                "Forecast accuracy",
                score => 100 - score.ShareOfDemand(score.Error),
                $"100% less each item's monthly error, by value, {over}. Lumpy demand can make it negative."),
            Scored(
                "plain_mean_accuracy_percent",
                "Accuracy of the plain mean",
                score => 100 - score.ShareOfDemand(score.MeanError),
                "The same for the mean of each item's history, which a forecast should beat."),
            Scored(
                "forecast_bias_percent",
                "Forecast bias",
                score => score.ShareOfDemand(score.Bias),
                $"How much more was forecast than came, by value, {over}."),
            Scored(
                "plain_mean_bias_percent",
                "Bias of the plain mean",
                score => score.ShareOfDemand(score.MeanBias),
                "The same for the mean of each item's history."),
        ];

        Indicator Scored(string key, string label, Func<ForecastScore, double?> figure, string note) => new Indicator(
                key,
                label,
                IndicatorUnit.Percent,
                figure(year),
                figure(year) is null ? "It needs a month's demand to come in after its forecast was made." : note,
                Recent(scores.Select(score => (score.Month, figure(score)))))
            .Opening(ItemsOn(ItemLists.ForecastErrors), "Forecast less demand, in the last month scored");
    }

    private List<ListedItem> ItemsOn(string list) => lists.GetValueOrDefault(list, []);

    private Indicator Surveyed(
        string key,
        string label,
        IndicatorUnit unit,
        Func<OverviewMonth, double?> figure,
        string note,
        string ifUnknown = "") =>
        new(
            key,
            label,
            unit,
            figure(now),
            figure(now) is null ? ifUnknown : note,
            Recent(months.Select(month => (month.Month, figure(month)))));

    private static List<(YearMonth Month, double Value)> Recent(IEnumerable<(YearMonth Month, double? Value)> trend) =>
    [
        .. trend.Where(each => each.Value is not null)
            .Select(each => (each.Month, each.Value!.Value))
            .TakeLast(MonthsInTrend),
    ];
}
