using SammsCycle.Batch.Archives;

namespace SammsCycle.Supply.Requisitions;

/// <summary>Holds the stock that was dropped for each requisition in the live file against its orders.</summary>
[Joins("stock_transaction")]
internal static class ReleaseProof
{
    private const string SelectDrops = "SELECT document, -sum(quantity) FROM stock_transaction WHERE dic LIKE 'D7_'";

    public static IEnumerable<string> Imbalances(CentreView centre)
    {
        var db = centre.Db;
        using var drops = new OrderedRows<DocumentNumber, long>(
            db.HotRead($"{SelectDrops} GROUP BY document ORDER BY document", ReadDrop));
        foreach (var requisition in RequisitionFile.Live(db))
        {
            var released = requisition.Lines.Sum(Ordered);
            var dropped = drops.TakeOne(requisition.Document);
            if (released != dropped && Imbalance(db, requisition, released, dropped) is { } fault)
            {
                yield return fault;
            }
        }
    }

    private static long Ordered(RequisitionLine line) => line.Status switch
    {
        var status when status == LineStatus.Shipped => line.Shipped,
        var status when status == LineStatus.Released || status == LineStatus.ForceClosed => line.Quantity,
        _ => 0,
    };

    // A stock point's own issue under the same number is both an order and a drop. A requisition that has come back
    // from an archive has some of its drops there, or has lost them if that archive has been given up.
    private static string? Imbalance(DatabaseReader db, Requisition requisition, long released, long droppedHere)
    {
        var document = requisition.Document;
        var events = EventFile.Of(db, document);
        var ordered = released + events.Where(each => each.Kind == Happening.LocalIssue).Sum(each => each.Quantity);
        var dropped = droppedHere + db.Archives.Holding(document.ArchiveKey)
            .SelectMany(archive => db.Archives.Read(
                archive,
                files => files.HotRead($"{SelectDrops} AND document = ?1 GROUP BY document", ReadDrop, document)))
            .Sum(drop => drop.Quantity);
        var mayHaveLostHistory = requisition.Received < ArchiveCatalog.GoneBefore(db)
            && !events.Exists(each => each.Kind == Happening.Received && each.Date == requisition.Received);
        return ordered == dropped || mayHaveLostHistory || OwnOrderFile.Under(db, document).Count > 0
            ? null
            : $"requisition {document} has {ordered} released or shipped, but {dropped} were dropped for it";
    }

    private static (DocumentNumber Document, long Quantity) ReadDrop(Row row) =>
        (row.Code<DocumentNumber>(), row.Long());
}
