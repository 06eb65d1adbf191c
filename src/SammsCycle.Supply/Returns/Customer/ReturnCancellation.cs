using SammsCycle.Supply.Stock;

namespace SammsCycle.Supply.Returns;

/// <summary>FTC: the customer keeps what it had reported. That gets status TC, and is no longer due in.</summary>
[Owns("return_cancellation")]
internal sealed class ReturnCancellation() : ReturnTraffic(
    "FTC", "Cancellation of a report of excess", "With no quantity it covers all that is still to come.")
{
    private const string Reason = "CANCELLED BY THE CUSTOMER";

    public static PortableTable Portable { get; } = new("return_cancellation");

    /// <summary>How much of a report its customer has taken back.</summary>
    public static long Total(DatabaseReader db, DocumentNumber document) => db.Single<long>(
        "SELECT coalesce(sum(cancelled), 0) FROM return_cancellation WHERE document = @document", new { document });

    public static void Forget(Database db, DocumentNumber document) =>
        db.Execute("DELETE FROM return_cancellation WHERE document = @document", new { document });

    protected override bool TryPost(Card card, Centre centre, CustomerReturn report)
    {
        var db = centre.Db;
        var (document, suffix, asked) = (report.Document, card.Text(StockFields.Suffix), card.Get(Quantity) ?? 0);
        if (db.Any(
            "SELECT 1 FROM return_cancellation WHERE (document, suffix, asked) = (@document, @suffix, @asked)",
            new { document, suffix, asked }))
        {
            return false;
        }

        var most = Math.Min(card.Get(Quantity) ?? report.Quantity, report.Quantity - Total(db, document));
        var cancelled = report.Decided == DecidedBy.Nobody
            ? CancelWaiting(centre, report, most)
            : CancelDue(centre, card, report, most);
        db.Execute(
            """
            INSERT INTO return_cancellation (document, suffix, asked, cancelled)
            VALUES (@document, @suffix, @asked, @cancelled)
            """,
            new { document, suffix, asked, cancelled });
        centre.Output.Count("returns cancelled", Math.Sign(cancelled));
        return cancelled > 0;
    }

    // If something is left, the manager still decides, and may then ask for no more than that.
    private static long CancelWaiting(Centre centre, CustomerReturn report, long quantity)
    {
        if (quantity + Total(centre.Db, report.Document) == report.Quantity)
        {
            ReturnsFile.Save(centre.Db, report with { Decided = DecidedBy.Machine, Reason = Reason });
            ReturnReply.Answer(centre, report, [new(ReturnStatus.NotReturned, report.Quantity)], ReturnReply.Routine);
        }
        else
        {
            ReturnReply.Tell(centre, report, new ReturnLine(ReturnStatus.NotReturned, quantity));
        }

        return quantity;
    }

    // What would earn no credit goes first.
    private static long CancelDue(Centre centre, Card card, CustomerReturn report, long quantity)
    {
        var left = quantity;
        var parts = StillDue(centre.Db, card, report).OrderBy(each => each.Line.Status == ReturnStatus.WithCredit);
        foreach (var (line, due) in parts.TakeWhile(_ => left > 0))
        {
            var part = Math.Min(left, Math.Min(due.Quantity, line.Quantity));
            left -= part;
            ExpectedReceipts.Reduce(centre, due, part);
            var kept = new ReturnLine(ReturnStatus.NotReturned, part) { Suffix = line.Suffix, Price = line.Price };
            ReturnReply.Tell(centre, report, kept);
            if (part < line.Quantity)
            {
                ReturnsFile.Save(centre.Db, report.Document, line with { Quantity = line.Quantity - part });
                kept = WithOthersKept(centre.Db, report, kept);
            }

            ReturnsFile.Save(centre.Db, report.Document, kept);
        }

        return quantity - left;
    }

    // A part of a line joins the report's TC, or else takes the next suffix.
    private static ReturnLine WithOthersKept(DatabaseReader db, CustomerReturn report, ReturnLine kept)
    {
        var lines = ReturnsFile.LinesOf(db, report.Document);
        return lines.Find(line => line.Status == ReturnStatus.NotReturned) is { } other
            ? other with { Quantity = other.Quantity + kept.Quantity }
            : kept with { Suffix = ReturnReply.Suffixes.First(suffix => !lines.Exists(line => line.Suffix == suffix)) };
    }
}
