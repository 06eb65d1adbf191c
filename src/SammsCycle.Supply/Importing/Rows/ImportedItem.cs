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

    /// <summary>The store that has most on order; empty if the sheet names none.</summary>
    public (string Store, decimal Quantity) MostOnOrder { get; set; } = ("", 0);

    /// <summary>Its demand, under the sheet's name for each store. Where there is none, that name is empty.</summary>
    public SortedList<string, SheetDemand> Demand { get; } = new(StringComparer.Ordinal);

    /// <summary>The figure of each store and month that has demand or returns.</summary>
    public IEnumerable<KeyValuePair<YearMonth, decimal>> Figures => Demand.Values.SelectMany(each => each.Months);

    public YearMonth? FirstMonth => Demand.Values.Min(each => (YearMonth?)each.FilledMonths.Min);

    public void AddDemand(string store, Period period, decimal quantity)
    {
        if (!Demand.TryGetValue(store, out var demand))
        {
            Demand[store] = demand = new SheetDemand();
        }

        demand.Add(period, quantity);
    }
}
