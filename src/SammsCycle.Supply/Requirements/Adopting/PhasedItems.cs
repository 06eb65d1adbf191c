using SammsCycle.Supply.Catalog;

namespace SammsCycle.Supply.Requirements;

/// <summary>The items that wait their turn to be topped up to the levels of an adopted policy.</summary>
[Owns("phased_item")]
internal static class PhasedItems
{
    private static readonly Remembered<bool> HasAny = new(db => db.Any("SELECT 1 FROM phased_item"));

    /// <summary>One side of a merge; null if no item waits.</summary>
    public static OrderedRows<Nsn, Turn>? Read(DatabaseReader db, ItemScope scope) => !HasAny.In(db)
        ? null
        : new(db.HotRead(
            $"SELECT nsn, assets, wait_days, until FROM phased_item WHERE {scope.Where("nsn")} ORDER BY nsn",
            row => (row.Nsn(), new Turn(Assets: row.Long(), WaitDays: row.Int(), row.SkipNull() ? null : row.Date())),
            scope.Value));

    public static void Add(Database db, Nsn nsn, Turn turn) => db.HotExecute(
        "INSERT INTO phased_item (nsn, assets, wait_days) VALUES (?1, ?2, ?3)", nsn, turn.Assets, turn.WaitDays);

    public static void Remove(Database db, Nsn nsn) => db.HotExecute("DELETE FROM phased_item WHERE nsn = ?1", nsn);

    public static void Clear(Database db) => db.Execute("DELETE FROM phased_item");

    /// <summary>Dates the turns on the policy's first night, and marks for review those that have come.</summary>
    public static void Release(Centre centre)
    {
        var db = centre.Db;
        if (!HasAny.In(db))
        {
            return;
        }

        db.Execute(
            "UPDATE phased_item SET until = date(@Date, '+' || wait_days || ' days') WHERE until IS NULL",
            new { centre.Date });
        var due = db.HotRead("DELETE FROM phased_item WHERE until <= ?1 RETURNING nsn", row => row.Nsn(), centre.Date);
        due.ToList().ForEach(nsn => ItemReview.Mark(db, nsn));
    }
}
