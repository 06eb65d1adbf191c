using SammsCycle.Supply.Catalog;

namespace SammsCycle.Supply.Demand;

/// <summary>A family's forecast, and what it was made from.</summary>
/// <param name="Qfd">The quarterly forecast of demand.</param>
/// <param name="Through">The last month taken in.</param>
/// <param name="AnnualFrequency">The recurring demands of the twelve months to then.</param>
/// <param name="RequisitionSize">The average quantity of a demand.</param>
/// <param name="State">The smoothing after the last period.</param>
/// <param name="Prior">The smoothing before it.</param>
internal sealed record Forecast(decimal Qfd, YearMonth Through, long AnnualFrequency, double RequisitionSize, Smoothing State, Smoothing Prior)
{
    /// <summary>The QFD that levels are computed from: a new item's own, or else a manager's, or else the forecast's.</summary>
    public static decimal QfdOf(Item item, Forecast? forecast) => (item.IsNew ? item.NewItemQfd : null) ?? item.Qfd ?? forecast?.Qfd ?? 0;
}

/// <summary>The file of forecasts.</summary>
internal static class ForecastFile
{
    public static OrderedRows<Nsn, Forecast> Read(Database db, ItemScope scope) => new(db.Read(
        $"SELECT * FROM forecast WHERE {scope.Where("nsn")} ORDER BY nsn",
        row => (row.Nsn(), new Forecast(row.Hundredths(), row.Month(), row.Long(), row.Double(), ReadState(row), ReadState(row))),
        scope.Value));

    public static void Save(Database db, Nsn nsn, Forecast? forecast)
    {
        if (forecast is not var (qfd, through, frequency, size, now, prior))
        {
            db.Run("DELETE FROM forecast WHERE nsn = ?1", nsn);
            return;
        }

        db.Run(
            "REPLACE INTO forecast VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8, ?9, ?10, ?11, ?12, ?13, ?14, ?15)",
            nsn, qfd.InHundredths(), through, frequency, size, now.Single, now.Double, now.Mad, now.ErrorSum, now.PastLimit,
            prior.Single, prior.Double, prior.Mad, prior.ErrorSum, prior.PastLimit);
    }

    public static YearMonth? LastClosedMonth(Database db) =>
        db.First<YearMonth?>("SELECT month FROM closed_month ORDER BY month DESC LIMIT 1", row => row.Month());

    private static Smoothing ReadState(Row row) => new(row.Double(), row.Double(), row.Double(), row.Double(), row.Int());
}
