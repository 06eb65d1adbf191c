using SammsCycle.Batch.Configuration;

namespace SammsCycle.Supply.Stock;

internal static class StockSubsystem
{
    public const string Dues = "dues-in";
    public const string Movements = "stock-movements";

    public static Subsystem Parts(ReservedOfDueIn reservedOf, Setting cameWithShortReceipts) => new("Stock")
    {
        PostingSteps =
        [
            new(Dues, "Posts dues-in, and contracting's awards, amendments and shipment notices."),
            new(Movements, "Posts receipts, local issues and adjustments."),
        ],
        Steps = [Centre.Step("lead-time-update", "Weighs actual lead times into those on record.", LeadTimeUpdate.Run)],
        Cards = () =>
        [
            new FreezeChange(),
            new ProcurementDueIn(),
            new OtherDueIn(),
            new Receipt(cameWithShortReceipts),
            new Adjustment(),
            new Reclassification(),
            new DueInInquiry(reservedOf),
            new HistoryInquiry(),
        ],
        Sends = () => [ReceiptNotice.Procurement, ReceiptNotice.Other],
        Listings = () => [HistoryInquiry.Listing, LeadTimeUpdate.Listing, DueInInquiry.Listing],
        ChangeUnit = StockUnits.Change,
        Files = () => [DueInFile.File, TransactionHistory.File],
        Proofs =
        [
            new("each balance is its opening balance plus its history", TransactionHistory.Imbalances),
            new("each due-in's received total is the sum of its receipts", DueInFile.Imbalances),
            new("the money committed each day is the sum of its buys", Commitments.Imbalances),
        ],
    };
}
