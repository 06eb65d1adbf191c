namespace SammsCycle.Supply.Reporting;

/// <summary>The <see cref="Surveys"/> that the batch has recorded.</summary>
[Owns("overview_month", "overview_item")]
internal static class OverviewFile
{
    private const string Columns = """
        month, stock, yearly_demand, backorders, dead_stock, quiet_months, items_a, items_b, items_c, stock_a, stock_b,
        stock_c, excess_on_hand, excess_on_order, stratified
        """;

    public static bool IsEmpty(DatabaseReader db) => !db.Any("SELECT 1 FROM overview_month");

    public static List<OverviewMonth> Months(DatabaseReader db) =>
        db.Query<OverviewMonth>($"SELECT {Columns} FROM overview_month ORDER BY month");

    public static Dictionary<string, List<ListedItem>> Lists(DatabaseReader db) => db
        .HotRead(
            "SELECT list, nsn, value FROM overview_item ORDER BY list, place",
            row => (List: row.Text(), Item: new ListedItem(row.Nsn(), row.Double())))
        .GroupBy(each => each.List, each => each.Item)
        .ToDictionary(same => same.Key, same => same.ToList());

    // A list that this survey did not draw up, such as the forecasts' errors, stays as it was.
    public static void Save(Database db, Survey survey)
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
