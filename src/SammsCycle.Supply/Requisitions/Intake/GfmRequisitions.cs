using SammsCycle.Supply.Stock;

namespace SammsCycle.Supply.Requisitions;

/// <summary>
/// What sets a requisition for government furnished materiel apart (213104). The GFM subsystem validates it.
/// </summary>
internal static class GfmRequisitions
{
    public static readonly ReasonCode NotModifiable =
        new("XM", "A modifier may not make this change to GFM", Standing.Project);

    private static readonly Field[] Fixed =
        [
            RequisitionFields.Media,
            StockFields.SupplementaryAddress,
            StockFields.Signal,
            StockFields.Fund,
            StockFields.Distribution,
        ];

    public static bool IsGfm(Card card) => ProjectCode.On(card).IsGfm;

    /// <summary>Materiel for manufacture is dropped as D7H, and for a service contract as D7L (213701).</summary>
    public static string IssueDic(Requisition requisition)
    {
        if (ProjectCode.On(requisition.Card) == ProjectCode.GfmForServices)
        {
            return MovementDic.GfmForServices;
        }

        return IsGfm(requisition.Card) || requisition.Purpose == PurposeCode.Gfm
            ? MovementDic.GfmForManufacture
            : MovementDic.GeneralIssue;
    }

    /// <summary>
    /// A direct delivery is in no balance, so finance gets a receipt and an issue that cancel out (213501a). 213402b
    /// adds two projects.
    /// </summary>
    public static void ReportDirectDelivery(Centre centre, Requisition requisition, RequisitionLine line, long quantity)
    {
        var dic = ProjectCode.On(requisition.Card).IsReportedAsGfm ? MovementDic.GfmForServices : IssueDic(requisition);
        if (new MovementDic(dic).IsGfmIssue)
        {
            var issue = CustomerStatus.ImageOf(dic, centre.Ric, requisition, line)
                .With(MovementCard.Day, JulianDates.Ddd(centre.Date));
            var receipt = issue.With(Layout.DicField, "D4S")
                .Overlay(30, $"{line.Contract,-15}{line.ContractLine,-9}")
                .Overlay(60, "  ");
            CustomerStatus.Send(centre.Output, receipt, line.Nsn, quantity);
            CustomerStatus.Send(centre.Output, issue, line.Nsn, quantity);
        }

        if (IsGfm(requisition.Card) && line.Nsn is { } nsn)
        {
            var from = GfmNotices.Outside(nsn, centre.Ric);
            GfmNotices.Add(centre.Db, GfmNotices.DeliveredDirect, from, -quantity, requisition.Document.Code);
        }
    }

    /// <summary>GFM that has already been shipped comes out of reserved stock, if its depot holds enough.</summary>
    public static PurposeCode PurposeOf(DatabaseReader db, Card card) =>
        IsGfm(card) && OffLineShipment.ShippedBy(card) is { } depot && RequisitionFields.NsnOf(card) is { } nsn
        && card.TryGet(Quantities.Positive, out var quantity)
        && NirBalances.OnHand(db, new Account(nsn, depot, PurposeCode.Gfm, ConditionCode.Serviceable)) >= quantity
            ? PurposeCode.Gfm
            : PurposeCode.GeneralIssue;

    /// <summary>On GFM, a blank on a modifier does not clear what 213104k forbids it to change.</summary>
    public static bool MustKeep(Requisition requisition, Field field) =>
        (IsGfm(requisition.Card) || requisition.Purpose == PurposeCode.Gfm)
        && (Fixed.Contains(field) || field.Name == StockFields.Project.Name);

    /// <summary>
    /// 213104k. Nor may a modifier take a requisition into or out of GFM, past its validation or its account.
    /// </summary>
    public static void EditModifier(CardEdit card, Requisition requisition)
    {
        if (IsGfm(requisition.Card) || requisition.Purpose == PurposeCode.Gfm)
        {
            foreach (var field in Fixed.Where(field =>
                card.Has(field) && card.Card.Text(field) != requisition.Card.Text(field)))
            {
                card.Reject(
                    field,
                    NotModifiable,
                    "on GFM only the project, priority, advice and required delivery date may change");
            }

            if (card.Has(StockFields.Project) && !IsGfm(card.Card))
            {
                card.Reject(
                    StockFields.Project, NotModifiable, "GFM must keep one of its own projects: 2G7, 2G8, 3G5 or 3G8");
            }
        }
        else if (IsGfm(card.Card))
        {
            card.Reject(
                StockFields.Project, NotModifiable, "the requisition was not for GFM; cancel it, and send a new one");
        }
    }
}
