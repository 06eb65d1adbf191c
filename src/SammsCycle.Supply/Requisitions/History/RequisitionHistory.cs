namespace SammsCycle.Supply.Requisitions;

/// <summary>
/// Where finished business lies, out of the night's way: a packed row for each document number. Its queries may be put
/// to the live files or to an archive. An archive from before there was such a table has nothing in it.
/// </summary>
[Owns(Table, ContractTable)]
internal static class RequisitionHistory
{
    public const string Table = "requisition_history";
    public const string ContractTable = "history_contract";

    private const string Select = $"SELECT id, document, day, record FROM {Table}";

    private static readonly Batched Added = Batched.Insert(Table, "id, document, day, record");

    private static readonly Batched Contracts =
        new(Columns: 2, rows => $"INSERT OR IGNORE INTO {ContractTable} (contract, document) VALUES {rows}");

    public static DocumentRecord? Find(DatabaseReader files, DocumentNumber document) =>
        files.Has(Table) ? files.HotFind($"{Select} WHERE document = ?1", Read, document) : null;

    /// <summary>Those whose numbers start with some text, in the order of their numbers.</summary>
    public static IEnumerable<DocumentRecord> Starting(DatabaseReader files, string start = "") =>
        Where(files, "document >= ?1 AND document < ?1 || char(1114111) ORDER BY document", start);

    /// <summary>Those that have had a line under a contract, in the order of their numbers.</summary>
    public static IEnumerable<DocumentRecord> UnderContract(DatabaseReader files, string contract) => Where(
        files, $"document IN (SELECT document FROM {ContractTable} WHERE contract = ?1) ORDER BY document", contract);

    /// <summary>Those whose last events lie after one number and up to another.</summary>
    public static IEnumerable<DocumentRecord> EndingBetween(DatabaseReader files, long after, long last) =>
        Where(files, "id > ?1 AND id <= ?2", after, last);

    public static long LastId(DatabaseReader db) => db.HotNumber($"SELECT coalesce(max(id), 0) FROM {Table}");

    /// <summary>Adds a record, whose earlier form must have been removed.</summary>
    public static void Add(Database db, DocumentRecord record, byte[] packed)
    {
        db.HotAdd(Added, record.Id, record.Document, record.Day, packed);
        foreach (var line in record.Requisition?.Lines.Where(line => line.Contract.Length > 0) ?? [])
        {
            db.HotAdd(Contracts, line.Contract, record.Document);
        }
    }

    public static void Remove(Database db, long id) => db.HotExecute($"DELETE FROM {Table} WHERE id = ?1", id);

    private static IEnumerable<DocumentRecord> Where(DatabaseReader files, string rest, params SqlValue[] values) =>
        files.Has(Table) ? files.HotRead($"{Select} WHERE {rest}", Read, values) : [];

    private static DocumentRecord Read(Row row) =>
        RecordPacking.Unpack(row.Long(), row.Code<DocumentNumber>(), row.Date(), row.Blob().ToArray());
}
