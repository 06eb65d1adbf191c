using SammsCycle.Supply.Policy;
using SammsCycle.Supply.Requisitions;

namespace SammsCycle.Supply.Work;

internal sealed class StockToMove() : OrderWork(
    WorkKind.Transfer,
    "moves between stores",
    "approve each to send the order to move it, or dismiss it",
    Urgency.Supply)
{
    private const string Marks = "ABCDEFGHJKLMNPQRSTUVWXYZ0123456789";

    public override IReadOnlyList<WorkVerb> Verbs { get; } =
    [
        new(WorkAction.Approve, "Move", rows => $"Move {rows.Goods} between stores")
        {
            Effect = "The store that has the stock is told to ship it, and it is due in at the other.",
        },
        WorkVerb.Dismiss,
    ];

    public override bool TakesQuantity => true;

    public override string IfLower => "The rest stays where it is.";

    public override IReadOnlyList<Card> Answer(CentreView centre, WorkRow row, Decision decision)
    {
        var study = StudyOf(centre, row);
        var (from, to, most) = study.Transfers.Single(each => each.Reference == row.Reference);
        var item = study.Levels.Item;
        var document = NumberFor(centre, item.Nsn, to.Location);
        return [Redistribution.For(item, document, from.Location, to.Location, Math.Min(most, decision.Quantity))];
    }

    // It is made from the item, the day and the store, and so owes nothing to other items' orders.
    private static DocumentNumber NumberFor(CentreView centre, Nsn nsn, Ric store)
    {
        var place = Math.Max(0, Stores.All(centre.Db).IndexOf(store));
        var rest = $"{nsn.Digits[4..9]}{JulianDates.Yddd(centre.Date)}{nsn.Digits[9..]}";
        var numbers = Enumerable.Range(place, Marks.Length)
            .Select(nth => new DocumentNumber(Marks[nth % Marks.Length] + rest))
            .ToList();
        return numbers.FirstOrDefault(number => OwnOrderFile.Under(centre.Db, number).Count == 0, numbers[0]);
    }
}
