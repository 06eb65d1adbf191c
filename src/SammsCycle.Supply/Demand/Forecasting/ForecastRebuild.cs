using SammsCycle.Batch.Threads;
using SammsCycle.Supply.Catalog;

namespace SammsCycle.Supply.Demand;

/// <summary>
/// Builds forecasts again from history, for items whose history was loaded or whose family or period has changed.
/// </summary>
[Owns("rebuild_item")]
internal static class ForecastRebuild
{
    public static void Mark(Database db, Nsn nsn) =>
        db.HotExecute("INSERT OR IGNORE INTO rebuild_item (nsn) VALUES (?1)", nsn);

    public static void Run(Centre centre)
    {
        UnusedReturns.FollowSetting(centre);
        centre.Db.Execute($"INSERT OR IGNORE INTO rebuild_item (nsn) {Nir.HeadsOfMembersSql("rebuild_item")}");
        var marked = ItemScope.In("SELECT nsn FROM rebuild_item");
        ScfForecasts.Delete(centre.Db, marked);
        Build(centre, marked);
        LateDemand.TakeIn(centre);
    }

    /// <summary>Builds the forecasts of items that have none, and clears the marks.</summary>
    public static void Build(Centre centre, ItemScope scope)
    {
        var db = centre.Db;
        var closed = ScfForecasts.LastClosedMonth(db) ?? default;
        var firstRun = OldHistory.FirstRun(db);
        var built = 0;
        using (var history = ScfDemandHistory.Recurring(centre, scope))
        {
            var forecasts = Nir.ReadToForecast(db, scope).Where(item => item.IsFamilyHead)
                .Select(item => new Family(item, history.Take(item.Nsn), ForecastPolicies.For(centre, item)))
                .SelectOnAnotherThread(family => family.ForecastAfter(closed, firstRun));
            var spikes = new SpikeNotices(centre);
            foreach (var (head, forecast, spike) in forecasts.OfType<MadeForecast>())
            {
                ScfForecasts.Save(db, head.Nsn, forecast);
                spikes.Follow(head, forecast, spike);
                built++;
            }
        }

        db.Execute("DELETE FROM rebuild_item");
        centre.Output.Count("forecasts built", built);
    }

    private sealed record Family(IForecastItem Head, IReadOnlyList<DemandStream> History, ForecastPolicy Policy)
    {
        public MadeForecast? ForecastAfter(YearMonth closed, DateOnly? firstRun)
        {
            var through = History.Aggregate(
                closed,
                (latest, stream) => YearMonth.Max(latest, stream.LoadedThrough ?? default));
            var known = KnownHistory.Of(History, Head.StartMonth, firstRun, through);
            return ForecastRules.FromHistory(Head, known.Streams, through, Policy) is { } forecast
                ? new MadeForecast(Head, forecast, Spike.In(Head, known.Streams, forecast))
                : null;
        }
    }
}
