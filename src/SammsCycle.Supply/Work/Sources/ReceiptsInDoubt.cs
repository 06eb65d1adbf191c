using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Requirements;
using SammsCycle.Supply.Stock;

namespace SammsCycle.Supply.Work;

/// <summary>Receipts that may be mistakes. One that matched no due-in can be moved to the likely one.</summary>
internal sealed class ReceiptsInDoubt() : NoticeWork(
    WorkKind.Receipt,
    "doubtful receipts",
    "approve each that belongs to the order which it names; ask the depot about the rest, and reverse or dismiss them",
    Urgency.Supply)
{
    public override IReadOnlyList<WorkVerb> Verbs { get; } =
    [
        new(WorkAction.Approve, "Book to order", rows => $"Book {rows.Called("receipt")} to the order that is offered")
        {
            Effect = "The stock on hand stays as it is, and that much less is due in.",
        },
        WorkVerb.Dismiss,
    ];

    /// <summary>What is still open of the order that was offered when a receipt came.</summary>
    public static List<DueIn> OfferOn(DatabaseReader db, Nsn nsn, string document) =>
        Notices.Of(db, WorkKind.Receipt, ItemScope.One(nsn)).Find(each => each.Reference == document)
            is { Offered.Length: > 0 } notice
            ? DueInFile.Under(db, notice.Nsn, notice.Offered).FindAll(due => due.Quantity > 0)
            : [];

    public override string Reason(CentreView centre, WorkRow row, Levels? levels) =>
        OfferOn(centre.Db, row) is [var first, ..] dues
            ? $"{row.Detail} {dues.Sum(due => due.Quantity):N0} are still due under {first.Document}. If it is the "
                + "same order, approve this row to book the receipt to it; otherwise they are counted twice."
            : $"{row.Detail} Ask the depot, and reverse the receipt if it is a mistake.";

    public override string? Objection(CentreView centre, WorkRow row, Decision decision) =>
        OfferOn(centre.Db, row).Count == 0 || StraysOf(centre.Db, row).Count == 0
            ? "there is no open order to book this receipt to; dismiss the row, or reverse the receipt"
            : null;

    public override void CarryOut(Centre centre, WorkRow row, Decision decision)
    {
        var document = OfferOn(centre.Db, row)[0].Document;
        StraysOf(centre.Db, row).ForEach(stray => Receipt.Match(centre, stray, row.Since!.Value, document));
        Notices.Delete(centre.Db, Kind, row.Nsn!.Value, row.Reference);
        centre.Output.Count("receipts matched");
    }

    private static List<Movement> StraysOf(DatabaseReader db, WorkRow row) =>
        DoubtfulReceipts.StraysUnder(db, row.Nsn!.Value, row.Reference);

    private static List<DueIn> OfferOn(DatabaseReader db, WorkRow row) => OfferOn(db, row.Nsn!.Value, row.Reference);
}
