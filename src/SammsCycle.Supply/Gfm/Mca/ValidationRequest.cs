using SammsCycle.Supply.Requisitions;
using SammsCycle.Supply.Stock;

namespace SammsCycle.Supply.Gfm;

/// <summary>AX1: a centre, this one or another, asks the MCA whether a GFM requisition may be filled.</summary>
internal sealed class ValidationRequest() : CardType(GfmSubsystem.ControlCards, Layout)
{
    public static readonly Layout Layout = McaCards.LayoutOf(
        "AX1",
        "GFM validation request",
        "A 7 in column 77 says that it has already been shipped.",
        Quantities.Positive,
        McaCards.Sender,
        OffLineShipment.DirectedAction);

    public override void Post(Card card, Centre centre)
    {
        var db = centre.Db;
        var suffix = RequisitionFields.SuffixOf(card);
        var earlier = McaHistory.Validations(centre, card)
            .Find(each => each.Code.Length > 0 && RequisitionFields.SuffixOf(each.Card) == suffix);
        if (earlier is not null)
        {
            McaExceptions.Duplicates.List(centre.Output, card, earlier.Code, $"ANSWERED ON {earlier.Date:O}");
            McaCards.Pass(centre, earlier.Card.With(HouseFields.To, card.Get(McaCards.Sender)));
            return;
        }

        var contract = McaFile.OfMdn(db, card.Text(StockFields.Distribution));
        var approved =
            contract.Where(each => each.Nsn == McaCards.NsnOn(card)).Sum(each => McaHistory.Approved(db, each));
        var verdict = McaRules.Validate(card, contract, approved, centre.Date);
        if (ContractStanding.Of(centre, card.Text(StockFields.Distribution)) is { Closed: not null } closed)
        {
            verdict = new Verdict(McaRules.NoContract, 0, closed.Obstacle.ToUpperInvariant());
            centre.Output.Tell(AwardHolds.Refused, DocumentNumber.On(card), verdict.Cause);
        }

        var allowed = Quantities.Fitting(McaCards.NsnOn(card), verdict.Quantity);
        var answer = McaCards.Image(centre.Ric, ValidationResponse.Layout.Dic, card.Get(McaCards.Sender), card)
            .With(ValidationResponse.Advice, verdict.Advice);
        answer = verdict.Advice == McaRules.InPart ? answer.With(Quantities.OrZero, allowed) : answer;
        McaHistory.Note(centre.Db, centre.Date, McaEventType.Validation, card);
        McaHistory.Note(
            centre.Db, centre.Date, McaEventType.Validation, answer, verdict.Advice, allowed, verdict.Cause);
        McaCards.Pass(centre, answer);
        if (verdict.Advice != McaRules.Authorized)
        {
            McaExceptions.Unauthorized.List(centre.Output, card, verdict.Advice, verdict.Cause);
        }
    }
}
