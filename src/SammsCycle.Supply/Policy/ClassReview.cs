namespace SammsCycle.Supply.Policy;

/// <summary>Marks whole supply classes for the next Requirements Daily.</summary>
internal static class ClassReview
{
    public const int EveryClass = 9999;

    public static void Mark(Database db, int fsc) => db.Run("INSERT OR IGNORE INTO review_class VALUES (?1)", fsc);

    public static void MarkAll(Database db) => Mark(db, EveryClass);

    public static bool HasAll(Database db) => db.Exists("SELECT 1 FROM review_class WHERE fsc = ?1", EveryClass);

    /// <summary>The marked classes, which are then no longer marked.</summary>
    public static List<int> Take(Database db)
    {
        var classes = db.Read("SELECT fsc FROM review_class", row => row.Int()).ToList();
        db.Run("DELETE FROM review_class");
        return classes;
    }
}
