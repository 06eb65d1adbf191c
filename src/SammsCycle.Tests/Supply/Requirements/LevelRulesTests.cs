using SammsCycle.Supply.Common;
using SammsCycle.Supply.Requirements;
using static SammsCycle.Tests.Support.SampleItem;
using static SammsCycle.Tests.Support.ShippedTables;

namespace SammsCycle.Tests.Supply.Requirements;

public class LevelRulesTests
{
    [Fact]
    public void TheReorderPointIsWhatIsOwedAndReservedPlusSafetyAndLeadTimeDemand()
    {
        var levels = (SampleItem.Pump with { Owrmrp = 30 }).With(backorders: 7);

        Assert.Equal(7 + 30 + 50 + 500, levels.ReorderPoint);
        Assert.Equal((6, 600), (levels.CycleMonths, levels.CycleRequirement));
    }

    // Between table 018's first two breakpoints the cycle is 3 x 74 / the root of a quarter's dollars.
    [Theory]
    [InlineData(38, 36)]
    [InlineData(100, 22)]
    [InlineData(900, 7)]
    [InlineData(3750, 6)]
    [InlineData(3751, 3)]
    public void TheCycleShortensAsMoreMoneyGoesThrough(int quarterlyDollars, int months) =>
        Assert.Equal(months, LevelRules.EconomicMonths(quarterlyDollars, Shipped.Levels.Supply));

    [Fact]
    public void AShelfLifeCutsTheCycle() =>
        Assert.Equal(400, (SampleItem.Pump with { ShelfLifeMonths = 4 }).With().CycleRequirement);

    [Fact]
    public void AnItemWithNoLeadTimeTakesANewItems() => Assert.Equal(
        (60 + 120, 5.92m),
        LevelRules.LeadTime(SampleItem.Pump with { AltDays = 0, PltDays = 0 }, Shipped.Levels.NewItems));

    [Fact]
    public void ANumericObjectiveIsReorderedAtItsHalf()
    {
        var levels = (SampleItem.Pump with { Category = new CategoryCode("2"), NsoQuantity = 12 }).With();

        Assert.Equal((6, 6), (levels.ReorderPoint, levels.CycleRequirement));
    }
}
