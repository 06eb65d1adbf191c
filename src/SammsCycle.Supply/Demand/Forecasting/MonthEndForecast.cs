using SammsCycle.Batch.Configuration;
using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Policy;
using SammsCycle.Supply.Policy.Tables;

namespace SammsCycle.Supply.Demand;

/// <summary>Closes the last whole month, and forecasts each item whose period ends with it.</summary>
internal static class MonthEndForecast
{
    public static readonly Setting<decimal> TrackingLimit = Setting.Number(
        "TrackingLimit", 4, 1, 100, "An item is out of track when its running error passes this many MADs twice running, on one side.");

    public static SmoothingPolicy PolicyFor(Centre centre, Item item, double trackingLimit)
    {
        var alphas = AlphaFactors.Records.ForClass(centre, item.Nsn.Fsc);
        return item.IsVip
            ? new((double)alphas.NormalVip, (double)alphas.CorrectingVip, trackingLimit)
            : new((double)alphas.NormalNonVip, (double)alphas.CorrectingNonVip, trackingLimit);
    }

    public static void Run(Centre centre)
    {
        var (db, closed) = (centre.Db, centre.OpenMonth - 1);
        var limit = (double)centre.Settings.Get(TrackingLimit);
        var (forecast, outOfTrack) = (0, 0);
        using (var forecasts = ForecastFile.Read(db, ItemScope.All))
        using (var history = DemandHistory.Recurring(db, ItemScope.All))
        {
            foreach (var item in ItemFile.Read(db, ItemScope.All).Where(item => item.CarriesRequirements))
            {
                var old = forecasts.TakeOne(item.Nsn);
                if (ForecastRules.AtMonthEnd(item, old, history.Take(item.Nsn), closed, PolicyFor(centre, item, limit)) is { } next)
                {
                    ForecastFile.Save(db, item.Nsn, next);
                    EndManagersFigures(db, item);
                    forecast++;
                    outOfTrack += next.State.IsOutOfTrack ? 1 : 0;
                }
            }
        }

        db.Run("INSERT OR IGNORE INTO closed_month VALUES (?1)", closed);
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
