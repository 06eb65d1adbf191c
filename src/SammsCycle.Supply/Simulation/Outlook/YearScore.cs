namespace SammsCycle.Supply.Simulation;

/// <summary>What happened in one future, summed over items.</summary>
/// <param name="Lines">A line is filled only if it is filled whole and at once.</param>
/// <param name="Critical">The lines of items of high criticality.</param>
/// <param name="Dollars">Lines, each by its value.</param>
/// <param name="Spend">The cost of the buys that were approved.</param>
/// <param name="Buys">Their number.</param>
/// <param name="FirstSpend">The cost of those that were recommended on the first morning.</param>
/// <param name="FirstBuys">Their number.</param>
/// <param name="ClosingStock">The value on hand at the end.</param>
internal readonly record struct YearScore(
    Fill Lines,
    Fill Critical,
    Fill Dollars,
    double Spend,
    double Buys,
    double FirstSpend,
    double FirstBuys,
    double ClosingStock)
{
    public static YearScore operator +(YearScore left, YearScore right) => new(
        left.Lines + right.Lines,
        left.Critical + right.Critical,
        left.Dollars + right.Dollars,
        left.Spend + right.Spend,
        left.Buys + right.Buys,
        left.FirstSpend + right.FirstSpend,
        left.FirstBuys + right.FirstBuys,
        left.ClosingStock + right.ClosingStock);

    /// <summary>An item's part in a future, or some share of that part.</summary>
    public static YearScore Of(ItemAhead item, in ItemYear year, Horizon horizon, double share = 1)
    {
        var sampled = item.Opening.Sampled;
        var weight = share * sampled.Weight;
        var dollars = weight * sampled.Cost;
        var score = Score.Of(year.Score, weight, sampled.Cost, isDear: false);
        var (buys, units) = (0, 0L);
        foreach (var order in year.Stock.Orders)
        {
            if (order.Recommended + item.ApprovalMonths <= horizon.Ends)
            {
                buys++;
                units += order.Quantity;
            }
        }

        return new YearScore(
            score.Lines,
            sampled.Item.IsCritical ? score.Lines : default,
            score.Dollars,
            Spend: dollars * units,
            Buys: weight * buys,
            FirstSpend: dollars * year.FirstMorning.UnitsBought,
            FirstBuys: weight * year.FirstMorning.Buys,
            ClosingStock: dollars * year.Stock.OnHand);
    }
}

/// <summary>A figure's mean over the futures, and the range in which nine in ten of them should fall.</summary>
internal readonly record struct Estimate(double Mean, double Low, double High)
{
    private const double DeviationsInRange = 1.645;

    public static Estimate Of(IReadOnlyList<double> amounts) => Around(amounts.Average(), amounts, double.MaxValue);

    public static Estimate Around(double mean, IReadOnlyList<double> figures, double most)
    {
        var variance = figures.Sum(figure => Math.Pow(figure - mean, 2)) / Math.Max(1, figures.Count - 1);
        var reach = DeviationsInRange * Math.Sqrt(variance);
        return new Estimate(mean, Math.Max(0, mean - reach), Math.Min(most, mean + reach));
    }
}

/// <summary>What a policy came to in each of the futures.</summary>
internal sealed class Outcome(IReadOnlyList<YearScore> futures)
{
    private readonly YearScore total = futures.Aggregate((sum, each) => sum + each);

    public Estimate Lines => Percentage(score => score.Lines);

    public Estimate Critical => Percentage(score => score.Critical);

    public Estimate Dollars => Percentage(score => score.Dollars);

    public Estimate Spend => Amount(score => score.Spend);

    public Estimate Buys => Amount(score => score.Buys);

    public Estimate FirstSpend => Amount(score => score.FirstSpend);

    public Estimate FirstBuys => Amount(score => score.FirstBuys);

    public Estimate ClosingStock => Amount(score => score.ClosingStock);

    public double LinesAsked => total.Lines.Asked / futures.Count;

    public double CriticalLinesAsked => total.Critical.Asked / futures.Count;

    private Estimate Amount(Func<YearScore, double> figure) => Estimate.Of([.. futures.Select(figure)]);

    private Estimate Percentage(Func<YearScore, Fill> fill) => Estimate.Around(
        (double)fill(total).Percent, [.. futures.Select(score => (double)fill(score).Percent)], most: 100);
}
