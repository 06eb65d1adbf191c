using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Policy;

namespace SammsCycle.Supply.Demand;

/// <summary>Closes the last whole month, and forecasts each item whose period ends with it.</summary>
internal static class MonthEndForecast
{
    public static void Run(Centre centre)
    {
        var (db, closed) = (centre.Db, centre.OpenMonth - 1);
        var policies = ForecastPolicies.Of(centre);
        var (forecast, outOfTrack) = (0, 0);
        using (var forecasts = ForecastFile.Read(db, ItemScope.All))
        using (var history = DemandHistory.Recurring(db, ItemScope.All))
        {
            foreach (var item in ItemFile.Read(db, ItemScope.All).Where(item => item.CarriesRequirements))
            {
                var old = forecasts.TakeOne(item.Nsn);
                if (ForecastRules.AtMonthEnd(item, old, history.Take(item.Nsn), closed, policies.For(item)) is { } next)
                {
                    ForecastFile.Save(db, item.Nsn, next);
                    EndManagersFigures(db, item);
                    forecast++;
                    outOfTrack += next.State.Smoothing.IsOutOfTrack ? 1 : 0;
                }
            }
        }

        db.Run("REPLACE INTO closed_month (month) VALUES (?1)", closed);
        DemandHistory.Purge(db, closed);

        // Even where no forecast has changed, a new month moves program requirements into the lead time.
        ClassReview.MarkAll(db);
        centre.Output.Count("items forecast", forecast);
        centre.Output.Count("items out of track", outOfTrack);
    }

    private static void EndManagersFigures(Database db, Item item)
    {
        var qfd = Item.Inhibits(item.QfdInhibit) ? item.Qfd : null;
        if (qfd != item.Qfd || item.DemandValueCode.Length > 0)
        {
            ItemFile.Map.Save(db, item with { Qfd = qfd, DemandValueCode = "" });
        }
    }
}
