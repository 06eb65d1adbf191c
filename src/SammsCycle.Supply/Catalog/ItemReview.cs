using SammsCycle.Supply.Policy;

namespace SammsCycle.Supply.Catalog;

/// <summary>The items that wait for Requirements Daily. An ordinary night reviews only these, and never scans the catalogue.</summary>
internal static class ItemReview
{
    /// <summary>Whoever changes an item's assets, requirements or figures calls this.</summary>
    public static void Mark(Database db, Nsn nsn) => db.Run("INSERT OR IGNORE INTO review_item VALUES (?1)", nsn);

    /// <summary>For a load: marks items, unless every item is marked already, as it is until a new home's first night.</summary>
    public static Action<Nsn> Marker(Database db) => ClassReview.HasAll(db) ? _ => { } : nsn => Mark(db, nsn);

    /// <summary>The marked items and classes, and the heads of their families.</summary>
    public static ItemScope Gather(Database db)
    {
        var classes = ClassReview.Take(db);
        if (classes.Contains(ClassReview.EveryClass))
        {
            return ItemScope.All;
        }

        foreach (var fsc in classes)
        {
            db.Run(
                "INSERT OR IGNORE INTO review_item SELECT nsn FROM item WHERE nsn >= ?1 AND nsn < ?2",
                fsc * Nsn.ItemsInAClass, (fsc + 1) * Nsn.ItemsInAClass);
        }

        db.Run(
            "INSERT OR IGNORE INTO review_item SELECT family_head FROM review_item CROSS JOIN item USING (nsn) WHERE family_head <> nsn");
        return ItemScope.In("SELECT nsn FROM review_item");
    }

    public static void Clear(Database db) => db.Run("DELETE FROM review_item");
}
