namespace SammsCycle.Supply.Simulation;

/// <summary>The three moments at which a buy's money is counted.</summary>
internal enum Stage
{
    /// <summary>The buy is approved, and its money is set aside.</summary>
    Commitments,

    /// <summary>Its contract is awarded, an administrative lead time later.</summary>
    Obligations,

    /// <summary>It arrives, a production lead time after that.</summary>
    Deliveries,
}

/// <summary>Dollars at each stage, in each calendar month from the open one.</summary>
internal sealed class MoneyPlan(int months)
{
    public static readonly Stage[] Stages = Enum.GetValues<Stage>();

    private readonly double[] dollars = new double[Stages.Length * months];

    /// <summary>Counts a buy that is committed at some time, in months from the start of the open month.</summary>
    public void AddBuy(double time, double value, double administrativeMonths, double leadMonths)
    {
        Add(Stage.Commitments, time, value);
        Add(Stage.Obligations, time + administrativeMonths, value);
        Add(Stage.Deliveries, time + leadMonths, value);
    }

    /// <summary>What is already late counts in the first month, and what lies beyond the plan is left out.</summary>
    public void Add(Stage stage, double time, double value)
    {
        if (time < months)
        {
            dollars[((int)stage * months) + (int)Math.Max(0, time)] += value;
        }
    }

    public MoneyPlan Add(MoneyPlan other)
    {
        for (var cell = 0; cell < dollars.Length; cell++)
        {
            dollars[cell] += other.dollars[cell];
        }

        return this;
    }

    public double In(Stage stage, Range someMonths) =>
        dollars.AsSpan((int)stage * months, months)[someMonths].ToArray().Sum();
}
