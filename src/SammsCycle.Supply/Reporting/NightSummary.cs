using SammsCycle.Supply.Requisitions;

namespace SammsCycle.Supply.Reporting;

/// <summary>One night's availability and backorders.</summary>
[Owns("night_summary")]
[Joins("requisition_event", "balance", "item", "stock_transaction")]
internal sealed record NightSummary(DateOnly Date, long Demands, long Filled, long Backorders, double? StockDollars)
{
    public static Subsystem Parts => new("Reporting")
    {
        Steps =
        [
            Centre.Step(
                "night-summary",
                "Records the night's availability, backorders and stock, for the charts.",
                Record),
            Centre.Step(
                "overview",
                "Records the overview's figures, and scores the month's forecasts.",
                Surveys.RecordAtMonthEnd),
        ],
        ChangeUnit = ForecastRecord.ChangeUnit,
        AfterLoad = (centre, _) => centre.Db.Execute("UPDATE night_summary SET last_transaction = NULL"),
    };

    public static List<NightSummary> Latest(DatabaseReader db, int nights) => db.Query<NightSummary>(
        """
        SELECT date, demands, filled, backorders, stock_dollars
            FROM (SELECT * FROM night_summary ORDER BY date DESC LIMIT @nights)
        ORDER BY date
        """,
        new { nights });

    /// <summary>
    /// Whether any night has posted a customer's demand. If none has, the home is fed only by sheets.
    /// </summary>
    public static bool HasSeenDemand(DatabaseReader db) =>
        db.Any("SELECT 1 FROM night_summary WHERE demands + issues > 0");

    /// <summary>
    /// The lines of each month that had any, and those filled at once. A stock point's own issue is both.
    /// </summary>
    public static List<(YearMonth Month, long Asked, long Filled)> FillByMonth(DatabaseReader db) =>
    [
        .. db.HotRead(
            """
            SELECT min(date), sum(demands + issues), sum(filled + issues) FROM night_summary
            GROUP BY substr(date, 1, 7) HAVING sum(demands + issues) > 0 ORDER BY 1
            """,
            row => (YearMonth.Of(row.Date()), row.Long(), row.Long())),
    ];

    private static void Record(Centre centre)
    {
        var wasRefused = $"kind = {Happening.Rejected.Sql} AND status = {LineStatus.NotAvailable.Sql}";
        var isShort = $"(kind = {Happening.Backordered.Sql} OR ({wasRefused}))";
        var isIssueToCustomer =
            $"(kind = {Happening.LocalIssue.Sql} AND quantity > 0 AND substr(card, 3, 1) BETWEEN 'A' AND 'D')";
        centre.Db.Execute(
            $"""
            REPLACE INTO night_summary (date, demands, filled, backorders, stock_dollars, last_transaction, issues)
            SELECT @Date, count(*) FILTER (WHERE sourced), count(*) FILTER (WHERE sourced AND NOT short), @backorders,
                @stock, (SELECT coalesce(max(id), 0) FROM stock_transaction), coalesce(sum(issues), 0)
            FROM (
                SELECT max({isShort}) AS short, sum({isIssueToCustomer}) AS issues,
                       max(kind = {Happening.Received.Sql})
                           AND max({isShort} OR kind = {Happening.Released.Sql}) AS sourced
                FROM requisition_event WHERE date = @Date GROUP BY document)
            """,
            new
            {
                centre.Date,
                backorders = RequisitionFile.CountLines(centre.Db, LineStatus.Backordered),
                stock = StockDollarsOf(centre),
            });
        Surveys.RecordOnFirstNight(centre);
    }

    // An ordinary night does not scan the catalogue. It adds its own transactions to the last value, so a change of
    // cost shows from the month's first night, or after a load.
    private static double StockDollarsOf(CentreView centre)
    {
        const string Value = "total(1.0 * quantity * cost) / 10000";
        var carried = centre.Db.Find<double?>(
            $"""
            SELECT stock_dollars
                + (SELECT {Value} FROM stock_transaction CROSS JOIN item USING (nsn) WHERE id > last_transaction)
            FROM (SELECT * FROM night_summary ORDER BY date DESC LIMIT 1)
            WHERE last_transaction IS NOT NULL AND date >= @FirstDay
            """,
            new { YearMonth.Of(centre.Date).FirstDay });
        return carried ?? centre.Db.Single<double>($"SELECT {Value} FROM balance CROSS JOIN item USING (nsn)");
    }
}
