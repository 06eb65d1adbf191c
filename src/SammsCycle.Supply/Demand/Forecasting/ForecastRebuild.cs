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
        using (var history = DemandHistory.Recurring(db, scope))
        {
            foreach (var item in ItemFile.Read(db, scope))
            {
                var streams = item.IsFamilyHead ? history.Take(item.Nsn) : [];
                var through = streams.Aggregate(closed, (latest, stream) => YearMonth.Max(latest, stream.LoadedThrough ?? default));
                var forecast = ForecastRules.FromHistory(item, streams, through, policies.For(item));
                ForecastFile.Save(db, item.Nsn, forecast);
                built += forecast is null ? 0 : 1;
            }
        }

        db.Run("DELETE FROM rebuild_item");
        centre.Output.Count("forecasts built", built);
    }
}
