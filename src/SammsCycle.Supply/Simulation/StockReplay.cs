using System.Runtime.InteropServices;
using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Demand;
using SammsCycle.Supply.Requirements;

namespace SammsCycle.Supply.Simulation;

/// <summary>The levels of an item with no backorders. The cycle is before forecast returns.</summary>
internal readonly record struct StockLevels(long ReorderPoint, decimal Cycle, decimal Returns = 0)
{
    public long UsualStock => (ReorderPoint + (Cycle / 2)).Rounded();

    public static StockLevels Of(Levels levels) =>
        new(levels.ReorderPoint, levels.CycleRequirement, levels.CycleReturns);

    public static StockLevels Of(ServicePoint point) => new(point.ReorderPoint, point.Quantity);
}

/// <summary>An order in a replay. One that was open at the start has no time of recommendation.</summary>
internal readonly record struct ReplayOrder(double? Recommended, double Due, long Quantity);

/// <summary>The most stock that short funds will pay for. It falls as their period runs out.</summary>
internal readonly record struct Ceiling(double AtStart, double MonthlyFall)
{
    public long At(double time) => (long)Math.Round(AtStart - (time * MonthlyFall));
}

/// <summary>
/// One item's stock through a replay. Time is counted in months from its start, and an order may arrive on any day.
/// </summary>
internal sealed class StockReplay
{
    private readonly List<ReplayOrder> orders = [];
    private readonly Queue<long> backorders = [];
    private readonly double leadMonths;
    private readonly OrderSize size;
    private int received;
    private long onHand;
    private long onOrder;
    private long owed;
    private long shippedOfOldest;

    /// <summary>Opens half a cycle above the reorder point, with nothing on order or owed.</summary>
    public StockReplay(StockLevels opening, double leadMonths, OrderSize size)
        : this(opening.UsualStock, owed: 0, dues: [], leadMonths, size)
    {
    }

    public StockReplay(
        long onHand, long owed, IReadOnlyList<(double Due, long Quantity)> dues, double leadMonths, OrderSize size)
    {
        this.onHand = Math.Max(0, onHand);
        this.owed = owed;
        this.leadMonths = leadMonths;
        this.size = size;
        if (owed > 0)
        {
            backorders.Enqueue(owed);
        }

        for (var index = 0; index < dues.Count; index++)
        {
            Place(new ReplayOrder(Recommended: null, dues[index].Due, dues[index].Quantity));
        }
    }

    public long OnHand => onHand;

    /// <summary>A buy is cut so that assets, less backorders, do not pass this.</summary>
    public Ceiling? Ceiling { get; init; }

    /// <summary>Every order so far, whether it has arrived or not, in the order of arrival.</summary>
    public ReadOnlySpan<ReplayOrder> Orders => CollectionsMarshal.AsSpan(orders);

    public void Receive(double time)
    {
        for (; received < orders.Count && orders[received].Due <= time; received++)
        {
            onHand += orders[received].Quantity;
            onOrder -= orders[received].Quantity;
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
        if (shortage >= 0
            && Funded(BuyRules.Quantity(shortage, levels.Cycle - levels.Returns, size), time) is > 0 and var quantity)
        {
            Place(new ReplayOrder(time, time + leadMonths, quantity));
            score.Buys++;
            score.UnitsBought += quantity;
        }
    }

    public void CountAtMonthEnd(ref ItemScore score)
    {
        score.LineMonthsWaited += backorders.Count;
        score.UnitMonths += onHand;
    }

    private long Funded(long quantity, double time)
    {
        var room = Ceiling?.At(time) + owed - onHand - onOrder;
        return room < quantity ? size.Within(room < size.Minimum ? 0 : room.Value) : quantity;
    }

    private void Place(ReplayOrder order)
    {
        var place = orders.Count;
        while (place > received && orders[place - 1].Due > order.Due)
        {
            place--;
        }

        orders.Insert(place, order);
        onOrder += order.Quantity;
    }
}
