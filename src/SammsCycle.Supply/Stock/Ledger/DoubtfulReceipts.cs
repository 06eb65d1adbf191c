using SammsCycle.Supply.Catalog;

namespace SammsCycle.Supply.Stock;

/// <summary>A receipt is always posted. One that may be a mistake is also put before a person. This is ours.</summary>
internal static class DoubtfulReceipts
{
    private const decimal MostShareOver = 0.1m;
    private const int DaysForAnUndatedRepeat = 7;
    private const string FromAnotherDepot = "D6K";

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
                centre.Db,
                new Notice(WorkKind.Receipt, nsn, receipt.Document, centre.Date, receipt.Quantity, doubt)
                {
                    Offered = dues.Count == 0 ? LikelyFor(centre.Db, receipt)?.Document ?? "" : "",
                });
            centre.Output.Count("receipts in doubt");
        }
    }

    /// <summary>What stands received under a document with no due-in, at each account.</summary>
    public static List<Movement> StraysUnder(DatabaseReader db, Nsn nsn, string document) =>
    [
        .. from movement in TransactionHistory.Under(db, nsn, document)
           where movement.Kind.IsReceipt && movement.DueLine is null
           group movement.Quantity by (movement.Dic, movement.Account) into alike
           where alike.Sum() > 0
           select new Movement(alike.Key.Dic, alike.Key.Account, alike.Sum(), document),
    ];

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

    // Returns often come unannounced, so one of those is in doubt only if stock is on its way from another depot.
    private static string? Unmatched(CentreView centre, Movement receipt, List<DueIn> dues) =>
        dues.Count == 0 && (receipt.Kind.IsReceiptFromProcurement || LikelyFor(centre.Db, receipt) is not null)
            ? $"{receipt.Quantity} came under {receipt.Document}, which has no due-in."
            : null;

    // The one of the same size, or else the earliest that is large enough, or else the earliest.
    private static DueIn? LikelyFor(DatabaseReader db, Movement receipt) => DueInFile.Of(db, receipt.Account.Nsn)
        .Where(due => receipt.Kind.IsReceiptFromProcurement
            ? due.IsBought
            : due.Type == DueInType.Transfer && receipt.Dic == FromAnotherDepot)
        .OrderBy(due => due.Quantity != receipt.Quantity)
        .ThenBy(due => due.Quantity < receipt.Quantity)
        .ThenBy(due => due.DueDate)
        .FirstOrDefault();

    private static string? OverReceipt(Movement receipt, List<DueIn> dues)
    {
        var ordered = dues.Sum(due => due.Quantity + due.Received - due.OverReceived);
        var over = dues.Sum(due => due.Received) + receipt.Quantity - ordered;
        return dues.Count > 0 && over > MostShareOver * ordered
            ? $"{over} more have been received under {receipt.Document} than the {ordered} that were due."
            : null;
    }
}
