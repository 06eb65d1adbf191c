using SammsCycle.Supply.Catalog;

namespace SammsCycle.Supply.Stock;

/// <summary>What is still to come on a line of a contract or a purchase request.</summary>
internal sealed record OpenOrder(
    DueInType Type, long Quantity, DateOnly DueDate, Money Cost, int PltDays, string Orc, string FundCode);

/// <summary>The Due-In file: what depots are to receive.</summary>
[Owns("due_in")]
[Joins("stock_transaction", "archived_receipt", "item")]
internal static class DueInFile
{
    /// <summary>
    /// The dues-in that count against the reorder point. A return does not, nor stock for another purpose, nor
    /// stock that could not be issued.
    /// </summary>
    public static readonly string ApplicableSql =
        $"type <> {DueInType.Return.Sql} AND purpose = {PurposeCode.GeneralIssue.Sql} "
        + $"AND condition IN {ConditionCode.Issuable.SqlList}";

    private const string Columns = """
        nsn, document, line, quantity, due_date, type, location, purpose, condition, dic, opened, shipped, received,
        over_received, first_received, reversed
        """;

    private const string Select = $"SELECT {Columns} FROM due_in";

    private const string Save = $"""
        INSERT INTO due_in ({Columns})
        VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8, ?9, ?10, ?11, ?12, ?13, ?14, ?15, ?16)
        ON CONFLICT DO UPDATE
        SET (quantity, due_date, type, location, purpose, condition, dic, opened, shipped, received, over_received,
            first_received, reversed) = (?4, ?5, ?6, ?7, ?8, ?9, ?10, ?11, ?12, ?13, ?14, ?15, ?16)
        """;

    private static readonly string SelectOrderSince =
        $"SELECT 1 FROM due_in WHERE nsn IN {Nir.FamilySql("?1")} AND (quantity > 0 OR due_date >= ?2) "
        + "AND type IN (?3, ?4)";

    public static readonly LoadColumn<Nsn> Key = LoadColumn.Nsn().Required();
    public static readonly LoadColumn<Ric> Location = LoadColumn.Ric("location");
    public static readonly LoadColumn<string> Document = Reference("document", 24).Required();
    private static readonly LoadColumn<DueInType> Type =
        LoadColumn.Word("type", [.. DueInType.All.Select(type => type.Code)]).AsCode<DueInType>();

    public static readonly RecordMap<DueIn> Map = new RecordMap<DueIn>("due_in", "nsn", "document", "line")
        .Map(Key, due => due.Nsn, (due, nsn) => due.Nsn = nsn)
        .Map(Document, due => due.Document, (due, document) => due.Document = document)
        .Map(
            LoadColumn.Quantity("quantity").Required(), due => due.Quantity, (due, quantity) => due.Quantity = quantity)
        .Map(LoadColumn.Date("due_date").Required(), due => due.DueDate, (due, date) => due.DueDate = date)
        .Map(Reference("line", 10), due => due.Line, (due, line) => due.Line = line)
        .Map(Type, due => due.Type, (due, type) => due.Type = type)
        .Map(Location, due => due.Location, (due, location) => due.Location = location)
        .Map(
            StockFields.PurposeColumn,
            due => due.Purpose,
            (due, code) => due.Purpose = code)
        .Map(
            LoadColumn.Code("condition", ConditionCode.Characters).AsCode<ConditionCode>(),
            due => due.Condition,
            (due, code) => due.Condition = code);

    public static MasterFile File { get; } = MasterFile.Of(
        "due-in",
        "Quantities on contract, on purchase request, and being returned or transferred.",
        Map.Exported,
        centre => Map.Read(centre.Db, "WHERE quantity > 0 OR received = 0 ORDER BY nsn, document, line"))
        .LoadedBy(Map.Loaded, DueInLoad.Run) with
    {
        Key = ["nsn", "document", "line"],
    };

    /// <summary>The item's dues-in on which something is still to come.</summary>
    public static List<DueIn> Of(DatabaseReader db, Nsn nsn) =>
        [.. db.HotRead($"{Select} WHERE nsn = ?1 AND quantity > 0 ORDER BY document, line", Read, nsn)];

    /// <summary>All the item's dues-in, with those in archives.</summary>
    public static List<DueIn> WithClosed(DatabaseReader db, Nsn nsn)
    {
        var live = db.HotRead($"{Select} WHERE nsn = ?1", Read, nsn).ToList();
        var archived = ArchivedDuesIn.DocumentsOf(db, nsn)
            .Except(live.Select(due => StockFields.WithoutHyphens(due.Document)))
            .ToList()
            .SelectMany(document => ArchivedDuesIn.Under(db, nsn, document));
        return
        [
            .. live.Concat(archived)
                .OrderBy(due => due.Document, StringComparer.Ordinal)
                .ThenBy(due => due.Line, StringComparer.Ordinal),
        ];
    }

    /// <summary>
    /// The item's dues-in under a document, earliest first. A loaded document may have hyphens, which cards leave out.
    /// </summary>
    public static List<DueIn> Under(DatabaseReader db, Nsn nsn, string document) =>
        LinesIn(db, nsn, StockFields.WithoutHyphens(document)) is [_, ..] live
            ? live
            : ArchivedDuesIn.Under(db, nsn, StockFields.WithoutHyphens(document));

    /// <summary>The same in one file, which may be an archive. The document is given without hyphens.</summary>
    public static List<DueIn> LinesIn(DatabaseReader files, Nsn nsn, string document) =>
    [
        .. files.HotRead(
            $"{Select} WHERE nsn = ?1 AND replace(document, '-', '') = ?2 ORDER BY due_date, line",
            Read,
            nsn,
            document),
    ];

    /// <summary>The open dues-in that are due first.</summary>
    public static List<DueIn> Soonest(DatabaseReader db, int most) =>
        [.. db.HotRead($"{Select} WHERE quantity > 0 ORDER BY due_date LIMIT ?1", Read, most)];

    /// <summary>Every line of a document, with those that have been received in full.</summary>
    public static List<DueIn> EverUnder(DatabaseReader db, string document) =>
    [
        .. db.HotRead(
            $"{Select} WHERE replace(document, '-', '') = ?1 ORDER BY due_date, line, nsn",
            Read,
            StockFields.WithoutHyphens(document)),
    ];

    /// <summary>The open lines of a contract or a purchase request, whatever their items.</summary>
    public static List<DueIn> Under(DatabaseReader db, string document) =>
    [
        .. db.HotRead(
            $"{Select} WHERE replace(document, '-', '') = ?1 AND quantity > 0 ORDER BY due_date, line, nsn",
            Read, StockFields.WithoutHyphens(document)),
    ];

    /// <summary>Whether a family has a contract or a purchase request that is open, or fell due since a day.</summary>
    public static bool HasOrderSince(DatabaseReader db, Nsn head, DateOnly date) =>
        db.HotAny(SelectOrderSince, head, date, DueInType.Contract, DueInType.PurchaseRequest);

    /// <summary>The dues-in of a family that count against its reorder point.</summary>
    public static List<DueIn> ApplicableTo(DatabaseReader db, Nsn head) =>
        [.. Map.Read(db, $"WHERE nsn IN {Nir.FamilySql("?1")} AND {ApplicableSql}", head)];

    /// <summary>Every open contract and purchase request, with what its item adds.</summary>
    public static IEnumerable<OpenOrder> OpenOrders(DatabaseReader db) => db.Stream<OpenOrder>(
        $"""
        SELECT type, quantity, due_date, cost, plt_days, orc, fund_classification_code AS fund_code
        FROM due_in CROSS JOIN item USING (nsn)
        WHERE quantity > 0 AND type IN ({DueInType.Contract.Sql}, {DueInType.PurchaseRequest.Sql})
        ORDER BY nsn, document, line
        """);

    /// <summary>One side of a merge: the quantity of each due-in that counts against the reorder point.</summary>
    public static OrderedRows<Nsn, long> ApplicableByFamily(DatabaseReader db, ItemScope scope) =>
        scope.FamilyRows(db, "due_in", "quantity", row => row.Long(), ApplicableSql);

    /// <summary>One side of a merge: the applicable dues-in, with their dates.</summary>
    public static OrderedRows<Nsn, (DateOnly Date, long Quantity)> DatesByFamily(DatabaseReader db, ItemScope scope) =>
        scope.FamilyRows(db, "due_in", "due_date, quantity", row => (row.Date(), row.Long()), ApplicableSql);

    /// <summary>One side of a merge: the applicable dues-in that are open, whole.</summary>
    public static OrderedRows<Nsn, DueIn> OpenByFamily(DatabaseReader db, ItemScope scope) =>
        scope.FamilyRows(db, "due_in", Columns, Read, $"quantity > 0 AND {ApplicableSql}");

    /// <summary>One side of a merge: the applicable dues-in and the returns, with their types.</summary>
    public static OrderedRows<Nsn, (DueInType Type, long Quantity)> TypesByFamily(DatabaseReader db, ItemScope scope) =>
        scope.FamilyRows(
            db,
            "due_in",
            "type, quantity",
            row => (row.Code<DueInType>(), row.Long()),
            $"(type = {DueInType.Return.Sql} OR {ApplicableSql})");

    /// <summary>
    /// Opens a due-in. It does not mark the item for review: a buy that has just been approved needs none.
    /// </summary>
    public static void Open(Database db, DueIn due)
    {
        BringBack(db, due);
        Write(db, due);
    }

    /// <summary>
    /// Before a line is written, brings its document's lines back from the archives, if they are there.
    /// </summary>
    public static void BringBack(Database db, DueIn due)
    {
        var document = StockFields.WithoutHyphens(due.Document);
        if (ArchivedDuesIn.Under(db, due.Nsn, document) is [_, ..] archived && LinesIn(db, due.Nsn, document) is [])
        {
            archived.ForEach(line => Write(db, line));
            archived.ForEach(line => ArchivedTotals.RecallReceipts(db, line));
        }
    }

    /// <summary>
    /// Saves a change, and marks the item for review. A due-in that comes to nothing is dropped, unless an archived
    /// copy would then stand for it.
    /// </summary>
    public static void Change(Database db, DueIn due)
    {
        if (due is { Quantity: 0, Received: 0 }
            && ArchivedDuesIn.Under(db, due.Nsn, StockFields.WithoutHyphens(due.Document)) is [])
        {
            db.HotExecute(
                "DELETE FROM due_in WHERE (nsn, document, line) = (?1, ?2, ?3)", due.Nsn, due.Document, due.Line);
        }
        else
        {
            Open(db, due);
        }

        ItemReview.Mark(db, due.Nsn);
    }

    /// <summary>Describes each due-in whose received total is not the sum of its receipts.</summary>
    public static IEnumerable<string> Imbalances(CentreView centre) => centre.Db.Stream<Imbalance>(
        """
        SELECT nsn, document, received, posted FROM (
            SELECT nsn, document, received, (
                SELECT coalesce(sum(quantity), 0) FROM stock_transaction receipt
                WHERE receipt.nsn = due.nsn AND receipt.document = replace(due.document, '-', '')
                    AND due_line = due.line) + (
                SELECT coalesce(sum(quantity), 0) FROM archived_receipt old
                WHERE (old.nsn, old.document, old.line) = (due.nsn, replace(due.document, '-', ''), due.line)) AS posted
            FROM due_in due)
        WHERE received <> posted
        """)
        .Select(due =>
            $"{due.Nsn} due-in {due.Document} shows {due.Received} received, but its receipts come to {due.Posted}");

    private static void Write(Database db, DueIn due) => db.HotExecute(
        Save,
        [
            due.Nsn, due.Document, due.Line, due.Quantity, due.DueDate, due.Type, due.Location, due.Purpose,
            due.Condition, due.Dic, due.Opened, due.Shipped, due.Received, due.OverReceived, due.FirstReceived,
            due.Reversed,
        ]);

    private static DueIn Read(Row row) => new()
    {
        Nsn = row.Nsn(),
        Document = row.Text(),
        Line = row.Text(),
        Quantity = row.Long(),
        DueDate = row.Date(),
        Type = row.Code<DueInType>(),
        Location = row.Ric(),
        Purpose = row.Code<PurposeCode>(),
        Condition = row.Code<ConditionCode>(),
        Dic = row.Text(),
        Opened = row.DateOrNull(),
        Shipped = row.Long(),
        Received = row.Long(),
        OverReceived = row.Long(),
        FirstReceived = row.DateOrNull(),
        Reversed = row.Long(),
    };

    private static LoadColumn<string> Reference(string name, int longest) => LoadColumn.Code(
        name,
        text => text.Length <= longest && text.All(each => char.IsAsciiLetterOrDigit(each) || each == '-'),
        $"up to {longest} letters, digits and hyphens");

    private sealed record Imbalance(Nsn Nsn, string Document, long Received, long Posted);
}
