using SammsCycle.Supply.Requirements;
using static SammsCycle.Tests.Support.SampleItem;

namespace SammsCycle.Tests.Supply.Requirements;

public class GroupRulesTests
{
    // 800 falls to the point of 550 in its third month, which leaves two months' excess to take off the cycle.
    [Fact]
    public void AnItemThatWillSoonNeedABuyJoinsForTheRestOfItsCycle() => Assert.Equal(
        400, GroupRules.Joining(SampleItem.Pump.With(onHand: 800), minimumCycleMonths: 3)?.CycleRequirement);

    [Fact]
    public void OneThatOutlastsTheGroupsCycleDoesNot() =>
        Assert.Null(GroupRules.Joining(SampleItem.Pump.With(onHand: 951), minimumCycleMonths: 3));
}
