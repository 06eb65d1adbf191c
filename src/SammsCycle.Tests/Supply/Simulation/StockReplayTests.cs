using SammsCycle.Supply.Demand;
using SammsCycle.Supply.Simulation;

namespace SammsCycle.Tests.Supply.Simulation;

public class StockReplayTests
{
    // It opens with 5, which a line takes in the middle of the first month. The buy of 10 is due 1.2 months later.
    [Theory]
    [InlineData(1.69, 1)]
    [InlineData(1.71, 2)]
    public void ALineIsFilledOnlyIfTheOrderCameBeforeIt(double secondLine, long filled)
    {
        var levels = new StockLevels(ReorderPoint: 0, Cycle: 10);
        var stock = new StockReplay(levels, leadMonths: 1.2, size: default);
        var line = default(MonthOfDemand) with { Quantity = 5, Frequency = 1 };
        var score = default(ItemScore);

        stock.Issue(line, ref score);
        stock.Review(levels, time: 0.5, ref score);
        stock.Receive(secondLine);
        stock.Issue(line, ref score);
        stock.Receive(time: 2);
        stock.CountAtMonthEnd(ref score);

        Assert.Equal((filled, 1L, 5L), (score.LinesFilled, score.Buys, score.UnitMonths));
    }
}
