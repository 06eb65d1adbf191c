using SammsCycle.Batch.Configuration;
using SammsCycle.Supply.Catalog;

namespace SammsCycle.Supply.Requirements;

internal sealed record BuyToOrder(string Supplier, Nsn Nsn, string Request);

/// <summary>The hand-over of approved buys to the step that makes them into suppliers' orders.</summary>
[Owns("buy_to_order")]
[Joins("commitment")]
internal static class BuysToOrder
{
    public static readonly Setting<bool> IsOn = Setting.Switch(
        "PurchaseOrders", false,
        "Makes a night's approved buys into one order for each supplier, in place of YPQs to contracting. It is on in "
        + "a home that `import` has made from a sheet that names suppliers.");

    /// <summary>Whom the item's buys are ordered from; null if they go to contracting, as any with GFM must.</summary>
    public static Supplier? SupplierOf(CentreView centre, Item item) =>
        item is { Supplier.Length: > 0, IsGfmSupported: false } && centre.Settings.Get(IsOn)
            ? SupplierFile.Find(centre.Db, item.Supplier)
            : null;

    public static void Add(Database db, BuyToOrder buy) => db.HotExecute(
        "INSERT INTO buy_to_order (supplier, nsn, request) VALUES (?1, ?2, ?3)", buy.Supplier, buy.Nsn, buy.Request);

    /// <summary>What has been approved so far for each supplier's next order.</summary>
    public static Dictionary<string, decimal> Values(DatabaseReader db) => db.HotRead(
            """
            SELECT supplier, sum(amount) FROM buy_to_order buy
            CROSS JOIN commitment ON (commitment.nsn, document) = (buy.nsn, buy.request) GROUP BY supplier
            """,
            row => (row.Text(), row.Money().Dollars))
        .ToDictionary();

    public static List<BuyToOrder> Take(Database db)
    {
        var buys = db.Query<BuyToOrder>("SELECT supplier, nsn, request FROM buy_to_order ORDER BY 1, 2, 3");
        db.Execute("DELETE FROM buy_to_order");
        return buys;
    }
}
