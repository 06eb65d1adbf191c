using SammsCycle.Supply.Catalog;

namespace SammsCycle.Supply.Demand;

/// <summary>Keeps the notices of spikes in step with the forecasts that a step makes.</summary>
internal sealed class SpikeNotices(Centre centre)
{
    private readonly HashSet<Nsn> noticed = Notices.ItemsWith(centre.Db, WorkKind.Demand);

    public void Follow(IForecastItem item, Forecast forecast, Spike? spike)
    {
        if (noticed.Contains(item.Nsn))
        {
            Notices.Delete(centre.Db, WorkKind.Demand, item.Nsn, reference: "");
        }

        if (spike is not null && !item.QfdInhibit.Inhibits)
        {
            var reason = $"Demand in the {(item.IsVip ? "month" : "quarter")} to {spike.Ends} was {spike.Quantity:0}, "
                + $"against a usual {spike.Usual:0.#}, and the forecast is now {forecast.Qfd:0.##} a quarter.";
            Notices.Save(
                centre.Db,
                new Notice(WorkKind.Demand, item.Nsn, "", spike.Ends.LastDay, (long)spike.Quantity, reason));
        }
    }
}
