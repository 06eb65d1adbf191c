using SammsCycle.Supply.Demand;

namespace SammsCycle.Supply.Requisitions;

/// <summary>
/// A requisition's place in the demand history. What stands there is worked out afresh, so it cannot be posted twice.
/// </summary>
[Owns("passed_requisition")]
internal static class RequisitionDemand
{
    public const string Conus = "CONUS";
    public const string Overseas = "OVERSEAS";

    /// <summary>
    /// A sale under a cooperative logistics arrangement (V in column 35), unless column 72 says it is not programmed.
    /// </summary>
    public static bool IsProgrammedSale(Card card) =>
        card.Columns(35, 35) is "V" && card.Columns(72, 72) is not "2" && DocumentNumber.On(card).IsForeignSale;

    /// <summary>
    /// The Service in the demand history, which also tells civil agencies and direct sales abroad apart.
    /// </summary>
    public static string HistoryServiceOf(Card card) => DocumentNumber.On(card) switch
    {
        { Code: [>= '0' and <= '9', >= '0' and <= '9', ..] agency } => agency[..2],
        { IsForeignSale: true, Code: [var service, ..] } when !IsProgrammedSale(card) =>
            service switch { 'D' => "EO", 'K' or 'P' => "PO", _ => "CO" },
        var document => document.Service,
    };

    /// <summary>Records a requisition for a part number, or for a stock number that is not in the catalogue.</summary>
    public static void PostNonNsn(Centre centre, Card card, long quantity)
    {
        var (cage, part) =
            NonNsnFile.Identify(card.Text(RequisitionFields.StockNumber), RequisitionFields.NsnOf(card) is not null);
        NonNsnFile.Add(centre.Db, new NonNsnDemand(
            card.Text(RequisitionFields.Document), part, cage, HistoryServiceOf(card), centre.Date,
            card.Text(HouseFields.Unit), quantity));
    }

    /// <summary>
    /// A blank or invalid demand code is R (appendix F-114). GFM has a forecast of its own, so it never recurs.
    /// </summary>
    public static Recurrence CodeOf(Card card)
    {
        if (GfmRequisitions.IsGfm(card))
        {
            return Recurrence.Nonrecurring;
        }

        return card.Text(RequisitionFields.DemandCode) is [var code] text && RequisitionFields.IsDemandCode(code)
            ? new Recurrence(text)
            : Recurrence.Recurring;
    }

    public static DemandSource SourceOf(Card card, Nsn nsn, string location) => new(
        nsn, location, HistoryServiceOf(card), CodeOf(card), RequisitionDic.On(card).IsOverseas ? Overseas : Conus);

    /// <summary>Brings the demand history into step with the requisition's lines, and saves the requisition.</summary>
    public static void PostAndSave(Centre centre, Requisition requisition)
    {
        Post(centre, requisition);
        RequisitionFile.Save(centre, requisition);
    }

    /// <summary>
    /// Notes a backorder that comes with a reassigned item. Its demand came too, and is not to be posted again.
    /// </summary>
    public static void NotePassed(Database db, DocumentNumber document) =>
        db.Execute("INSERT OR IGNORE INTO passed_requisition (document) VALUES (@document)", new { document });

    private static bool WasPassed(DatabaseReader db, Requisition requisition) =>
        RequisitionDic.On(requisition.Card).IsPassingOrder
        && db.HotAny("SELECT 1 FROM passed_requisition WHERE document = ?1", requisition.Document);

    // Demand counts from the first supply decision, which gives it its location, and in the month of that decision.
    private static void Post(Centre centre, Requisition requisition)
    {
        if (requisition.DemandLocation.Length == 0
            || requisition.Nsn is not { } nsn
            || WasPassed(centre.Db, requisition))
        {
            return;
        }

        var posted = requisition.DemandQuantity;
        var wanted = requisition.Lines.Where(IsDemand).Sum(line => line.Quantity);
        if (wanted != posted)
        {
            requisition.DemandMonth ??= YearMonth.Of(centre.Date);
            requisition.DemandQuantity = wanted;
            var source = SourceOf(requisition.Card, nsn, requisition.DemandLocation);
            var month = requisition.DemandMonth.Value;
            var frequency = Math.Sign(wanted) - Math.Sign(posted);
            var change = new DemandChange(source, month, requisition.Document, wanted - posted, Remaining: wanted);
            if (MayBePlanned(requisition.Card) && PlannedIssues.TryPost(centre.Db, change))
            {
                return;
            }

            if (wanted < posted && DemandMaintenance.IsTooOldToReduce(month, centre.Date))
            {
                DemandMaintenance.Queue(centre, source, month, wanted - posted, frequency, requisition.Document.Code);
            }
            else
            {
                DemandPosting.Add(centre.Db, source, month, wanted - posted, frequency);
            }
        }
    }

    // A customer who codes a demand R says that it is ordinary, and one coded P belongs to a special program.
    private static bool MayBePlanned(Card card) =>
        card.Text(RequisitionFields.DemandCode) is var code
        && (code.Length == 0 || code == Recurrence.Nonrecurring.Code)
        && !GfmRequisitions.IsGfm(card);

    // A quantity that was turned away for want of stock was still wanted.
    private static bool IsDemand(RequisitionLine line) =>
        line.Status == LineStatus.NotAvailable
        || !(line.Status.IsCancelled
            || line.Status.IsRejection
            || line.Status.IsAnyOf(LineStatus.Held, LineStatus.Validating));
}
