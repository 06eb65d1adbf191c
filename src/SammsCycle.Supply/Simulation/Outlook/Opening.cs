using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Demand;
using SammsCycle.Supply.Importing;
using SammsCycle.Supply.Reporting;
using SammsCycle.Supply.Requirements;
using SammsCycle.Supply.Stock;

namespace SammsCycle.Supply.Simulation;

/// <summary>An item as an outlook finds it.</summary>
/// <param name="Sampled">Its history, and the number of items that it stands for.</param>
/// <param name="Position">Its forecast, record of demand, requirements and assets.</param>
/// <param name="Dues">When each of its open orders will arrive.</param>
internal sealed record OpeningItem(
    SampledItem Sampled, ItemPosition Position, IReadOnlyList<(double Due, long Quantity)> Dues)
{
    /// <summary>If it is not, the item opens as in a simulation, half a cycle above its reorder point.</summary>
    public bool IsStockKnown { get; init; } = true;
}

/// <summary>The replenished items at the start of an outlook, or a sample, and what their past teaches.</summary>
/// <param name="Horizon">The time that is foretold.</param>
/// <param name="Items">The items.</param>
/// <param name="Past">What has been learnt from them all.</param>
/// <param name="LastKnown">The last month that may be learnt from.</param>
/// <param name="FirstRun">The day from which the centre sees demand for itself.</param>
internal sealed record Opening(
    Horizon Horizon, List<OpeningItem> Items, StockingHistory Past, YearMonth LastKnown, DateOnly FirstRun)
{
    public Lessons Lessons => Past.LessonsOf(LastKnown);

    public bool HasHistory => Items.Exists(each => each.Position.Record!.Months > 0);

    public bool IsSample => Items.Exists(each => each.Sampled.Weight > 1);

    /// <summary>Says that months have closed whose sheet has not come; null if none have.</summary>
    public static string? MissingSheets(DatabaseReader db) => AwaitedAfter(db) is { } last
        ? $"No sheet has given demand after {last}. The months since are taken as unknown here, but a quarter-end "
            + "forecast counts them as idle until their sheet comes, so import it before you rely on these figures."
        : null;

    public static Opening Read(CentreView centre, Horizon horizon, int mostItems)
    {
        var db = centre.Db;
        var closed = AwaitedAfter(db) ?? ScfForecasts.LastClosedMonth(db) ?? default;
        var firstRun = OldHistory.FirstRun(db);
        var sample = ItemSample.Take(
            centre, mostItems, (item, history) => MonthlyDemand.Known(item, history, closed, firstRun));
        var sampled = sample.ToDictionary(each => each.Item.Nsn);
        var scope = ItemScope.Of(sampled.Keys);
        var atStart = centre.On(horizon.Start);

        // Where old history is taken up from its end, an order is as far off then as it is today.
        var daysBack = Math.Max(0, centre.Date.DayNumber - horizon.Start.DayNumber);
        using var forecasts = ScfForecasts.Read(db, scope);
        using var dues = DueInFile.DatesByFamily(db, scope);
        var items = new List<OpeningItem>();
        foreach (var position in Positions.Read(atStart, scope))
        {
            var nsn = position.Item.Nsn;
            items.Add(new OpeningItem(
                sampled[nsn],
                position with { Forecast = forecasts.TakeOne(nsn), Record = sampled[nsn].Demand.Record() },
                [.. dues.Take(nsn).Select(due => (horizon.TimeOf(due.Date.AddDays(-daysBack)), due.Quantity))]));
        }

        var past = StockingHistory.UpToNow(atStart, sample);
        return new Opening(horizon, items, past, past.Last, firstRun ?? horizon.Start);
    }

    // The last month of demand in a home that has it only from sheets, if later months have closed.
    private static YearMonth? AwaitedAfter(DatabaseReader db) =>
        LastImport.In(db).LastMonth is not null && KnownDemand.In(db) is { FirstOwn: null } known
        && known.Closed > known.Loaded
            ? known.Loaded
            : null;
}
