using SammsCycle.Supply.Demand;

namespace SammsCycle.Supply.Requirements;

/// <summary>The default rules' reorder point and cycle. Their safety level adds to stock, but hardly to buys.</summary>
internal readonly record struct DefaultLevels(double Point, double Cycle);

/// <summary>Takes items through the past, and gives their levels of each month to every window that is open.</summary>
internal sealed class ShadowReplay(IReadOnlyList<ReplayWindow> windows, double[] logWorths, double[] prices)
{
    private readonly ServicePoint[] levels = new ServicePoint[Calibration.Pairs];
    private readonly YearMonth start = windows[0].Opens;

    public ShadowStock[] Stocks { get; } = [.. windows.Select(window => new ShadowStock(window))];

    /// <summary>For each window, what the model expected of a month when its first fit was made.</summary>
    public ShadowSums[] Expected { get; } = ShadowSums.For(windows.Count);

    public void Add(ItemPlan plan)
    {
        var item = plan.Sampled.Item;
        var length = ForecastRules.PeriodMonths(item);
        var smoothing = SmoothedSoFar(plan);
        var usual = DefaultOf(plan, smoothing.Forecast / length);
        for (var month = start; month <= windows[^1].LastFit; month += 1)
        {
            for (var index = 0; plan.Sampled.Demand[month].Quantity > 0 && index < Stocks.Length; index++)
            {
                if (month > Stocks[index].Window.Opens && month <= Stocks[index].Window.LastFit)
                {
                    Stocks[index].Meet(plan, month, levels, usual);
                }
            }

            if (month > start && ForecastRules.LastPeriodEnd(item, month) == month)
            {
                var demand = 0L;
                for (var back = 0; back < length; back++)
                {
                    demand += plan.Sampled.Demand[month - back].Quantity;
                }

                smoothing = smoothing.Track(demand, demand - smoothing.Forecast, plan.Smoothing);
                usual = DefaultOf(plan, smoothing.Forecast / length);
            }

            var hasNewLevels = month == start || plan[month] != plan[month - 1];
            for (var worth = 0; hasNewLevels && worth < logWorths.Length; worth++)
            {
                plan[month].Choose(logWorths[worth], prices, levels.AsSpan(worth * prices.Length, prices.Length));
            }

            for (var index = 0; index < Stocks.Length; index++)
            {
                var window = Stocks[index].Window;
                if (month >= window.Opens && month <= window.LastFit)
                {
                    Stocks[index].Close(plan, month, levels, usual, hasNewLevels);
                }

                if (month == window.FirstFit)
                {
                    Expect(plan, plan[month], usual, Expected[index]);
                }
            }
        }
    }

    private static DefaultLevels DefaultOf(ItemPlan plan, double monthly)
    {
        var cycleMonths = LevelRules.CycleMonths(plan.Sampled.Item, (decimal)(3 * monthly), plan.Basis.Policy.Supply);
        return new DefaultLevels(Math.Round(monthly * (double)plan.Basis.LeadTimeMonths), monthly * cycleMonths);
    }

    private Smoothing SmoothedSoFar(ItemPlan plan)
    {
        var periods = ForecastRules.Periods(plan.Sampled.Item, plan.Sampled.History, start);
        var smoothing = periods.Length == 0 ? default : Smoothing.Start(periods);
        foreach (var demand in periods)
        {
            smoothing = smoothing.Smooth(demand, demand - smoothing.Forecast, plan.Smoothing.NormalAlpha);
        }

        return smoothing;
    }

    private void Expect(ItemPlan plan, Stocking options, DefaultLevels usual, ShadowSums sums)
    {
        var weight = plan.Sampled.Weight;
        sums.Demand += weight * options.MonthlyWeight;
        sums.Lines += weight * options.Key.Shape.Chance * options.Key.Lines;
        var usualQuantity = Math.Max(usual.Cycle, plan.Terms.Size.Covering(1));
        sums.DefaultBuys += weight * options.MonthlyBuysOf(usual.Point, usualQuantity);
        for (var pair = 0; pair < Calibration.Pairs; pair++)
        {
            sums.Filled[pair] += weight * options.MonthlyWeight * levels[pair].Availability;
            sums.Buys[pair] += weight * levels[pair].MonthlyBuys;
        }
    }
}
