using SammsCycle.Batch.Archives;
using SammsCycle.Supply.Availability;
using SammsCycle.Supply.Requirements;
using SammsCycle.Supply.Requisitions;
using SammsCycle.Supply.Stock;
using SammsCycle.Supply.Violations;

namespace SammsCycle.Supply.Retention;

/// <summary>Which records leave the live database once they are older than the cutoff.</summary>
[Joins(
    "requisition", "requisition_event", "requisition_history", "active_limit", "stock_transaction", "balance", "buy",
    "gfm_buy", "due_in", "violation", "violation_suspense")]
internal static class LeavingRecords
{
    public const string DuesIn = "(nsn, replace(document, '-', '')) IN (SELECT * FROM temp.leaving_due)";
    public const string Violations = "(SELECT id FROM temp.leaving_violation)";

    private const string Documents = "(SELECT document FROM temp.leaving_document)";
    private const string Buys = "(nsn, serial) IN (SELECT * FROM temp.leaving_buy)";

    // A document leaves once it is no longer active, and has had no card since the cutoff.
    private const string ChooseDocuments = """
        SELECT document FROM requisition_history filed
        WHERE day < @cutoff AND day < (SELECT max(closed_before) FROM active_limit)
            AND NOT EXISTS (SELECT 1 FROM requisition WHERE document = filed.document)
            AND NOT EXISTS (SELECT 1 FROM requisition_event WHERE document = filed.document)
        """;

    // An item's latest buy numbers the next one, and its latest approved buy tells Stratification when it was bought.
    private static readonly string ChooseBuys = $"""
        SELECT nsn, serial FROM buy
        WHERE status NOT IN {BuyStatus.Unapproved.SqlList} AND coalesce(decided, revised, date) < @cutoff
            AND NOT EXISTS (SELECT 1 FROM gfm_buy WHERE (nsn, serial) = (buy.nsn, buy.serial))
            AND EXISTS (
                SELECT 1 FROM buy later WHERE later.nsn = buy.nsn AND later.serial > buy.serial
                    AND (later.status = {BuyStatus.Approved.Sql} OR buy.status = {BuyStatus.Cancelled.Sql}))
        """;

    private static readonly string IsOrder = $"type IN ({DueInType.Contract.Sql}, {DueInType.PurchaseRequest.Sql})";

    // An item's lines under a document leave together, after their receipts have. Its latest order stays, as above.
    private static readonly string ChooseDuesIn = $"""
        SELECT nsn, replace(document, '-', '') AS document FROM due_in due GROUP BY 1, 2
        HAVING max(quantity) = 0 AND min(received) > 0 AND max(due_date) < @cutoff
            AND NOT EXISTS (
                SELECT 1 FROM stock_transaction entry
                WHERE entry.nsn = due.nsn AND entry.document = replace(due.document, '-', ''))
            AND (NOT max({IsOrder})
                OR max(due_date) < (SELECT max(due_date) FROM due_in WHERE nsn = due.nsn AND {IsOrder}))
        """;

    // The list of work shows those of the last week. The latest one, and the latest in suspense, number the next.
    private static readonly string ChooseViolations = $"""
        SELECT id FROM violation LEFT JOIN violation_suspense ON violation = id
        WHERE coalesce(closed, date) < date(@cutoff, '-7 days') AND status IS NOT {ViolationStatus.Open.Sql}
            AND id < (SELECT max(id) FROM violation)
            AND control_number IS NOT (SELECT coalesce(max(control_number), 0) FROM violation_suspense)
        """;

    /// <summary>Fills the temporary tables that the conditions read.</summary>
    public static string Preparation { get; } = string.Concat(
        Kept("leaving_document", ChooseDocuments),
        Kept("leaving_buy", ChooseBuys),
        Kept("leaving_due", ChooseDuesIn),
        Kept("leaving_violation", ChooseViolations));

    /// <summary>
    /// All that happened under a requisition's number stays for as long as the requisition does. F-67 ages stock in
    /// condition L by its last gain, and a disposal order is numbered by those before it.
    /// </summary>
    public static string Transactions { get; } = $"""
        +date < @cutoff AND dic <> '{TransactionHistory.IssueToDisposal}'
        AND NOT EXISTS (SELECT 1 FROM requisition WHERE document = stock_transaction.document)
        AND (document IN {Documents}
            OR NOT EXISTS (SELECT 1 FROM requisition_history WHERE document = stock_transaction.document))
        AND NOT (condition = {ConditionCode.Litigation.Sql} AND EXISTS (
            SELECT 1 FROM balance WHERE nsn = stock_transaction.nsn AND condition = stock_transaction.condition
            AND quantity > 0))
        """;

    public static IReadOnlyList<LeavingRows> Tables { get; } =
    [
        new(TransactionHistory.Table, "transactions", Transactions),
        new(RequisitionHistory.Table, "requisitions and other documents", $"document IN {Documents}")
        {
            Key = DocumentNumber.ArchiveKeySql,
        },
        new(RequisitionHistory.ContractTable, "direct deliveries", $"document IN {Documents}"),
        new(TallyFile.Table, "counts of F-67", TallyFile.OldSql),
        new("buy_rank", "ranks of buys", Buys),
        new("buy", "buys", Buys),
        new("due_in", "dues-in", DuesIn) { Key = ArchivedDuesIn.KeySql },
        new("violation_fault", "faults of violations", $"violation IN {Violations}"),
        new("violation_suspense", "suspenses of violations", $"violation IN {Violations}"),
        new("violation", "violations", $"id IN {Violations}"),
    ];

    private static string Kept(string table, string query) =>
        $"DROP TABLE IF EXISTS temp.{table}; CREATE TEMP TABLE {table} AS {query};";
}
