using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Demand;

namespace SammsCycle.Supply.Requirements;

/// <summary>
/// A family's levels. They are worked out whenever they are wanted, so they cannot fall out of step with the files.
/// </summary>
internal sealed record Levels(ItemPosition Position, LevelPolicy Policy)
{
    public Item Item => Position.Item;

    public int LeadTimeDays { get; init; }

    public decimal LeadTimeMonths { get; init; }

    public decimal LeadTimeRequirement { get; init; }

    /// <summary>The dated requirements that must be ordered by now, to arrive before their months begin.</summary>
    public long DatedRequirement { get; init; }

    /// <summary>The months, from the open one, whose dated requirements those are.</summary>
    public int DatedMonths { get; init; }

    public DemandValue DemandValue { get; init; }

    public int CycleMonths { get; init; }

    /// <summary>
    /// What a buy adds to the shortage: one cycle of requirements, or the upper half of an NSO quantity.
    /// </summary>
    public decimal CycleRequirement { get; init; }

    /// <summary>The returns that are counted on during one cycle.</summary>
    public decimal CycleReturns { get; init; }

    /// <summary>What table 022 adds to the reorder point in a month-end review.</summary>
    public decimal EmergencyIncrement { get; init; }

    /// <summary>The safety level before any funding restriction.</summary>
    public long SafetyLevel { get; init; }

    /// <summary>
    /// The safety level as the reorder point takes it. It is negative where an optimised point is under forecast
    /// demand.
    /// </summary>
    public decimal FundedMargin { get; init; }

    public long ReorderPoint { get; init; }

    /// <summary>The point and quantity that were chosen for it, if its levels are optimised.</summary>
    public OptimisedChoice? Optimised { get; init; }

    /// <summary>Where the planner's min is the reorder point, what ours would have been.</summary>
    public long? OurReorderPoint { get; init; }

    public bool IsMinMax => OurReorderPoint is not null;

    /// <summary>The funded war reserve and the backorders, which every reorder point includes.</summary>
    public decimal Committed => (Item.Owrmrp * Policy.Supply.OwrmrpFactor) + Position.Backorders;

    /// <summary>How the reorder point is set, in the words of the setting.</summary>
    public string Method => this switch
    {
        { IsMinMax: true } => MinMax.Name,
        { Optimised: not null } => OptimisedLevels.Optimised,
        _ => OptimisedLevels.Manual,
    };

    public static Levels Of(CentreView centre, ItemPosition position) =>
        LevelRules.Compute(position, LevelPolicy.For(centre, position.Item));
}
