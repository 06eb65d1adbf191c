using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Purchasing;
using SammsCycle.Supply.Requirements;
using SammsCycle.Supply.Stock;

namespace SammsCycle.Supply.Work;

/// <summary>A late due-in still counts as an asset, so nothing is bought in its place until someone acts.</summary>
[Joins("due_in")]
internal sealed class OverdueDuesIn() : WorkSource(
    WorkKind.Overdue, "overdue dues-in", "chase each, and then post its receipt, approve a new date, or cancel it")
{
    private const string AlsoLate =
        "other.nsn = due.nsn AND other.document = due.document AND other.quantity > 0 AND +other.due_date < @today";

    // A row for each document: that of its first late line.
    public override string Sql =>
        $"""
        SELECT nsn, document AS reference, NULL AS orc, due_date AS since, type AS detail,
            (SELECT sum(quantity) FROM due_in other WHERE {AlsoLate}) AS quantity, {ByBackorders("due.nsn")} AS urgency
        FROM due_in due
        WHERE quantity > 0 AND due_date < @today AND NOT EXISTS (
            SELECT 1 FROM due_in other WHERE {AlsoLate} AND (other.due_date, other.line) < (due.due_date, due.line))
        """;

    public override IReadOnlyList<WorkVerb> Verbs { get; } =
    [
        new(WorkAction.Approve, "Give new date", rows => $"Give {rows.Called("late order", "for")} a new date")
        {
            Date = new("Now due on"),
        },
        new(WorkAction.Cancel, "Cancel order", rows => $"Cancel {rows.Called("late order", "for")}")
        {
            Effect = "What is late is no longer due in, and an item that is then short gets a new buy.",
        },
        WorkVerb.Dismiss,
    ];

    public override string Reason(CentreView centre, WorkRow row, Levels? levels)
    {
        var due = new DueIn
        {
            Document = row.Reference,
            Quantity = row.Quantity,
            DueDate = row.Since!.Value,
            Type = new DueInType(row.Detail),
        };
        var waiting = levels?.Position.Backorders is > 0 and var owed ? $" {owed:N0} are on backorder." : "";
        return $"Chase this order, and then give it a new date or cancel it: {BackorderCause.Late(due, centre.Date)}."
            + $"{waiting}{Unwanted(centre.Db, row)}";
    }

    public override string? Objection(CentreView centre, WorkRow row, Decision decision) => decision switch
    {
        { Approves: true, Until: null } => "approving an overdue row gives it a new date; put that under `until`",
        { Approves: false } when !LateLines(centre, row).TrueForAll(due => due.IsBought) =>
            "this stock has left another depot or a customer, so it cannot be cancelled here; receive it, or give it "
            + "a new date",
        _ => null,
    };

    public override void CarryOut(Centre centre, WorkRow row, Decision decision)
    {
        // No more is cancelled than the manager saw, though another line may have fallen due since.
        var left = decision.SeenQuantity;
        foreach (var due in LateLines(centre, row).TakeWhile(_ => left > 0))
        {
            if (decision.Approves)
            {
                Contracts.Reschedule(centre, due, decision.Until!.Value);
                centre.Output.Count("deliveries given new dates");
            }
            else
            {
                ChangeRequest.Cancel(centre, due, Math.Min(left, due.Quantity));
            }

            left -= due.Quantity;
        }
    }

    private static List<DueIn> LateLines(CentreView centre, WorkRow row) =>
        DueInFile.Under(centre.Db, row.Nsn!.Value, row.Reference)
            .FindAll(due => due.Quantity > 0 && due.DueDate < centre.Date);

    private static string Unwanted(DatabaseReader db, WorkRow row) =>
        row.Head is { } head && Notices.Of(db, WorkKind.Cutback, ItemScope.One(head)) is [var cutback, ..]
            ? $" The item has {cutback.Quantity:N0} more on order than it needs, so think of cancelling before chasing."
            : "";
}
