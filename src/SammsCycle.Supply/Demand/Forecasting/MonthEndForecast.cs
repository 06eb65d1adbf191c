using SammsCycle.Batch.Output;
using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Policy;

namespace SammsCycle.Supply.Demand;

internal sealed record MadeForecast(IForecastItem Item, Forecast Next, Spike? Spike);

/// <summary>Closes the last whole month, and forecasts each item whose period ends with it.</summary>
internal static class MonthEndForecast
{
    private static readonly CppMessage HistoryAhead = new(
        "USRD20", 1, "{0} ITEMS NOT FORECAST: THEIR LOADED HISTORY RUNS PAST {1}, TO {2}",
        "If a month in a demand file was mistyped, withdraw the file with `samms rerun RUN --without FILE`, and load "
        + "it corrected.");

    public static void Run(Centre centre)
    {
        var db = centre.Db;
        var closed = centre.OpenMonth - 1;
        var forecast = 0;
        var outOfTrack = 0;
        var spikes = new SpikeNotices(centre);
        var made = centre.ReadInBlocks(ItemScope.All.Blocks(db), (files, block) => Forecasts(files, block, closed));
        foreach (var (item, next, spike) in made)
        {
            spikes.Follow(item, next, spike);
            ScfForecasts.Save(db, item.Nsn, next);
            Nir.EndManagersFigures(db, item);
            forecast++;
            outOfTrack += next.State.Smoothing.IsOutOfTrack ? 1 : 0;
        }

        if (ScfForecasts.Beyond(db, closed) is { Latest: { } latest } ahead)
        {
            centre.Output.Tell(HistoryAhead, ahead.Count, closed, latest);
        }

        ScfForecasts.CloseMonth(db, closed);
        ScfDemandHistory.Purge(db, closed);

        // Even where no forecast has changed, a new month moves program requirements into the lead time.
        ClassReview.MarkAll(db);
        centre.Output.Count("items forecast", forecast);
        centre.Output.Count("items out of track", outOfTrack);
    }

    public static IEnumerable<MadeForecast> Forecasts(CentreView centre, ItemScope scope, YearMonth closed)
    {
        var firstRun = OldHistory.FirstRun(centre.Db);
        using var forecasts = ScfForecasts.Read(centre.Db, scope);
        using var history = ScfDemandHistory.Recurring(centre, scope);
        foreach (var item in Nir.ReadToForecast(centre.Db, scope)
            .Where(item => item.CarriesRequirements))
        {
            var old = forecasts.TakeOne(item.Nsn);
            var known = KnownHistory.Of(history.Take(item.Nsn), item.StartMonth, firstRun, closed);
            if (ForecastRules.AtMonthEnd(item, old, known, closed, ForecastPolicies.For(centre, item)) is { } next)
            {
                yield return new MadeForecast(item, next, Spike.In(item, known.Streams, next));
            }
        }
    }
}
