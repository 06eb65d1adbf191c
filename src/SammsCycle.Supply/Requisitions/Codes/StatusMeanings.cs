namespace SammsCycle.Supply.Requisitions;

/// <summary>What a line's status means, in plain words.</summary>
internal static class StatusMeanings
{
    private static readonly Dictionary<LineStatus, string> Meanings = new()
    {
        [LineStatus.Unsourced] = "waiting for allocation",
        [LineStatus.Held] = "held for the item manager",
        [LineStatus.Validating] = "waiting for a management control activity to validate it",
        [LineStatus.Suspended] = "delayed by a violation",
        [LineStatus.Backordered] = "backordered",
        [LineStatus.Released] = "released to the depot",
        [LineStatus.Shipped] = "shipped",
        [LineStatus.ForceClosed] = "the depot has no record of action",
        [LineStatus.Buying] = "being bought for direct delivery",
        [LineStatus.OnContract] = "on contract for direct delivery",
        [LineStatus.Delivered] = "delivered by the contractor",
        [LineStatus.Cancelled] = "cancelled on request",
        [LineStatus.CancelledByReply] = "cancelled by the reply to a validation",
        [LineStatus.CancelledForNoReply] = "cancelled because a validation had no reply",
        [LineStatus.NotAvailable] = "not available, and its advice forbids a backorder",
        [LineStatus.NoFund] = "it has no fund code",
        [LineStatus.NoGfmContract] = "no valid GFM contract allows it",
        [LineStatus.OverGfmQuantity] = "over the GFM contract's quantity",
        [LineStatus.NoMcaAnswer] = "the management control activity did not answer",
        [LineStatus.NotIdentified] = "the item cannot be identified",
        [LineStatus.Passed] = "passed to the centre that now manages the item",
        [LineStatus.Obsolete] = "the item is obsolete",
        [LineStatus.Excessive] = "the quantity is excessive",
    };

    extension(LineStatus status)
    {
        public string Meaning => Meanings.GetValueOrDefault(status, "rejected");
    }
}
