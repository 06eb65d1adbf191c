using SammsCycle.Batch.Archives;

namespace SammsCycle.Supply.Stock;

/// <summary>A movement as the history holds it.</summary>
internal sealed record HistoryEntry(DateOnly Date, Movement Movement)
{
    /// <summary>The order of posting.</summary>
    public long Id { get; init; }
}

internal sealed record DayTotal(DateOnly Date, long Quantity);

/// <summary>The transaction history file (THF). Its queries reach into the archives.</summary>
[Owns("stock_transaction")]
[Joins("balance", "archived_movement")]
internal static class TransactionHistory
{
    public const string Table = "stock_transaction";
    public const string IssueToDisposal = "D7J";

    private const string Select = """
        SELECT date, dic, nsn, location, purpose, condition, quantity, document, suffix, management, reversal, due_line,
               id
        FROM stock_transaction
        """;

    private static readonly Batched Insert = Batched.Insert(
        Table,
        "date, nsn, location, purpose, condition, dic, document, suffix, management, reversal, quantity, due_line");

    public static MasterFile File { get; } = MasterFile.Of(
        "transactions",
        "Every change to a balance, by item and in the order of posting. A drop is negative.",
        AddColumns(new Columns<HistoryEntry>(), entry => entry),
        centre => centre.Db.Archives.ReadWithLive(
            centre.Db.Archives.InUse,
            files => files.HotRead($"{Select} ORDER BY nsn, id", Read),
            entry => (entry.Movement.Account.Nsn, entry.Id)));

    public static IEnumerable<HistoryEntry> Of(DatabaseReader db, Nsn nsn) =>
        Where(db, db.Archives.InUse, "nsn = ?1", nsn);

    public static List<Movement> Under(DatabaseReader db, Nsn nsn, string document) =>
        [.. Where(db, db.Archives.InUse, "nsn = ?1 AND document = ?2", nsn, document).Select(entry => entry.Movement)];

    /// <summary>
    /// The item's balances before the first transaction that can still be read: as they were loaded, with whatever was
    /// in archives that have since been given up.
    /// </summary>
    public static List<Balance> BroughtForward(DatabaseReader db, Nsn nsn)
    {
        var gone = ArchivedTotals.Of(db, nsn);
        var readable = db.Archives.InUse.SelectMany(archive =>
            db.Archives.Read(archive, files => files.HotRead($"{Select} WHERE nsn = ?1", Read, nsn)));
        foreach (var movement in readable.Select(entry => entry.Movement))
        {
            gone[movement.Account] -= movement.Quantity;
        }

        return NirBalances.OpeningOf(db, nsn).ConvertAll(opening =>
            opening with { Quantity = opening.Quantity + gone.GetValueOrDefault(opening.Account) });
    }

    public static Columns<T> AddColumns<T>(Columns<T> columns, Func<T, HistoryEntry> entry) => columns
        .Text("nsn", row => entry(row).Movement.Account.Nsn)
        .Date("date", row => entry(row).Date is var date && date == default ? null : date)
        .Text("dic", row => entry(row).Movement.Dic)
        .Text("document", row => entry(row).Movement.Document)
        .Text("suffix", row => entry(row).Movement.Suffix)
        .Text("location", row => entry(row).Movement.Account.Location)
        .Text("purpose", row => entry(row).Movement.Account.Purpose)
        .Text("condition", row => entry(row).Movement.Account.Condition)
        .Text("management", row => entry(row).Movement.Management).Captioned("MGT")
        .Text("reversal", row => entry(row).Movement.IsReversal ? "Y" : "").Captioned("REV")
        .Number("quantity", row => entry(row).Movement.Quantity);

    /// <summary>Only <see cref="StockLedger"/> calls this, together with the change to the balance.</summary>
    public static void Add(Database db, DateOnly date, Movement movement) => db.HotAdd(
        Insert,
        date, movement.Account.Nsn, movement.Account.Location, movement.Account.Purpose, movement.Account.Condition,
        movement.Dic, movement.Document, movement.Suffix, movement.Management, movement.IsReversal, movement.Quantity,
        movement.DueLine);

    /// <summary>The id of the latest change that a card has made, and not a load; zero if there is none.</summary>
    public static long LastByCard(DatabaseReader db) => db.Find<long?>(
        "SELECT id FROM stock_transaction WHERE dic NOT IN (@Loaded, @Restated) ORDER BY id DESC LIMIT 1",
        new { StockLedger.Loaded, StockLedger.Restated })
        ?? 0;

    /// <summary>The changes to a balance since a day, in order.</summary>
    public static List<Movement> After(DatabaseReader db, Account at, DateOnly day) =>
    [
        .. Where(db, db.Archives.Since(day), "nsn = ?1 AND date > ?2", at.Nsn, day)
            .Select(entry => entry.Movement)
            .Where(movement => movement.Account == at),
    ];

    /// <summary>What receipts and gains have added to a balance since a day, less their reversals.</summary>
    public static long GainedAfter(DatabaseReader db, Account at, DateOnly day) =>
        After(db, at, day).Where(each => each.Kind.IsReceipt || each.Kind.IsGain).Sum(each => each.Quantity);

    /// <summary>What cards like this receipt have added on each day from one on, less their reversals.</summary>
    public static List<DayTotal> ReceivedByDay(DatabaseReader db, Movement receipt, DateOnly from) =>
    [
        .. db.HotRead(
            """
            SELECT date, sum(quantity) FROM stock_transaction
            WHERE (nsn, document, dic, suffix, location, condition) = (?1, ?2, ?3, ?4, ?5, ?6) AND date >= ?7
            GROUP BY date ORDER BY date
            """,
            row => new DayTotal(row.Date(), Quantity: row.Long()),
            receipt.Account.Nsn,
            receipt.Document,
            receipt.Dic,
            receipt.Suffix,
            receipt.Account.Location,
            receipt.Account.Condition,
            from),
    ];

    /// <summary>Describes each balance that is not its opening balance plus its history.</summary>
    public static IEnumerable<string> Imbalances(CentreView centre) => centre.Db.Stream<Balance>(
        """
        SELECT nsn, location, purpose, condition, sum(held) - sum(accounted) AS quantity FROM (
            SELECT nsn, location, purpose, condition, quantity AS held, opening AS accounted
            FROM balance WHERE quantity <> opening
            UNION ALL
            SELECT nsn, location, purpose, condition, 0, quantity FROM stock_transaction
            UNION ALL
            SELECT nsn, location, purpose, condition, 0, quantity FROM archived_movement)
        GROUP BY nsn, location, purpose, condition HAVING sum(held) <> sum(accounted)
        """)
        .Select(difference => $"{difference.Account} is out by {difference.Quantity} against its history");

    private static IEnumerable<HistoryEntry> Where(
        DatabaseReader db, IReadOnlyList<Archive> archives, string condition, params SqlValue[] values) =>
        db.Archives.ReadWithLive(
            archives,
            files => files.HotRead($"{Select} WHERE {condition} ORDER BY id", Read, values),
            entry => entry.Id);

    private static HistoryEntry Read(Row row) =>
        new(row.Date(), new Movement(row.Text(), row.Account(), row.Long(), row.Text())
        {
            Suffix = row.Text(),
            Management = row.Text(),
            IsReversal = row.Bool(),
            DueLine = row.TextOrNull(),
        })
        {
            Id = row.Long(),
        };
}
