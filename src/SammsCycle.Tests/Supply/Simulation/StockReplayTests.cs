using CsCheck;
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

        Assert.Equal(filled, score.LinesFilled);
        Assert.Equal(1, score.Buys);
        Assert.Equal(5, score.UnitMonths);
    }

    [Fact]
    public void ALongerLeadTimeBuysTheSameAndNeverFillsOrHoldsMore() =>
        Gen.Select(Gen.Long[1, 30].Array[24], Gen.Long[0, 40], Gen.Int[1, 40], Gen.Double[0.01, 6], Gen.Double[0, 2])
            .ForAll(sample =>
            {
                var (demand, point, cycle, leadMonths, extra) = sample;
                var levels = new StockLevels(point, cycle);
                var shorter = Play(demand, levels, leadMonths);
                var longer = Play(demand, levels, leadMonths + extra);
                Assert.Equal(shorter.UnitsBought, longer.UnitsBought);
                Assert.InRange(longer.LinesFilled, 0, shorter.LinesFilled);
                Assert.InRange(longer.UnitMonths, 0, shorter.UnitMonths);
            });

    // Each month's demand is one line, in the middle of the month.
    private static ItemScore Play(long[] demand, StockLevels levels, double leadMonths)
    {
        var stock = new StockReplay(levels, leadMonths, size: default);
        var score = default(ItemScore);
        foreach (var (month, quantity) in demand.Index())
        {
            stock.Receive(month + 0.5);
            stock.Issue(default(MonthOfDemand) with { Quantity = quantity, Frequency = 1 }, ref score);
            stock.Review(levels, month + 0.5, ref score);
            stock.Receive(month + 1);
            stock.CountAtMonthEnd(ref score);
        }

        return score;
    }
}
