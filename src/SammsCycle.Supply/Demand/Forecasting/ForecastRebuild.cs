using SammsCycle.Supply.Catalog;

namespace SammsCycle.Supply.Demand;

/// <summary>Builds forecasts again from history, for items whose history was loaded or whose family or period has changed.</summary>
internal static class ForecastRebuild
{
    public static void Mark(Database db, Nsn nsn) => db.Run("INSERT OR IGNORE INTO rebuild_item VALUES (?1)", nsn);

    public static void Run(Centre centre)
    {
        var db = centre.Db;
        db.Run(
            "INSERT OR IGNORE INTO rebuild_item SELECT family_head FROM rebuild_item CROSS JOIN item USING (nsn) WHERE family_head <> nsn");
        db.Run("DELETE FROM forecast WHERE nsn IN (SELECT nsn FROM rebuild_item)");
        Build(centre, ItemScope.In("SELECT nsn FROM rebuild_item"));
    }

    /// <summary>Builds the forecasts of items that have none, and clears the marks.</summary>
    public static void Build(Centre centre, ItemScope scope)
    {
        var (db, policies) = (centre.Db, ForecastPolicies.Of(centre));
        var (closed, built) = (ForecastFile.LastClosedMonth(db) ?? default, 0);
        using (var history = DemandHistory.Recurring(db, scope))
        {
            var forecasts = ItemFile.Read(db, scope, ForecastRules.ItemColumns).Where(item => item.IsFamilyHead)
                .Select(item => new Family(item, history.Take(item.Nsn), policies.For(item)))
                .SelectOnAnotherThread(family => (family.Head.Nsn, Forecast: family.ForecastAfter(closed)));
            foreach (var (nsn, forecast) in forecasts.Where(each => each.Forecast is not null))
            {
                ForecastFile.Save(db, nsn, forecast!, isNew: true);
                built++;
            }
        }

        db.Run("DELETE FROM rebuild_item");
        centre.Output.Count("forecasts built", built);
    }

    private sealed record Family(Item Head, IReadOnlyList<DemandStream> History, ForecastPolicy Policy)
    {
        public Forecast? ForecastAfter(YearMonth closed) => ForecastRules.FromHistory(
            Head, History, History.Aggregate(closed, (latest, stream) => YearMonth.Max(latest, stream.LoadedThrough ?? default)), Policy);
    }
}
