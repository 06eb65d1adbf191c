using SammsCycle.Supply.Catalog;

namespace SammsCycle.Supply.Reporting;

/// <summary>
/// How far out the forecasts of some months were, and the plain mean of each item's history, in dollars at cost.
/// </summary>
internal sealed record ForecastScore(
    YearMonth Month, double Demand = 0, double Error = 0, double Bias = 0, double MeanError = 0, double MeanBias = 0)
{
    public static ForecastScore operator +(ForecastScore left, ForecastScore right) => new(
        YearMonth.Max(left.Month, right.Month),
        left.Demand + right.Demand,
        left.Error + right.Error,
        left.Bias + right.Bias,
        left.MeanError + right.MeanError,
        left.MeanBias + right.MeanBias);

    public static ForecastScore Of(Outturn outturn, double cost)
    {
        var (month, forecast, mean, demand) = outturn;
        var (error, meanError) = (cost * (forecast - demand), cost * (mean - demand));
        return new ForecastScore(month, cost * demand, Math.Abs(error), error, Math.Abs(meanError), meanError);
    }

    /// <summary>Some dollars as a percentage of the demand; null if there was none.</summary>
    public double? ShareOfDemand(double dollars) => Demand > 0 ? 100 * dollars / Demand : null;
}

/// <summary>
/// Keeps each month's forecasts as they were made, until its demand is known. A forecast that is made again after that,
/// from a history that has the month in it, is never the one that is scored.
/// </summary>
[Owns("forecast_made", "forecast_score")]
[Joins("item", "forecast")]
internal static class ForecastRecord
{
    // Forecasts whose demand has not come in so many months are dropped.
    private const int MonthsAwaited = 3;

    public static List<ForecastScore> Scores(DatabaseReader db) => db.Query<ForecastScore>(
        """
        SELECT month, demand, error, bias, mean_error, mean_bias FROM forecast_score
        WHERE demand IS NOT NULL ORDER BY month
        """);

    public static List<YearMonth> Kept(DatabaseReader db) =>
        db.Query<YearMonth>("SELECT month FROM forecast_score WHERE is_kept ORDER BY month");

    /// <summary>One side of a merge. The demand of each is still to be filled in.</summary>
    public static OrderedRows<Nsn, Outturn> MadeByFamily(DatabaseReader db, ItemScope scope) => new(db.HotRead(
        $"SELECT nsn, month, forecast, mean FROM forecast_made WHERE {scope.Where("nsn")} ORDER BY nsn",
        row => (row.Nsn(), new Outturn(row.Month(), Forecast: row.Double(), Mean: row.Double(), Demand: 0)),
        scope.Value));

    public static bool Has(DatabaseReader db, YearMonth month) =>
        db.Any("SELECT 1 FROM forecast_score WHERE month = @month", new { month });

    /// <summary>Keeps the forecasts that are now in force, as those of a month that has yet to be seen.</summary>
    public static void Keep(Database db, YearMonth month)
    {
        Kept(db).FindAll(old => old == month || old <= month - MonthsAwaited).ForEach(old => Drop(db, old));
        db.Execute("REPLACE INTO forecast_score (month, is_kept) VALUES (@month, TRUE)", new { month });
        db.Execute(
            $"""
            INSERT INTO forecast_made (nsn, month, forecast, mean)
            SELECT nsn, @month, hundredths / 300.0, mean FROM (
                SELECT nsn, coalesce(iif(age_code = {ItemAge.New.Sql}, new_item_qfd, NULL), item.qfd, forecast.qfd, 0)
                    AS hundredths, coalesce(1.0 * history_quantity / history_months, 0) AS mean
                FROM item LEFT JOIN forecast USING (nsn) WHERE family_head = nsn)
            WHERE hundredths > 0 OR mean > 0
            """,
            new { month });
    }

    /// <summary>Saves a score. One that is not final is worked out again whenever the home is next surveyed.</summary>
    public static void Save(Database db, ForecastScore score, bool isFinal)
    {
        db.Execute(
            """
            REPLACE INTO forecast_score (month, is_kept, demand, error, bias, mean_error, mean_bias)
            VALUES (@Month, TRUE, @Demand, @Error, @Bias, @MeanError, @MeanBias)
            """,
            score);
        if (isFinal)
        {
            Drop(db, score.Month);
        }
    }

    public static string? ChangeUnit(Centre centre, UnitChange change)
    {
        centre.Db.Execute(
            "UPDATE forecast_made SET forecast = forecast * @by, mean = mean * @by WHERE nsn = @Nsn",
            new { change.Nsn, by = (double)(change.Factor?.Exactly(1) ?? 1) });
        return null;
    }

    private static void Drop(Database db, YearMonth month)
    {
        db.Execute("DELETE FROM forecast_score WHERE month = @month AND demand IS NULL", new { month });
        db.Execute("UPDATE forecast_score SET is_kept = FALSE WHERE month = @month", new { month });

        // To empty a table takes no time, where to delete its rows one by one does.
        db.Execute(
            Kept(db).Count == 0 ? "DELETE FROM forecast_made" : "DELETE FROM forecast_made WHERE month = @month",
            new { month });
    }
}
