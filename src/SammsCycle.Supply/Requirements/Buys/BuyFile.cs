using SammsCycle.Supply.Catalog;

namespace SammsCycle.Supply.Requirements;

/// <summary>The file of buys.</summary>
[Owns("buy")]
[Joins("item", "buy_rank")]
internal static class BuyFile
{
    private const string Columns = """
        nsn, serial, date, reason, quantity, cost, status, decided, reorder_point, assets, cycle, emergency, revised,
        withdrawn, added, decided_by
        """;

    private const string Select = $"SELECT {Columns} FROM buy";

    private static readonly string IsUnapproved = $"status IN {BuyStatus.Unapproved.SqlList}";

    private static readonly Remembered<Dictionary<string, decimal>> BySupplier = new(db => db.HotRead(
            $"""
            SELECT supplier, quantity, buy.cost FROM buy CROSS JOIN item USING (nsn)
            WHERE status = {BuyStatus.Recommended.Sql} AND supplier <> ''
            """,
            row => (Supplier: row.Text(), Value: row.Long() * row.Money()))
        .AggregateBy(each => each.Supplier, 0m, (sum, each) => sum + each.Value, StringComparer.OrdinalIgnoreCase)
        .ToDictionary(StringComparer.OrdinalIgnoreCase));

    public static MasterFile File { get; } = MasterFile.Of(
        "buys",
        "Every recommended buy. Its status is recommended, awaiting-funds, awaiting-gfm, approved or cancelled.",
        new Columns<(Buy Buy, BuyRank? Rank)>()
            .Text("nsn", each => each.Buy.Nsn)
            .Date("date", each => each.Buy.Date)
            .Number("quantity", each => each.Buy.Quantity)
            .Number("value", each => each.Buy.Value, 2)
            .Text("status", each => each.Buy.Status)
            .Text("reason", each => each.Buy.Reason)
            .Date("decided", each => each.Buy.Decided)
            .Text("document", each => each.Buy.Document)
            .Date("revised", each => each.Buy.Revised)
            .Text("withdrawn", each => each.Buy.Withdrawn)
            .Number("rank", each => each.Rank?.Rank).AfterDate()
            .Number("backorders_saved", each => (decimal?)each.Rank?.Saves, 4).AfterDate()
            .Text("funds", each => each.Rank?.Outcome).AfterDate()
            .Text("decided_by", each => each.Buy.DecidedBy).AfterDate(),
        centre => centre.Db.Archives.ReadWithLive(
            centre.Db.Archives.InUse,
            files => Where(files, "TRUE").Select(buy => (Buy: buy, BuyRank.Find(files, buy))),
            each => (each.Buy.Nsn.Number, each.Buy.Serial)));

    /// <summary>
    /// An item's buys in order, with those in archives. A day spares the archives that have none so late.
    /// </summary>
    public static List<Buy> Of(DatabaseReader db, Nsn nsn, DateOnly since = default) =>
    [
        .. db.Archives.ReadWithLive(
            db.Archives.Since(since), files => Where(files, "nsn = ?1", nsn), buy => buy.Serial),
    ];

    /// <summary>The buys that have a purchase request number. It leaves out the item's class, so several may.</summary>
    public static IEnumerable<Buy> Numbered(DatabaseReader db, string document) =>
        document is ['P', .. { Length: 13 } digits] && digits.All(char.IsAsciiDigit)
            ? Nir.WithNiinOf(db, new Nsn(long.Parse(digits[..9])))
                .SelectMany(nsn => Of(db, nsn))
                .Where(buy => buy.Document == document)
            : [];

    /// <summary>The item's latest buy. An unapproved one is always the latest.</summary>
    public static Buy? Latest(DatabaseReader db, Nsn nsn) =>
        db.HotFind($"{Select} WHERE nsn = ?1 ORDER BY serial DESC LIMIT 1", Read, nsn);

    /// <summary>Those of the items that have an unapproved buy; null if none has.</summary>
    public static ItemScope? Unapproved(DatabaseReader db, ItemScope scope) => scope.Among(db, "buy", IsUnapproved);

    /// <summary>One side of a merge: the quantity of each unapproved buy.</summary>
    public static OrderedRows<Nsn, long?> UnapprovedByItem(DatabaseReader db, ItemScope scope) => new(db.HotRead(
        $"SELECT nsn, quantity FROM buy WHERE {scope.Where("nsn")} AND {IsUnapproved} ORDER BY nsn",
        row => (row.Nsn(), row.LongOrNull()),
        scope.Value));

    /// <summary>The unapproved buys that were made only because others of their groups were.</summary>
    public static List<Buy> JoiningGroups(DatabaseReader db) =>
    [
        .. db.HotRead(
            $"{Select} WHERE reason = '{Study.WithGroup}' AND {IsUnapproved} ORDER BY nsn", Read),
    ];

    /// <summary>The quantity of each item's buy that waits for funds.</summary>
    public static Dictionary<Nsn, long> AwaitingFunds(DatabaseReader db) => db.HotRead(
            $"SELECT nsn, quantity FROM buy WHERE status = {BuyStatus.AwaitingFunds.Sql}",
            row => (row.Nsn(), row.Long()))
        .ToDictionary();

    /// <summary>The rank for funds of each item's buy that has yet to go out.</summary>
    public static Dictionary<Nsn, int> Ranks(DatabaseReader db) => db.HotRead(
            $"""
            SELECT nsn, rank FROM buy_rank CROSS JOIN buy USING (nsn, serial)
            WHERE {IsUnapproved} AND rank IS NOT NULL
            """,
            row => (row.Nsn(), row.Int()))
        .ToDictionary();

    /// <summary>The value of the buys in a status. An empty ORC or fund code asks for any.</summary>
    public static decimal ValueIn(DatabaseReader db, BuyStatus status, string orc, string fundCode) => db.HotRead(
            $"""
            SELECT quantity, buy.cost FROM buy CROSS JOIN item USING (nsn)
            WHERE status = {status.Sql} AND ?1 IN ('', orc) AND ?2 IN ('', fund_classification_code)
            """,
            row => row.Long() * row.Money(),
            orc,
            fundCode)
        .Sum();

    /// <summary>The value of the buys that wait for a manager, under the name of each supplier that has any.</summary>
    public static IReadOnlyDictionary<string, decimal> WaitingBySupplier(DatabaseReader db) => BySupplier.In(db);

    public static bool HasApprovedSince(DatabaseReader db, Nsn nsn, DateOnly date) =>
        db.HotAny("SELECT 1 FROM buy WHERE nsn = ?1 AND status = ?2 AND decided >= ?3", nsn, BuyStatus.Approved, date);

    public static void Save(Database db, Buy buy) =>
        db.HotExecute(
            $"""
            INSERT INTO buy ({Columns})
            VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8, ?9, ?10, ?11, ?12, ?13, ?14, ?15, ?16)
            ON CONFLICT (nsn, serial) DO UPDATE SET
                quantity = ?5, cost = ?6, status = ?7, decided = ?8, reorder_point = ?9, assets = ?10, cycle = ?11,
                emergency = ?12, revised = ?13, withdrawn = ?14, added = ?15, decided_by = ?16
            """,
            buy.Nsn,
            buy.Serial,
            buy.Date,
            buy.Reason,
            buy.Quantity,
            buy.Cost,
            buy.Status,
            buy.Decided,
            buy.Basis.ReorderPoint,
            buy.Basis.Assets,
            buy.Basis.Cycle.InHundredths(),
            buy.Basis.HasEmergencyIncrement,
            buy.Revised,
            buy.Withdrawn,
            buy.Added,
            buy.DecidedBy);

    private static IEnumerable<Buy> Where(DatabaseReader files, string condition, params SqlValue[] values) =>
        files.Has("buy") ? files.HotRead($"{Select} WHERE {condition} ORDER BY nsn, serial", Read, values) : [];

    private static Buy Read(Row row) => new(
        row.Nsn(),
        Serial: row.Int(),
        row.Date(),
        Reason: row.Text(),
        Quantity: row.Long(),
        Cost: row.Money(),
        Status: row.Code<BuyStatus>(),
        Decided: row.DateOrNull())
    {
        Basis = new BuyBasis(
            ReorderPoint: row.Long(), Assets: row.Long(), Cycle: row.Hundredths(), HasEmergencyIncrement: row.Bool()),
        Revised = row.DateOrNull(),
        Withdrawn = row.TextOrNull(),
        Added = row.Long(),
        DecidedBy = row.Text(),
    };
}
