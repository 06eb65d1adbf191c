using SammsCycle.Supply.Demand;
using SammsCycle.Supply.Requirements;

namespace SammsCycle.Supply.Simulation;

/// <summary>
/// The last year of history, foretold from what was known before it, and then played with the demand that really came.
/// The stock of that time is not on record, so both open at the policy's own levels.
/// </summary>
internal sealed record Hindsight(YearMonth From, YearMonth To, Outcome Foretold, Outcome Real)
{
    /// <summary>The year that is checked, and half a year to learn from.</summary>
    public const int MonthsNeeded = 18;

    /// <summary>Null if the history is too short, or its last year has no demand.</summary>
    public static Hindsight? Of(Opening today, CentreView policy, StockingFit? fit)
    {
        var to = today.LastKnown;
        var from = to - 11;
        if (to - today.Past.First + 1 < MonthsNeeded)
        {
            return null;
        }

        var items = today.Items.Where(each => !(each.Sampled.Item.StartMonth > from))
            .Select(each => Before(from, each, ForecastPolicies.For(policy, each.Sampled.Item)));
        var then = new Opening(new Horizon(from.FirstDay), [.. items], today.Past, from - 1, FirstRun: from.FirstDay);
        var fitThen = fit is null ? null : fit with { Lessons = then.Lessons };
        var real = Play(Futures.Known(then, item => YearOf(item.Sampled.Demand, from)));
        return real.LinesAsked > 0
            ? new Hindsight(from, to, Play(Futures.Draw(then, Futures.DrawsFor(then) / 2)), real)
            : null;

        Outcome Play(Futures futures) => new PolicyAhead(policy, futures, fitThen).Play();
    }

    private static DrawnMonth[] YearOf(MonthlyDemand demand, YearMonth from) =>
    [
        .. Enumerable.Range(0, 12).Select(index => demand[from + index])
            .Select(month => new DrawnMonth(month.Quantity, month.Lines)),
    ];

    private static OpeningItem Before(YearMonth from, OpeningItem today, ForecastPolicy method)
    {
        var (item, _, demand, _) = today.Sampled;
        var record = new DemandRecord();
        var months = new List<MonthOfDemand>();
        for (var month = demand.First; month < from; month += 1)
        {
            record.Add(demand, month);
            if (demand[month] is ( > 0 and var quantity, var lines))
            {
                months.Add(new MonthOfDemand(month, quantity, lines));
            }
        }

        DemandStream[] history = record.Months == 0 ? [] : [new DemandStream(demand.First, from - 1, months)];
        var forecast = ForecastRules.FromHistory(item, history, from - 1, method);
        var position = new ItemPosition(item, forecast, new RequirementsSchedule(forecast?.Qfd ?? 0, [], from))
        {
            Record = record,

            // This only tells dead stock from an item that may be new.
            OnHand = today.Position.OnHand,
        };
        return new OpeningItem(today.Sampled with { History = history }, position, Dues: []) { IsStockKnown = false };
    }
}
