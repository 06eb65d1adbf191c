using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Stock;
using static SammsCycle.Supply.Requisitions.DiscrepancyFields;

namespace SammsCycle.Supply.Requisitions;

/// <summary>
/// ZDR: a depot's balance or transaction discrepancy report (DLA Form 1301), or word that one is completed.
/// </summary>
internal sealed class DiscrepancyReport() : CardType(RequisitionsSubsystem.Discrepancies, Layout)
{
    public static readonly Listing<Entry> Listing =
        new("DLA-1301", "Depot balance and transaction discrepancy research", new Columns<Entry>()
        .Text("depot", entry => entry.Report.Text(StockFields.Depot))
        .Text("control_number", entry => entry.Report.Text(ControlNumber))
        .Text("reason", entry => entry.Report.Text(Reason))
        .Text("nsn", entry => entry.Report.Get(HouseFields.Nsn))
        .Text("document", entry => entry.Report.Text(StockFields.Document))
        .Text("category", entry => entry.Finding.Category)
        .Text("finding", entry => entry.Finding.Text)
        .Text("card", entry => entry.Correction).Captioned("CORRECTING CARD").OnNewLine())
        {
            PageBy = "depot",
            Source = "project; the number is the form's",
        };

    private const string Complete = "CL";

    private static readonly Field<PurposeCode?> Purpose = StockFields.Purpose.At("purpose", 65).Optional();
    private static readonly Field<ConditionCode?> Condition = StockFields.Condition.At("condition", 66).Optional();
    private static readonly Field<string?> Action = HouseFields.Action(Complete).Optional();

    private static readonly Layout Layout = new(
        "ZDR", "Depot balance and transaction discrepancy report", Standing.Project,
        "The reasons are appendix E-259 P's; the card is ours. A blank purpose or condition is A. "
        + "Action CL, with the depot and control number, marks a report completed.",
        [
            HouseFields.To, HouseFields.Nsn.Optional(), HouseFields.Unit.Optional(), Quantities.Positive.Optional(),
            StockFields.Document.Optional(), StockFields.Suffix, ControlNumber, Reason, Reported, Letter, Purpose,
            Condition, StockFields.Depot, Month, HouseFields.Orc, Action,
        ]);

    public override void Edit(CardEdit card, CentreView centre)
    {
        card.RequireDepot(centre.Db, StockFields.Depot);
        if (!card.Has(Action))
        {
            card.RequireFilled(card.Card.Text(Reason) is "A-8" or "A-10"
                ? [HouseFields.Nsn]
                : [HouseFields.Nsn, Quantities.Positive, StockFields.Document, Reason]);
            card.FindItem(centre.Db);
        }

        if (!card.HasFaults && DiscrepancyRegister.IsOpen(centre.Db, card.Card) != card.Has(Action))
        {
            var (reason, cause) = card.Has(Action) ? (Vrc.NoSuchRecord, "no open report") : (Vrc.Duplicate, "a report");
            card.Reject(ControlNumber, reason, $"the register has {cause} of this depot under this number");
        }
    }

    public override void Post(Card card, Centre centre)
    {
        if (card.Has(Action))
        {
            DiscrepancyRegister.Complete(centre.Db, centre.Date, card);
            return;
        }

        var account = new Account(
            card.Get(HouseFields.Nsn),
            card.Get(StockFields.Depot),
            card.Get(Purpose) ?? PurposeCode.GeneralIssue,
            card.Get(Condition) ?? ConditionCode.Serviceable);
        var finding = new DiscrepancyResearch(centre, card, account).Find();
        DiscrepancyRegister.Add(centre.Db, centre.Date, card, finding);
        foreach (var correction in finding.Corrections.DefaultIfEmpty())
        {
            centre.Output.Print(Listing, new Entry(card, finding, correction));
        }
    }

    public sealed record Entry(Card Report, Finding Finding, Card? Correction);
}
