namespace SammsCycle.Supply.Requirements;

/// <summary>What each pair of multipliers filled and bought, over a month or several.</summary>
internal sealed class ShadowSums
{
    /// <summary>The demand that was scored, in whatever the target counts.</summary>
    public double Demand { get; set; }

    public double Lines { get; set; }

    public double DefaultBuys { get; set; }

    public double[] Filled { get; } = new double[Calibration.Pairs];

    public double[] Buys { get; } = new double[Calibration.Pairs];

    public static ShadowSums[] For(int months) => [.. Enumerable.Range(0, months).Select(_ => new ShadowSums())];

    /// <summary>That of the share which a pair filled, from how it varied between the months.</summary>
    public static double StandardError(ShadowSums[] months, int pair)
    {
        var scored = Array.FindAll(months, each => each.Demand > 0);
        if (scored.Length < 2)
        {
            return 0;
        }

        var demand = scored.Sum(each => each.Demand);
        var share = scored.Sum(each => each.Filled[pair]) / demand;
        var squares = scored.Sum(each => Math.Pow(each.Filled[pair] - (share * each.Demand), 2));
        return Math.Sqrt(squares * scored.Length / (scored.Length - 1)) / demand;
    }

    public void Add(ShadowSums other, double share = 1)
    {
        Demand += share * other.Demand;
        Lines += share * other.Lines;
        DefaultBuys += share * other.DefaultBuys;
        for (var pair = 0; pair < Calibration.Pairs; pair++)
        {
            Filled[pair] += share * other.Filled[pair];
            Buys[pair] += share * other.Buys[pair];
        }
    }
}
