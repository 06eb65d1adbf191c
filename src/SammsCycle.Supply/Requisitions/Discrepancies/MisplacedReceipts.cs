using SammsCycle.Supply.Stock;

namespace SammsCycle.Supply.Requisitions;

/// <summary>
/// A receipt that was posted at the wrong depot is corrected by two cards. If only the new receipt is submitted, the
/// books would have it twice, so the reversal is posted with it. This is ours.
/// </summary>
internal static class MisplacedReceipts
{
    public static void Reverse(Centre centre)
    {
        foreach (var (report, received, reversal) in DiscrepancyRegister.AwaitingReversal(centre.Db))
        {
            var wrong = StockFields.AccountOf(reversal);
            var quantity = -reversal.Get(Quantities.Signed);
            var receipts = TransactionHistory.Of(centre.Db, wrong.Nsn)
                .Where(entry => entry.Movement.Kind.IsReceipt)
                .Where(entry => entry.Movement.Document == report.Text(StockFields.Document))
                .ToList();
            var isCorrected = receipts.Exists(entry =>
                entry.Date >= received
                && entry.Movement.Account.Location == report.Get(StockFields.Depot)
                && entry.Movement.Quantity > 0);
            if (!isCorrected)
            {
                continue;
            }

            DiscrepancyRegister.ForgetReversal(centre.Db, report);
            var isReversed = receipts.Exists(entry =>
                entry.Date >= received && entry.Movement.Account == wrong && entry.Movement.IsReversal);
            if (!isReversed)
            {
                Post(centre, report, reversal, hasStock: NirBalances.OnHand(centre.Db, wrong) >= quantity);
            }
        }
    }

    private static void Post(Centre centre, Card report, Card reversal, bool hasStock)
    {
        var depot = reversal.Get(StockFields.Depot);
        if (hasStock)
        {
            new Receipt().Post(reversal, centre);
        }

        var finding = hasStock
            ? $"ONLY THE RECEIPT WAS SUBMITTED, SO ITS POSTING AT {depot} HAS BEEN REVERSED"
            : $"STILL POSTED AT {depot} TOO, WHICH HAS TOO LITTLE TO REVERSE; ASK IT FOR A COUNT";
        centre.Output.Print(DiscrepancyReport.Listing, new(report, new Finding("", finding), null));
    }
}
