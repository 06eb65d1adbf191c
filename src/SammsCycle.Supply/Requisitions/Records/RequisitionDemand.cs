using SammsCycle.Supply.Demand;

namespace SammsCycle.Supply.Requisitions;

/// <summary>A requisition's place in the demand history. What stands there is worked out afresh, so it cannot be posted twice.</summary>
internal static class RequisitionDemand
{
    public const string Conus = "CONUS";
    public const string Overseas = "OVERSEAS";

    /// <summary>The Service of a document number, as appendix F-67A groups them under line 2D.</summary>
    public static string ServiceOf(string document) => document switch
    {
        ['A' or 'B' or 'C' or 'W', ..] or ['H', 'X', '3' or '5', ..] => "A",
        ['N' or 'P' or 'Q' or 'R' or 'V', ..] => "N",
        ['D' or 'E' or 'F' or 'J', ..] or ['H', 'X', '2' or '4', ..] => "F",
        ['K' or 'L' or 'M', ..] => "M",
        ['Z', ..] => "Z",
        ['S' or 'U', ..] => "S",
        _ => "O",
    };

    /// <summary>A blank or invalid demand code is R (appendix F-114). GFM has a forecast of its own, so it never recurs.</summary>
    public static string CodeOf(Card card) =>
        GfmRequisitions.IsGfm(card) ? "N"
        : card.Text(RequisitionFields.DemandCode) is [var code] text && RequisitionFields.IsDemandCode(code) ? text
        : DemandSource.Recurring;

    public static DemandSource SourceOf(Card card, Nsn nsn, string location) => new(
        nsn, location, ServiceOf(card.Text(RequisitionFields.Document)), CodeOf(card), char.IsAsciiDigit(card.Dic[2]) ? Overseas : Conus);

    /// <summary>Demand counts from the first supply decision, which gives it its location, and in the month of that decision.</summary>
    public static void Settle(Centre centre, Requisition requisition)
    {
        if (requisition.DemandLocation.Length == 0 || requisition.Nsn is not { } nsn
            || (requisition.Card.Dic[1] == '3' && centre.Db.Exists("SELECT 1 FROM passed_requisition WHERE document = ?1", requisition.Document)))
        {
            return;
        }

        var (posted, wanted) = (requisition.DemandQuantity, requisition.Lines.Where(IsDemand).Sum(line => line.Quantity));
        if (wanted != posted)
        {
            requisition.DemandMonth ??= YearMonth.Of(centre.Date);
            requisition.DemandQuantity = wanted;
            DemandPosting.Add(
                centre.Db, SourceOf(requisition.Card, nsn, requisition.DemandLocation), requisition.DemandMonth.Value,
                wanted - posted, Math.Sign(wanted) - Math.Sign(posted));
        }
    }

    // A quantity that was turned away for want of stock was still wanted.
    private static bool IsDemand(RequisitionLine line) =>
        line.Status is Status.NotAvailable || !(Status.IsCancelled(line.Status) || line.Status is Status.Held or ['C', _]
            or Status.Validating or Status.NoGfmContract or Status.OverGfmQuantity or Status.NoMcaAnswer);
}
