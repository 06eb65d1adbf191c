using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Requisitions;
using SammsCycle.Supply.Stock;

namespace SammsCycle.Supply.Reassignment;

/// <summary>
/// Customers' orders for a lost family. A line that needs stock is passed to the gaining centre. One that a depot, a
/// manager or a buyer has in hand stays, and is watched, since the gaining centre has its demand in the history.
/// </summary>
[Owns("onward_requisition")]
internal static class OnwardOrders
{
    private const string Dic = "DEM";

    /// <summary>On the day: notes each open requisition of the family, and passes its backorders on.</summary>
    public static void Start(Centre centre, Move move, List<Item> family)
    {
        var open = family.SelectMany(item => RequisitionFile.OpenFor(centre.Db, item.Nsn))
            .DistinctBy(requisition => requisition.Document)
            .ToList();
        foreach (var requisition in open)
        {
            Save(centre.Db, Watched.Of(move.Head, requisition));
            Pass(centre, move, requisition, isReviewed: true);
        }
    }

    /// <summary>Passes on the lines that have come, or come back, to need stock of a lost item.</summary>
    public static void PassWaiting(Centre centre)
    {
        var db = centre.Db;
        foreach (var nsn in Leftovers.ItemsWithOrders(db))
        {
            var move = MoveFile.LossOf(db, nsn)!;
            foreach (var requisition in RequisitionFile.WaitingFor(db, nsn).ToList())
            {
                var isWatched =
                    db.Any("SELECT 1 FROM onward_requisition WHERE document = @Document", new { requisition.Document });

                // An earlier release watched nothing.
                if (!isWatched && requisition.DemandQuantity > 0)
                {
                    Save(db, Watched.Of(move.Head, requisition));
                }

                Pass(centre, move, requisition, isReviewed: isWatched || requisition.DemandQuantity > 0);
            }
        }
    }

    /// <summary>
    /// What has become of the demand of the family's requisitions since the gaining centre last heard.
    /// </summary>
    public static (string Dic, ExtractedTable Table) TakeDemand(Database db, Nsn head)
    {
        var rows = new List<object?[]>();
        var watched = db.Query<Watched>(
            "SELECT document, nsn AS head, retained, passed, lines FROM onward_requisition WHERE nsn = @head "
            + "ORDER BY document",
            new { head });
        foreach (var before in watched)
        {
            var requisition = RequisitionFile.Get(db, before.Document);
            var now = Watched.Of(head, requisition);
            if (now != before)
            {
                Save(db, now);
                rows.Add(
                [
                    requisition.Card.Image.TrimEnd(), requisition.DemandMonth?.Stored, requisition.DemandLocation,
                    before.Retained, now.Retained, now.Passed - before.Passed,
                ]);
            }

            if (requisition.Closed is not null)
            {
                db.Execute("DELETE FROM onward_requisition WHERE document = @Document", before);
            }
        }

        return (Dic, new ExtractedTable(["card", "month", "location", "before", "retained", "passed"], rows));
    }

    public static IEnumerable<DemandHandover> DemandIn(Package package) => package.RowsOf(Dic).Select(row =>
        new DemandHandover(
            new Card(row.Text("card")),
            row.Month("month"),
            row.Text("location"),
            row.Number("before"),
            row.Number("retained"),
            row.Number("passed")));

    // Advice 2L tells the gaining centre that the quantity has been reviewed already.
    private static void Pass(Centre centre, Move move, Requisition requisition, bool isReviewed)
    {
        var advice = isReviewed && requisition.Advice.IsBlank ? AdviceCode.QuantityConfirmed : requisition.Advice;
        var order = new Card($"A3{requisition.Card.Dic[2]}{move.OtherCentre}")
            .WithColumnsOf(requisition.Card, 7, 66)
            .Overlay(67, centre.Ric.Code)
            .With(RequisitionFields.Advice, advice.Code);
        foreach (var line in requisition.In(LineStatus.Unsourced, LineStatus.Backordered))
        {
            var image = line.Suffix.Length > 0 ? order.With(StockFields.Suffix, line.Suffix) : order;
            foreach (var card in Quantities.Spread(image, line.Nsn, line.Quantity))
            {
                OnwardCards.Add(centre.Db, move, card);
            }

            Journal.Decide(centre, requisition, line, LineStatus.Passed, Happening.Rejected);
            centre.Output.Count("lines passed to gaining centres");
        }

        RequisitionDemand.PostAndSave(centre, requisition);
    }

    private static void Save(Database db, Watched watched) => db.Execute(
        """
        REPLACE INTO onward_requisition (document, nsn, retained, passed, lines)
        VALUES (@Document, @Head, @Retained, @Passed, @Lines)
        """,
        watched);

    private sealed record Watched(DocumentNumber Document, Nsn Head, long Retained, long Passed, int Lines)
    {
        public static Watched Of(Nsn head, Requisition requisition)
        {
            var lines = requisition.In(LineStatus.Passed);
            var passed = Math.Min(requisition.DemandQuantity, lines.Sum(line => line.Quantity));
            return new(requisition.Document, head, requisition.DemandQuantity - passed, passed, lines.Count);
        }
    }
}
