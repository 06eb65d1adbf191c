namespace SammsCycle.Supply.Policy.Tables;

/// <summary>Table 026: the factors and limits that Stratification applies to an item's own figures.</summary>
internal sealed class StratificationAdjustments(PolicyFields card) : PolicyRecord
{
    public static readonly RecordFormat<StratificationAdjustments> Records = new("026", [], card => new(card));

    public static readonly PolicyTable Table = new("Stratification adjustments and restrictions", "F-310", Records)
    {
        IsShippedAsStandIn = true,
        ReadBy = "`stratification`: each item's requirements, and ZRBs for nonstocked items",
    };

    public decimal QfdFactor { get; } = card.Factor("qfd_factor", 23, 25, 2);

    public decimal ReturnForecastFactor { get; } = card.Factor("return_forecast_factor", 26, 28, 2);

    public decimal ReturnDueInLossFactor { get; } = card.Factor("return_due_in_loss_factor", 29, 31, 2);

    public decimal FixedSafetyLevelFactor { get; } = card.Factor("fixed_safety_level_factor", 32, 34, 2);

    public decimal VariableSafetyLevelFactor { get; } = card.Factor("variable_safety_level_factor", 35, 37, 2);

    public decimal OwrmrpFactor { get; } = card.Factor("owrmrp_factor", 38, 40, 2, most: 1);

    public decimal NonstockedQfdFactor { get; } = card.Factor("nonstocked_qfd_factor", 41, 43, 2);

    public int MinimumBuyDollars { get; } = card.Number("minimum_buy_dollars", 44, 46, 10);

    public int NonstockedAltDays { get; } = card.Number("nonstocked_alt_days", 50, 52, most: 630);

    public int NonstockedPltDays { get; } = card.Number("nonstocked_plt_days", 53, 55, most: 630);

    public int NonstockedRetentionQuarters { get; } = card.Number("nonstocked_retention_quarters", 56, 57);

    public int HighCycleMonths { get; } = card.Number("high_cycle_months", 58, 59, 1, 6);

    public int MediumCycleMonths { get; } = card.Number("medium_cycle_months", 60, 61, 1, 22);

    public int LowCycleMonths { get; } = card.Number("low_cycle_months", 62, 63, 1, 36);

    public int NonstockedDisposalDollars { get; } = card.Number("nonstocked_disposal_dollars", 64, 68);
}
