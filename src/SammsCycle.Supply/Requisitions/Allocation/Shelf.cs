using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Stock;

namespace SammsCycle.Supply.Requisitions;

/// <summary>A balance that may be issued, and its depot's place in the item's storage pattern.</summary>
internal sealed class Lot(IRequestedItem item, Account account, long quantity, int depotRank)
{
    public IRequestedItem Item { get; } = item;

    public Account Account { get; } = account;

    public int DepotRank { get; } = depotRank;

    public long Quantity { get; set; } = quantity;

    /// <summary>
    /// What a Navy stock point keeps for its own customers, while any other depot can fill the requisition.
    /// </summary>
    public long ControlLevel { get; init; }

    /// <summary>It fills only requisitions for its own item.</summary>
    public bool IsConditionalSubstitute { get; init; }

    /// <summary>The requisitions that its depot has denied, while a count is awaited.</summary>
    public IEnumerable<DocumentNumber> DeniedTo { get; set; } = [];
}

/// <summary>A family's issuable stock, and the rule for which of it fills a requisition.</summary>
internal sealed class Shelf(List<Lot> lots)
{
    public long Total(PurposeCode purpose) =>
        lots.Where(lot => lot.Account.Purpose == purpose).Sum(lot => lot.Quantity);

    /// <summary>What the books show, and a requisition may not have until it has been counted.</summary>
    public long DeniedTo(Requisition requisition) =>
        lots.Where(lot => lot.DeniedTo.Contains(requisition.Document)).Sum(lot => lot.Quantity);

    /// <summary>
    /// The lots that a requisition may draw on. Advice 2B and 2J forbid a substitute, and so does another unit of
    /// issue.
    /// </summary>
    public List<Lot> For(Requisition requisition, IRequestedItem asked)
    {
        var maySubstitute = requisition.AllowsSubstitute;
        return lots.FindAll(lot => lot.Quantity > 0 && lot.Account.Purpose == requisition.Purpose
            && (lot.Item.Nsn == asked.Nsn
                || (maySubstitute && !lot.IsConditionalSubstitute && lot.Item.Unit == asked.Unit))
            && !lot.DeniedTo.Contains(requisition.Document));
    }

    /// <summary>
    /// The item asked for comes before its substitutes, and members before the head, to use up old stock. Among an
    /// item's lots, one that fills the whole quantity comes first, then one that stays at its control level, then the
    /// best condition and the preferred depot.
    /// </summary>
    public static Lot? Choose(List<Lot> lots, Nsn asked, long quantity) =>
        lots.Where(lot => lot.Quantity > 0).MinBy(lot => (
            lot.Item.Nsn != asked,
            lot.Item.IsFamilyHead,
            lot.Item.Nsn,
            lot.Quantity < quantity,
            lot.ControlLevel > Math.Max(0, lot.Quantity - quantity),
            lot.Account.Condition.Rank,
            lot.DepotRank,
            lot.Account.Location));
}
