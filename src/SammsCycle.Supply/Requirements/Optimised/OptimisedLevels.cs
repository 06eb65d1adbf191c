using SammsCycle.Batch.Configuration;
using SammsCycle.Batch.Output;
using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Demand;
using SammsCycle.Supply.Policy;

namespace SammsCycle.Supply.Requirements;

/// <summary>The optimised way to set levels: which items take it, and the fit that ties them together.</summary>
[Owns("stocking_fit")]
[Joins("item")]
internal static class OptimisedLevels
{
    public const string Manual = "manual";
    public const string Optimised = "optimised";
    public const string Lines = "lines";
    public const string Dollars = "dollars";

    /// <summary>A larger catalogue is fitted, and simulated, on a sample of this many.</summary>
    public const int SampleSize = 10_000;

    public static readonly Setting<string> Method = Setting.Choice(
        "ReorderMethod", [Manual, Optimised, MinMax.Name],
        "How reorder points are set, for items with no `reorder_method` of their own. `optimised` needs a variable "
        + "safety level, and `min-max` a `min`; other items stay `manual`.");

    public static readonly Setting<decimal> TargetAvailability = Setting.Number(
        "TargetAvailability", 85, 1, 99.9m,
        "The percentage of their demand that optimised items are together to fill at once.");

    public static readonly Setting<string> Measure = Setting.Choice(
        "AvailabilityMeasure", [Lines, Dollars],
        "Whether `TargetAvailability` counts every line alike, or each by its value.");

    public static readonly Setting<decimal> BuyBudget = Setting.Number(
        "BuyBudgetPercent", 100, 10, 1000,
        "The buys that optimised items may make, as a percentage of those that the default rules would.");

    public static readonly Setting<int> IdleMonths = Setting.Whole(
        "IdleMonths", 0, 0, ScfDemandHistory.MonthsKept,
        "An optimised item that is not critical, and has had no demand for so many months, is bought only for "
        + "backorders; 0 for no limit. `outlook --adopt` makes it 24.");

    public static readonly CppMessage TargetInDoubt = new(
        "USRR30", 1, "OPTIMISED LEVELS: {0}",
        "The levels are the nearest that could be found. `samms simulate` shows what other targets would cost.");

    private static readonly Remembered<CentreView, StockingFit> Current =
        new((_, centre) => Stored(centre) ?? Compute(centre));

    private static readonly Remembered<bool> HasOwnCodes =
        new(db => db.Any($"SELECT 1 FROM item WHERE reorder_method = {ReorderMethod.Optimised.Sql}"));

    public static bool Applies(Item item, bool byDefault)
    {
        var isChosen =
            item.ReorderMethod == ReorderMethod.BySetting ? byDefault : item.ReorderMethod == ReorderMethod.Optimised;
        return isChosen && SafetyLevels.IsVariable(item);
    }

    public static bool IsDefault(Settings settings) => settings.Get(Method) == Optimised;

    public static bool CountsDollars(Settings settings) => settings.Get(Measure) == Dollars;

    public static double Target(Settings settings) => (double)settings.Get(TargetAvailability) / 100;

    public static double Budget(Settings settings) => (double)settings.Get(BuyBudget) / 100;

    public static bool IsInUse(CentreView centre) => IsDefault(centre.Settings) || HasOwnCodes.In(centre.Db);

    /// <summary>The fit in force. If a setting has just changed, it is worked out now.</summary>
    public static StockingFit Fit(CentreView centre) => Current.In(centre.Db, centre);

    /// <summary>The fit that some settings call for at the end of a month.</summary>
    public static StockingFit FitAt(StockingHistory history, YearMonth month, Settings settings) =>
        GivenRates.In(settings) is { } rates
            ? history.FitAt(month, rates)
            : history.FitAt(month, Target(settings), Budget(settings));

    public static void Refresh(Centre centre)
    {
        centre.Db.Execute("DELETE FROM stocking_fit");
        if (!IsInUse(centre))
        {
            return;
        }

        var fit = Compute(centre);
        Save(centre, fit);
        if (!ScfDemandHistory.IsEmpty(centre.Db) && fit.Doubt(Target(centre.Settings)) is { } doubt)
        {
            centre.Output.Tell(TargetInDoubt, doubt.ToUpperInvariant());
        }
    }

    /// <summary>A change of a setting moves every level, so it calls for a review of every item.</summary>
    public static void FollowSettings(Centre centre)
    {
        if (IsInUse(centre) && Stored(centre) is null)
        {
            Refresh(centre);
            ClassReview.MarkAll(centre.Db);
        }
    }

    /// <summary>The stored fit, as text that changes whenever it does.</summary>
    public static string Basis(DatabaseReader db) =>
        db.Find<string>("SELECT printf('%s %s %s %s', settings, worth, buy_price, size_drift) FROM stocking_fit") ?? "";

    private static string Basis(Settings settings) =>
        $"{settings.Get(Method)} {settings.Get(TargetAvailability):0.###} {settings.Get(Measure)} "
        + $"{settings.Get(BuyBudget):0.###}"
        + (GivenRates.In(settings) is { } rates ? $" {rates.Worth} {rates.CriticalWorth} {rates.BuyPrice}" : "")
        + (settings.Get(IdleMonths) is > 0 and var months ? $" idle {months}" : "");

    private static StockingFit Compute(CentreView centre)
    {
        var closed = ScfForecasts.LastClosedMonth(centre.Db) ?? default;
        var firstRun = OldHistory.FirstRun(centre.Db);
        var items = ItemSample.Take(
            centre, SampleSize, (item, history) => MonthlyDemand.Known(item, history, closed, firstRun));
        var history = StockingHistory.UpToNow(centre, items);
        return FitAt(history, history.Last, centre.Settings);
    }

    private static StockingFit? Stored(CentreView centre)
    {
        var db = centre.Db;
        var lessons = db.Find<Lessons>(
            """
            SELECT chance_base, chance_of_record, chance_of_recent, chance_unseen, size_drift, size_of_recent,
                   size_of_like, like_base, like_slope, like_variance, variance_base, variance_slope
            FROM stocking_fit WHERE settings = @basis
            """,
            new { basis = Basis(centre.Settings) });
        if (lessons is null)
        {
            return null;
        }

        var row = db.Single<StoredFit>(
            "SELECT worth, buy_price, reached, evidence, typical_line, typical_cost FROM stocking_fit");
        return new StockingFit(
            lessons,
            new Typical(row.TypicalLine, row.TypicalCost),
            CountsDollars(centre.Settings),
            new Calibrated(new Multipliers(row.Worth, row.BuyPrice), row.Reached, row.Evidence))
        {
            Given = GivenRates.In(centre.Settings),
        };
    }

    private static void Save(Centre centre, StockingFit fit)
    {
        var (lessons, typical, _, calibration) = fit;
        centre.Db.Execute(
            """
            INSERT INTO stocking_fit (
                settings, worth, buy_price, reached, evidence, typical_line, typical_cost,
                chance_base, chance_of_record, chance_of_recent, chance_unseen, size_drift, size_of_recent,
                size_of_like, like_base, like_slope, like_variance, variance_base, variance_slope)
            VALUES (
                @basis, @Worth, @BuyPrice, @Reached, @Evidence, @Line, @Cost,
                @ChanceBase, @ChanceOfRecord, @ChanceOfRecent, @ChanceUnseen, @SizeDrift, @SizeOfRecent,
                @SizeOfLike, @LikeBase, @LikeSlope, @LikeVariance, @VarianceBase, @VarianceSlope)
            """,
            new
            {
                basis = Basis(centre.Settings),
                calibration.Multipliers.Worth,
                calibration.Multipliers.BuyPrice,
                calibration.Reached,
                calibration.Evidence,
                typical.Line,
                typical.Cost,
                lessons.ChanceBase,
                lessons.ChanceOfRecord,
                lessons.ChanceOfRecent,
                lessons.ChanceUnseen,
                lessons.SizeDrift,
                lessons.SizeOfRecent,
                lessons.SizeOfLike,
                lessons.LikeBase,
                lessons.LikeSlope,
                lessons.LikeVariance,
                lessons.VarianceBase,
                lessons.VarianceSlope,
            });
    }

    private sealed record StoredFit(
        double Worth, double BuyPrice, double Reached, double Evidence, double TypicalLine, double TypicalCost);
}
