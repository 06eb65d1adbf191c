using SammsCycle.Supply.Catalog;

namespace SammsCycle.Supply.Demand;

internal sealed record ForecastsAhead(long Count, YearMonth? Latest);

/// <summary>The forecasts of the supply control file (SCF), and the months that have been closed.</summary>
[Owns("forecast", "closed_month")]
internal static class ScfForecasts
{
    private const string Summary = """
        qfd, through_month, annual_frequency, annual_quantity, annual_returns,
        history_months, history_frequency, history_quantity, month_squares, size_squares, expected, mad
        """;

    private const string Rest = """
        single_smoothed, double_smoothed, error_sum, past_limit, kept_error, kept_periods, kept_on_one_side,
        prior_expected, prior_mad, prior_single_smoothed, prior_double_smoothed, prior_error_sum, prior_past_limit,
        prior_kept_error, prior_kept_periods, prior_kept_on_one_side
        """;

    private static readonly Batched Saved =
        new(29, rows => $"REPLACE INTO forecast (nsn, {Summary}, {Rest}) VALUES {rows}");

    public static PortableTable Portable { get; } = new("forecast");

    public static OrderedRows<Nsn, Forecast> Read(DatabaseReader db, ItemScope scope) => new(db.HotRead(
        $"SELECT nsn, {Summary}, {Rest} FROM forecast WHERE {scope.Where("nsn")} ORDER BY nsn",
        row =>
            (row.Nsn(), new Forecast(row.Hundredths(), row.Month(), ReadProfile(row), ReadState(row), ReadState(row))),
        scope.Value));

    /// <summary>Forecasts with all that levels need: of their smoothing, only the MAD.</summary>
    public static OrderedRows<Nsn, Forecast> ReadSummaries(DatabaseReader db, ItemScope scope) => new(db.HotRead(
        $"SELECT nsn, {Summary} FROM forecast WHERE {scope.Where("nsn")} ORDER BY nsn",
        row =>
            (row.Nsn(),
                new Forecast(row.Hundredths(), row.Month(), ReadProfile(row), ReadSummaryState(row), Prior: default)),
        scope.Value));

    public static void Save(Database db, Nsn nsn, Forecast forecast)
    {
        var (qfd, through, profile, now, prior) = forecast;
        db.HotAdd(
            Saved, nsn, qfd.InHundredths(), through, profile.AnnualFrequency, profile.AnnualQuantity,
            profile.AnnualReturns, profile.Months, profile.Frequency, profile.Quantity, profile.MonthSquares,
            profile.SizeSquares, now.Expected, now.Mad, now.Smoothing.Single, now.Smoothing.Double,
            now.Smoothing.ErrorSum, now.Smoothing.PastLimit, now.Kept.ErrorSum, now.Kept.Periods, now.Kept.OnOneSide,
            prior.Expected, prior.Mad, prior.Smoothing.Single, prior.Smoothing.Double, prior.Smoothing.ErrorSum,
            prior.Smoothing.PastLimit, prior.Kept.ErrorSum, prior.Kept.Periods, prior.Kept.OnOneSide);
    }

    public static bool IsEmpty(DatabaseReader db) => !db.Any("SELECT 1 FROM forecast");

    public static bool Has(DatabaseReader db, Nsn nsn) =>
        db.Any("SELECT 1 FROM forecast WHERE nsn = @nsn AND qfd > 0", new { nsn });

    /// <summary>
    /// Multiplies every quantity of a forecast, for a change of unit, so that it goes on from where it was.
    /// </summary>
    public static void Scale(Database db, Nsn nsn, double by)
    {
        string[] whole = ["qfd", "annual_quantity", "annual_returns", "history_quantity"];
        string[] ofAState = ["expected", "mad", "single_smoothed", "double_smoothed", "error_sum", "kept_error"];
        string[] changes =
        [
            .. whole.Select(column => $"{column} = CAST(round({column} * @by) AS INTEGER)"),
            .. ofAState.Select(column => $"{column} = {column} * @by, prior_{column} = prior_{column} * @by"),
            "month_squares = month_squares * @by * @by, size_squares = size_squares * @by * @by",
        ];
        db.Execute($"UPDATE forecast SET {string.Join(", ", changes)} WHERE nsn = @nsn", new { nsn, by });
    }

    public static YearMonth? LastClosedMonth(DatabaseReader db) =>
        db.HotFind("SELECT max(month) FROM closed_month", row => row.MonthOrNull());

    public static void CloseMonth(Database db, YearMonth month) =>
        db.Execute("REPLACE INTO closed_month (month) VALUES (@month)", new { month });

    /// <summary>The months whose month-end review is tonight's.</summary>
    public static List<YearMonth> MonthsUnderReview(CentreView centre) =>
        centre.Db.Query<YearMonth>(
            "SELECT month FROM closed_month WHERE reviewed IS NULL OR reviewed = @Date", new { centre.Date });

    public static void RecordReview(Database db, DateOnly today) =>
        db.Execute("UPDATE closed_month SET reviewed = @today WHERE reviewed IS NULL", new { today });

    /// <summary>How many forecasts have taken in history from after a month, and the latest month of any.</summary>
    public static ForecastsAhead Beyond(DatabaseReader db, YearMonth month) => db.Single<ForecastsAhead>(
        "SELECT count(*) AS count, max(through_month) AS latest FROM forecast WHERE through_month > @month",
        new { month });

    public static void Delete(Database db, ItemScope scope) =>
        db.HotExecute($"DELETE FROM forecast WHERE {scope.Where("nsn")}", scope.Value);

    private static DemandProfile ReadProfile(Row row) =>
        new(
            AnnualFrequency: row.Long(),
            AnnualQuantity: row.Long(),
            AnnualReturns: row.Long(),
            Months: row.Int(),
            Frequency: row.Long(),
            Quantity: row.Long(),
            MonthSquares: row.Double(),
            SizeSquares: row.Double());

    private static ForecastState ReadState(Row row)
    {
        var expected = row.Double();
        var smoothing = new Smoothing(
            Mad: row.Double(),
            Single: row.Double(),
            Double: row.Double(),
            ErrorSum: row.Double(),
            PastLimit: row.Int());
        return new(
            expected, smoothing, new KeptForecast(ErrorSum: row.Double(), Periods: row.Int(), OnOneSide: row.Int()));
    }

    private static ForecastState ReadSummaryState(Row row) =>
        new(Expected: row.Double(), new Smoothing(Single: 0, Double: 0, Mad: row.Double()));
}
