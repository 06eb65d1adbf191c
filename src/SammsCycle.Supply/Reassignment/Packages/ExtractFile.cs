using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Demand;
using SammsCycle.Supply.Policy;
using SammsCycle.Supply.Returns;
using SammsCycle.Supply.Stock;

namespace SammsCycle.Supply.Reassignment;

/// <summary>
/// A file that goes with a family: the DIC that it is counted under, the first stage that passes it, and its rows.
/// </summary>
/// <param name="Dic">Appendix C-15's DIC for the data, where it has one.</param>
/// <param name="From">The first stage that passes it.</param>
/// <param name="Read">Gives its rows at the losing centre, for the head of a family.</param>
[Joins(
    "activity", "war_reserve_submission", "balance", "due_in", "item", "conditional_substitute", "customer_return",
    "special_program")]
internal sealed record ExtractFile(string Dic, Stage From, Func<Database, Nsn, ExtractedTable> Read)
{
    /// <summary>An earlier release listed here the backorders whose demand came with the history.</summary>
    public const string UnnumberedOrders = "REQ";

    /// <summary>The family's stock numbers, given its head as @head.</summary>
    private static readonly string Family = Nir.FamilySql("@head");

    private static readonly string SelectItems = $"SELECT {string.Join(", ", Nir.PortableColumns)} FROM item";
    private static readonly string OfItsReturns =
        $"document IN (SELECT document FROM customer_return WHERE nsn IN {Family})";

    private ExtractFile(string dic, Stage from, string query)
        : this(dic, from, (db, head) => ExtractedTable.Query(db, query, head))
    {
    }

    public static ExtractFile Items { get; } =
        new("ZJM", Stage.Skeleton, $"{SelectItems} WHERE nsn IN {Family} ORDER BY nsn");

    public static ExtractFile Forecasts { get; } = Whole("ZSF", ScfForecasts.Portable);

    public static ExtractFile Demand { get; } = Whole("ZRZ", ScfDemandHistory.Portable);

    public static ExtractFile Trailers { get; } = Whole("ZRS", ScfTrailers.Portable);

    public static ExtractFile Programs { get; } = Whole("DYA", SpecialPrograms.Portable);

    public static ExtractFile History { get; } = new("THF", Stage.Extract, Transactions);

    /// <summary>The inventory records of conditional substitutes that are outside the family.</summary>
    public static ExtractFile Named { get; } = new("SUB", Stage.Transfer, $"""
        {SelectItems} WHERE nsn IN (SELECT substitute FROM conditional_substitute WHERE nsn IN {Family})
        AND nsn NOT IN {Family} ORDER BY nsn
        """);

    public static ExtractFile Stock { get; } = new("D8E", Stage.Transfer, $"""
        SELECT nsn, location, purpose, condition, quantity FROM balance WHERE nsn IN {Family}
        AND quantity > 0 ORDER BY nsn, location, purpose, condition
        """);

    public static ExtractFile DuesIn { get; } = new("DDX", Stage.Transfer, $"""
        SELECT nsn, document, line, quantity, due_date, type, location, purpose, condition, opened, dic,
            max(0, shipped - received) AS shipped
        FROM due_in WHERE nsn IN {Family} AND quantity > 0 ORDER BY nsn, document, line
        """);

    /// <summary>
    /// The files whose rows go into the gaining centre's tables as they are, on the day, and whether each replaces a
    /// row of that centre's own with the same key.
    /// </summary>
    public static IReadOnlyList<(ExtractFile File, PortableTable Table, bool Replaces)> TakenAsTheyAre { get; } =
    [
        Rows(
            "ACT",
            Activities.Portable,
            $"code IN (SELECT ric FROM war_reserve_submission WHERE nsn IN {Family} AND is_current)"),
        Rows("ZJK", NirFreezes.Portable, $"nsn IN {Family}"),
        Rows("ZJR", ConditionalSubstitutes.Portable, $"nsn IN {Family}"),
        Rows("ZRG", PlannedIssues.Portable, $"nsn IN {Family}", replaces: true),
        Rows(
            "DYM",
            SpecialPrograms.PortableMatches,
            $"program IN (SELECT document FROM special_program WHERE nsn IN {Family})",
            replaces: true),
        Rows("FTE", ReturnsFile.Portable, $"nsn IN {Family}", replaces: true),
        Rows("FTR", ReturnsFile.PortableLines, OfItsReturns, replaces: true),
        Rows("FTC", ReturnCancellation.Portable, OfItsReturns, replaces: true),
    ];

    public static IReadOnlyList<ExtractFile> All { get; } =
    [
        Items, Forecasts, Demand, Trailers, Programs, History, Named, Stock, DuesIn,
        .. TakenAsTheyAre.Select(each => each.File),
    ];

    /// <summary>An item's inventory record, in the form in which it travels; no row if it is not listed.</summary>
    public static ExtractedTable RecordOf(Database db, Nsn nsn) =>
        ExtractedTable.Query(db, $"{SelectItems} WHERE nsn = @head", nsn);

    public static ExtractedTable RecordsOf(Database db, IEnumerable<Nsn> items) =>
        new([.. Nir.PortableColumns], [.. items.SelectMany(nsn => RecordOf(db, nsn).Rows)]);

    public (string Dic, ExtractedTable Table) Of(Database db, Nsn head) => (Dic, Read(db, head));

    private static ExtractedTable Transactions(Database db, Nsn head) => new(
        ["nsn", "date", "location", "purpose", "condition", "dic", "document", "quantity"],
        [
            .. from item in Nir.FamilyOf(db, head)
               from entry in TransactionHistory.Of(db, item.Nsn)
               let at = entry.Movement.Account
               orderby entry.Id
               select new object[]
               {
                   at.Nsn.Number, $"{entry.Date:O}", at.Location.Code, at.Purpose.Code, at.Condition.Code,
                   entry.Movement.Dic, entry.Movement.Document, entry.Movement.Quantity,
               },
        ]);

    private static ExtractFile Whole(string dic, PortableTable table) =>
        new(dic, Stage.Extract, $"SELECT * FROM {table.Name} WHERE nsn IN {Family} ORDER BY 1, 2, 3, 4, 5");

    private static (ExtractFile, PortableTable, bool) Rows(
        string dic, PortableTable table, string condition, bool replaces = false) =>
        (new(dic, Stage.Transfer, $"SELECT * FROM {table.Name} WHERE {condition} ORDER BY 1, 2"), table, replaces);
}
