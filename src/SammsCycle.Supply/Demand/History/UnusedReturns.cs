using SammsCycle.Batch.Configuration;

namespace SammsCycle.Supply.Demand;

/// <summary>
/// Takes what came back unused off the demand that drew it. The history on file keeps both, and only what reads it for
/// a forecast or a level sees the net. The manual keeps returns apart; this is ours.
/// </summary>
[Owns("forecasts_net_returns")]
internal static class UnusedReturns
{
    public static readonly Setting<bool> AreNetted = Setting.Switch(
        "NetReturns", false,
        "Takes returns off the demand of the year before them, in place of forecasting them apart. It is on in a home "
        + "that `import` has made.");

    private const int MostMonthsBack = 12;

    /// <summary>
    /// Sets each return against the latest demand of its own month or the twelve before, from any of the family's
    /// sources. What finds no demand is dropped. The streams are changed in place.
    /// </summary>
    public static void Net(IReadOnlyList<DemandStream> family)
    {
        if (!family.Any(HasReturns))
        {
            return;
        }

        var entries = family
            .SelectMany(stream => stream.Months.Select((month, index) => (stream.Months, Index: index, month.Month)))
            .OrderBy(entry => entry.Month)
            .ToList();
        foreach (var (months, index, returnedIn) in entries)
        {
            var left = months[index].Returned;
            months[index] = months[index] with { Returned = 0, ReturnFrequency = 0 };
            for (var earlier = entries.Count - 1; earlier >= 0 && left > 0; earlier--)
            {
                var (source, at, month) = entries[earlier];
                if (month <= returnedIn && returnedIn - month <= MostMonthsBack)
                {
                    var taken = Math.Min(left, source[at].Quantity);
                    var rest = source[at].Quantity - taken;
                    source[at] = source[at] with { Quantity = rest, Frequency = Math.Min(source[at].Frequency, rest) };
                    left -= taken;
                }
            }
        }
    }

    /// <summary>When the setting has changed, the forecasts of items with returns are to be built again.</summary>
    public static void FollowSetting(Centre centre)
    {
        var db = centre.Db;
        var areNetted = centre.Settings.Get(AreNetted);
        if (areNetted == db.Any("SELECT 1 FROM forecasts_net_returns"))
        {
            return;
        }

        db.Execute(
            areNetted ? "INSERT INTO forecasts_net_returns (one) VALUES (1)" : "DELETE FROM forecasts_net_returns");
        if (ScfForecasts.IsEmpty(db))
        {
            return;
        }

        var items = ScfDemandHistory.All(db).Where(each => HasReturns(each.Stream)).Select(each => each.Source.Nsn);
        items.ToList().ForEach(nsn => ForecastRebuild.Mark(db, nsn));
    }

    private static bool HasReturns(DemandStream stream) => stream.Months.Exists(month => month.Returned > 0);
}
