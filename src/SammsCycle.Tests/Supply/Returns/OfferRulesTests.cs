using SammsCycle.Supply.Common;
using SammsCycle.Supply.Returns;
using static SammsCycle.Tests.Support.SampleItem;
using static SammsCycle.Tests.Support.ShippedTables;

namespace SammsCycle.Tests.Supply.Returns;

public class OfferRulesTests
{
    // Appendix B-274: $5,000 or more, of an item that is owed or due, or is in demand and under four reorder points.
    [Theory]
    [InlineData(500, 2199, false, true, true)]
    [InlineData(500, 2200, false, true, false)]
    [InlineData(500, 2199, false, false, false)]
    [InlineData(500, 9000, true, false, true)]
    [InlineData(499, 0, true, true, false)]
    public void AnOfferGoesToTheManagerIfItIsLargeAndWanted(
        long offered, long onHand, bool isOwedOrDue, bool isInDemand, bool needsManager) => Assert.Equal(
        needsManager,
        OfferRules.NeedsManager(SampleItem.Pump, SampleItem.Pump.With(onHand), offered, isOwedOrDue, isInDemand));

    // January 2027 is in fiscal 2027, and fiscal 2029 ends with September 2029.
    [Theory]
    [InlineData(7, true)]
    [InlineData(10, false)]
    public void OnlyABuyWithinTheBudgetYearIsACommitment(int monthOf2029, bool counts) => Assert.Equal(
        counts, OfferRules.HasCommitment([(new YearMonth(2029, monthOf2029), 5)], YearMonth.Of(Today)));
}
