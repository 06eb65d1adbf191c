namespace SammsCycle.Supply.Importing;

/// <summary>What the home knows of an order's place in the planner's own system.</summary>
internal enum OrderStanding
{
    /// <summary>A contract, or a buy that an earlier sheet had room for.</summary>
    Placed,

    /// <summary>A buy that no sheet has shown, and that was approved too lately for that to matter.</summary>
    Recent,

    /// <summary>A buy that no sheet has shown, though there has been time.</summary>
    Late,
}

/// <summary>What an import does with an open order.</summary>
internal enum OrderFate
{
    Stays,

    /// <summary>The sheet has no room for it, but it is kept because it is recent.</summary>
    Awaited,
    Arrived,
    NoLongerOnOrder,
    NeverAppeared,
}

/// <summary>An open order of the home, and what a sheet makes of it.</summary>
internal sealed record OpenOrder(string Document, long Quantity, OrderStanding Standing)
{
    public OrderFate Fate { get; set; }

    public long Closed { get; set; }

    public long Left => Quantity - Closed;
}

/// <summary>Brings an item's open orders down to what a sheet has on order. All of it is ours.</summary>
internal static class OrderRules
{
    /// <summary>Sets each order's fate, and how much of it is closed.</summary>
    /// <param name="orders">Oldest first.</param>
    /// <param name="onOrder">The sheet's figure.</param>
    /// <param name="arrived">What must have come in since the last sheet: the rise in stock, plus the demand.</param>
    public static void Reconcile(List<OpenOrder> orders, long onOrder, long arrived)
    {
        var excess = Math.Max(0, orders.Sum(order => order.Quantity) - onOrder);
        var placed = orders.FindAll(order => order.Standing == OrderStanding.Placed);
        var unseenNewestFirst = orders.Where(order => order.Standing != OrderStanding.Placed).Reverse().ToList();

        // An excess that is just the oldest placed orders speaks for itself, even where stock shows nothing.
        var isOfPlacedOrders = StartAddsUpTo(placed, excess) && !StartAddsUpTo(unseenNewestFirst, excess);
        foreach (var order in isOfPlacedOrders ? placed : placed.Concat(Enumerable.Reverse(unseenNewestFirst)))
        {
            // Stock is rough evidence, so half of a buy shows that it came, and less shows nothing.
            var shown = order.Standing == OrderStanding.Placed ? arrived
                : arrived * 2 >= order.Quantity ? order.Quantity : 0;
            arrived = Math.Max(0, arrived - Close(order, shown, OrderFate.Arrived));
        }

        foreach (var order in unseenNewestFirst.Where(order => excess > 0 && order.Closed == 0 && !isOfPlacedOrders))
        {
            if (order.Standing == OrderStanding.Recent)
            {
                order.Fate = OrderFate.Awaited;
                excess -= Math.Min(excess, order.Quantity);
            }
            else if (excess >= order.Quantity)
            {
                Close(order, order.Quantity, OrderFate.NeverAppeared);
            }
        }

        foreach (var order in isOfPlacedOrders ? placed : orders.FindAll(order => order.Fate != OrderFate.Awaited))
        {
            Close(order, order.Left, OrderFate.NoLongerOnOrder);
        }

        long Close(OpenOrder order, long most, OrderFate fate)
        {
            var quantity = Math.Min(Math.Min(most, order.Left), excess);
            order.Fate = quantity > 0 && order.Closed == 0 ? fate : order.Fate;
            order.Closed += quantity;
            excess -= quantity;
            return quantity;
        }
    }

    private static bool StartAddsUpTo(List<OpenOrder> orders, long quantity) =>
        Enumerable.Range(1, orders.Count).Any(count => orders.Take(count).Sum(order => order.Quantity) == quantity);
}
