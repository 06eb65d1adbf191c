using Dapper;
using SammsCycle.Supply.Requisitions;
using SammsCycle.Supply.Stock;

namespace SammsCycle.Supply.Gfm;

/// <summary>The centre's request for the validation of a requisition, and what it has since told the MCA.</summary>
[method: ExplicitConstructor]
internal sealed record GfmRequest(DocumentNumber Document, string Suffix, Card Card, DateOnly Asked)
{
    /// <summary>The MCA's answer, or status DR if none came; empty while one is awaited.</summary>
    public string Advice { get; init; } = "";

    /// <summary>The quantity that the MCA holds against the contract.</summary>
    public long Standing { get; init; }

    public long Shipped { get; init; }

    /// <summary>When the acknowledgment of a shipment is overdue.</summary>
    public DateOnly? FollowUp { get; init; }

    public bool IsOpen { get; init; } = true;

    /// <summary>What DRAs and DRBs have said that the contractor received.</summary>
    public long Acknowledged { get; init; }

    /// <summary>When it was last looked at for release orders that are still unconfirmed.</summary>
    public DateOnly Checked { get; init; } = Asked;

    public bool IsPostPost => Card.Text(OffLineShipment.DirectedAction) == OffLineShipment.PostPost;

    public Ric Mca => Card.Get(HouseFields.To);
}

/// <summary>The centre's requests to management control activities (213201b).</summary>
[Owns("gfm_request")]
internal static class GfmRequests
{
    /// <summary>Sends an AX1 for each GFM requisition that has come in.</summary>
    public static void Ask(Centre centre)
    {
        foreach (var (kind, card) in GfmArrivals.Take(centre.Db))
        {
            if (kind == ArrivalKind.Repeated)
            {
                McaExceptions.Duplicates.List(
                    centre.Output, card, Vrc.Duplicate.Code, "THE DOCUMENT IS ALREADY ON RECORD");
                continue;
            }

            var mca = DirectiveNumbers.McaFor(centre, card.Text(StockFields.Distribution));
            var request = McaCards.Image(centre.Ric, ValidationRequest.Layout.Dic, mca, card)
                .WithText(StockFields.Suffix, RequisitionFields.ArrivingSuffixOf(card))
                .With(OffLineShipment.DirectedAction, kind == ArrivalKind.Shipped ? OffLineShipment.PostPost : null);
            var suffix = RequisitionFields.ArrivingSuffixOf(card);
            Save(centre.Db, new GfmRequest(DocumentNumber.On(card), suffix, request, centre.Date));
            McaCards.Pass(centre, request);
            if (mca != centre.Ric && kind == ArrivalKind.Waiting)
            {
                CustomerStatus.Echo(centre, card, StatusCode.Delayed);
            }
        }
    }

    public static List<GfmRequest> Open(DatabaseReader db) => Read(db, "is_open");

    public static List<GfmRequest> Under(DatabaseReader db, DocumentNumber document) =>
        Read(db, "document = @document", new { document });

    /// <summary>Those with a shipment whose acknowledgment is overdue.</summary>
    public static List<GfmRequest> Unacknowledged(DatabaseReader db, DateOnly today) =>
        Read(db, "follow_up <= @today", new { today });

    public static void Save(Database db, GfmRequest request) => db.Execute(
        """
        REPLACE INTO gfm_request (
            document, suffix, card, asked, advice, standing, shipped, follow_up, is_open, received, checked)
        VALUES (
            @Document, @Suffix, @Card, @Asked, @Advice, @Standing, @Shipped, @FollowUp, @IsOpen, @Acknowledged,
                @Checked)
        """,
        request);

    public static int DropFinished(Database db, ReusedNumbers numbers) => db.Execute(
        $"DELETE FROM gfm_request WHERE NOT is_open AND follow_up IS NULL AND {numbers.IsFormerUseSql("asked")}");

    private static List<GfmRequest> Read(DatabaseReader db, string condition, object? parameters = null) =>
        db.Query<GfmRequest>(
            $"""
            SELECT document, suffix, card, asked, advice, standing, shipped, follow_up, is_open,
                   received AS acknowledged, checked
            FROM gfm_request WHERE {condition} ORDER BY document, suffix
            """,
            parameters);
}
