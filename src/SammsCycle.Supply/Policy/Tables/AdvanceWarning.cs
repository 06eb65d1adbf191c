namespace SammsCycle.Supply.Policy.Tables;

/// <summary>Table 002: when an item that is out of stock, or nearly so, is brought to its manager.</summary>
internal sealed class AdvanceWarning(PolicyFields card) : PolicyRecord
{
    public static readonly RecordFormat<AdvanceWarning> Records = new("002", [RecordFormat.Class], card => new(card));

    public static readonly PolicyTable Table = new("Advance warning table", "F-455", Records)
    {
        ReadBy = "`month-end-review`: F-138 and studies AW and WS; `watch-orders`: `expedite` rows",
        Note = "The manual's range 001-36 for columns 26-28 is read as 001-365, like its neighbours.",
    };

    public int WeaponSystemPastDueDays { get; } = card.Number("weapon_system_past_due_days", 23, 25, 1, 365);

    public int WeaponSystemNoDueInDays { get; } = card.Number("weapon_system_no_due_in_days", 26, 28, 1, 365);

    public bool ConsidersBackordered { get; } = card.Read(Field.YesNo("backorder_indicator", 29));

    public int FrequencyCount { get; } = card.Number("frequency_count", 30, 33);

    public int AnnualDollarValue { get; } = card.Number("annual_dollar_value", 34, 38);

    public int ContractPastDueDays { get; } = card.Number("contract_past_due_days", 39, 41, 1, 365);

    public int DayoutPeriod { get; } = card.Number("dayout_period", 42, 44, 1, 365);
}
