using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Common;
using SammsCycle.Supply.Requirements;
using SammsCycle.Supply.Stock;
using static SammsCycle.Tests.Support.ShippedTables;

namespace SammsCycle.Tests.Support;

/// <summary>An item in round numbers, for calling a rule directly.</summary>
internal static class SampleItem
{
    private static readonly Nsn Number = new(4320010000001);

    /// <summary>
    /// It costs $10, and 100 are used a month. Its lead time is five months and its safety level 50. So under the
    /// shipped tables its reorder point is 550, and its cycle is six months, or 600.
    /// </summary>
    public static Item Pump => new()
    {
        Nsn = Number,
        FamilyHead = Number,
        Unit = "EA",
        Cost = new Money(10),
        Price = new Money(10),
        Qfd = 300,
        AltDays = 61,
        PltDays = 91,
        SafetyLevelCode = SafetyLevelKind.Fixed,
        SafetyLevel = 50,
    };

    public static Levels With(this Item item, long onHand = 0, long dueIn = 0, long backorders = 0) =>
        LevelRules.Compute(
            new ItemPosition(item, Forecast: null, new RequirementsSchedule(item.Qfd ?? 0, [], YearMonth.Of(Today)))
            {
                OnHand = onHand,
                DueIn = dueIn,
                Backorders = backorders,
            },
            Shipped.Levels);

    public static DueIn Due(string document, long quantity, int inDays, DueInType? type = null) => new()
    {
        Nsn = Number,
        Document = document,
        Quantity = quantity,
        DueDate = Today.AddDays(inDays),
        Type = type ?? DueInType.Contract,
    };
}
