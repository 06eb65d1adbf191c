namespace SammsCycle.Supply.Policy.Tables;

/// <summary>Table 018, record 1: which depots a buy may be sent to.</summary>
internal sealed class DepotChoice(PolicyFields card) : PolicyRecord
{
    public static readonly RecordFormat<DepotChoice> Records = new("018", [], card => new(card))
    {
        Suffix = "1",
        Indicator = RecordFormat.IndicatorOf("1"),
        SqlFilter = "record = '1'",
    };

    public int MaximumDepots { get; } = card.Number("maximum_depots", 23, 24, 1);

    public int PercentOfSystemDemand { get; } = card.Number("percent_of_system_demand", 25, 26);

    public int ActiveItemThreshold { get; } = card.Number("active_item_threshold", 27, 28);

    public int VastMajorityPercent { get; } = card.Number("vast_majority_percent", 29, 30);

    public int MinimumUnitsForStockage { get; } = card.Number("minimum_units_for_stockage", 31, 34);
}
