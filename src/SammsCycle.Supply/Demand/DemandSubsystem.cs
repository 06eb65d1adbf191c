using SammsCycle.Supply.Catalog;

namespace SammsCycle.Supply.Demand;

internal static class DemandSubsystem
{
    /// <param name="convert">Has every subsystem follow a change of unit that a load of items makes.</param>
    public static Subsystem Parts(UnitConverter convert) => new("Demand")
    {
        Steps =
        [
            Centre.Step(
                "rebuild-forecasts",
                "Builds the forecast again for items whose family or forecast period has changed.",
                ForecastRebuild.Run),
            Centre.Step(
                "close-month",
                "Closes the last whole month, and forecasts each item whose period ends with it.",
                MonthEndForecast.Run),
            Centre.Step(
                "demand-listings",
                "Answers the ZRD cards that waited, and prints F-191 under actions EM and MT.",
                centre =>
                {
                    DemandInquiry.AnswerWaiting(centre);
                    AutomaticListings.Print(centre);
                }),
            Centre.Step(
                "large-reductions",
                "Prints F-191 where cancellations or reversals took much off the history.",
                Reductions.Print),
            Centre.Step(
                "non-nsn-demand",
                "Lists repeated demands for part numbers, and purges old ones.",
                NonNsnListings.MonthEnd),
        ],
        Cards = () => [new DemandMaintenance(), new DemandInquiry()],
        Listings = () =>
        [
            HistoryListing.Recent.Listing,
            HistoryListing.FiveYears.Listing,
            NonNsnListings.Inquiry,
            NonNsnListings.Repeated,
        ],

        // The items file is registered here because its export shows each item's forecast.
        Files = () =>
        [
            MasterFile.Of(Nir.Kind, "The catalogue: the NIR and the SCF header.", Nir.Map.Exported, WithForecasts)
                .LoadedBy(ItemLoad.Columns, (centre, file) => new ItemLoad(centre, file, convert).Run()),
            DemandFile.File,
            StockPoints.File,
            NonNsnFile.File,
        ],
        Settings =
        [
            ForecastPolicies.TrackingLimit,
            ForecastPolicies.UseControlLimits,
            ForecastPolicies.IsAutomatic,
            UnusedReturns.AreNetted,
            AutomaticListings.Limit,
            NonNsnListings.Threshold,
        ],
        ChangeUnit = DemandUnits.Change,
        AfterLoad = (centre, _) => ForecastRebuild.Run(centre),
    };

    private static IEnumerable<Item> WithForecasts(CentreView centre)
    {
        using var forecasts = ScfForecasts.Read(centre.Db, ItemScope.All);
        foreach (var item in Nir.Read(centre.Db, ItemScope.All))
        {
            var forecast = forecasts.TakeOne(item.Nsn);
            item.Qfd = item is { IsNew: true, NewItemQfd: { } own } ? own : item.Qfd ?? forecast?.Qfd;
            yield return item;
        }
    }
}
