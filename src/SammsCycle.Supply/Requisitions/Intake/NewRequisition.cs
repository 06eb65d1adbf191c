namespace SammsCycle.Supply.Requisitions;

/// <summary>
/// A0_, A3_ and A4_: a requisition, or one that another source has passed or referred to this centre.
/// </summary>
internal sealed class NewRequisition() : RequisitionCard(
    RequisitionsSubsystem.Arrivals,
    LayoutOf("A0_", "Requisition"),
    LayoutOf("A3_", "Passing order"),
    LayoutOf("A4_", "Referral order"))
{
    public override void Edit(CardEdit card, CentreView centre)
    {
        EditAsNew(card, centre.Db);
        if (RequisitionFile.Of(centre.Db, card.Card) is { IsSuspended: false } known
            && !IsFurtherPart(card.Card, known, centre.Db))
        {
            card.Reject(
                RequisitionFields.Document,
                Vrc.Duplicate,
                $"{known.Document} has been on record since {known.Received:O}");
        }
    }

    public override void Post(Card card, Centre centre) =>
        Admission.Admit(centre, card, RequisitionFile.Of(centre.Db, card));

    /// <summary>Another source may pass on a requisition in parts, each under a suffix of its own.</summary>
    public static bool IsFurtherPart(Card card, Requisition known, DatabaseReader db) =>
        RequisitionFields.ArrivingSuffixOf(card) is { Length: > 0 } suffix
        && card.Text(RequisitionFields.StockNumber) == known.Card.Text(RequisitionFields.StockNumber)
        && !known.Lines.Exists(line => line.Suffix == suffix)
        && !EventFile.Of(db, known.Document).Exists(entry => entry.Suffix == suffix && entry.Status != LineStatus.None);
}
