using SammsCycle.Supply.Stock;

namespace SammsCycle.Supply.Requisitions;

/// <summary>
/// Stock that orders have dropped from the balances, and that is, or was, still on a depot's shelf.
/// </summary>
[Joins("requisition", "requisition_line")]
internal static class UnshippedStock
{
    private const string AccountColumns = "line.nsn, line.location, requisition.purpose, line.condition";

    private static readonly Remembered<DateOnly, Dictionary<Account, long>> OwnOrdersShippedAfter = new((db, day) =>
        ByAccount(OwnOrderFile.ShippedAfter(db, day).Select(order => BalanceOf(order.Account, order.Shipped))));

    public static Dictionary<Account, long> Now(DatabaseReader db) => ByAccount(db.Stream<Balance>(
        $"""
        SELECT {AccountColumns}, sum(line.quantity - line.shipped) AS quantity
        FROM requisition_line line CROSS JOIN requisition ON requisition.id = line.requisition
        WHERE line.status = {LineStatus.Released.Sql} AND line.quantity > line.shipped
        GROUP BY {AccountColumns}
        """).Concat(OwnOrderFile.Awaited(db).Select(order => BalanceOf(order.Account, order.Unshipped))));

    /// <summary>What a depot has confirmed as shipped from a balance since a day.</summary>
    public static long ShippedAfter(DatabaseReader db, Account at, DateOnly day) =>
        RequisitionsShippedAfter(db, at, day) + OwnOrdersShippedAfter.In(db, day).GetValueOrDefault(at);

    /// <summary>
    /// Whether a movement only changed the books, for a release order, while the stock stayed where it was.
    /// </summary>
    public static bool IsOfARelease(DatabaseReader db, Movement movement) =>
        movement.Kind.IsIssue
        && new DocumentNumber(movement.Document) is var document
        && (RequisitionFile.Find(db, document) is not null || OwnOrderFile.Under(db, document).Count > 0)
        && !EventFile.Of(db, document).Exists(entry => entry.Kind == Happening.LocalIssue);

    // Each order dropped the balance under its requisition's number, so only those requisitions need be looked at.
    private static long RequisitionsShippedAfter(DatabaseReader db, Account at, DateOnly day)
    {
        var documents = TransactionHistory.Of(db, at.Nsn)
            .Select(entry => entry.Movement)
            .Where(movement => movement.Account == at && movement.Quantity < 0 && movement.Kind.IsIssue)
            .Select(movement => new DocumentNumber(movement.Document))
            .ToHashSet();
        return documents.Sum(document => EventFile.Of(db, document)
            .Where(entry => entry.Kind == Happening.Shipped && entry.Date > day)
            .Sum(entry => entry.Quantity * LinesAt(RequisitionFile.Find(db, document), entry.Suffix)));

        int LinesAt(Requisition? requisition, string suffix) => requisition?.Lines.Count(line =>
            line.Suffix == suffix && line.Nsn is not null && Releases.AccountOf(requisition, line) == at) ?? 0;
    }

    private static Balance BalanceOf(Account at, long quantity) => new()
    {
        Nsn = at.Nsn,
        Location = at.Location,
        Purpose = at.Purpose,
        Condition = at.Condition,
        Quantity = quantity,
    };

    private static Dictionary<Account, long> ByAccount(IEnumerable<Balance> sums) =>
        sums.GroupBy(sum => sum.Account).ToDictionary(same => same.Key, same => same.Sum(sum => sum.Quantity));
}
