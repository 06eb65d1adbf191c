namespace SammsCycle.Supply.Importing;

/// <summary>What a sheet says of an item's demand, in all or at one store, before anything is rounded.</summary>
internal sealed class SheetDemand
{
    /// <summary>The months that have demand or returns.</summary>
    public SortedDictionary<YearMonth, decimal> Months { get; } = [];

    /// <summary>The same by days, where the sheet is finer than months. A week is on the day that dates it.</summary>
    public List<DayOfDemand> Days { get; } = [];

    /// <summary>The months for which the sheet has a figure, even a zero.</summary>
    public SortedSet<YearMonth> FilledMonths { get; } = [];

    public void Add(Period period, decimal quantity)
    {
        FilledMonths.Add(period.Month);
        if (quantity == 0)
        {
            return;
        }

        Months[period.Month] = Months.GetValueOrDefault(period.Month) + quantity;
        if (period.Length != PeriodLength.Month)
        {
            Days.Add(new DayOfDemand(period.Day, quantity));
        }
    }
}

internal readonly record struct DayOfDemand(DateOnly Day, decimal Quantity);
