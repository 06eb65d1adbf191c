using SammsCycle.Supply.Requisitions;
using SammsCycle.Supply.Stock;
using SammsCycle.Supply.Work;

namespace SammsCycle.Desk;

/// <summary>
/// What the desk's pending cards will do to an item's order. A night posts cuts before receipts, in whichever order
/// they were entered, so the two must not wait together.
/// </summary>
internal static class PendingOrders
{
    private const string WayOut = "take that back under Pending, or press Post now first";

    /// <summary>Whether a cancellation, or a new quantity, is pending.</summary>
    public static bool IsCut(HomeFiles files, Nsn nsn, string document) => files.Pending.Cards.Any(card =>
        WorkDecision.AnswerOn(card, files.Centre) is { } answer
            ? Cancels(answer) && answer.Nsn == nsn && IsSame(answer.Reference, document)
            : AmendmentFields.Layout.Matches(card)
                && card.Text(AmendmentFields.Kind) is AmendmentFields.Cancel or AmendmentFields.Requantify
                && IsSame(card.Text(AmendmentFields.Number), document)
                && AmendmentWords.DuesOf(files.Centre.Db, card).Exists(due => due.Nsn == nsn));

    /// <summary>Why an order cannot be changed yet; null if it can.</summary>
    public static string? ObstacleTo(HomeFiles files, Nsn nsn, string document, bool cuts) =>
        IsCut(files, nsn, document) ? $"a cut or cancellation of {document} is pending; {WayOut}"
        : cuts && IsReceived(files, nsn, document) ? $"a receipt on {document} is pending; {WayOut}"
        : null;

    /// <summary>Why an answer to a row clashes with what is pending; null if it does not.</summary>
    public static string? ObstacleTo(HomeFiles files, WorkAnswer answer) => answer switch
    {
        { Nsn: { } nsn } when Cancels(answer) => ObstacleTo(files, nsn, answer.Reference, cuts: true),
        { Nsn: { } nsn } when BookedTo(files, answer) is { } offered => ObstacleTo(files, nsn, offered, cuts: false),
        { Nsn: { } nsn, Source: OverdueDuesIn or OrderWork, Decision.Approves: true } =>
            ObstacleTo(files, nsn, answer.Reference, cuts: false),
        _ => null,
    };

    private static bool IsReceived(HomeFiles files, Nsn nsn, string document) => files.Pending.Cards.Any(card =>
        WorkDecision.AnswerOn(card, files.Centre) is { } answer
            ? answer.Nsn == nsn && BookedTo(files, answer) is { } offered && IsSame(offered, document)
            : new MovementDic(card.Dic).IsReceipt
                && card.Text(HouseFields.Nsn) == nsn.Digits
                && IsSame(StockFields.DocumentOf(card), document));

    private static bool Cancels(WorkAnswer answer) =>
        answer.Source is OverdueDuesIn && answer.Decision.Action == WorkAction.Cancel;

    private static string? BookedTo(HomeFiles files, WorkAnswer answer) =>
        answer is { Source: ReceiptsInDoubt, Decision.Approves: true, Nsn: { } nsn }
            ? ReceiptsInDoubt.OfferOn(files.Centre.Db, nsn, answer.Reference).FirstOrDefault()?.Document
            : null;

    private static bool IsSame(string one, string other) =>
        StockFields.WithoutHyphens(one) == StockFields.WithoutHyphens(other);
}
