using SammsCycle.Cards.Sheets;

namespace SammsCycle.Supply.Importing;

/// <summary>Where stock is held, in the planner's own words. A part that the sheet does not give is empty.</summary>
internal sealed record Holding(string Location, string Purpose, string Condition);

/// <summary>All that a planner's sheet says of one item, before anything is rounded.</summary>
/// <param name="Key">Its stock number if the sheet gives one, and else its part number.</param>
/// <param name="Row">The row that gives its own columns: its first with a price, or else its first.</param>
internal sealed record ImportedItem(string Key, RawRow Row)
{
    public decimal? LeadTimeDays { get; init; }

    public decimal? Qfd { get; init; }

    public DateOnly? DueDate { get; init; }

    public decimal? OnOrder { get; set; }

    public Dictionary<Holding, decimal> OnHand { get; } = [];

    /// <summary>The numbers of all of its rows.</summary>
    public List<int> RowNumbers { get; } = [];

    /// <summary>The months that have demand or returns.</summary>
    public SortedDictionary<YearMonth, decimal> Demand { get; } = [];

    /// <summary>The same by days, where the sheet is finer than months. A week is on the day that dates it.</summary>
    public List<DayOfDemand> Days { get; } = [];

    /// <summary>The months for which the sheet has a figure, even a zero.</summary>
    public SortedSet<YearMonth> FilledMonths { get; } = [];

    public YearMonth? FirstMonth => FilledMonths.Count > 0 ? FilledMonths.Min : null;

    public void AddDemand(Period period, decimal quantity)
    {
        FilledMonths.Add(period.Month);
        if (quantity == 0)
        {
            return;
        }

        Demand[period.Month] = Demand.GetValueOrDefault(period.Month) + quantity;
        if (period.Length != PeriodLength.Month)
        {
            Days.Add(new DayOfDemand(period.Day, quantity));
        }
    }
}

internal readonly record struct DayOfDemand(DateOnly Day, decimal Quantity);
