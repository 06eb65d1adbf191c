using SammsCycle.Batch.Output;
using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Policy;

namespace SammsCycle.Supply.Demand;

/// <summary>Closes the last whole month, and forecasts each item whose period ends with it.</summary>
internal static class MonthEndForecast
{
    private static readonly CppMessage HistoryAhead = new(
        "USRD20", 1, "{0} ITEMS NOT FORECAST: THEIR LOADED HISTORY RUNS PAST {1}, TO {2}",
        "If a month in a demand file was mistyped, withdraw the file with `samms rerun RUN --without FILE`, and load it corrected.");

    public static void Run(Centre centre)
    {
        var (db, closed) = (centre.Db, centre.OpenMonth - 1);
        var (forecast, outOfTrack) = (0, 0);
        foreach (var (item, next, isNew) in centre.ReadAhead(files => Forecasts(files, closed)))
        {
            ForecastFile.Save(db, item.Nsn, next, isNew);
            EndManagersFigures(db, item);
            forecast++;
            outOfTrack += next.State.Smoothing.IsOutOfTrack ? 1 : 0;
        }

        var (ahead, latest) = db.First(
            "SELECT count(*), coalesce(max(through_month), ?1) FROM forecast WHERE through_month > ?1",
            row => (row.Long(), row.Month()),
            closed);
        if (ahead > 0)
        {
            centre.Output.Tell(HistoryAhead, ahead, closed, latest);
        }

        db.Run("REPLACE INTO closed_month (month) VALUES (?1)", closed);
        DemandHistory.Purge(db, closed);

        // Even where no forecast has changed, a new month moves program requirements into the lead time.
        ClassReview.MarkAll(db);
        centre.Output.Count("items forecast", forecast);
        centre.Output.Count("items out of track", outOfTrack);
    }

    private static IEnumerable<(Item Item, Forecast Next, bool IsNew)> Forecasts(Centre centre, YearMonth closed)
    {
        var policies = ForecastPolicies.Of(centre);
        using var forecasts = ForecastFile.Read(centre.Db, ItemScope.All);
        using var history = DemandHistory.Recurring(centre.Db, ItemScope.All);
        foreach (var item in ItemFile.Read(centre.Db, ItemScope.All, ForecastRules.ItemColumns).Where(item => item.CarriesRequirements))
        {
            var old = forecasts.TakeOne(item.Nsn);
            if (ForecastRules.AtMonthEnd(item, old, history.Take(item.Nsn), closed, policies.For(item)) is { } next)
            {
                yield return (item, next, old is null);
            }
        }
    }

    private static void EndManagersFigures(Database db, Item item)
    {
        var qfd = Item.Inhibits(item.QfdInhibit) ? item.Qfd : null;
        if (qfd != item.Qfd || item.DemandValueCode.Length > 0)
        {
            db.Run("UPDATE item SET qfd = iif(?2, NULL, qfd), demand_value_code = '' WHERE nsn = ?1", item.Nsn, qfd is null);
        }
    }
}
