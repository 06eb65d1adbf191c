using SammsCycle.Supply.Purchasing;
using SammsCycle.Supply.Stock;
using static SammsCycle.Tests.Support.SampleItem;
using static SammsCycle.Tests.Support.ShippedTables;

namespace SammsCycle.Tests.Supply.Purchasing;

public class CutbackRulesTests
{
    // Table 009 allows the reorder point and a cycle and a half, 1,450, and $2,500 beyond that.
    [Theory]
    [InlineData(1700, null)]
    [InlineData(1701, 251L)]
    public void WhatIsOnOrderBeyondTheReviewLevelIsCutIfItIsWorthEnough(long onOrder, long? cut) => Assert.Equal(
        cut,
        CutbackRules.For(SampleItem.Pump.With(dueIn: onOrder), [Due("C1", onOrder, 90)], Today, Shipped.Review)
            ?.Quantity);

    [Fact]
    public void RequestsAreCutFirstAndThenTheLatestContractInWholePacks()
    {
        DueIn[] dues = [Due("EARLY", 100, 30), Due("LATE", 100, 90), Due("ASKED", 40, 10, DueInType.PurchaseRequest)];

        var cuts = CutbackRules.Spread(99, dues, (SampleItem.Pump with { OrderMultiple = 20 }).With());

        Assert.Equal([("ASKED", 40), ("LATE", 40)], cuts.Select(cut => (cut.Due.Document, (int)cut.Quantity)));
    }
}
