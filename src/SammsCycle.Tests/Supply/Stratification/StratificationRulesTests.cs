using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Stratification;
using static SammsCycle.Tests.Support.SampleItem;
using static SammsCycle.Tests.Support.ShippedTables;

namespace SammsCycle.Tests.Supply.Stratification;

public class StratificationRulesTests
{
    [Fact]
    public void StockFillsEachStratumInTurnAndTheRestIsExcess()
    {
        var opening = Stratified(SampleItem.Pump, onHand: 10_000).Opening;

        Assert.Equal(50, opening[Stratum.SafetyLevel]);
        Assert.Equal(500, opening[Stratum.ProductionLeadTime] + opening[Stratum.AdministrativeLeadTime]);
        Assert.Equal(600, opening[Stratum.ProcurementCycle]);
        Assert.Equal(24 * 300, opening[Stratum.EconomicRetention]);
        Assert.Equal(10_000 - 50 - 500 - 600 - 7200, opening[Stratum.PotentialExcess]);
    }

    // Table 012 does not think under $50 worth disposing of.
    [Theory]
    [InlineData(8354, 4, 0)]
    [InlineData(8355, 0, 5)]
    public void ALittleOverIsKept(long onHand, long kept, long excess)
    {
        var opening = Stratified(SampleItem.Pump, onHand).Opening;

        Assert.Equal((kept, excess), (opening[Stratum.MinimumDisposal], opening[Stratum.PotentialExcess]));
    }

    internal static StratifiedItem Stratified(Item item, long onHand) =>
        StratificationRules.Stratify(new DataRecord(item.With(onHand)), Shipped.Stratification, Shipped.Disposal);
}
