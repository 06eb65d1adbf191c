namespace SammsCycle.Supply.Stock;

/// <summary>
/// What the transactions that have left for archives came to. With these the books can be proved from the live files
/// alone, and still when an archive has been deleted.
/// </summary>
[Owns("archived_movement", "archived_receipt")]
[Joins("stock_transaction")]
internal static class ArchivedTotals
{
    /// <summary>Adds the transactions that meet a condition, which names the cutoff, just before they leave.</summary>
    public static void Add(Database db, string condition, DateOnly cutoff) => db.Execute(
        $"""
        INSERT INTO archived_movement (nsn, location, purpose, condition, quantity)
        SELECT nsn, location, purpose, condition, sum(quantity) FROM stock_transaction WHERE {condition}
        GROUP BY nsn, location, purpose, condition
        ON CONFLICT DO UPDATE SET quantity = quantity + excluded.quantity;

        INSERT INTO archived_receipt (nsn, document, line, quantity)
        SELECT nsn, document, due_line, sum(quantity) FROM stock_transaction WHERE due_line IS NOT NULL AND {condition}
        GROUP BY nsn, document, due_line
        ON CONFLICT DO UPDATE SET quantity = quantity + excluded.quantity
        """,
        new { cutoff });

    /// <summary>Drops the totals of the dues-in that meet a condition, which are themselves leaving.</summary>
    public static void ForgetReceipts(Database db, string condition) =>
        db.Execute($"DELETE FROM archived_receipt WHERE {condition}");

    /// <summary>Puts back the total of a due-in that has come back from an archive.</summary>
    public static void RecallReceipts(Database db, DueIn due) => db.Execute(
        """
        REPLACE INTO archived_receipt (nsn, document, line, quantity)
        VALUES (@Nsn, replace(@Document, '-', ''), @Line, @Received)
        """,
        new { due.Nsn, due.Document, due.Line, due.Received });

    /// <summary>What archived transactions added to each of an item's balances.</summary>
    public static Dictionary<Account, long> Of(DatabaseReader db, Nsn nsn) => db
        .Stream<Balance>(
            "SELECT nsn, location, purpose, condition, quantity FROM archived_movement WHERE nsn = @nsn", new { nsn })
        .ToDictionary(total => total.Account, total => total.Quantity);
}
