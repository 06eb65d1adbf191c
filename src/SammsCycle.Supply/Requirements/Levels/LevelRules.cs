using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Demand;
using SammsCycle.Supply.Policy.Tables;

namespace SammsCycle.Supply.Requirements;

/// <summary>
/// The reorder point is the manual's (213902b). The cycle and the safety level are ours; see docs/planner/supply-
/// rules.md.
/// </summary>
internal static class LevelRules
{
    private const int LongestCycle = 36;
    private const int LongestOptimisedCycle = 48;

    public static Levels Compute(ItemPosition position, LevelPolicy policy)
    {
        var ours = Ours(position, policy);
        var isMinMax = MinMax.Applies(position.Item, policy.IsMinMaxByDefault) && position.Item.CarriesRequirements;
        return isMinMax ? MinMax.InPlaceOf(ours) : ours;
    }

    /// <summary>The levels without regard to a planner's min and max.</summary>
    public static Levels Ours(ItemPosition position, LevelPolicy policy)
    {
        var levels = WithoutMargin(position, policy);
        if (!HasMargin(position.Item))
        {
            return levels;
        }

        return policy.Fit?.Choose(levels) is { } choice
            ? Optimise(levels, choice)
            : WithMargin(levels, SafetyLevels.Compute(levels).Rounded());
    }

    /// <summary>Optimised levels as they would be at other rates.</summary>
    public static Levels AtRates(Levels optimised, Multipliers rates)
    {
        var choice = optimised.Optimised!;
        return Optimise(optimised, choice with { Point = choice.Options.Choose(rates) });
    }

    /// <summary>Whether a safety level, or an optimised point, enters its reorder point.</summary>
    public static bool HasMargin(Item item) => item is { CarriesRequirements: true, IsNso: false };

    /// <summary>The reorder point that a safety level gives, from levels that have the rest.</summary>
    public static long PointWith(Levels levels, decimal margin) =>
        Math.Max(0, levels.Committed + Funded(levels, margin) + levels.LeadTimeRequirement + levels.EmergencyIncrement)
            .Rounded();

    /// <summary>All that comes before the safety level. For an item that has none, that is everything.</summary>
    public static Levels WithoutMargin(ItemPosition position, LevelPolicy policy)
    {
        var item = position.Item;
        var schedule = position.Schedule;
        var (days, months) = LeadTime(item, policy.NewItems);
        var quarterlyDollars = schedule.QuarterlyRate * item.Cost;
        var value = DemandValues.Of(4 * quarterlyDollars, item.DemandValueCode);
        var levels = new Levels(position, policy) { LeadTimeDays = days, LeadTimeMonths = months, DemandValue = value };
        if (!item.CarriesRequirements)
        {
            return levels;
        }

        var entered = (int)Math.Ceiling(months);
        if (schedule.Program.Count > 0)
        {
            var reach = Math.Max(entered, DatedRequirements.MonthsToOrder(position, days + policy.ApprovalDays));
            levels = levels with { DatedMonths = reach, DatedRequirement = schedule.Nonrecurring(0, reach) };
        }

        if (item.IsNso)
        {
            var committed = levels.Committed + levels.DatedRequirement;
            var point = (committed + (item.NsoQuantity / 2m)).Rounded();
            return levels with { ReorderPoint = point, CycleRequirement = committed + item.NsoQuantity - point };
        }

        var cycle = CycleMonths(item, quarterlyDollars, value, policy.Supply);
        var broughtForward =
            levels.DatedRequirement == 0 ? 0 : levels.DatedRequirement - schedule.Nonrecurring(0, entered);

        // With nothing else to buy for, a far-off requirement in the cycle would itself be the reason to buy today.
        var datedApart = schedule.Program.Count > 0 && schedule.MonthlyUsage == 0 ? entered + cycle : 0;
        return levels with
        {
            LeadTimeRequirement = schedule.OverLeadTime(months) + broughtForward,
            CycleMonths = cycle,

            // 213902c(1): the cycle starts after the lead time, counted in whole months.
            CycleRequirement = schedule.WithoutDated(Math.Max(levels.DatedMonths, datedApart)).Over(entered, cycle),
            CycleReturns = (position.Forecast?.Profile.AnnualReturns ?? 0) * policy.ReturnsFactor * cycle / 12,
            EmergencyIncrement = schedule.Qfd * policy.EmergencyFactor,
        };
    }

    /// <summary>The cycle of an item that has a QFD and no program.</summary>
    public static int CycleMonths(Item item, decimal qfd, SupplyRequirements table) =>
        CycleMonths(item, qfd * item.Cost, DemandValues.Of(4 * qfd * item.Cost, item.DemandValueCode), table);

    /// <summary>The procurement lead time. An item that has none on record takes a new item's.</summary>
    public static (int Days, decimal Months) LeadTime(IForecastItem item, NewItemPolicy newItems)
    {
        var days = item.AltDays + item.PltDays is > 0 and var recorded ? recorded : newItems.AltDays + newItems.PltDays;
        return (days, (days / YearMonth.DaysInAMonth).RoundedTo(2));
    }

    /// <summary>The cycle that a quarter's demand in dollars calls for, before it is limited.</summary>
    public static int EconomicMonths(decimal quarterlyDollars, SupplyRequirements table)
    {
        if (quarterlyDollars <= table.M1)
        {
            return LongestCycle;
        }

        if (quarterlyDollars <= table.M2)
        {
            return (int)((decimal)(3 * table.TFactor / Math.Sqrt((double)quarterlyDollars))).Rounded();
        }

        return quarterlyDollars <= table.M3 ? 6 : 3;
    }

    private static decimal Funded(Levels levels, decimal margin) =>
        margin > 0 ? margin * levels.Policy.Supply.SafetyLevelFactor : margin;

    private static Levels WithMargin(Levels levels, decimal margin) => levels with
    {
        FundedMargin = Funded(levels, margin),
        SafetyLevel = Math.Max(0, margin.Rounded()),
        ReorderPoint = PointWith(levels, margin),
    };

    // The point stands for forecast demand and safety level together, and may be under forecast demand alone. The
    // quantity stands for a cycle of forecast demand. Program requirements come on top of both.
    private static Levels Optimise(Levels levels, OptimisedChoice choice)
    {
        var schedule = levels.Position.Schedule;
        var program = (schedule.WithoutDated(levels.DatedMonths) with { Qfd = 0 })
            .Over((int)Math.Ceiling(levels.LeadTimeMonths), levels.CycleMonths);
        var keepsCycle = program > 0 || StockingTerms.HasFixedCycle(levels.Item);
        var months = Math.Clamp(Math.Round(choice.Point.Quantity / choice.Pattern.Monthly), 1, LongestOptimisedCycle);
        return WithMargin(levels, choice.Point.ReorderPoint - (schedule.Qfd * levels.LeadTimeMonths / 3)) with
        {
            Optimised = choice,
            CycleRequirement = choice.Point.Quantity + program,
            CycleMonths = keepsCycle ? levels.CycleMonths : (int)months,
        };
    }

    private static int CycleMonths(Item item, decimal quarterlyDollars, DemandValue value, SupplyRequirements table)
    {
        var (limit, normalLimit) = value switch
        {
            DemandValue.Low => (table.LowCycleMonths, LongestCycle),
            DemandValue.Medium => (table.MediumCycleMonths, 22),
            DemandValue.High1 => (table.High1CycleMonths, 6),
            _ => (table.High2CycleMonths, 3),
        };
        if (item.HasFixedCycle)
        {
            // Table 018's months restrict funding when they are set below its normal entries. Only then do they cut a
            // fixed cycle.
            return limit < normalLimit ? Math.Min(item.CycleMonths, limit) : item.CycleMonths;
        }

        return Math.Clamp(
            EconomicMonths(quarterlyDollars, table),
            1,
            item.ShelfLifeMonths > 0 ? Math.Min(limit, item.ShelfLifeMonths) : limit);
    }
}
