using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Demand;

namespace SammsCycle.Supply.Returns;

/// <summary>
/// Credits the returns that depots have received, by the condition in which they came, and posts them to the history.
/// </summary>
[Owns("return_receipts_seen")]
[Joins("stock_transaction", "customer_return")]
internal static class ReturnReceipts
{
    private const string FromCustomer = "D6A";

    public static void Run(Centre centre)
    {
        var db = centre.Db;
        var receipts = db.Query<Arrival>(
            """
            SELECT document, due_line AS suffix, quantity, condition, location AS depot FROM stock_transaction
            WHERE id > (SELECT last_transaction FROM return_receipts_seen) AND due_line IS NOT NULL
              AND document IN (SELECT document FROM customer_return WHERE nsn = stock_transaction.nsn)
            ORDER BY id
            """);
        foreach (var (document, suffix, quantity, condition, depot) in receipts)
        {
            if (ReturnsFile.LinesOf(db, document).Find(each => each.Suffix == suffix) is { } line)
            {
                Post(centre, ReturnsFile.Find(db, document)!, line, quantity, condition, depot);
            }
        }

        if (centre.Settings.Get(UnusedReturns.AreNetted))
        {
            PostUnreported(centre);
        }

        // The mark stops at the last receipt, so that a second cycle on one date, with nothing new, leaves it where it
        // is.
        db.Execute(
            $"""
            UPDATE return_receipts_seen SET last_transaction = coalesce(
                (SELECT max(id) FROM stock_transaction
                 WHERE id > last_transaction AND (due_line IS NOT NULL OR dic = '{FromCustomer}')),
                last_transaction)
            """);
    }

    // A plant's customers hand parts back with no report of excess. Only what can be issued again was unused.
    private static void PostUnreported(Centre centre)
    {
        var receipts = centre.Db.Query<Unreported>(
            $"""
            SELECT nsn, quantity, condition, location AS depot FROM stock_transaction
            WHERE id > (SELECT last_transaction FROM return_receipts_seen) AND dic = '{FromCustomer}'
              AND due_line IS NULL
            ORDER BY id
            """);
        foreach (var receipt in receipts.Where(each => each.Condition.IsIssuable))
        {
            AddToHistory(centre, new(receipt.Nsn, receipt.Depot, "", Recurrence.Recurring, ""), receipt.Quantity);
        }
    }

    // A netted return changes months that the forecast has taken in already.
    private static void AddToHistory(Centre centre, DemandSource source, long quantity)
    {
        DemandPosting.AddReturn(centre.Db, source, YearMonth.Of(centre.Date), quantity);
        if (centre.Settings.Get(UnusedReturns.AreNetted))
        {
            ForecastRebuild.Mark(centre.Db, source.Nsn);
        }
    }

    // What comes beyond the quantity authorised earns nothing. A reversal's quantity is negative, and takes its credit
    // back.
    private static void Post(
        Centre centre, CustomerReturn report, ReturnLine line, long quantity, ConditionCode condition, string depot)
    {
        var head = Nir.HeadOf(centre.Db, report.Nsn);
        var credited = line.Status == ReturnStatus.WithCredit
            ? Math.Min(line.Quantity, line.Received + quantity) - Math.Min(line.Quantity, line.Received)
            : 0;
        var credit = Math.Max(
            -line.Credit.Dollars,
            (credited * line.Price * (ReturnPolicy.CreditFor(centre.Db, head, condition) ?? 0) / 100).RoundedTo(2));
        ReturnsFile.Save(
            centre.Db,
            report.Document,
            line with { Received = line.Received + quantity, Credit = new(line.Credit.Dollars + credit) });
        ReturnReply.Acknowledge(centre, report, line, quantity, condition, credit);
        var source = new DemandSource(report.Nsn, depot, report.Document.Service, Recurrence.Recurring, "");
        AddToHistory(centre, source, quantity);
        centre.Output.Count("returns received");
    }

    private sealed record Unreported(Nsn Nsn, long Quantity, ConditionCode Condition, string Depot);

    private sealed record Arrival(
        DocumentNumber Document, string Suffix, long Quantity, ConditionCode Condition, string Depot);
}
