using SammsCycle.Supply.Demand;
using SammsCycle.Supply.Stock;

namespace SammsCycle.Supply.Requisitions;

/// <summary>
/// D7_: a stock point has issued on its own authority. An issue to a customer is demand, so the card belongs here.
/// </summary>
internal sealed class LocalIssue() : MovementCard(Layout)
{
    private static readonly Layout Layout = LayoutOf(
        "D7_",
        "Issue",
        Standing.Unverified,
        "It follows D6_. D7A to D7D are issues to customers, and count as demand.",
        StockFields.Document,
        StockFields.SupplementaryAddress,
        StockFields.Signal,
        StockFields.Fund,
        RequisitionFields.Priority);

    public static bool IsToCustomer(Card card) => card.Dic[2] is >= 'A' and <= 'D';

    public override void Edit(CardEdit card, CentreView centre)
    {
        base.Edit(card, centre);
        if (!card.HasFaults && card.Get(Quantities.Signed) < 0 && RequisitionFile.Of(centre.Db, card.Card) is not null
            && Issued(centre.Db, card.Card).Sum(entry => entry.Quantity) < -card.Get(Quantities.Signed))
        {
            card.Reject(
                StockFields.Document,
                StockVrc.Unmatched,
                "the centre released this itself; deny it with an A6_, or cancel it");
        }
    }

    public override void Post(Card card, Centre centre)
    {
        base.Post(card, centre);
        var quantity = card.Get(Quantities.Signed);
        var at = StockFields.AccountOf(card);
        var earlier = quantity < 0 ? Issued(centre.Db, card) : [];
        Journal.Note(centre, Happening.LocalIssue, card, card.Text(StockFields.Management), at.Location.Code);
        if (IsToCustomer(card) && (quantity > 0 || earlier.Count > 0))
        {
            var first = earlier.FirstOrDefault();
            var remaining = Math.Max(0, earlier.Sum(entry => entry.Quantity) + quantity);
            var reversesAll = quantity < 0 && remaining == 0;
            var frequency = quantity > 0 || reversesAll ? Math.Sign(quantity) : 0;
            var source = RequisitionDemand.SourceOf(first?.Card ?? card, at.Nsn, at.Location.Code);
            var month = YearMonth.Of(first?.Date ?? centre.Date);
            var change = new DemandChange(source, month, DocumentNumber.On(card), quantity, remaining);
            if (!PlannedIssues.TryPost(centre.Db, change))
            {
                DemandPosting.Add(centre.Db, source, month, quantity, frequency);
            }
        }
    }

    protected override int Sign(Card card) => -1;

    private static List<RequisitionEvent> Issued(DatabaseReader db, Card card) =>
        EventFile.Of(db, DocumentNumber.On(card))
            .FindAll(entry =>
                entry.Kind == Happening.LocalIssue
                && StockFields.AccountOf(entry.Card!) == StockFields.AccountOf(card));
}
