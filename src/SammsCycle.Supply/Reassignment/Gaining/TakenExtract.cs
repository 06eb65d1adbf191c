namespace SammsCycle.Supply.Reassignment;

/// <summary>
/// The last copy of a family's files that the gaining centre has taken ahead of the transfer. By it, the centre tells
/// what came from the losing centre from what it has posted itself.
/// </summary>
[Owns("taken_extract")]
internal static class TakenExtract
{
    /// <summary>The inventory records that the gaining centre had before the first copy came.</summary>
    public const string OwnRecords = "OWN";

    public static Dictionary<string, ExtractedTable> Of(DatabaseReader db, Nsn head) =>
        db.Query<Entry>("SELECT dic, data FROM taken_extract WHERE nsn = @head", new { head })
            .ToDictionary(entry => entry.Dic, entry => ExtractedTable.Decode(entry.Data));

    public static void Add(Database db, Nsn head, string dic, ExtractedTable table) => db.Execute(
        "REPLACE INTO taken_extract (nsn, dic, data) VALUES (@head, @dic, @Data)",
        new { head, dic, Data = table.Encode() });

    public static void Delete(Database db, Nsn head) =>
        db.Execute("DELETE FROM taken_extract WHERE nsn = @head", new { head });

    private sealed record Entry(string Dic, string Data);
}
