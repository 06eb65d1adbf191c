namespace SammsCycle.Supply.Reporting;

internal enum IndicatorUnit
{
    Dollars,
    Percent,
    Count,
    Ratio,
}

/// <summary>One figure of the overview.</summary>
/// <param name="Key">Its name in JSON and on the command line.</param>
/// <param name="Label">Its name in words.</param>
/// <param name="Unit">What it is counted in.</param>
/// <param name="Value">Null if it cannot be known.</param>
/// <param name="Note">What it means or, if it is not known, why not.</param>
/// <param name="Trend">Its value in each month that has one, oldest first.</param>
internal sealed record Indicator(
    string Key,
    string Label,
    IndicatorUnit Unit,
    double? Value,
    string Note,
    List<(YearMonth Month, double Value)> Trend)
{
    /// <summary>The items behind it, largest first.</summary>
    public IReadOnlyList<ListedItem> Items { get; init; } = [];

    /// <summary>What the dollars of those items are.</summary>
    public string ItemsCaption { get; init; } = "";

    public string Shown => Value is { } value ? Show(value) : "not known";

    /// <summary>The same figure, opening onto some items.</summary>
    public Indicator Opening(IReadOnlyList<ListedItem> items, string caption) =>
        this with { Items = items, ItemsCaption = caption };

    public string Show(double value) => Unit switch
    {
        IndicatorUnit.Dollars => $"{value:$#,0;-$#,0}",
        IndicatorUnit.Percent => $"{value:0.0}%",
        IndicatorUnit.Count => $"{value:N0}",
        _ => $"{value:0.00}",
    };
}
