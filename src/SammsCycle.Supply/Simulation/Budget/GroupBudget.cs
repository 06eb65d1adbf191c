namespace SammsCycle.Supply.Simulation;

/// <summary>The money of some items: all of them, a manager's or a fund code's.</summary>
internal sealed class GroupBudget(int months, int draws)
{
    /// <summary>The buys that Stratification simulates, and the orders that are already placed.</summary>
    public MoneyPlan Stratified { get; } = new(months);

    /// <summary>The orders that are already placed.</summary>
    public MoneyPlan OnOrder { get; } = new(months);

    /// <summary>
    /// What the outlook does not play, and is the same in every future: those orders, and nonstocked items.
    /// </summary>
    public MoneyPlan Settled { get; } = new(months);

    /// <summary>The buys of stocked items in each future.</summary>
    public MoneyPlan[] Drawn { get; } = [.. Enumerable.Range(0, draws).Select(_ => new MoneyPlan(months))];

    /// <summary>The value of the GFM requirements of each month.</summary>
    public double[] Gfm { get; } = new double[months];

    /// <summary>The funded war reserve that assets do not cover. It is bought at once.</summary>
    public double WarReserve { get; set; }

    /// <summary>The war reserve that is not funded, and that assets do not cover. It is not bought.</summary>
    public double UnfundedWarReserve { get; set; }

    /// <summary>The value of a year's forecast and program requirements, of the items that are bought.</summary>
    public double YearsForecast { get; set; }

    /// <summary>The value of a year's drawn demand and program requirements, on average over the futures.</summary>
    public double YearsDrawn { get; set; }

    public Estimate Expected(Stage stage, Range someMonths)
    {
        var settled = Settled.In(stage, someMonths);
        var (mean, low, high) = Estimate.Of([.. Drawn.Select(future => future.In(stage, someMonths))]);
        return new Estimate(settled + mean, settled + low, settled + high);
    }

    public void Add(GroupBudget other)
    {
        Stratified.Add(other.Stratified);
        OnOrder.Add(other.OnOrder);
        Settled.Add(other.Settled);
        foreach (var (own, more) in Drawn.Zip(other.Drawn))
        {
            own.Add(more);
        }

        foreach (var (month, dollars) in other.Gfm.Index())
        {
            Gfm[month] += dollars;
        }

        WarReserve += other.WarReserve;
        UnfundedWarReserve += other.UnfundedWarReserve;
        YearsForecast += other.YearsForecast;
        YearsDrawn += other.YearsDrawn;
    }
}
