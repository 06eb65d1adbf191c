using MathNet.Numerics;

namespace SammsCycle.Supply.Requirements;

/// <summary>
/// What becomes of each stock position, on a grid of steps that is scaled to a shape. As in the replay, a month's
/// demand comes on any one of its days, and an order is placed that night and arrives a lead time later.
/// </summary>
internal sealed class LeadTimeDemand
{
    public const int Steps = 64;

    private const double DeviationsOfOneSize = 2.6;
    private const double DeviationsOfTheSum = 3.5;

    private readonly DemandShape shape;

    public LeadTimeDemand(DemandShape shape)
    {
        this.shape = shape;
        MeanSize = shape.Median * Math.Exp(shape.Spread * shape.Spread / 2);
        Step = shape.SizeBand is null ? Reach() / Steps : Math.Ceiling(Reach() / Steps);
        var atMost = Grid(step => ChanceOfAtMost(IsInUnits && step == 0 ? 0 : (step + 0.5) * Step));
        Sizes = Grid(step => atMost[step] - (step == 0 ? 0 : atMost[step - 1]));
        var months = MonthsAheadOfALine(shape.LeadMonths);
        var whole = (int)months;
        var wholeMonths = Repeated(MonthWith(shape.Chance), whole);
        Filled = Convolved(Extended(wholeMonths, months - whole), Grid(ShareFilledBy));
        var covered = RunningSums(Extended(wholeMonths, shape.LeadMonths - whole));
        OnHand = [0, .. RunningSums(covered)[..Steps]];
        Unfilled = Grid(step => Filled[Steps] - Filled[step]);
        Overdrawn = Grid(step => OnHand[step] - OnHand[Steps] + Steps - step);
    }

    /// <summary>The shape's units in one step.</summary>
    public double Step { get; }

    public double MeanSize { get; }

    /// <summary>The chance of each size of demand.</summary>
    public double[] Sizes { get; }

    /// <summary>The share of lines, or of their value, that each position fills a lead time later.</summary>
    public double[] Filled { get; }

    /// <summary>What each position leaves on hand a lead time later, in steps.</summary>
    public double[] OnHand { get; }

    /// <summary>How much less each position fills than the top one.</summary>
    public double[] Unfilled { get; }

    /// <summary>How much more each position leaves on backorder than the top one, in steps.</summary>
    public double[] Overdrawn { get; }

    private bool IsInUnits => shape.SizeBand is not null && Step == 1;

    /// <summary>
    /// How many earlier months have, on average, their demand within a lead time before a line. Its own month has no
    /// other day of demand, and on average half of that month lies before it.
    /// </summary>
    public static double MonthsAheadOfALine(double leadMonths) =>
        leadMonths < 1 ? leadMonths * leadMonths / 2 : leadMonths - 0.5;

    private static double[] Grid(Func<int, double> value)
    {
        var values = new double[Steps + 1];
        for (var step = 0; step <= Steps; step++)
        {
            values[step] = value(step);
        }

        return values;
    }

    private static double[] RunningSums(double[] values)
    {
        var sum = 0.0;
        return Grid(step => sum += values[step]);
    }

    private static double[] Convolved(double[] left, double[] right)
    {
        var sums = new double[Steps + 1];
        for (var first = 0; first <= Steps; first++)
        {
            Series.AddTo(sums.AsSpan(first), left[first], right);
        }

        return sums;
    }

    private static double[] Repeated(double[] month, int months)
    {
        if (months <= 1)
        {
            return months == 1 ? month : Grid(step => step == 0 ? 1 : 0);
        }

        var half = Repeated(month, months / 2);
        var even = Convolved(half, half);
        return months % 2 == 0 ? even : Convolved(even, month);
    }

    // Adds some further months to a demand. A part of a month has that part of the chance.
    private double[] Extended(double[] demand, double months)
    {
        for (var left = months; left > 0; left--)
        {
            demand = Convolved(demand, MonthWith(Math.Min(1, left) * shape.Chance));
        }

        return demand;
    }

    private double[] MonthWith(double chance) => Grid(step => (chance * Sizes[step]) + (step == 0 ? 1 - chance : 0));

    private double Reach()
    {
        var square = MeanSize * MeanSize * Math.Exp(shape.Spread * shape.Spread);
        var months = Math.Ceiling(MonthsAheadOfALine(shape.LeadMonths));
        var monthly = shape.Chance * MeanSize;
        var variance = (months * ((shape.Chance * square) - (monthly * monthly))) + square - (MeanSize * MeanSize);
        var largeSize = shape.Median * Math.Exp(DeviationsOfOneSize * shape.Spread);
        return (months * monthly) + Math.Max(largeSize, MeanSize + (DeviationsOfTheSum * Math.Sqrt(variance)));
    }

    // The nth of a month's equal lines is filled if the stock covers n of them. By value, a large month counts for
    // more, which moves a lognormal up by its variance.
    private double ShareFilledBy(int step)
    {
        var share = 0.0;
        for (var line = 1; step > 0 && line <= shape.Lines; line++)
        {
            var most = (step * Step * shape.Lines / line) + (shape.SizeBand is null ? 0 : 0.5);
            share += ChanceOfAtMost(shape.CountsDollars ? most / Math.Exp(shape.Spread * shape.Spread) : most);
        }

        return share / shape.Lines;
    }

    private double ChanceOfAtMost(double size) =>
        size == 0 ? 0 : SpecialFunctions.Erfc(-Math.Log(size / shape.Median) / (shape.Spread * Constants.Sqrt2)) / 2;
}
