namespace SammsCycle.Supply.Stock;

/// <summary>A movement as the history holds it.</summary>
internal sealed record HistoryEntry(DateOnly Date, Movement Movement);

/// <summary>The transaction history file (THF).</summary>
internal static class TransactionHistory
{
    private const string Select = """
        SELECT date, dic, nsn, location, purpose, condition, quantity, document, suffix, management, reversal, due_line
        FROM stock_transaction
        """;

    public static MasterFile File { get; } = MasterFile.Of(
        "transactions",
        "Every change to a balance, by item and in the order of posting. A drop is negative.",
        AddColumns(new Columns<HistoryEntry>(), entry => entry),
        centre => centre.Db.Read($"{Select} ORDER BY nsn, id", Read));

    public static IEnumerable<HistoryEntry> Of(Database db, Nsn nsn) => db.Read($"{Select} WHERE nsn = ?1 ORDER BY id", Read, nsn);

    public static List<Movement> Under(Database db, Nsn nsn, string document) =>
        [.. db.Read($"{Select} WHERE nsn = ?1 AND document = ?2 ORDER BY id", row => Read(row).Movement, nsn, document)];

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

    private static HistoryEntry Read(Row row) =>
        new(row.Date(), new Movement(row.Text(), new Account(row.Nsn(), row.Ric(), row.Text(), row.Text()), row.Long(), row.Text())
        {
            Suffix = row.Text(),
            Management = row.Text(),
            IsReversal = row.Bool(),
            DueLine = row.TextOrNull(),
        });
}
