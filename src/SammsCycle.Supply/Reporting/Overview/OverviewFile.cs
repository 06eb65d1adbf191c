using SammsCycle.Batch.Jobs;
using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Demand;

namespace SammsCycle.Supply.Reporting;

/// <summary>
/// The surveys that the batch has recorded: at each month-end, at each import, and on a home's first night.
/// </summary>
[Owns("overview_month", "overview_item")]
internal static class OverviewFile
{
    private const string Columns = """
        month, stock, yearly_demand, backorders, dead_stock, quiet_months, items_a, items_b, items_c, stock_a, stock_b,
        stock_c, excess_on_hand, excess_on_order, stratified
        """;

    public static List<OverviewMonth> Months(DatabaseReader db) =>
        db.Query<OverviewMonth>($"SELECT {Columns} FROM overview_month ORDER BY month");

    public static Dictionary<string, List<ListedItem>> Lists(DatabaseReader db) => db
        .HotRead(
            "SELECT list, nsn, value FROM overview_item ORDER BY list, place",
            row => (List: row.Text(), Item: new ListedItem(row.Nsn(), row.Double())))
        .GroupBy(each => each.List, each => each.Item)
        .ToDictionary(same => same.Key, same => same.ToList());

    /// <summary>
    /// The month that the files stand at. In a home that has not run, it is the last that was loaded.
    /// </summary>
    public static YearMonth MonthOf(CentreView centre, KnownDemand known) =>
        OldHistory.FirstRun(centre.Db) is null && known.Loaded != default
            ? known.Loaded
            : YearMonth.Max(YearMonth.Of(centre.Date), known.Loaded);

    public static void RecordAtMonthEnd(Centre centre)
    {
        var known = Record(centre);
        if (!known.Has(centre.OpenMonth) && centre.OpenMonth > YearMonth.Of(centre.Date))
        {
            ForecastRecord.Keep(centre.Db, centre.OpenMonth);
        }
    }

    public static void RecordOnFirstNight(Centre centre)
    {
        if (!centre.Db.Any("SELECT 1 FROM overview_month") && Nir.HasItems(centre.Db))
        {
            KeepIfNone(centre.Db, YearMonth.Max(YearMonth.Of(centre.Date), Record(centre).Loaded + 1));
        }
    }

    /// <summary>A sheet with no demand, in a home that has not run, belongs to no month.</summary>
    public static void RecordAfterImport(Centre centre)
    {
        if ((centre.Date != BusinessCalendar.BeforeFirstRun || !ScfDemandHistory.IsEmpty(centre.Db))
            && Record(centre) is { First: not null } known)
        {
            KeepIfNone(centre.Db, known.Last + 1);
        }
    }

    private static void KeepIfNone(Database db, YearMonth month)
    {
        if (!ForecastRecord.Has(db, month))
        {
            ForecastRecord.Keep(db, month);
        }
    }

    private static KnownDemand Record(Centre centre)
    {
        var db = centre.Db;
        var known = KnownDemand.In(db);
        var scored = ForecastRecord.Kept(db).FindAll(known.Has);
        var surveyor = new Surveyor(centre, known);
        var families = centre.ReadInBlocks(
            ItemScope.All.Blocks(db), (view, block) => FamilyFacts.Read(view.Db, block, known, scored));
        foreach (var family in families)
        {
            surveyor.Add(family);
        }

        Save(db, surveyor.Finish(MonthOf(centre, known)));

        // A month that has come from a sheet may have been only a part of it, or of the items.
        foreach (var score in surveyor.Scores.Values)
        {
            ForecastRecord.Save(db, score, isFinal: score.Month > known.Loaded);
        }

        return known;
    }

    // A list that this survey did not draw up, such as the forecasts' errors, stays as it was.
    private static void Save(Database db, Survey survey)
    {
        db.Execute(
            $"""
            REPLACE INTO overview_month ({Columns})
            VALUES (@Month, @Stock, @YearlyDemand, @Backorders, @DeadStock, @QuietMonths, @ItemsA, @ItemsB, @ItemsC,
                @StockA, @StockB, @StockC, @ExcessOnHand, @ExcessOnOrder, @Stratified)
            """,
            survey.Figures);
        db.Execute(
            "DELETE FROM overview_item WHERE list <> @ForecastErrors OR @hasErrors",
            new { ItemLists.ForecastErrors, hasErrors = survey.Lists.ContainsKey(ItemLists.ForecastErrors) });
        foreach (var (list, items) in survey.Lists)
        {
            foreach (var (place, item) in items.Index())
            {
                db.HotExecute(
                    "INSERT INTO overview_item (list, place, nsn, value) VALUES (?1, ?2, ?3, ?4)",
                    list, place, item.Nsn, item.Value);
            }
        }
    }
}
