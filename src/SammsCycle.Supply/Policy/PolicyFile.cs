namespace SammsCycle.Supply.Policy;

/// <summary>Where a record lies in the policy file.</summary>
internal readonly record struct RecordKey(string Table, string Key, string Record)
{
    public override string ToString() => $"{(Key.Length > 0 ? Key.Trim() : "its record")}{(Record.Length > 0 ? $", record {Record}" : "")}";
}

/// <summary>The stored records of every policy table.</summary>
internal static class PolicyFile
{
    private const string AtKey = "number = ?1 AND key = ?2";

    public static List<Card> Records(Database db, string table) =>
        [.. db.Read("SELECT image FROM policy_record WHERE number = ?1 ORDER BY key, record", ReadCard, table)];

    public static List<Card> Records(Database db, string table, string key) =>
        [.. db.Read($"SELECT image FROM policy_record WHERE {AtKey} ORDER BY record", ReadCard, table, key)];

    public static Card? Find(Database db, RecordKey at) =>
        db.First($"SELECT image FROM policy_record WHERE {AtKey} AND record = ?3", ReadCard, at.Table, at.Key, at.Record);

    public static bool IsAsShipped(Database db, RecordKey at) =>
        db.Exists($"SELECT 1 FROM policy_record WHERE {AtKey} AND record = ?3 AND shipped", at.Table, at.Key, at.Record);

    public static long Count(Database db, string table) => db.Scalar("SELECT count(*) FROM policy_record WHERE number = ?1", table);

    public static void Save(Centre centre, RecordKey at, Card card, bool shipped = false)
    {
        centre.Db.Run("REPLACE INTO policy_record VALUES (?1, ?2, ?3, ?4, ?5)", at.Table, at.Key, at.Record, card.Image, shipped);
        centre.Forget();
    }

    /// <summary>Deletes a record, and if asked those after it under the same key.</summary>
    public static void Delete(Centre centre, RecordKey at, bool andLater = false)
    {
        centre.Db.Run(
            $"DELETE FROM policy_record WHERE {AtKey} AND (record = ?3 OR (?4 AND record > ?3))", at.Table, at.Key, at.Record, andLater);
        centre.Forget();
    }

    private static Card ReadCard(Row row) => new(row.Text());
}
