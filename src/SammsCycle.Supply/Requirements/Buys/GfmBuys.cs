namespace SammsCycle.Supply.Requirements;

/// <summary>
/// The hand-over of end items' buys to the GFM subsystem, from their recommendation until their suspense closes.
/// </summary>
[Owns("gfm_buy")]
[Joins("buy")]
internal static class GfmBuys
{
    public static bool Includes(DatabaseReader db, Buy buy) =>
        db.HotAny("SELECT 1 FROM gfm_buy WHERE (nsn, serial) = (?1, ?2)", buy.Nsn, buy.Serial);

    /// <summary>The buys that no suspense record has taken yet.</summary>
    public static List<EndItemBuy> Untaken(DatabaseReader db) => Read(db, "suspense IS NULL", null);

    public static List<EndItemBuy> Under(DatabaseReader db, string suspense) =>
        Read(db, "suspense = @suspense", new { suspense });

    /// <summary>The suspense records that have taken a buy with this purchase request number.</summary>
    public static List<string> SuspensesOf(DatabaseReader db, string document) =>
        db.Query<string>(
            "SELECT suspense FROM gfm_buy WHERE document = @document AND suspense IS NOT NULL", new { document });

    public static EndItemBuy? Find(DatabaseReader db, Nsn nsn, string document) =>
        Read(db, "nsn = @nsn AND document = @document AND suspense IS NOT NULL", new { nsn, document })
            .FirstOrDefault();

    public static void Save(Database db, EndItemBuy buy) => db.Execute(
        """
        REPLACE INTO gfm_buy (document, nsn, serial, quantity, awarded, suspense)
        VALUES (@Document, @Nsn, @Serial, @Quantity, @Awarded, @Suspense)
        """,
        buy);

    /// <summary>Has the material follow a new quantity, unless the manager has set their own with a ZNQ.</summary>
    public static void Follow(Database db, Buy buy, long quantity)
    {
        if (Includes(db, buy))
        {
            db.Execute(
                "UPDATE gfm_buy SET quantity = @now WHERE (nsn, serial, quantity) = (@Nsn, @Serial, @was)",
                new { buy.Nsn, buy.Serial, was = buy.Quantity, now = quantity });
        }
    }

    public static void Delete(Database db, EndItemBuy buy) =>
        db.Execute("DELETE FROM gfm_buy WHERE (nsn, serial) = (@Nsn, @Serial)", buy);

    private static List<EndItemBuy> Read(DatabaseReader db, string condition, object? parameters) =>
        db.Query<EndItemBuy>(
            $"""
            SELECT document, nsn, serial, gfm_buy.quantity, awarded, suspense, status
            FROM gfm_buy CROSS JOIN buy USING (nsn, serial) WHERE {condition} ORDER BY nsn, serial
            """,
            parameters);
}
