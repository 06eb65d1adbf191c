using MathNet.Numerics;

namespace SammsCycle.Supply.Requirements;

/// <summary>
/// The demand of some time, as a distribution. It is Poisson unless the variance is greater than the mean, and then
/// negative binomial. Where single units make no difference it is a gamma, which is quicker.
/// </summary>
internal readonly record struct DemandSpread(double Mean, double Variance)
{
    private const double MostCountedInUnits = 200;
    private const double MostDispersionOfAPoisson = 1.05;
    private const double MostShape = 10_000;

    public double Deviation => Math.Sqrt(Math.Max(Mean, Variance));

    /// <summary>The units by which demand is expected to pass a stock: its expected backorders.</summary>
    public double ShortfallAt(long stock)
    {
        if (stock <= 0 || Mean <= 0)
        {
            return Math.Max(0, Mean - stock);
        }

        var (valueBeyond, chanceBeyond) = Tails(stock);
        return Math.Max(0, (Mean * valueBeyond) - (stock * chanceBeyond));
    }

    // The share of the mean that comes from demands over the stock, and the chance of such a demand.
    private (double Value, double Chance) Tails(double stock)
    {
        if (Mean > MostCountedInUnits)
        {
            var shape = Math.Min(MostShape, Math.Pow(Mean / Deviation, 2));
            var scaled = stock * shape / Mean;
            return (
                SpecialFunctions.GammaUpperRegularized(shape + 1, scaled),
                SpecialFunctions.GammaUpperRegularized(shape, scaled));
        }

        if (Variance <= MostDispersionOfAPoisson * Mean)
        {
            return (
                SpecialFunctions.GammaLowerRegularized(stock, Mean),
                SpecialFunctions.GammaLowerRegularized(stock + 1, Mean));
        }

        var size = Mean * Mean / (Variance - Mean);
        var odds = 1 - (Mean / Variance);
        return (
            SpecialFunctions.BetaRegularized(stock, size + 1, odds),
            SpecialFunctions.BetaRegularized(stock + 1, size, odds));
    }
}
