using SammsCycle.Supply.Catalog;

namespace SammsCycle.Supply.Demand;

/// <summary>Builds forecasts again from history, for items whose history was loaded or whose family or period has changed.</summary>
internal static class ForecastRebuild
{
    public static void Mark(Database db, Nsn nsn) => db.Run("INSERT OR IGNORE INTO rebuild_item VALUES (?1)", nsn);

    public static void Run(Centre centre)
    {
        var db = centre.Db;
        db.Run("INSERT OR IGNORE INTO rebuild_item SELECT family_head FROM rebuild_item CROSS JOIN item USING (nsn) WHERE family_head <> nsn");
        var scope = ItemScope.In("SELECT nsn FROM rebuild_item");
        var closed = ForecastFile.LastClosedMonth(db) ?? default;
        var (policies, built) = (ForecastPolicies.Of(centre), 0);
        db.Run("DELETE FROM forecast WHERE nsn IN (SELECT nsn FROM rebuild_item)");
        using (var history = DemandHistory.Recurring(db, scope))
        {
            foreach (var item in ItemFile.Read(db, scope, ForecastRules.ItemColumns).Where(item => item.IsFamilyHead))
            {
                var streams = history.Take(item.Nsn);
                var through = streams.Aggregate(closed, (latest, stream) => YearMonth.Max(latest, stream.LoadedThrough ?? default));
                if (ForecastRules.FromHistory(item, streams, through, policies.For(item)) is { } forecast)
                {
                    ForecastFile.Save(db, item.Nsn, forecast, isNew: true);
                    built++;
                }
            }
        }

        db.Run("DELETE FROM rebuild_item");
        centre.Output.Count("forecasts built", built);
    }
}
