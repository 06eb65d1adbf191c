using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Demand;
using SammsCycle.Supply.Requirements;

namespace SammsCycle.Supply.Simulation;

/// <summary>An item's levels in one month. Optimised ones are left open, so that many rates can be tried.</summary>
internal abstract class MonthLevels
{
    public static MonthLevels Of(Levels levels) =>
        levels.Optimised is null ? new Settled(StockLevels.Of(levels)) : new WithProgram(levels);

    public static MonthLevels Of(Stocking options) => new Chosen(options);

    public abstract StockLevels At(Multipliers rates);

    private sealed class Settled(StockLevels levels) : MonthLevels
    {
        public override StockLevels At(Multipliers rates) => levels;
    }

    private sealed class Chosen(Stocking options) : MonthLevels
    {
        public override StockLevels At(Multipliers rates) => StockLevels.Of(options.Choose(rates));
    }

    private sealed class WithProgram(Levels levels) : MonthLevels
    {
        public override StockLevels At(Multipliers rates) => StockLevels.Of(LevelRules.AtRates(levels, rates));
    }
}

/// <summary>
/// Works out the levels that one item would have in each month of a future. Levels do not depend on stock, so that is
/// done once, however often the stock is played out.
/// </summary>
internal sealed class LevelsAhead(Opening opening, OpeningItem item, LevelPolicy tables, ForecastPolicy method)
{
    private readonly Horizon horizon = opening.Horizon;

    /// <summary>Its levels on the first morning, before backorders.</summary>
    public Levels First { get; } = LevelRules.Compute(item.Position with { Backorders = 0 }, tables);

    private Item Item => First.Item;

    private bool HasProgram => First.Position.Schedule.Program.Count > 0;

    // Its levels are the optimised choice, with nothing added that a forecast would change.
    private bool IsPlainChoice =>
        First is { Optimised.IsAtManagersQfd: false, Committed: 0, CycleReturns: 0 }
        && First.Position.Schedule.ProgramFactors is null
        && !HasProgram && !StockingTerms.HasFixedCycle(Item) && tables.Supply.SafetyLevelFactor == 1;

    /// <summary>For each future, the levels in each calendar month.</summary>
    public MonthLevels[][] Through(DrawnMonth[][] futures)
    {
        if (First.IsMinMax && Item.Max is not null && !HasProgram)
        {
            MonthLevels[] constant = [.. Enumerable.Repeat(MonthLevels.Of(First), horizon.CalendarMonths)];
            return Array.ConvertAll(futures, _ => constant);
        }

        return IsPlainChoice ? Choices(futures) : Array.ConvertAll(futures, Reforecast);
    }

    private MonthLevels[][] Choices(DrawnMonth[][] futures)
    {
        var fit = tables.Fit!;
        var terms = StockingTerms.Of(First, fit.Typical, fit.CountsDollars);
        var logCost = Lessons.LogCost(item.Sampled.Cost);
        var known = new Dictionary<((DemandShape, double, double) Key, bool IsIdle), MonthLevels>();
        return Array.ConvertAll(futures, demand =>
        {
            var record = First.Position.Record!.Copy();
            var levels = new MonthLevels[demand.Length];
            for (var index = 0; index < levels.Length; index++)
            {
                var pattern = fit.Lessons.PatternOf(record, logCost);
                var isIdle = terms.IsIdle(record);
                var key = (isIdle ? default : Stocking.KeyOf(pattern, terms), isIdle);
                levels[index] = known.TryGetValue(key, out var same)
                    ? same
                    : known[key] = MonthLevels.Of(new Stocking(pattern, terms, isIdle));
                record.Add(demand[index].Quantity, demand[index].Lines);
            }

            return levels;
        });
    }

    private MonthLevels[] Reforecast(DrawnMonth[] demand)
    {
        var history = HistoryWith(demand);
        var position = First.Position;
        var levels = new MonthLevels[demand.Length];
        levels[0] = HasProgram ? During(horizon.Open, position) : MonthLevels.Of(First);
        for (var index = 1; index < levels.Length; index++)
        {
            var before = position;
            position = Closing(horizon.Open + index - 1, position, history);
            if (tables.Fit is not null)
            {
                position = position with { Record = position.Record!.Copy() };
                position.Record.Add(demand[index - 1].Quantity, demand[index - 1].Lines);
            }

            var isUnchanged = ReferenceEquals(position, before) && !HasProgram;
            levels[index] = isUnchanged ? levels[index - 1] : During(horizon.Open + index, position);
        }

        return levels;
    }

    // What a month-end does to the position: the same object, if it makes no forecast.
    private ItemPosition Closing(YearMonth month, ItemPosition position, IReadOnlyList<DemandStream> history)
    {
        var known = KnownHistory.Of(history, Item.StartMonth, opening.FirstRun, month);
        if (ForecastRules.AtMonthEnd(position.Item, position.Forecast, known, month, method) is not { } forecast)
        {
            return position;
        }

        var after = Nir.WithoutManagersFigures(position.Item);
        return position with
        {
            Item = after,
            Forecast = forecast,
            Schedule = position.Schedule with { Qfd = Forecast.QfdOf(after, forecast) },
        };
    }

    // The month's own dated requirements have been issued as it began. Those whose day to order falls within it are
    // ordered then too, since no review may come on the very day.
    private MonthLevels During(YearMonth month, ItemPosition position) => MonthLevels.Of(LevelRules.Compute(
        position with { Today = month.LastDay, Schedule = (position.Schedule with { Open = month }).WithoutDated(1) },
        tables));

    private IReadOnlyList<DemandStream> HistoryWith(DrawnMonth[] demand)
    {
        var months = new List<MonthOfDemand>();
        for (var index = 0; index < demand.Length; index++)
        {
            if (demand[index] is ( > 0 and var quantity, var lines))
            {
                months.Add(new MonthOfDemand(horizon.Open + index, quantity, lines));
            }
        }

        return months.Count == 0
            ? item.Sampled.History
            : [.. item.Sampled.History, new DemandStream(months[0].Month, LoadedThrough: null, months)];
    }
}
