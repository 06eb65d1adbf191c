using SammsCycle.Supply.Demand;
using SammsCycle.Supply.Policy.Tables;
using SammsCycle.Supply.Requirements;

namespace SammsCycle.Supply.Stratification;

/// <summary>
/// What an item is to have, once table 026 has adjusted its figures. Months count from the open month.
/// </summary>
internal sealed record Objective(RequirementsSchedule Schedule)
{
    public long Owrmrp { get; init; }

    public long Backorders { get; init; }

    public long SafetyLevel { get; init; }

    public long StockageObjective { get; init; }

    public decimal LeadTimeMonths { get; init; }

    public decimal ProductionMonths { get; init; }

    public int CycleMonths { get; init; }

    /// <summary>The cycle quantity that comes to the minimum buy value.</summary>
    public long LeastCycle { get; init; }

    public int RetentionQuarters { get; init; }

    /// <summary>Returns that are due in, less those that are not expected to become stock.</summary>
    public decimal ReturnsExpected { get; init; }

    public decimal QuarterlyReturns { get; init; }

    /// <summary>The levels of an item that is bought by its min and max or by an optimised point.</summary>
    public Levels? OwnLevels { get; init; }

    /// <summary>The lead time in whole months, after which a cycle starts (213902c).</summary>
    public int WholeLeadTime => (int)Math.Ceiling(LeadTimeMonths);

    public static Objective Of(DataRecord record, StratificationTables tables)
    {
        var item = record.Item;
        var position = record.Position;
        var unadjusted = new Objective(position.Schedule)
        {
            Owrmrp = item.Owrmrp,
            Backorders = position.Backorders,
            OwnLevels = record.Levels is { IsMinMax: true } or { Optimised: not null } ? record.Levels : null,
            RetentionQuarters = tables.StockedRetentionQuarters,
        };
        return record.Kind switch
        {
            _ when !item.CarriesRequirements =>
                new(new RequirementsSchedule(0, [], position.Schedule.Open)) { Backorders = position.Backorders },
            ItemKind.Replenishment => OfReplenishment(unadjusted, record, tables.Adjustments),
            ItemKind.Nso => unadjusted with { StockageObjective = item.NsoQuantity },
            _ => OfNonstocked(unadjusted, record, tables.Adjustments),
        };
    }

    /// <summary>The procurement cycle quantity of a buy that is made at the start of a month.</summary>
    public decimal CycleAt(int month)
    {
        // What the night buys for an optimised item must not show as excess, however low its QFD has swung.
        var quantity = OwnLevels is { Optimised: not null } own
            ? own.CycleRequirement
            : Schedule.Over(month + WholeLeadTime, CycleMonths);
        return quantity > 0 ? Math.Max(quantity, LeastCycle) : 0;
    }

    /// <summary>The returns that are counted on in the first months.</summary>
    public long ReturnsOver(int months) =>
        ReturnsExpected == 0 && QuarterlyReturns == 0
            ? 0
            : (ReturnsExpected + (QuarterlyReturns * months / 3)).Rounded();

    private static Objective OfReplenishment(Objective objective, DataRecord record, StratificationAdjustments table)
    {
        var item = record.Item;
        var levels = record.Levels;
        var longestCycle = levels.DemandValue switch
        {
            DemandValue.Low => table.LowCycleMonths,
            DemandValue.Medium => table.MediumCycleMonths,
            _ => table.HighCycleMonths,
        };
        var safetyFactor = item.HasFixedSafetyLevel ? table.FixedSafetyLevelFactor : table.VariableSafetyLevelFactor;
        return objective with
        {
            Schedule = objective.Schedule with { Qfd = objective.Schedule.Qfd * table.QfdFactor },
            Owrmrp = (item.Owrmrp * table.OwrmrpFactor).Rounded(),
            SafetyLevel = (levels.SafetyLevel * safetyFactor).Rounded(),
            LeadTimeMonths = levels.LeadTimeMonths,
            ProductionMonths = Months(item.AltDays + item.PltDays > 0 ? item.PltDays : levels.Policy.NewItems.PltDays),
            CycleMonths = Math.Min(levels.CycleMonths, longestCycle),
            LeastCycle = item.ShelfLifeMonths > 0 || item.Cost.IsZero || !levels.Policy.HasMinimumBuy
                ? 0
                : (table.MinimumBuyDollars / item.Cost.Dollars).RoundedUp(),
            ReturnsExpected = record.ReturnsDue * Math.Max(0, 1 - table.ReturnDueInLossFactor),
            QuarterlyReturns = record.QuarterlyReturns * table.ReturnForecastFactor,
        };
    }

    private static Objective OfNonstocked(Objective objective, DataRecord record, StratificationAdjustments table)
    {
        var item = record.Item;
        var alt = item.AltDays > 0 ? item.AltDays : table.NonstockedAltDays;
        var plt = item.PltDays > 0 ? item.PltDays : table.NonstockedPltDays;
        var factor = item.SupplyStatus.IsAnyOf(SupplyStatusCode.BoughtOnDemand, SupplyStatusCode.Semiactive)
            ? table.NonstockedQfdFactor
            : 1;
        return objective with
        {
            Schedule = objective.Schedule with { Qfd = objective.Schedule.Qfd * factor },
            LeadTimeMonths = Months(alt + plt),
            ProductionMonths = Months(plt),
            RetentionQuarters =
                item.SupplyStatus == SupplyStatusCode.BoughtOnDemand ? table.NonstockedRetentionQuarters : 0,
        };
    }

    private static decimal Months(int days) => (days / YearMonth.DaysInAMonth).RoundedTo(2);
}
