using SammsCycle.Batch.Configuration;
using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Demand;
using SammsCycle.Supply.Policy.Tables;

namespace SammsCycle.Supply.Requirements;

/// <summary>The goals of the variable safety level. GFM has one of its own only if table 007 has a record G.</summary>
internal sealed record SafetyGoals(SafetyGoal Materiel, SafetyGoal Other)
{
    public static readonly Setting<decimal> BackorderGoalPercent = Setting.Number(
        "BackorderGoalPercent", 2, 0.01m, 100,
        "While table 007's Beta I is zero, the backorder goal is this share of the last year's demand lines.");

    private static readonly Remembered<CentreView, SafetyGoals> Current =
        new((db, centre) => From(SafetySums.Stored(db), centre));

    public static SafetyGoals Of(CentreView centre) => Current.In(centre.Db, centre);

    public static SafetyGoals From(SafetySums sums, CentreView policy)
    {
        var pooled = Goal(BackorderGoals.Other, sums.Materiel + sums.Other);
        return BackorderGoals.Records.WithKey(policy.Db, BackorderGoals.Materiel).Any()
            ? new(Goal(BackorderGoals.Materiel, sums.Materiel), Goal(BackorderGoals.Other, sums.Other))
            : new(pooled, pooled);

        SafetyGoal Goal(string group, GroupSum sum)
        {
            var beta = BackorderGoals.Records.WithKey(policy.Db, group).First().Prime;
            var bySetting = (double)(sum.DemandLines * policy.Settings.Get(BackorderGoalPercent) / 100);
            return new SafetyGoal(beta > 0 ? beta : bySetting, sum.DeviationValue);
        }
    }

    /// <summary>
    /// Sums the catalogue again, for the variable safety level and for whatever else depends on every item.
    /// </summary>
    public static void Refresh(Centre centre)
    {
        SafetySums.OfCatalogue(centre.Db).Save(centre.Db);
        OptimisedLevels.Refresh(centre);
        if (centre.Settings.Get(ForecastPolicies.UseControlLimits))
        {
            ForecastPolicies.SetNegativeSafetyLevels(centre.Db, Positions.Read(centre, ItemScope.All)
                .Where(position => SafetyLevels.Variable(Levels.Of(centre, position)) is { Factor: < 0 })
                .Select(position => position.Item.Nsn));
        }
    }

    public SafetyGoal For(bool isGfm) => isGfm ? Materiel : Other;

    public SafetyGoals Scaled(double factor) =>
        new(
            Materiel with
            {
                Backorders = Materiel.Backorders * factor,
            },
            Other with
            {
                Backorders = Other.Backorders * factor,
            });
}
