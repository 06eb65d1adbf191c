using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Requisitions;
using SammsCycle.Supply.Stock;

namespace SammsCycle.Supply.Gfm;

/// <summary>Supplies validated GFM. Purpose H stock is issued here alone, so that a contract draws only on its own reservations.</summary>
internal static class GfmIssues
{
    private const int DaysInSuspense = 15;

    // Appendix E-470 P has reserved stock frozen with this code against other issues.
    private const string FrozenForGfm = "X";

    public static void Run(Centre centre)
    {
        var open = GfmRequests.Where(centre.Db, "is_open");
        foreach (var request in open.Where(each => each.Advice.Length == 0 && each.Asked.AddDays(DaysInSuspense) < centre.Date))
        {
            GfmRequests.Save(centre.Db, request with { Advice = Status.NoMcaAnswer });
            if (request.IsPostPost)
            {
                McaExceptions.Shipments.List(centre, request.Card, Status.NoMcaAnswer, "NO ANSWER FROM THE MCA");
            }
            else
            {
                Admit(centre, RequisitionFile.Get(centre.Db, request.Document), request, 0, Status.NoMcaAnswer, "NO ANSWER FROM THE MCA");
            }
        }

        var reserved = open.DistinctBy(each => each.Document).Select(each => RequisitionFile.Get(centre.Db, each.Document))
            .Where(each => each.Purpose == GfmNotices.Reserved && !(each.NotBefore > centre.Date));
        foreach (var requisition in reserved.OrderBy(each => (each.Priority, each.Dated, each.Id)))
        {
            requisition.In(Status.Unsourced, Status.Backordered).ForEach(line => Fill(centre, requisition, line));
        }
    }

    /// <summary>Ends a requisition's wait: what is allowed goes on to be supplied, and the rest is rejected with the status.</summary>
    public static void Admit(Centre centre, Requisition requisition, GfmRequest request, long allowed, string status, string cause)
    {
        var waiting = requisition.In(Status.Validating);
        if ((waiting.Find(each => each.Suffix == request.Suffix) ?? waiting.FirstOrDefault()) is not { } line)
        {
            return;
        }

        if (allowed < line.Quantity)
        {
            var refused = requisition.SplitOff(line, line.Quantity - allowed);
            Journal.Decide(centre, requisition, refused, status, Happening.Rejected);
            McaExceptions.Rejected.List(centre, request.Card, status, cause, refused.Quantity);
        }

        if (allowed > 0)
        {
            Journal.Note(centre, Happening.Allowed, requisition, line, Status.Validating);
        }

        if (allowed > 0 && requisition.Nsn is null)
        {
            ManagerReview.Hold(centre, requisition, line, ManagerReview.PartNumbered, null);
        }
        else if (allowed > 0)
        {
            var isReserved = requisition.DemandLocation is "" && ReservedFor(centre, requisition).Exists(each => each.Open > 0);
            (line.Status, requisition.Purpose) = (Status.Unsourced, isReserved ? GfmNotices.Reserved : requisition.Purpose);
        }

        RequisitionFile.Save(centre, requisition);
    }

    // The item asked for comes before one that stands in for it, and full pieces before short ones.
    private static List<Reservation> ReservedFor(Centre centre, Requisition requisition) =>
        ControlFile.WithMdn(centre.Db, requisition.Card.Text(StockFields.Distribution)) is not { } contract ? [] :
        [
            .. Reservations.Of(centre.Db, contract.Number)
                .Where(each => each.Type != Reservation.Outside && (each.Nsn == requisition.Nsn || MayStandIn(centre, requisition, each)))
                .OrderBy(each => (each.Nsn != requisition.Nsn, each.Condition.FirstOrDefault())),
        ];

    private static bool MayStandIn(Centre centre, Requisition requisition, Reservation each) =>
        each.Standard == requisition.Nsn && requisition.AllowsSubstitute
        && ItemFile.Get(centre.Db, each.Nsn).Unit == requisition.Card.Text(HouseFields.Unit);

    private static void Fill(Centre centre, Requisition requisition, RequisitionLine line)
    {
        var wasBackordered = line.Status == Status.Backordered;
        for (RequisitionLine? rest = line; rest is not null;)
        {
            var source = ReservedFor(centre, requisition)
                .Find(each => each is { Type: Reservation.OnHand, Open: > 0 } && !IsFrozen(centre, each));
            var quantity = source is null ? 0 : Quantities.Fitting(source.Nsn, Math.Min(source.Open, rest.Quantity));
            if (source is null || (quantity < rest.Quantity && !requisition.CanSplit))
            {
                if (wasBackordered && rest != line)
                {
                    CustomerStatus.Send(centre, requisition, rest, Status.Backordered);
                }

                return;
            }

            var part = rest;
            rest = quantity < part.Quantity ? requisition.SplitOff(part, part.Quantity - quantity) : null;
            Releases.Release(centre, requisition, part, ItemFile.Get(centre.Db, source.Nsn), source.Account);
            RequisitionFile.Save(centre, requisition);
            ControlPostings.Run(centre);
        }
    }

    private static bool IsFrozen(Centre centre, Reservation each) => FreezeChange.Of(centre.Db, each.Nsn)
        .Exists(freeze => freeze.Code != FrozenForGfm && (freeze.Location?.Code ?? each.Location) == each.Location);
}
