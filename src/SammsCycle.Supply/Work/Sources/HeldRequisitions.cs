using SammsCycle.Supply.Requirements;
using SammsCycle.Supply.Requisitions;

namespace SammsCycle.Supply.Work;

[Joins("requisition", "requisition_line")]
internal sealed class HeldRequisitions()
    : WorkSource(
        WorkKind.Requisition, "requisitions to review", "approve or cancel each, in the work list or with its ZLL")
{
    private const int DocumentLength = 14;

    public override string Sql =>
        $"""
        SELECT nsn, document || suffix AS reference, NULL AS orc, status_date AS since, line.quantity,
            {ByPriority("priority")} AS urgency, document AS detail
        FROM requisition_line line CROSS JOIN requisition ON id = line.requisition
        WHERE status = {LineStatus.Held.Sql}
        """;

    public override IReadOnlyList<WorkVerb> Verbs { get; } =
    [
        new(WorkAction.Approve, "Ship", rows => $"Ship {rows.Goods}, worth {rows.Dollars}")
        {
            Effect = "What is not in stock is backordered, or bought for delivery straight to the customer.",
        },
        new(WorkAction.Cancel, "Reject the order", rows => $"Reject {rows.Called("customer order", "for")}")
        {
            Effect = "The customer gets nothing, and is told that the order is rejected.",
        },
    ];

    public override bool TakesQuantity => true;

    public override string IfLower => "The rest of the order is rejected, and the customer is told.";

    public override string Reason(CentreView centre, WorkRow row, Levels? levels)
    {
        var (requisition, line) = Find(centre.Db, row);
        var order = $"{line.Quantity:N0} to {requisition.ShipTo}";
        var reason = line.Code switch
        {
            ManagerReview.OverMaximum =>
                $"Ship {order}, or reject the order: it is over the maximum release quantity, so it may be a mistake.",
            ManagerReview.PartNumbered =>
                $"Buy for direct delivery {order}, or reject the order: it asks by part number "
                + $"{requisition.Card.Text(RequisitionFields.StockNumber)}, which is not a stock number of ours.",
            _ => $"Ship {order}, or reject the order: it came with remarks that need a review (MNIC {line.Code}).",
        };
        return $"{reason} It has {RequisitionFile.PriorityInWords(requisition.Priority)}.";
    }

    public override string? Objection(CentreView centre, WorkRow row, Decision decision) =>
        decision.Approves && decision.Quantity > row.Quantity
            ? $"the customer now waits for only {row.Quantity}"
            : null;

    public override IReadOnlyList<Card> Answer(CentreView centre, WorkRow row, Decision decision)
    {
        var (requisition, line) = Find(centre.Db, row);
        return decision.Approves
            ? [ManagerReview.Approving(centre.Ric, requisition, line, decision.Quantity)]
            : [ManagerReview.Rejecting(centre.Ric, requisition, line)];
    }

    public override Sequel? SequelOf(CentreView centre, WorkAnswer answer)
    {
        var document = new DocumentNumber(answer.Reference[..Math.Min(DocumentLength, answer.Reference.Length)]);
        return answer.Decision.Approves && RequisitionFile.Find(centre.Db, document) is { } requisition
            ? SequelOf(requisition)
            : null;
    }

    /// <summary>Where each part of a customer's order stands.</summary>
    public static Sequel SequelOf(Requisition requisition)
    {
        var parts = requisition.Lines.GroupBy(line => Words(line.Status))
            .Select(same => $"{same.Sum(line => line.Quantity):N0} {same.Key}");
        var isOnItsWay = requisition.Lines.TrueForAll(line =>
            line.Status.IsAnyOf(LineStatus.Released, LineStatus.Shipped, LineStatus.Buying));
        return new Sequel($"Order {requisition.Document} now has {string.Join("; ", parts)}.", !isOnItsWay);

        static string Words(LineStatus status) =>
            status.ForCustomer.Code is ['C' or 'D', _] ? $"rejected ({status.Meaning})" : status.Meaning;
    }

    private static (Requisition Requisition, RequisitionLine Line) Find(DatabaseReader db, WorkRow row)
    {
        var requisition = RequisitionFile.Get(db, new DocumentNumber(row.Detail));
        return (requisition, requisition.In(LineStatus.Held).First(line => row.Detail + line.Suffix == row.Reference));
    }
}
