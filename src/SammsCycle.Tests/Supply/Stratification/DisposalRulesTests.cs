using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Common;
using SammsCycle.Supply.Stratification;
using static SammsCycle.Tests.Support.ShippedTables;

namespace SammsCycle.Tests.Supply.Stratification;

public class DisposalRulesTests
{
    // The pump's strata hold 8,350. Table 012 sends $500 of excess to a manager.
    [Theory]
    [InlineData(8350, nameof(DisposalAction.Keep))]
    [InlineData(8399, nameof(DisposalAction.Keep))]
    [InlineData(8400, nameof(DisposalAction.Review))]
    public void AManagerReviewsExcessThatIsWorthEnough(long onHand, string action) =>
        Assert.Equal(action, $"{Decide(SampleItem.Pump, onHand)}");

    // It lets the machine dispose of $1 at most.
    [Theory]
    [InlineData(false, nameof(DisposalAction.Automatic))]
    [InlineData(true, nameof(DisposalAction.Keep))]
    public void TheMachineDisposesOnlyOfWhatItKnowsWell(bool isNew, string action)
    {
        var washer = SampleItem.Pump with
        {
            Cost = new Money(0.10m),
            Qfd = 0,
            SupplyStatus = new SupplyStatusCode("3"),
            AgeCode = isNew ? ItemAge.New : ItemAge.Established,
        };

        Assert.Equal(action, $"{Decide(washer, onHand: 10)}");
    }

    private static DisposalAction Decide(Item item, long onHand) => DisposalRules.Decide(
        StratificationRulesTests.Stratified(item, onHand), Shipped.Disposal, Shipped.Stratification.Adjustments);
}
