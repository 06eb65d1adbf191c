using SammsCycle.Supply.Demand;

namespace SammsCycle.Supply.Requisitions;

/// <summary>
/// A requisition's place in the demand history. What stands there is worked out afresh, so it cannot be posted twice.
/// </summary>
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
        RequisitionFile.Save(centre.Db, centre.Date, requisition);
    }

    /// <summary>
    /// Takes a losing centre's word on a requisition. The history has its demand already, so only what has been
    /// cancelled or added there is posted, and what is passed on becomes the demand of the lines here.
    /// </summary>
    public static void TakeOver(Centre centre, DemandHandover word, bool orderFollows)
    {
        var known = PassedOrders.Find(centre.Db, word.Document);
        if (known is { IsLeftAlone: true })
        {
            return;
        }

        var requisition = RequisitionFile.Find(centre.Db, word.Document);
        if (known is null && word.Month is not null && requisition is { DemandQuantity: > 0, Card.Dic: ['A', '3', _] })
        {
            // The order overtook the package, and was posted as new demand.
            var postedIn = requisition.DemandMonth!.Value;
            Change(centre, requisition.Card, SourceOf(requisition), postedIn, requisition.DemandQuantity, wanted: 0);
            (requisition.DemandQuantity, requisition.DemandMonth, requisition.DemandLocation) = (0, null, "");
            RequisitionFile.Save(centre.Db, centre.Date, requisition);
        }

        var brought = known?.Brought ?? 0;
        if (word.Month is { } month)
        {
            var here = brought + (requisition?.DemandQuantity ?? 0);
            var source = SourceOf(word.Card, word.Card.Get(HouseFields.Nsn), word.Location);
            Change(centre, word.Card, source, month, word.Before + here, word.Retained + word.Passed + here);
        }

        var code = CodeOf(word.Card).Code;
        PassedOrders.Save(
            centre.Db, new(word.Document, word.Month, word.Location, code, word.Retained, brought + word.Passed));
        if (requisition is not null && !orderFollows)
        {
            // An order that overtook its package may have been held for what the losing centre had already reviewed.
            foreach (var line in requisition.In(LineStatus.Held))
            {
                Journal.Note(centre, Happening.Reentered, requisition, line, line.Status.Code);
                line.Code = "";
                AllocationQueue.Submit(line);
            }

            PostAndSave(centre, requisition);
        }
    }

    private static DemandSource SourceOf(Requisition requisition) =>
        SourceOf(requisition.Card, requisition.Nsn!.Value, requisition.DemandLocation);

    // Demand counts from the first supply decision, which gives it its location, and in the month of that decision.
    private static void Post(Centre centre, Requisition requisition)
    {
        var passed = PassedOrders.Of(centre.Db, requisition);
        if (passed is { Month: not null } && requisition.DemandMonth is null)
        {
            (requisition.DemandMonth, requisition.DemandLocation) = (passed.Month, passed.Location);
        }

        if (requisition.DemandLocation.Length == 0 || requisition.Nsn is null || passed is { IsLeftAlone: true })
        {
            return;
        }

        var posted = requisition.DemandQuantity + (passed?.Brought ?? 0);
        var wanted = requisition.DemandQuantity = requisition.Lines.Where(IsDemand).Sum(line => line.Quantity);
        if (passed is { Brought: not 0 })
        {
            PassedOrders.Save(centre.Db, passed with { Brought = 0 });
        }

        if (wanted != posted)
        {
            var month = requisition.DemandMonth ??= YearMonth.Of(centre.Date);
            var source = SourceOf(requisition);
            source = passed is null ? source : source with { DemandCode = new(passed.DemandCode) };
            var elsewhere = passed?.Retained ?? 0;
            Change(centre, requisition.Card, source, month, posted + elsewhere, wanted + elsewhere);
        }
    }

    // A requisition counts once in the frequency, for as long as any of it is wanted.
    private static void Change(Centre centre, Card card, DemandSource source, YearMonth month, long posted, long wanted)
    {
        var document = DocumentNumber.On(card);
        var change = new DemandChange(source, month, document, wanted - posted, Remaining: wanted);
        if (wanted == posted || (MayBePlanned(card) && PlannedIssues.TryPost(centre.Db, change)))
        {
            return;
        }

        var frequency = Math.Sign(wanted) - Math.Sign(posted);
        if (wanted < posted && DemandMaintenance.IsTooOldToReduce(month, centre.Date))
        {
            DemandMaintenance.Queue(centre, source, month, wanted - posted, frequency, document.Code);
        }
        else
        {
            DemandPosting.Add(centre.Db, source, month, wanted - posted, frequency);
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
