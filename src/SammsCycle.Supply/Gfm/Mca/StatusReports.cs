using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Requisitions;
using SammsCycle.Supply.Stock;

namespace SammsCycle.Supply.Gfm;

/// <summary>Tells each MCA, by CGF, what has become of the requisitions that it validated (213202a).</summary>
internal static class StatusReports
{
    private const int DaysToAcknowledge = 30;

    public static void Send(Centre centre)
    {
        foreach (var parts in GfmRequests.Where(centre.Db, "is_open").GroupBy(each => each.Document))
        {
            var requests = GfmRequests.Where(centre.Db, "document = ?1", parts.Key);
            if (requests.TrueForAll(each => each.Advice.Length > 0))
            {
                Report(centre, RequisitionFile.Get(centre.Db, parts.Key), requests);
            }
        }

        foreach (var request in GfmRequests.Where(centre.Db, "follow_up <= ?1", centre.Date))
        {
            GfmRequests.Save(centre.Db, request with { FollowUp = null });
            Pass(centre, McaCards.Image(centre, AcknowledgmentFollowup.Delinquent, request.Mca, request.Card), request.Shipped);
        }
    }

    public static void Returned(Centre centre, Movement receipt, string mdn)
    {
        var nsn = receipt.Account.Nsn;
        var image = Card.Blank.With(HouseFields.Nsn, nsn).With(HouseFields.Unit, ItemFile.Get(centre.Db, nsn).Unit)
            .With(StockFields.Document, receipt.Document).With(StockFields.Distribution, mdn);
        var code = receipt.Quantity > 0 ? IcpStatus.Returned : IcpStatus.Increased;
        Pass(centre, IcpStatus.For(centre, DirectiveNumbers.McaFor(centre, mdn), image, code), Math.Abs(receipt.Quantity));
    }

    // A requisition that came in parts is reported as a whole, and its first part keeps the totals.
    private static void Report(Centre centre, Requisition requisition, List<GfmRequest> requests)
    {
        var first = requests[0];
        var shipped = requisition.Lines.Sum(line => line.Shipped);
        var standing = requisition.Lines.Sum(line =>
            Status.IsOpen(line.Status) || line.Status == Status.ForceClosed ? line.Quantity - line.CancelQuantity : line.Shipped);
        var (more, newlyShipped) = (standing - requests.Sum(each => each.Standing), shipped - requests.Sum(each => each.Shipped));
        var isSubstituted = requisition.Lines.Exists(line => line.Shipped > 0 && line.Nsn != requisition.Nsn);
        Tell(more > 0 ? IcpStatus.Increased : IcpStatus.Cancelled, Math.Abs(more));
        Tell(isSubstituted ? IcpStatus.Substituted : IcpStatus.Shipped, newlyShipped);
        requests.ForEach(each => GfmRequests.Save(centre.Db, each with
        {
            Standing = each == first ? standing : 0,
            Shipped = each == first ? shipped : 0,
            FollowUp = each == first && newlyShipped > 0 ? centre.Date.AddDays(DaysToAcknowledge) : each.FollowUp,
            IsOpen = requisition.Closed is null,
        }));

        void Tell(string code, long quantity) => Pass(centre, IcpStatus.For(centre, first.Mca, first.Card, code), quantity);
    }

    private static void Pass(Centre centre, Card card, long quantity)
    {
        foreach (var part in quantity > 0 ? Quantities.Spread(card, McaCards.NsnOn(card), quantity) : [])
        {
            McaCards.Pass(centre, part);
        }
    }
}
