using SammsCycle.Supply.Stock;

namespace SammsCycle.Supply.Returns;

/// <summary>
/// Cancels the returns that have not come, so that they stop taking up room that other customers' excess could fill.
/// </summary>
[Joins("customer_return", "due_in")]
internal static class OverdueReturns
{
    private const int DaysOfGrace = 60;

    public static void Run(Centre centre)
    {
        var db = centre.Db;
        var lastDueDate = centre.Date.AddDays(-DaysOfGrace - 1);
        var documents = db.Query<DocumentNumber>(
            $"""
            SELECT DISTINCT document FROM customer_return CROSS JOIN due_in USING (nsn, document)
            WHERE type = {DueInType.Return.Sql} AND quantity > 0 AND due_date <= @lastDueDate ORDER BY document
            """,
            new { lastDueDate });
        foreach (var report in documents.Select(document => ReturnsFile.Find(db, document)!))
        {
            var overdue =
                from due in DueInFile.Under(db, report.Nsn, report.Document.Code)
                where due.Quantity > 0 && due.DueDate <= lastDueDate
                join line in ReturnsFile.LinesOf(db, report.Document) on due.Line equals line.Suffix
                select (due, line);
            foreach (var (due, line) in overdue)
            {
                ExpectedReceipts.Reduce(centre, due, due.Quantity);
                ReturnReply.Cancel(centre, report, line, due.Quantity);
                centre.Output.Count("overdue returns cancelled");
            }
        }
    }
}
