using SammsCycle.Supply.Catalog;

namespace SammsCycle.Supply.Stock;

/// <summary>A receipt is always posted. One that may be a mistake is also put before a person. This is ours.</summary>
internal static class DoubtfulReceipts
{
    private const decimal MostShareOver = 0.1m;
    private const int DaysForAnUndatedRepeat = 7;

    /// <summary>Looks at a receipt before it is posted. A reversal answers the doubt about its document.</summary>
    public static void Note(Centre centre, Movement receipt, List<DueIn> dues)
    {
        var nsn = receipt.Account.Nsn;
        if (receipt.IsReversal)
        {
            Notices.Delete(centre.Db, WorkKind.Receipt, nsn, receipt.Document);
        }
        else if ((RepeatOf(centre, receipt) ?? OverReceipt(receipt, dues) ?? Unmatched(centre, receipt, dues))
            is { } doubt)
        {
            Notices.Save(
                centre.Db, new Notice(WorkKind.Receipt, nsn, receipt.Document, centre.Date, receipt.Quantity, doubt));
            centre.Output.Count("receipts in doubt");
        }
    }

    // A further delivery of the same size is dated after the first was posted.
    private static string? RepeatOf(CentreView centre, Movement receipt)
    {
        var dated = MovementCard.DayOf(receipt.Source!, centre.Date) ?? centre.Date.AddDays(-DaysForAnUndatedRepeat);
        var alike = TransactionHistory.ReceivedByDay(centre.Db, receipt, from: dated)
            .Find(day => day.Quantity > 0 && day.Quantity % receipt.Quantity == 0);
        return alike is null
            ? null
            : $"The receipt of {receipt.Quantity} under {receipt.Document} repeats one posted on {alike.Date:O}.";
    }

    // An import does not know the numbers of the orders, so their receipts cannot find its due-in.
    private static string? Unmatched(CentreView centre, Movement receipt, List<DueIn> dues) =>
        dues.Count == 0 && receipt.Kind.IsReceiptFromProcurement
        && DueInFile.Under(centre.Db, receipt.Account.Nsn, DueIn.Imported).Sum(due => due.Quantity) is > 0 and var open
            ? $"{receipt.Quantity} came under {receipt.Document}, which has no due-in, and {open} are still due under "
                + $"{DueIn.Imported}. If it is the same order, import a newer sheet or cancel that quantity with a YPE."
            : null;

    private static string? OverReceipt(Movement receipt, List<DueIn> dues)
    {
        var ordered = dues.Sum(due => due.Quantity + due.Received - due.OverReceived);
        var over = dues.Sum(due => due.Received) + receipt.Quantity - ordered;
        return dues.Count > 0 && over > MostShareOver * ordered
            ? $"{over} more have been received under {receipt.Document} than the {ordered} that were due."
            : null;
    }
}
