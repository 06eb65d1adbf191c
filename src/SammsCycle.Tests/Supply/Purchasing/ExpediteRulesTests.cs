using SammsCycle.Supply.Purchasing;
using static SammsCycle.Tests.Support.SampleItem;
using static SammsCycle.Tests.Support.ShippedTables;

namespace SammsCycle.Tests.Supply.Purchasing;

public class ExpediteRulesTests
{
    // 100 last for a month, which is 30 days, and table 002 allows 30 days out of stock.
    [Theory]
    [InlineData(59, false)]
    [InlineData(60, true)]
    public void ADeliveryIsHurriedIfStockWillHaveBeenOutForTheTablesDays(int dueInDays, bool isHurried)
    {
        var position = SampleItem.Pump.With(onHand: 100).Position;

        var expedite = ExpediteRules.For(position, [Due("C1", 500, dueInDays)], Today, Shipped.Warning);

        Assert.Equal(isHurried ? Today.AddDays(30) : null, expedite?.Needed);
    }

    [Fact]
    public void ItLooksPastADeliveryThatComesInTime()
    {
        var position = SampleItem.Pump.With(onHand: 100).Position;

        var expedite = ExpediteRules.For(position, [Due("C2", 500, 200), Due("C1", 100, 20)], Today, Shipped.Warning);

        Assert.Equal(("C2", Today.AddDays(61)), (expedite?.Due.Document, expedite?.Needed));
    }
}
