using SammsCycle.Supply.Stock;

namespace SammsCycle.Supply.Requisitions;

/// <summary>AF_: asks for a requisition's status.</summary>
internal sealed class Followup() : CardType(RequisitionsSubsystem.Followups, Layout)
{
    private static readonly Layout Layout = RequisitionFields.Image(
        "AF_", "Followup", Standing.Standard, "An image of the requisition. The centre sends a depot an AF6.",
        [HouseFields.To, .. RequisitionFields.Identifying(Quantities.OrZero.Optional())]);

    /// <summary>
    /// Sends the status of each line. A depot that has not shipped is asked why, or sent the order that it never had.
    /// </summary>
    public static void Answer(Centre centre, Card card, Requisition requisition)
    {
        Journal.Note(centre, Happening.Followup, card);
        var lines = requisition.NamedBy(card);
        CustomerStatus.Answer(centre, card, requisition, lines);
        foreach (var line in lines.Where(line => line.Status == LineStatus.Released))
        {
            OrderFollowups.Chase(centre, requisition, line);
            RequisitionFile.Save(centre.Db, centre.Date, requisition);
        }
    }

    public override bool IsInquiry(Card card) => true;

    public override void Post(Card card, Centre centre)
    {
        if (RequisitionFile.Of(centre.Db, card) is { } requisition)
        {
            Answer(centre, card, requisition);
            return;
        }

        Journal.Note(centre, Happening.Followup, card, StatusCode.NoRecord.Code);
        CustomerStatus.Echo(centre, card, StatusCode.NoRecord);
    }
}
