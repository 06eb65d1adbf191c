using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Policy;

namespace SammsCycle.Supply.Stock;

/// <summary>The stock of an item at one depot, for one purpose and in one condition.</summary>
internal sealed record Balance
{
    public Nsn Nsn { get; set; }

    public Ric Location { get; set; } = Activities.FirstDepot;

    public PurposeCode Purpose { get; set; } = PurposeCode.GeneralIssue;

    public ConditionCode Condition { get; set; } = ConditionCode.Serviceable;

    public long Quantity { get; set; }

    public Account Account => new(Nsn, Location, Purpose, Condition);
}

/// <summary>The balances of the national inventory record (NIR). Only <see cref="StockLedger"/> changes them.</summary>
[Owns("balance")]
internal static class NirBalances
{
    public const string Kind = "assets";
    public const string CountsKind = "counts";

    /// <summary>
    /// The stock that counts against the reorder point: serviceable, and held for general issue or for military
    /// assistance (213902b, group 37).
    /// </summary>
    public static readonly string ApplicableSql =
        $"purpose IN ({PurposeCode.GeneralIssue.Sql}, {PurposeCode.MilitaryAssistance.Sql}) "
        + $"AND condition IN {ConditionCode.Issuable.SqlList}";

    private const string AtAccount = "(nsn, location, purpose, condition) = (?1, ?2, ?3, ?4)";

    private static readonly Batched Opened =
        Batched.Insert("balance", "nsn, location, purpose, condition, quantity, opening");

    public static readonly LoadColumn<Nsn> Key = LoadColumn.Nsn().Required();
    public static readonly LoadColumn<Ric> Location = LoadColumn.Ric("location");
    public static readonly LoadColumn<long> Quantity = LoadColumn.Quantity("quantity").Required();

    public static readonly RecordMap<Balance> Map = new RecordMap<Balance>(
            "balance", "nsn", "location", "purpose", "condition")
        .Map(Key, balance => balance.Nsn, (balance, nsn) => balance.Nsn = nsn)
        .Map(Quantity, balance => balance.Quantity, (balance, quantity) => balance.Quantity = quantity)
        .Map(Location, balance => balance.Location, (balance, location) => balance.Location = location)
        .Map(
            StockFields.PurposeColumn,
            balance => balance.Purpose,
            (balance, code) => balance.Purpose = code)
        .Map(
            LoadColumn.Code("condition", ConditionCode.Characters).AsCode<ConditionCode>(),
            balance => balance.Condition,
            (balance, code) => balance.Condition = code);

    public static List<Balance> Of(DatabaseReader db, Nsn nsn) =>
        [.. Map.Read(db, "WHERE nsn = ?1 ORDER BY location, purpose, condition", nsn)];

    /// <summary>The item's balances as they were first loaded.</summary>
    public static List<Balance> OpeningOf(DatabaseReader db, Nsn nsn) => db.Query<Balance>(
        """
        SELECT nsn, location, purpose, condition, opening AS quantity FROM balance WHERE nsn = @nsn
        ORDER BY location, purpose, condition
        """,
        new { nsn });

    public static long OnHand(DatabaseReader db, Account at) => db.HotFind(
        $"SELECT quantity FROM balance WHERE {AtAccount}",
        row => row.LongOrNull(),
        at.Nsn,
        at.Location,
        at.Purpose,
        at.Condition)
        ?? 0;

    /// <summary>One side of a merge: the quantity of each balance that counts against the reorder point.</summary>
    public static OrderedRows<Nsn, long> ApplicableByFamily(DatabaseReader db, ItemScope scope) =>
        scope.FamilyRows(db, "balance", "quantity", row => row.Long(), ApplicableSql);

    /// <summary>One side of a merge: every balance but the serviceable ones for general issue.</summary>
    public static OrderedRows<Nsn, Balance> SetApartByFamily(DatabaseReader db, ItemScope scope) =>
        scope.FamilyRows(
            db,
            "balance",
            "purpose, condition, quantity",
            row => new Balance
            {
                Purpose = row.Code<PurposeCode>(),
                Condition = row.Code<ConditionCode>(),
                Quantity = row.Long(),
            },
            $"NOT (purpose = {PurposeCode.GeneralIssue.Sql} AND condition IN {ConditionCode.Issuable.SqlList})");

    /// <summary>One side of a merge: the quantity of every balance, under its own item alone.</summary>
    public static OrderedRows<Nsn, long> QuantitiesByItem(DatabaseReader db) =>
        new(db.HotRead(
            "SELECT nsn, quantity FROM balance WHERE quantity > 0 ORDER BY nsn", row => (row.Nsn(), row.Long())));

    /// <summary>
    /// Opens a balance with a loaded quantity. Returns false, and changes nothing, if there is one already.
    /// </summary>
    public static bool TryOpen(Database db, Account at, long quantity) => db.HotExecute(
        """
        INSERT INTO balance (nsn, location, purpose, condition, quantity, opening) VALUES (?1, ?2, ?3, ?4, ?5, ?5)
        ON CONFLICT DO NOTHING
        """,
        at.Nsn, at.Location, at.Purpose, at.Condition, quantity) > 0;

    /// <summary>Opens a balance that the caller knows to be new.</summary>
    public static void Open(Database db, Account at, long quantity) =>
        db.HotAdd(Opened, at.Nsn, at.Location, at.Purpose, at.Condition, quantity, quantity);

    public static bool IsEmpty(DatabaseReader db) => !db.Any("SELECT 1 FROM balance");

    public static void Adjust(Database db, Account at, long quantity)
    {
        ReadOnlySpan<SqlValue> change = [at.Nsn, at.Location, at.Purpose, at.Condition, quantity];
        if (db.HotExecute($"UPDATE balance SET quantity = quantity + ?5 WHERE {AtAccount}", change) == 0)
        {
            db.HotExecute(
                "INSERT INTO balance (nsn, location, purpose, condition, quantity) VALUES (?1, ?2, ?3, ?4, ?5)",
                change);
        }
    }
}
