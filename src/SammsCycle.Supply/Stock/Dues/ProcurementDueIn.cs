using SammsCycle.Supply.Catalog;

namespace SammsCycle.Supply.Stock;

/// <summary>DD_: a due-in under a procurement instrument.</summary>
internal sealed class ProcurementDueIn() : DueInCard(Layout, LosingManager)
{
    private const char CommercialRepair = 'M';

    private static readonly Field<Ric?> LosingManager =
        Field.Ric("losing_manager", 51).Else(Vrc.LocationInvalid).Optional();

    private static readonly Layout Layout =
        LayoutOf("DD_", "Due-in, procurement instrument source", StockFields.Line, LosingManager, StockFields.Call);

    protected override void EditKind(CardEdit card, CentreView centre, Item? item, bool isReversal)
    {
        var kind = card.Card.Dic[2];
        if (kind is not (CommercialRepair or Reassignment) && !(isReversal && kind is 'S' or 'U' or 'V' or 'Z'))
        {
            card.Reject(
                Cards.Layout.DicField,
                Vrc.DicInvalid,
                "only DDM (repair) and DDX (reassignment) open a due-in; "
                    + "DDS, DDU, DDV and DDZ reverse one, and a new contract comes by a YPA");
        }

        if (kind == CommercialRepair)
        {
            EditDistribution(card);
        }

        if (card.Card.Text(StockFields.Document) is { Length: > 0 and < 13 })
        {
            card.Reject(StockFields.Document, "a contract number fills columns 30-42");
        }

        // The appendix gives a depot that is not ours both codes.
        if (card.Has(StockFields.Depot))
        {
            var depot = StockFields.Depot with { Reason = Vrc.LocationInvalid };
            card.Require(depot);
            card.RequireDepot(centre.Db, depot);
        }

        if (kind == Reassignment && card.Has(LosingManager) && card.Has(StockFields.Call))
        {
            card.Reject(
                StockFields.Call, Vrc.LocationInvalid, "a card that names a losing manager takes no call number");
        }
    }

    // Paragraph 4l: only a due-in that was opened again for a discrepant shipment, which here is by the reversal of its
    // receipt. What a DDM or a DDX has opened can also be taken back. Any other contract changes by a YPE.
    protected override long Reversible(DueIn due, DatabaseReader db)
    {
        if (due.Dic is ['D', 'D', _])
        {
            return due.Quantity;
        }

        var reopened = -TransactionHistory.Under(db, due.Nsn, StockFields.WithoutHyphens(due.Document))
            .Where(receipt => receipt.IsReversal && receipt.DueLine == due.Line)
            .Sum(receipt => receipt.Quantity);
        return Math.Clamp(reopened - due.Reversed, 0, due.Quantity);
    }

    protected override void Reverse(Centre centre, DueIn due, long quantity) =>
        Contracts.Cancel(centre, [due with { Reversed = due.Reversed + quantity }], quantity);

    protected override string LineOf(Card card) => card.Get(StockFields.Line);

    protected override DueInType TypeOf(Card card) => DueInType.Contract;
}
