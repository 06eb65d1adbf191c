using SammsCycle.Supply.Catalog;

namespace SammsCycle.Supply.Demand;

/// <summary>The file of forecasts, and of the months that have been closed.</summary>
internal static class ForecastFile
{
    private const string Summary = """
        qfd, through_month, annual_frequency, annual_quantity, annual_returns, history_months, history_frequency, history_quantity,
        month_squares, size_squares, expected, mad
        """;

    private const string Rest = """
        single_smoothed, double_smoothed, error_sum, past_limit, kept_error, kept_periods, kept_on_one_side, prior_expected, prior_mad,
        prior_single_smoothed, prior_double_smoothed, prior_error_sum, prior_past_limit, prior_kept_error, prior_kept_periods,
        prior_kept_on_one_side
        """;

    private static readonly string Values = string.Join(", ", Enumerable.Range(2, 28).Select(number => $"?{number}"));
    private static readonly string Insert = $"INSERT INTO forecast (nsn, {Summary}, {Rest}) VALUES (?1, {Values})";
    private static readonly string Update = $"UPDATE forecast SET ({Summary}, {Rest}) = ({Values}) WHERE nsn = ?1";

    public static OrderedRows<Nsn, Forecast> Read(Database db, ItemScope scope) => new(db.Read(
        $"SELECT nsn, {Summary}, {Rest} FROM forecast WHERE {scope.Where("nsn")} ORDER BY nsn",
        row => (row.Nsn(), new Forecast(row.Hundredths(), row.Month(), ReadProfile(row), ReadState(row), ReadState(row))),
        scope.Value));

    /// <summary>Forecasts with all that levels need: of their smoothing, only the MAD.</summary>
    public static OrderedRows<Nsn, Forecast> ReadSummaries(Database db, ItemScope scope) => new(db.Read(
        $"SELECT nsn, {Summary} FROM forecast WHERE {scope.Where("nsn")} ORDER BY nsn",
        row =>
            (row.Nsn(), new Forecast(row.Hundredths(), row.Month(), ReadProfile(row), new(row.Double(), new(0, 0, row.Double())), default)),
        scope.Value));

    public static void Save(Database db, Nsn nsn, Forecast forecast, bool isNew)
    {
        var (qfd, through, profile, now, prior) = forecast;
        db.Run(
            isNew ? Insert : Update,
            nsn, qfd.InHundredths(), through, profile.AnnualFrequency, profile.AnnualQuantity, profile.AnnualReturns, profile.Months,
            profile.Frequency, profile.Quantity, profile.MonthSquares, profile.SizeSquares,
            now.Expected, now.Mad, now.Smoothing.Single, now.Smoothing.Double, now.Smoothing.ErrorSum, now.Smoothing.PastLimit,
            now.Kept.ErrorSum, now.Kept.Periods, now.Kept.OnOneSide,
            prior.Expected, prior.Mad, prior.Smoothing.Single, prior.Smoothing.Double, prior.Smoothing.ErrorSum, prior.Smoothing.PastLimit,
            prior.Kept.ErrorSum, prior.Kept.Periods, prior.Kept.OnOneSide);
    }

    public static YearMonth? LastClosedMonth(Database db) =>
        db.First<YearMonth?>("SELECT month FROM closed_month ORDER BY month DESC LIMIT 1", row => row.Month());

    /// <summary>The months whose month-end review is tonight's.</summary>
    public static List<YearMonth> MonthsUnderReview(Centre centre) =>
        [.. centre.Db.Read("SELECT month FROM closed_month WHERE reviewed IS NULL OR reviewed = ?1", row => row.Month(), centre.Date)];

    public static void RecordReview(Centre centre) =>
        centre.Db.Run("UPDATE closed_month SET reviewed = ?1 WHERE reviewed IS NULL", centre.Date);

    private static DemandProfile ReadProfile(Row row) =>
        new(row.Long(), row.Long(), row.Long(), row.Int(), row.Long(), row.Long(), row.Double(), row.Double());

    private static ForecastState ReadState(Row row)
    {
        var (expected, mad) = (row.Double(), row.Double());
        return new(
            expected, new Smoothing(row.Double(), row.Double(), mad, row.Double(), row.Int()), new(row.Double(), row.Int(), row.Int()));
    }
}
