using MathNet.Numerics.Distributions;
using SammsCycle.Supply.Requirements;

namespace SammsCycle.Supply.Simulation;

/// <summary>
/// The odds by which demand is drawn. They are the optimised method's pattern, corrected by how far that was out over
/// the later half of the history: a pattern that ranks items well may still add up to the wrong money.
/// </summary>
internal sealed class DemandOdds
{
    // A correction that rests on so many demands is half believed.
    private const double DemandsToConvince = 20;

    // The usual swing counts as one quarter of evidence, and stands in a history that is too short to give any.
    private const double UsualSwing = 0.1;
    private const double MostSwing = 0.3;

    // In standard deviations. The lowest cuts one size in 44, and the highest one in 336.
    private static readonly double[] Cuts = [2, 2.25, 2.5, 2.75];

    private readonly Lessons lessons;
    private readonly double deadStockFactor;
    private readonly double cut;
    private readonly double swing;

    public DemandOdds(Opening opening)
    {
        lessons = opening.Lessons;
        var (first, last) = (opening.Past.First, opening.LastKnown);
        var months = Math.Max(0, last - first + 1);
        var demandsByMonth = new double[months];
        var dollarsOverByCut = new double[Cuts.Length];
        var firstDemands = (Expected: DemandsToConvince, Came: DemandsToConvince);
        foreach (var item in opening.Items.Select(each => each.Sampled))
        {
            var record = new DemandRecord();
            for (var month = YearMonth.Max(first, item.Demand.First); month <= last; month += 1)
            {
                var quantity = item.Demand[month].Quantity;
                var demands = quantity > 0 ? item.Weight : 0;
                var isChecked = last - month < months / 2;
                if (isChecked && record.Demands == 0)
                {
                    firstDemands.Expected += item.Weight * lessons.ChanceUnseen;
                    firstDemands.Came += demands;
                }

                if (isChecked && quantity > 0)
                {
                    AddExcess(item, record, quantity, dollarsOverByCut);
                }

                demandsByMonth[month - first] += demands;
                record.Add(item.Demand, month);
            }
        }

        deadStockFactor = firstDemands.Came / firstDemands.Expected;
        cut = Cuts.Zip(dollarsOverByCut).MinBy(each => Math.Abs(each.Second)).First;
        swing = SwingOf(demandsByMonth);
    }

    /// <summary>
    /// The standard deviation of a quarter's demands against the year before it, as a share, beyond what chance alone
    /// would give.
    /// </summary>
    public static double SwingOf(double[] demandsByMonth)
    {
        List<double> variances = [UsualSwing * UsualSwing];
        for (var end = demandsByMonth.Length; end >= 15; end -= 3)
        {
            var quarter = demandsByMonth[(end - 3)..end].Sum();
            if (demandsByMonth[(end - 15)..(end - 3)].Sum() / 4 is > 0 and var usual)
            {
                variances.Add(Math.Pow((quarter / usual) - 1, 2) - (1 / usual));
            }
        }

        return Math.Sqrt(Math.Clamp(variances.Average(), 0, MostSwing * MostSwing));
    }

    /// <summary>The mean of a pattern's sizes, if any over so many standard deviations is cut back to that.</summary>
    public static double MeanSizeCutAt(double deviations, DemandPattern pattern) =>
        (pattern.MeanSize * Normal.CDF(0, 1, deviations - pattern.Spread))
        + (Math.Exp(pattern.LogSize + (deviations * pattern.Spread)) * Normal.CDF(0, 1, -deviations));

    /// <summary>How busy the whole catalogue is in one of several futures, which run from slack to busy.</summary>
    public double Busyness(int draw, int draws) => 1 + (swing * Normal.InvCDF(0, 1, (draw + 0.5) / draws));

    /// <summary>
    /// The lessons' chance of a first demand includes the early months, when lively items had yet to show themselves,
    /// so it is too high for stock that has lain dead since. An item with no stock may simply be new, and keeps it.
    /// </summary>
    public DemandPattern PatternOf(DemandRecord record, double logCost, bool hasStock)
    {
        var pattern = lessons.PatternOf(record, logCost);
        return record.Demands == 0 && hasStock ? pattern with { Chance = pattern.Chance * deadStockFactor } : pattern;
    }

    /// <summary>
    /// The size under which a given share of a pattern's demands fall. A lognormal has larger extremes than real demand
    /// does, so they are cut back as far as makes the checked months' dollars come out right.
    /// </summary>
    public double SizeAt(double share, DemandPattern pattern) =>
        Math.Exp(pattern.LogSize + (pattern.Spread * Math.Min(cut, Normal.InvCDF(0, 1, share))));

    private void AddExcess(SampledItem item, DemandRecord before, long quantity, double[] dollarsOverByCut)
    {
        var pattern = lessons.PatternOf(before, Lessons.LogCost(item.Cost));
        for (var index = 0; index < Cuts.Length; index++)
        {
            dollarsOverByCut[index] += item.Weight * item.Cost * (MeanSizeCutAt(Cuts[index], pattern) - quantity);
        }
    }
}
