using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Policy;

namespace SammsCycle.Supply.Requirements;

/// <summary>The hand-over of tonight's families to the step that looks at their orders and their stores.</summary>
[Owns("watch_item")]
[Joins("due_in", "item", "balance", "store")]
internal static class ItemsToWatch
{
    public const string Sql = "SELECT nsn FROM watch_item";

    private static readonly Batched Marks = new(1, rows => $"INSERT OR IGNORE INTO watch_item (nsn) VALUES {rows}");

    public static void Add(Database db, Nsn head) => db.HotAdd(Marks, head);

    /// <summary>Adds those of the items that have something due in, or stock in a store.</summary>
    public static void AddFrom(Database db, ItemScope scope)
    {
        AddWith("due_in", "quantity > 0");
        if (Stores.HasAny(db))
        {
            AddWith("balance", "quantity > 0 AND location IN (SELECT location FROM store)");
        }

        void AddWith(string table, string condition) => db.HotExecute(
            $"""
            INSERT OR IGNORE INTO watch_item (nsn)
            SELECT family_head FROM {table} CROSS JOIN item USING (nsn)
            WHERE {condition} AND {scope.Where($"{table}.nsn")}
            """,
            scope.Value);
    }

    public static void Clear(Database db) => db.Execute("DELETE FROM watch_item");
}
