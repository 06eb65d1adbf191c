using SammsCycle.Supply.Catalog;

namespace SammsCycle.Supply.Availability;

/// <summary>How and when an item came from another manager.</summary>
internal sealed record Transfer(Nsn Nsn, string Code, DateOnly Effective);

/// <summary>The items that sections A and E, and line 4F, are about.</summary>
[Owns("item_transfer")]
[Joins("reassignment", "item")]
internal static class Transfers
{
    public const string Gains = "KL";
    public const string Special = "AFMN";

    /// <summary>
    /// What was loaded, and then the gains of reassignment: type K for a consumable item transfer, and otherwise L.
    /// </summary>
    private const string Known = """
        (SELECT nsn, lr_code, effective_date FROM item_transfer
         UNION ALL SELECT item.nsn, iif(is_consumable, 'K', 'L'), transfer_date FROM reassignment gain CROSS JOIN item
         WHERE is_gain AND (item.nsn = gain.nsn OR (family_head = gain.nsn AND family_head <> item.nsn))
           AND item.nsn NOT IN (SELECT nsn FROM item_transfer) GROUP BY 1)
        """;

    private static readonly LoadColumn<Nsn> Key = LoadColumn.Nsn().Required();
    private static readonly LoadColumn<string> Code = LoadColumn.Code("lr_code", Special + Gains).Required();
    private static readonly LoadColumn<DateOnly> Effective = LoadColumn.Date("effective_date").Required();

    public static MasterFile File { get; } = MasterFile.Of(
        "transfers",
        "For F-67: items that came from another manager other than by a reassignment package, with the type and date.",
        new Columns<Transfer>()
            .Text(Key.Name, each => each.Nsn)
            .Text(Code.Name, each => each.Code)
            .Date(Effective.Name, each => each.Effective),
        centre => Read(centre.Db, "item_transfer"))
        .LoadedBy([Key, Code, Effective], Load);

    public static IEnumerable<Transfer> All(DatabaseReader db) => Read(db, Known);

    private static IEnumerable<Transfer> Read(DatabaseReader db, string table) =>
        db.Stream<Transfer>($"SELECT nsn, lr_code AS code, effective_date AS effective FROM {table} ORDER BY nsn");

    private static void Load(Database db, LoadFile file)
    {
        var seen = new SeenKeys<Nsn>();
        foreach (var row in file.Rows())
        {
            var nsn = row.Get(Key);
            var code = row.Get(Code, "");
            var effective = row.Get(Effective);
            if (Nir.Require(db, row, Key, nsn) && row.IsFirstWith(nsn, seen, Key))
            {
                db.HotExecute(
                    "REPLACE INTO item_transfer (nsn, lr_code, effective_date) VALUES (?1, ?2, ?3)",
                    nsn,
                    code,
                    effective);
            }
        }
    }
}
