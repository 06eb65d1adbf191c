using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Stock;

namespace SammsCycle.Supply.Requisitions;

/// <summary>Notes in the <see cref="EventFile"/> what happens to a requisition.</summary>
internal static class Journal
{
    /// <summary>Notes a card as a whole, whether or not its requisition is on record.</summary>
    public static void Note(Centre centre, Happening kind, Card card, string code = "", string location = "")
    {
        var quantity = card.TryGet(Quantities.Signed, out var readable) ? readable : 0;
        var suffix = RequisitionFields.SuffixOf(card);
        EventFile.Add(
            centre.Db,
            new(centre.Date, DocumentNumber.On(card), kind, suffix, quantity, LineStatus.None, code, location, card));
    }

    /// <summary>Notes something about one line, as the line now stands.</summary>
    public static void Note(
        Centre centre,
        Happening kind,
        Requisition requisition,
        RequisitionLine line,
        string code = "",
        Card? card = null,
        long? quantity = null) =>
        EventFile.Add(centre.Db,
            new(
                centre.Date, requisition.Document, kind, line.Suffix, quantity ?? line.Quantity, line.Status, code,
                line.Location, card));

    /// <summary>Gives a line a new status, notes it, and tells the customer.</summary>
    public static void Decide(
        Centre centre,
        Requisition requisition,
        RequisitionLine line,
        LineStatus status,
        Happening kind,
        Card? card = null)
    {
        var before = line.Status;
        line.Status = status;
        line.StatusDate = centre.Date;
        Note(centre, kind, requisition, line, kind == Happening.Held ? line.Code : before.Code, card);
        CustomerStatus.Send(centre, requisition, line, status.ForCustomer);
        if (line.Nsn is not null && (before == LineStatus.Backordered || status == LineStatus.Backordered))
        {
            ItemReview.Mark(centre.Db, requisition.Nsn ?? line.Nsn.Value);
        }

        if (before == LineStatus.Backordered && requisition.Nsn is { } asked)
        {
            AllocationQueue.ReviewDates(centre.Db, asked);
        }
    }
}
