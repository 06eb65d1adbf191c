namespace SammsCycle.Supply.Requirements;

/// <summary>An item that may buy in the rest of a fund's period.</summary>
/// <param name="Risk">Its demand.</param>
/// <param name="From">Its stock, with any buy that is being weighed tonight.</param>
/// <param name="Most">The stock that its levels would have it buy up to, over the whole of that time.</param>
/// <param name="Stands">The number of items that it stands for, in a sample.</param>
internal sealed record LaterBuyer(BackorderRisk Risk, long From, long Most, double Stands = 1);

/// <summary>
/// What the rest of a fund's period is expected to bring in buys, by their worth. Each item's are taken in layers, and
/// each layer is less likely to be wanted than the one under it.
/// </summary>
internal sealed class LaterBuys
{
    // Where the layers end, in deviations from the mean demand.
    private static readonly double[] Tops = [-2, -1, -0.5, 0, 0.5, 1, 1.5, 2, 3];

    private readonly double[] worths;
    private readonly double[] dollarsBefore;

    public LaterBuys(IEnumerable<LaterBuyer> items)
    {
        var layers = items.SelectMany(LayersOf).OrderByDescending(layer => layer.Worth).ToList();
        worths = [.. layers.Select(layer => layer.Worth)];
        dollarsBefore = new double[layers.Count + 1];
        foreach (var (index, layer) in layers.Index())
        {
            dollarsBefore[index + 1] = dollarsBefore[index] + layer.Dollars;
        }
    }

    public static LaterBuys None { get; } = new([]);

    public double Dollars => dollarsBefore[^1];

    /// <summary>The cost of those that are worth more.</summary>
    public double BetterThan(double worth)
    {
        // Two layers that are both sure to be wanted may differ by a rounding, and neither is then better.
        var clearlyMore = worth * (1 + 1e-6);
        var (better, notBetter) = (0, worths.Length);
        while (better < notBetter)
        {
            var middle = (better + notBetter) / 2;
            (better, notBetter) = worths[middle] > clearlyMore ? (middle + 1, notBetter) : (better, middle);
        }

        return dollarsBefore[better];
    }

    private static IEnumerable<(double Worth, double Dollars)> LayersOf(LaterBuyer item)
    {
        var (risk, below, most, stands) = item;
        var demand = risk.Demand;
        foreach (var deviations in Tops)
        {
            var top = Math.Min(most, (long)Math.Ceiling(demand.Mean + (deviations * demand.Deviation)));
            if (top > below)
            {
                yield return (risk.Worth(below, top - below), stands * risk.Cost * (top - below));
                below = top;
            }
        }
    }
}
