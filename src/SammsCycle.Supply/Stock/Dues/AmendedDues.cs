namespace SammsCycle.Supply.Stock;

/// <summary>What has been added to a line of an order for one depot; negative for what has been cancelled.</summary>
internal sealed record AmendedDue(string Line, Ric Location, long Quantity);

/// <summary>The changes to the quantities of contracts. They outlast a due-in that is cancelled whole.</summary>
[Owns("amended_due")]
internal static class AmendedDues
{
    public static List<AmendedDue> Under(DatabaseReader db, Nsn nsn, string document) =>
    [
        .. db.HotRead(
            "SELECT line, location, quantity FROM amended_due WHERE (nsn, document) = (?1, ?2) ORDER BY line, location",
            row => new AmendedDue(row.Text(), row.Ric(), row.Long()),
            nsn,
            StockFields.WithoutHyphens(document)),
    ];

    public static void Add(Database db, DueIn due, long quantity)
    {
        if (due.Type == DueInType.Contract)
        {
            db.HotExecute(
                """
                INSERT INTO amended_due (nsn, document, line, location, quantity) VALUES (?1, ?2, ?3, ?4, ?5)
                ON CONFLICT DO UPDATE SET quantity = quantity + ?5
                """,
                due.Nsn, StockFields.WithoutHyphens(due.Document), due.CardLine, due.Location, quantity);
        }
    }

    /// <summary>Restates an order's changes in a new unit, rounding as its lines are rounded.</summary>
    public static void Restate(Database db, Nsn nsn, string document, Func<long, long> convert)
    {
        foreach (var (line, location, quantity) in Under(db, nsn, document))
        {
            var restated = Math.Sign(quantity) * convert(Math.Abs(quantity));
            var due = new DueIn { Nsn = nsn, Document = document, Line = line, Location = location };
            Add(db, due, restated - quantity);
        }
    }
}
