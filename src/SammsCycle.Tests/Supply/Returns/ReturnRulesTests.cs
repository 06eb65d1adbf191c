using SammsCycle.Supply.Returns;
using static SammsCycle.Tests.Support.SampleItem;
using static SammsCycle.Tests.Support.ShippedTables;

namespace SammsCycle.Tests.Supply.Returns;

public class ReturnRulesTests
{
    private static ReturnPolicy Usual => new(Shipped.Returns, Shipped.Returns, CreditPercent: 100, ProjectAction: null);

    // Credit is given up to the reorder point and a cycle, 1,150. Six years' demand, 7,200, is taken back at all.
    [Theory]
    [InlineData(1000, 0, 150, 350)]
    [InlineData(1000, 100, 50, 450)]
    [InlineData(7000, 0, 0, 200)]
    [InlineData(7200, 0, 0, 0)]
    public void OfFiveHundredOnlyWhatIsNeededEarnsCredit(long onHand, long returnsDue, long credited, long free)
    {
        var decision = ReturnRules.Decide(SampleItem.Pump.With(onHand), SampleItem.Pump, 500, returnsDue, Usual);

        Assert.Equal((credited, free, false), (decision.WithCredit, decision.WithoutCredit, decision.NeedsManager));
    }

    [Fact]
    public void AConditionThatIsNotAcceptableIsNotReturned() => Assert.Equal(
        new ReturnDecision(0, 0, "CONDITION NOT ACCEPTABLE"),
        ReturnRules.Decide(SampleItem.Pump.With(), SampleItem.Pump, 500, 0, Usual with { CreditPercent = null }));

    [Fact]
    public void AReportOfTheMaximumValueGoesToAManager() =>
        Assert.True(ReturnRules.Decide(SampleItem.Pump.With(), SampleItem.Pump, 10_000, 0, Usual).NeedsManager);
}
