namespace SammsCycle.Supply.Reporting;

/// <summary>How the centre stood in a month, in dollars at cost. What is null is not known.</summary>
internal sealed record OverviewMonth
{
    public YearMonth Month { get; init; }

    public double Stock { get; init; }

    /// <summary>The demand of the last twelve months, or of a shorter history at that rate.</summary>
    public double? YearlyDemand { get; init; }

    public long Backorders { get; init; }

    public double? DeadStock { get; init; }

    /// <summary>The months without demand after which stock counted as dead.</summary>
    public int QuietMonths { get; init; }

    public long ItemsA { get; init; }

    public long ItemsB { get; init; }

    public long ItemsC { get; init; }

    public double StockA { get; init; }

    public double StockB { get; init; }

    public double StockC { get; init; }

    /// <summary>Potential excess, as a percentage of the stock on hand.</summary>
    public double? ExcessOnHand { get; init; }

    /// <summary>What is on order beyond the retention limit, as a percentage of all that is.</summary>
    public double? ExcessOnOrder { get; init; }

    /// <summary>The day of the Stratification that the excess comes from; null if it was worked out afresh.</summary>
    public DateOnly? Stratified { get; init; }
}

/// <summary>An item behind a figure, and its dollars in that figure.</summary>
internal sealed record ListedItem(Nsn Nsn, double Value);

/// <summary>A month's figures, and the largest items behind them under the name of each list.</summary>
internal sealed record Survey(OverviewMonth Figures, Dictionary<string, List<ListedItem>> Lists);

/// <summary>The lists of items that figures open onto.</summary>
internal static class ItemLists
{
    public const string Stock = "stock";
    public const string Slow = "slow";
    public const string Backorders = "backorders";
    public const string Spend = "spend";
    public const string Dead = "dead";
    public const string ExcessOnHand = "excess-on-hand";
    public const string ExcessOnOrder = "excess-on-order";
    public const string ForecastErrors = "forecast-errors";

    public static IReadOnlyList<string> Classes { get; } = ["class-a", "class-b", "class-c"];
}
