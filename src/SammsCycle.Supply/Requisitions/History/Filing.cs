namespace SammsCycle.Supply.Requisitions;

/// <summary>
/// Moves to the history each requisition that closed before today, with its events. Other events go after a week: those
/// of a requisition that stays open, and cards that belong to none. So the tables that a night reads and writes hold
/// only open work and the last few days' events.
/// </summary>
internal static class Filing
{
    private const int DocumentsInABlock = 256;

    // The first night after an upgrade finds months of them. Taking those over several nights bounds its memory.
    private const int MostInANight = 500_000;

    // Most requisitions have closed by then, and so are packed only once.
    private const int DaysEventsWait = 7;

    public static void Run(Centre centre)
    {
        var db = centre.Db;
        var documents = RequisitionFile.ClosedBefore(db, centre.Date)
            .Union(EventFile.DocumentsBefore(db, centre.Date.AddDays(-DaysEventsWait)));
        var today = EventFile.DocumentsOn(db, centre.Date).ToHashSet();
        var blocks = documents.Where(document => !today.Contains(document))
            .Take(MostInANight)
            .Chunk(DocumentsInABlock)
            .ToList();
        EventFile.NoteDaysBefore(db, centre.Date);
        foreach (var move in centre.ReadInBlocks(blocks, (view, block) => block.Select(each => Read(view.Db, each))))
        {
            if (move.EarlierId is { } earlier)
            {
                RequisitionHistory.Remove(db, earlier);
            }

            RequisitionHistory.Add(db, move.Whole, move.Packed);
            EventFile.Remove(db, move.Leaving.Events);
            if (move.Leaving.Requisition is { } requisition)
            {
                RequisitionRows.Remove(db, requisition);
                centre.Output.Count("requisitions moved to history");
            }
        }
    }

    private static Move Read(DatabaseReader db, DocumentNumber document)
    {
        var closed = RequisitionFile.FindUnfiled(db, document) is { Closed: not null } requisition ? requisition : null;
        var leaving = new DocumentRecord(document, closed, EventFile.Unfiled(db, document));
        var earlier = RequisitionHistory.Find(db, document);
        var whole = leaving.After(earlier);
        return new Move(leaving, earlier?.Id, whole, RecordPacking.Pack(whole));
    }

    private sealed record Move(DocumentRecord Leaving, long? EarlierId, DocumentRecord Whole, byte[] Packed);
}
