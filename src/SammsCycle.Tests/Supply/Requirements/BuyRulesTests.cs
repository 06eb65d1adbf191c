using SammsCycle.Supply.Requirements;
using static SammsCycle.Tests.Support.SampleItem;

namespace SammsCycle.Tests.Supply.Requirements;

public class BuyRulesTests
{
    [Theory]
    [InlineData(550, true)]
    [InlineData(551, false)]
    public void ABuyIsDueAtTheReorderPoint(long onHand, bool isDue) =>
        Assert.Equal(isDue, BuyRules.IsAtReorderPoint(SampleItem.Pump.With(onHand)));

    // The shortage is 550 - 400, and the cycle 600.
    [Theory]
    [InlineData(0, 0, 750)]
    [InlineData(1000, 0, 1000)]
    [InlineData(0, 144, 864)]
    public void ItIsTheShortageAndACycleInASizeThatCanBeOrdered(long minimum, long pack, long quantity)
    {
        var item = SampleItem.Pump with { MinimumProcurement = minimum, OrderMultiple = pack };

        Assert.Equal(quantity, BuyRules.Quantity(item.With(onHand: 300, dueIn: 100)));
    }

    [Theory]
    [InlineData(100, 100, 150, 100)]
    [InlineData(100, 100, 60, 60)]
    [InlineData(120, 100, 60, 80)]
    [InlineData(120, 100, 0, 0)]
    public void AnApprovalFollowsAFallInNeedAndNeverARise(long asked, long seen, long need, long bought) =>
        Assert.Equal(bought, BuyRules.Approved(asked, seen, need));

    [Theory]
    [InlineData(150, null)]
    [InlineData(151, "OVER $1500 LIMIT")]
    public void AManagerDecidesAboveTheLimit(long quantity, string? why) =>
        Assert.Equal(why, BuyRules.NeedsManager(SampleItem.Pump.With(), quantity));
}
