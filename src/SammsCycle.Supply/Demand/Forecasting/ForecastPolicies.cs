using SammsCycle.Batch.Configuration;
using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Policy.Tables;

namespace SammsCycle.Supply.Demand;

/// <summary>Looks up each item's forecast policy. Items that are alike share one.</summary>
internal sealed class ForecastPolicies(Centre centre)
{
    public static readonly Setting<decimal> TrackingLimit = Setting.Number(
        "TrackingLimit", 4, 1, 100, "An item is out of track when its running error passes this many MADs twice running, on one side.");

    public static readonly Setting<bool> UseControlLimits = Setting.Switch(
        "ForecastControlLimits", false, "Turns on table 028's control limits, which keep a forecast that demand has not contradicted.");

    private readonly Dictionary<(int, bool, string, string, string, bool, bool), ForecastPolicy> known = [];

    private readonly HashSet<Nsn> negativeSafetyLevels = centre.Settings.Get(UseControlLimits)
        ? [.. centre.Db.Read("SELECT nsn FROM negative_safety_level", row => row.Nsn())]
        : [];

    public static ForecastPolicies Of(Centre centre) => centre.Remember(TrackingLimit, () => new ForecastPolicies(centre));

    /// <summary>Records which items' variable safety levels work out below zero, for the next forecast.</summary>
    public static void SetNegativeSafetyLevels(Database db, IEnumerable<Nsn> items)
    {
        db.Run("DELETE FROM negative_safety_level");
        foreach (var nsn in items)
        {
            db.Run("INSERT INTO negative_safety_level VALUES (?1)", nsn);
        }
    }

    public ForecastPolicy For(Item item)
    {
        var (isProgramItem, isNegative) = (item.Program.Length > 0, negativeSafetyLevels.Contains(item.Nsn));
        var key = (item.Nsn.Fsc, item.IsVip, item.Smcc, item.Mig, item.ForecastMethod, isProgramItem, isNegative);
        if (!known.TryGetValue(key, out var policy))
        {
            known[key] = policy = Look(item, isProgramItem, isNegative);
        }

        return policy;
    }

    private ForecastPolicy Look(Item item, bool isProgramItem, bool isNegative)
    {
        var alphas = AlphaFactors.Records.ForClass(centre, item.Nsn.Fsc);
        var (normal, correcting) = item.IsVip ? (alphas.NormalVip, alphas.CorrectingVip) : (alphas.NormalNonVip, alphas.CorrectingNonVip);
        var methods = ForecastKey.For(ForecastMethods.Records, centre, item.Smcc, item.Mig);
        var controls = ForecastKey.For(ForecastControls.Records, centre, item.Smcc, item.Mig);
        return new ForecastPolicy(
            item.ForecastMethod.Length > 0 ? item.ForecastMethod : isProgramItem ? methods.ProgramMethod : methods.NonProgramMethod,
            item.IsVip,
            isProgramItem,
            new SmoothingPolicy((double)normal, (double)correcting, (double)centre.Settings.Get(TrackingLimit)),
            methods,
            controls,
            SingleSmoothingAlphas.Records.ForClass(centre, item.Nsn.Fsc),
            EmergencyRequirements.Records.Only(centre))
        {
            Limits = !centre.Settings.Get(UseControlLimits) ? null : isNegative ? methods.LimitsBelowZero : controls.Limits,
        };
    }
}
