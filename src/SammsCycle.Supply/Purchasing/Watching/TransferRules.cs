namespace SammsCycle.Supply.Purchasing;

/// <summary>How an item stands at one store.</summary>
/// <param name="Location">The store.</param>
/// <param name="OnHand">What it could ship today.</param>
/// <param name="OnItsWay">What other stores have sent it.</param>
/// <param name="Daily">Its share of the forecast, for a day.</param>
/// <param name="DaysToDelivery">Until its next delivery from a supplier; null if none is on order.</param>
internal sealed record StoreStock(Ric Location, long OnHand, long OnItsWay, decimal Daily, int? DaysToDelivery)
{
    public long Stock => OnHand + OnItsWay;
}

internal sealed record Transfer(StoreStock From, StoreStock To, long Quantity)
{
    public string Reference => $"{From.Location}-{To.Location}";

    public long DaysLeft => (To.Stock / To.Daily).Rounded();
}

/// <summary>When to move stock from one store to another. This is ours.</summary>
internal static class TransferRules
{
    /// <summary>A move that gains a store fewer days than this is not worth a row.</summary>
    private const int LeastDaysGained = 14;

    /// <param name="stores">Every store that holds or uses the item.</param>
    /// <param name="daysToBuy">
    /// A store will run out if its stock lasts less than this, and than its next delivery.
    /// </param>
    /// <param name="daysToCover">How long a store's stock should last, if there is enough for all.</param>
    public static List<Transfer> For(List<StoreStock> stores, int daysToBuy, int daysToCover)
    {
        var transfers = new List<Transfer>();
        var users = stores.FindAll(each => each.Daily > 0);
        if (users.Count == 0)
        {
            return transfers;
        }

        // Nobody is given, or left with, more days than all could have. So no move calls for another back.
        var cover = Math.Min(daysToCover, stores.Sum(each => each.Stock) / users.Sum(each => each.Daily));
        var spare = stores.ToDictionary(
            each => each, each => Math.Min(each.OnHand, each.Stock - (each.Daily * cover).RoundedUp()));
        foreach (var store in users.Where(WillRunOut).OrderBy(each => each.Stock / each.Daily))
        {
            var wanted = (store.Daily * Math.Min(cover, store.DaysToDelivery ?? cover)).Rounded() - store.Stock;
            var source = stores.MaxBy(each => spare[each])!;
            var quantity = Math.Min(wanted, spare[source]);
            if (quantity > 0 && quantity >= LeastDaysGained * store.Daily)
            {
                spare[source] -= quantity;
                transfers.Add(new Transfer(source, store, quantity));
            }
        }

        return transfers;

        bool WillRunOut(StoreStock store) =>
            store.Stock < store.Daily * Math.Min(daysToBuy, store.DaysToDelivery ?? daysToBuy);
    }
}
