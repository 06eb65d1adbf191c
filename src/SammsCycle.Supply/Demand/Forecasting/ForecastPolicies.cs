using SammsCycle.Batch.Configuration;
using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Policy.Tables;

namespace SammsCycle.Supply.Demand;

/// <summary>Looks up each item's forecast policy. Items that are alike share one.</summary>
[Owns("negative_safety_level")]
internal static class ForecastPolicies
{
    public static readonly Setting<decimal> TrackingLimit = Setting.Number(
        "TrackingLimit",
        4,
        1,
        100,
        "An item is out of track when its running error passes this many MADs twice running, on one side.");

    public static readonly Setting<bool> UseControlLimits = Setting.Switch(
        "ForecastControlLimits",
        false,
        "Turns on table 028's control limits, which keep a forecast that demand has not contradicted.");

    public static readonly Setting<bool> IsAutomatic = Setting.Switch(
        "AutomaticForecast",
        false,
        "Forecasts every item that has no `forecast_method` of its own by method A, in place of table 028's.");

    private static readonly Remembered<(CentreView Centre, Likeness Item), ForecastPolicy> Shared =
        new((_, key) => Look(key.Centre, key.Item));

    private static readonly Remembered<CentreView, HashSet<Nsn>> NegativeSafetyLevels = new((db, centre) =>
        centre.Settings.Get(UseControlLimits) ? [.. db.Query<Nsn>("SELECT nsn FROM negative_safety_level")] : []);

    /// <summary>Records which items' variable safety levels work out below zero, for the next forecast.</summary>
    public static void SetNegativeSafetyLevels(Database db, IEnumerable<Nsn> items)
    {
        db.Execute("DELETE FROM negative_safety_level");
        foreach (var nsn in items)
        {
            db.HotExecute("INSERT INTO negative_safety_level (nsn) VALUES (?1)", nsn);
        }
    }

    public static ForecastPolicy For(CentreView centre, IForecastItem item)
    {
        var likeness = new Likeness(
            item.Nsn.Fsc, item.IsVip, item.Smcc, item.Mig, item.ForecastMethod,
            IsProgramItem: item.Program.Length > 0,
            HasNegativeSafetyLevel: NegativeSafetyLevels.In(centre.Db, centre).Contains(item.Nsn));
        return Shared.In(centre.Db, (centre, likeness));
    }

    private static ForecastPolicy Look(CentreView centre, Likeness item)
    {
        var alphas = AlphaFactors.Records.ForClass(centre.Db, item.Fsc);
        var (normal, correcting) =
            item.IsVip ? (alphas.NormalVip, alphas.CorrectingVip) : (alphas.NormalNonVip, alphas.CorrectingNonVip);
        var methods = ForecastKey.For(ForecastMethods.Records, centre.Db, item.Smcc, item.Mig);
        var controls = ForecastKey.For(ForecastControls.Records, centre.Db, item.Smcc, item.Mig);
        var tableMethod = item.IsProgramItem ? methods.ProgramMethod : methods.NonProgramMethod;
        var usualMethod = centre.Settings.Get(IsAutomatic) ? $"{(char)ForecastMethod.Automatic}" : tableMethod;
        var limits = item.HasNegativeSafetyLevel ? methods.LimitsBelowZero : controls.Limits;
        return new ForecastPolicy(
            ForecastMethods.Coded(item.OwnMethod.Length > 0 ? item.OwnMethod : usualMethod),
            item.IsVip,
            item.IsProgramItem,
            new SmoothingPolicy((double)normal, (double)correcting, (double)centre.Settings.Get(TrackingLimit)),
            methods,
            controls,
            SingleSmoothingAlphas.Records.ForClass(centre.Db, item.Fsc),
            EmergencyRequirements.Records.Only(centre.Db))
        {
            Limits = centre.Settings.Get(UseControlLimits) ? limits : null,
        };
    }

    /// <summary>All of an item that its policy depends on.</summary>
    private readonly record struct Likeness(
        int Fsc,
        bool IsVip,
        string Smcc,
        string Mig,
        string OwnMethod,
        bool IsProgramItem,
        bool HasNegativeSafetyLevel);
}
