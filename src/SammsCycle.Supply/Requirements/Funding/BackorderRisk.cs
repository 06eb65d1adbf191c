using SammsCycle.Supply.Demand;

namespace SammsCycle.Supply.Requirements;

/// <summary>
/// How many backorders an item can expect before new money could bring it stock, and so what more stock would save. One
/// more unit at stock s saves the chance that the demand of that time is over s. This marginal analysis is ours.
/// </summary>
/// <remarks>
/// The time is the rest of the fund's period and then a lead time. The lead time alone would make the stock of a cycle
/// look worthless, though it will be used within the period. Buys would be cut to the bone, and fill few lines.
/// </remarks>
/// <param name="Monthly">The units of recurring demand in a month.</param>
/// <param name="Months">That time.</param>
/// <param name="Cost">The cost of a unit.</param>
internal sealed record BackorderRisk(double Monthly, double Months, double Cost)
{
    /// <summary>The variance of a month's demand over its mean.</summary>
    public double Dispersion { get; init; } = 1;

    /// <summary>The units on a usual line of demand. A backorder is a line.</summary>
    public double LineSize { get; init; } = 1;

    /// <summary>What its criticality makes a line count for.</summary>
    public double Weight { get; init; } = 1;

    /// <summary>Its backorders, and its program requirements in that time, which are sure to take stock.</summary>
    public long SpokenFor { get; init; }

    /// <summary>Its assets, less what is spoken for.</summary>
    public long Stock { get; init; }

    /// <summary>The worth of a unit that is sure to be wanted. No unit is worth more.</summary>
    public double MostWorth => Weight / (LineSize * Cost);

    public DemandSpread Demand => new(Monthly * Months, Dispersion * Monthly * Months);

    /// <param name="levels">The item.</param>
    /// <param name="monthsLeft">The rest of the fund's period.</param>
    public static BackorderRisk Of(Levels levels, double monthsLeft)
    {
        var position = levels.Position;
        var months = levels.LeadTimeMonths + (decimal)monthsLeft;
        var program = (position.Schedule with { Qfd = 0 }).OverLeadTime(months).Rounded();
        var spokenFor = position.Backorders + Math.Max(program, levels.DatedRequirement);
        var history = position.Forecast?.Profile is { Quantity: > 0 } profile ? profile : (DemandProfile?)null;
        var forecast = (double)position.Schedule.Qfd / 3;

        // A forecast of lumpy demand swings, even to zero, so the history's own mean has an equal say.
        var monthly = history is { } past && !StockingFit.HasManagersQfd(position)
            ? (forecast + past.MonthlyMean) / 2
            : forecast;
        return new BackorderRisk(monthly, (double)months, (double)levels.Item.Cost.Dollars)
        {
            Dispersion = Math.Max(1, history?.MonthlyVariance / history?.MonthlyMean ?? 1),
            LineSize = Math.Max(1, history?.MeanSize ?? 1),
            Weight = levels.Item.Criticality.Weight,
            SpokenFor = spokenFor,
            Stock = position.Assets - spokenFor,
        };
    }

    /// <summary>The expected backorders that some more units save, on top of a stock.</summary>
    public double Saved(long stock, long units) =>
        Math.Max(0, Demand.ShortfallAt(stock) - Demand.ShortfallAt(stock + units)) / LineSize;

    /// <summary>The same for each dollar, weighted by criticality. What is free has an infinite worth.</summary>
    public double Worth(long stock, long units) =>
        Cost == 0 ? double.PositiveInfinity : Weight * Saved(stock, units) / (units * Cost);
}
