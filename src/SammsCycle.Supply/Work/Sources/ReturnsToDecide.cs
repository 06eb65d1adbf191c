using SammsCycle.Supply.Requirements;
using SammsCycle.Supply.Returns;

namespace SammsCycle.Supply.Work;

[Joins("customer_return")]
internal sealed class ReturnsToDecide()
    : WorkSource(WorkKind.Return, "returns to decide", "approve or cancel each, in the work list or with its ZTX")
{
    public override string Sql =>
        $"""
        SELECT nsn, document AS reference, NULL AS orc, reported AS since, {QuantityOn("card")} AS quantity,
            {Urgency.Routine:D} AS urgency, '' AS detail
        FROM customer_return WHERE decided = {DecidedBy.Nobody.Sql}
        """;

    public override IReadOnlyList<WorkVerb> Verbs { get; } =
    [
        new(WorkAction.Approve, "Accept the return", rows => $"Accept {rows.Called("return")}, worth {rows.Dollars}")
        {
            Effect = "The customer is told to send that many, and to keep the rest.",
        },
        new(WorkAction.Cancel, "Refuse the return", rows => $"Refuse {rows.Called("return")}")
        {
            Effect = "The customer is told not to send any.",
        },
    ];

    public override bool TakesQuantity => true;

    public override string Reason(CentreView centre, WorkRow row, Levels? levels)
    {
        var (report, _, decision, _) = StudyOf(centre, row);
        var taken = decision.WithCredit + decision.WithoutCredit;
        var advice = taken == 0
            ? "Take none back"
            : $"Take back {decision.WithCredit:N0} with credit and {decision.WithoutCredit:N0} without";
        return $"{advice}: {report.Document.Address} has {report.Quantity:N0} to spare, and the rules for returns "
            + $"allow {(taken == 0 ? "none" : $"{taken:N0}")}. "
            + $"It is yours to decide: {report.Reason.ToLowerInvariant()}.";
    }

    public override long Proposed(CentreView centre, WorkRow row) =>
        StudyOf(centre, row).Lines.Where(line => line.IsReturned).Sum(line => line.Quantity);

    public override string? Objection(CentreView centre, WorkRow row, Decision decision) =>
        decision.Approves && decision.Quantity > row.Quantity ? $"only {row.Quantity} were reported" : null;

    public override IReadOnlyList<Card> Answer(CentreView centre, WorkRow row, Decision decision)
    {
        var study = StudyOf(centre, row);
        var lines = decision switch
        {
            { Approves: false } => study.Taking(0),

            // The sheet lists all that was reported, and to leave that figure is to give the machine's answer.
            _ when decision.Quantity == row.Quantity && decision.SeenQuantity == row.Quantity => study.Lines,
            _ => study.Taking(decision.Quantity),
        };
        return [ReturnReentry.Reentering(ReturnReentry.For(centre.Ric, study.Report, study.Item, lines, study.Depot))];
    }

    private static ReturnStudy StudyOf(CentreView centre, WorkRow row) =>
        ReturnStudy.Of(centre, ReturnsFile.Find(centre.Db, new DocumentNumber(row.Reference))!);
}
