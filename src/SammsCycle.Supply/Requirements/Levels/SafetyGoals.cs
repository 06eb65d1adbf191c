using SammsCycle.Batch.Configuration;
using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Demand;
using SammsCycle.Supply.Policy.Tables;

namespace SammsCycle.Supply.Requirements;

/// <summary>Keeps the sums behind the variable safety level. GFM is a group of its own if table 007 has a record G.</summary>
internal static class SafetyGoals
{
    public static readonly Setting<decimal> BackorderGoalPercent = Setting.Number(
        "BackorderGoalPercent", 2, 0.01m, 100, "While table 007's Beta I is zero, the backorder goal is this share of the last year's demand lines.");

    public static SafetyGoal For(Centre centre, Item item)
    {
        var goals = centre.Remember(BackorderGoalPercent, () => Read(centre));
        return goals[item.IsGfm ? 0 : 1];
    }

    public static void Refresh(Centre centre)
    {
        var sums = new (double Value, long Lines)[2];
        using var forecasts = ForecastFile.Read(centre.Db, ItemScope.All);
        foreach (var item in ItemFile.Read(centre.Db, ItemScope.All))
        {
            var forecast = forecasts.TakeOne(item.Nsn);
            ref var sum = ref sums[item.IsGfm ? 0 : 1];
            sum.Lines += forecast?.AnnualFrequency ?? 0;
            if (forecast is not null && SafetyLevels.IsVariable(item))
            {
                var leadTime = LevelRules.LeadTime(item, NewItemPolicy.Records.ForClass(centre, item.Nsn.Fsc));
                sum.Value += (double)item.Cost.Dollars * SafetyLevels.Deviation(item, forecast, leadTime.Months);
            }
        }

        centre.Db.Run(
            "REPLACE INTO safety_group VALUES (?1, ?2, ?3), (?4, ?5, ?6)",
            BackorderGoals.Materiel, sums[0].Value, sums[0].Lines, BackorderGoals.Other, sums[1].Value, sums[1].Lines);
        centre.Forget();
    }

    private static SafetyGoal[] Read(Centre centre)
    {
        return BackorderGoals.Records.WithKey(centre, BackorderGoals.Materiel).Any()
            ? [Goal(BackorderGoals.Materiel, pooled: false), Goal(BackorderGoals.Other, pooled: false)]
            : [Goal(BackorderGoals.Other, pooled: true), Goal(BackorderGoals.Other, pooled: true)];

        SafetyGoal Goal(string group, bool pooled)
        {
            var (value, lines) = centre.Db.First(
                "SELECT sum(deviation_value), sum(demand_lines) FROM safety_group WHERE ?2 OR item_group = ?1", row => (row.Double(), row.Long()), group, pooled);
            var beta = BackorderGoals.Records.WithKey(centre, group).First().Prime;
            return new SafetyGoal(beta > 0 ? beta : (double)(lines * centre.Settings.Get(BackorderGoalPercent) / 100), value);
        }
    }
}
