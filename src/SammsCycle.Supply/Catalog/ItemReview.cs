using SammsCycle.Supply.Policy;

namespace SammsCycle.Supply.Catalog;

/// <summary>
/// The items that wait for Requirements Daily. An ordinary night reviews only these, and never scans the catalogue.
/// </summary>
[Owns("review_item")]
[Joins("item")]
internal static class ItemReview
{
    private static readonly Batched Marks = new(1, rows => $"INSERT OR IGNORE INTO review_item (nsn) VALUES {rows}");

    /// <summary>Whoever changes an item's assets, requirements or figures calls this.</summary>
    public static void Mark(Database db, Nsn nsn) => db.HotAdd(Marks, nsn);

    /// <summary>
    /// For a load: marks items, unless every item is marked already, as it is until a new home's first night.
    /// </summary>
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
            db.Execute(
                "INSERT OR IGNORE INTO review_item (nsn) SELECT nsn FROM item WHERE nsn >= @first AND nsn < @next",
                new { first = fsc * Nsn.ItemsInAClass, next = (fsc + 1) * Nsn.ItemsInAClass });
        }

        db.Execute($"INSERT OR IGNORE INTO review_item (nsn) {Nir.HeadsOfMembersSql("review_item")}");
        return ItemScope.In("SELECT nsn FROM review_item");
    }

    /// <summary>As <see cref="Gather"/>, but it leaves the marks, and takes a marked class for every item.</summary>
    public static ItemScope Marked(DatabaseReader db) => ClassReview.HasAny(db)
        ? ItemScope.All
        : ItemScope.In($"SELECT nsn FROM review_item UNION {Nir.HeadsOfMembersSql("review_item")}");

    /// <summary>Whether anything about the item's family has changed since its last review.</summary>
    public static bool IsPending(DatabaseReader db, Item item) =>
        ClassReview.HasAny(db)
        || db.HotAny($"SELECT 1 FROM review_item WHERE nsn IN {Nir.FamilySql("?1")}", item.FamilyHead);

    public static void Clear(Database db) => db.Execute("DELETE FROM review_item");
}
