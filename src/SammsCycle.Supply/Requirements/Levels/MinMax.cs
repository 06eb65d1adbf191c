using SammsCycle.Batch.Configuration;
using SammsCycle.Supply.Catalog;

namespace SammsCycle.Supply.Requirements;

/// <summary>A planner's own min and max as an item's levels. This is ours.</summary>
internal static class MinMax
{
    public const string Name = "min-max";

    public static bool IsDefault(Settings settings) => settings.Get(OptimisedLevels.Method) == Name;

    public static bool Applies(Item item, bool byDefault) =>
        item.Min is not null
        && (item.ReorderMethod == ReorderMethod.MinMax || (item.ReorderMethod == ReorderMethod.BySetting && byDefault));

    /// <summary>
    /// Puts the min in place of our reorder point, and the max in place of our cycle. Stock that is committed, to
    /// backorders, the war reserve or a dated requirement, comes on top of both.
    /// </summary>
    public static Levels InPlaceOf(Levels ours)
    {
        var min = ours.Item.Min!.Value;
        var margin = min + ours.DatedRequirement - ours.LeadTimeRequirement;
        var levels = ours with
        {
            OurReorderPoint = ours.ReorderPoint,
            ReorderPoint = (ours.Committed + ours.DatedRequirement + min).Rounded(),
            FundedMargin = margin,
            SafetyLevel = Math.Max(0, margin.Rounded()),
            EmergencyIncrement = 0,
        };
        return ours.Item.Max is { } max
            ? levels with
            {
                CycleRequirement = Math.Max(0, max - min),
                CycleReturns = 0,
            }
            : levels;
    }
}
