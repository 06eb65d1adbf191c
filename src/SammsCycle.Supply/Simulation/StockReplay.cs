using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Demand;
using SammsCycle.Supply.Requirements;

namespace SammsCycle.Supply.Simulation;

/// <summary>The levels of an item with no backorders. The cycle is before forecast returns.</summary>
internal readonly record struct StockLevels(long ReorderPoint, decimal Cycle, decimal Returns = 0)
{
    public static StockLevels Of(Levels levels) =>
        new(levels.ReorderPoint, levels.CycleRequirement, levels.CycleReturns);
}

/// <summary>
/// One item's stock through a replay. Time is counted in months from its start, and an order may arrive on any day.
/// </summary>
internal sealed class StockReplay(StockLevels opening, double leadMonths, OrderSize size)
{
    private readonly Queue<(double Due, long Quantity)> dueIn = [];
    private readonly Queue<long> backorders = [];
    private long onHand = (opening.ReorderPoint + (opening.Cycle / 2)).Rounded();
    private long onOrder;
    private long owed;
    private long shippedOfOldest;

    public void Receive(double time)
    {
        while (dueIn.TryPeek(out var due) && due.Due <= time)
        {
            onHand += due.Quantity;
            onOrder -= dueIn.Dequeue().Quantity;
        }

        while (onHand > 0 && backorders.TryPeek(out var oldest))
        {
            var shipped = Math.Min(onHand, oldest - shippedOfOldest);
            onHand -= shipped;
            owed -= shipped;
            shippedOfOldest += shipped;
            if (shippedOfOldest == oldest)
            {
                backorders.Dequeue();
                shippedOfOldest = 0;
            }
        }
    }

    /// <summary>
    /// History gives only a month's total, so its lines are taken to be as nearly equal as they can be.
    /// </summary>
    public void Issue(MonthOfDemand demand, ref ItemScore score)
    {
        var lines = MonthlyDemand.LinesIn(demand);
        for (var line = 0; line < lines; line++)
        {
            var wanted = (demand.Quantity / lines) + (line < demand.Quantity % lines ? 1 : 0);
            var shipped = Math.Min(onHand, wanted);
            onHand -= shipped;
            if (shipped < wanted)
            {
                backorders.Enqueue(wanted - shipped);
                owed += wanted - shipped;
            }
            else
            {
                score.LinesFilled++;
                score.UnitsOnFilledLines += wanted;
            }

            score.Lines++;
            score.Units += wanted;
            score.UnitsFilled += shipped;
        }
    }

    /// <summary>Buys by the night's own rule, with every buy approved at once.</summary>
    public void Review(in StockLevels levels, double time, ref ItemScore score)
    {
        var shortage = levels.ReorderPoint + owed - onHand - onOrder;
        if (shortage >= 0 && BuyRules.Quantity(shortage, levels.Cycle - levels.Returns, size) is > 0 and var quantity)
        {
            dueIn.Enqueue((time + leadMonths, quantity));
            onOrder += quantity;
            score.Buys++;
            score.UnitsBought += quantity;
        }
    }

    public void CountAtMonthEnd(ref ItemScore score)
    {
        score.LineMonthsWaited += backorders.Count;
        score.UnitMonths += onHand;
    }
}
