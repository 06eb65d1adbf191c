using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Requirements;
using SammsCycle.Supply.Stratification;

namespace SammsCycle.Supply.Work;

[Joins("disposal_proposal")]
internal sealed class DisposalsToDecide()
    : WorkSource(WorkKind.Disposal, "disposals to decide", "approve each, or keep the stock until a date; see F-161")
{
    public override string Sql =>
        $"""
        SELECT nsn, '' AS reference, NULL AS orc, proposed AS since, quantity, {Urgency.Excess:D} AS urgency,
            '' AS detail
        FROM disposal_proposal WHERE status = {ProposalStatus.Open.Sql}
        """;

    public override IReadOnlyList<WorkVerb> Verbs { get; } =
    [
        new(WorkAction.Approve, "Dispose", rows => $"Dispose of {rows.Goods}, worth {rows.Dollars}")
        {
            Effect = "The stock leaves the books, and its depot is told to send it for disposal.",
        },
        Keeping(WorkAction.Keep),
        Keeping(WorkAction.Cancel),
    ];

    public override bool TakesQuantity => true;

    public override string IfLower => "The rest stays in stock, and may be proposed again at the quarter-end.";

    public override string Reason(CentreView centre, WorkRow row, Levels? levels) =>
        $"Dispose of {row.Quantity:N0}, or keep them: at a forecast of {levels!.Position.Schedule.Qfd:0.##} a quarter, "
        + "they are beyond every requirement and all that is worth keeping.";

    public override IReadOnlyList<Card> Answer(CentreView centre, WorkRow row, Decision decision)
    {
        var item = Nir.Get(centre.Db, row.Nsn!.Value);
        return decision.Approves
            ? [DisposalDecision.Approving(DisposalDecision.For(centre.Ric, item, decision.Quantity))]
            : [DisposalDecision.Keeping(DisposalDecision.For(centre.Ric, item, row.Quantity), decision.Until)];
    }

    public override string? FateOf(DatabaseReader db, Nsn nsn, string reference) =>
        DisposalProposals.Find(db, nsn) switch
        {
            null => null,
            { Withdrawn: { } why } => $"it was withdrawn, since {why}",
            var proposal => $"it has been {proposal.Status}",
        };

    private static WorkVerb Keeping(WorkAction action) =>
        new(action, "Keep", rows => $"Keep {rows.Goods}, worth {rows.Dollars}")
        {
            Effect = "The stock is not proposed for disposal again until the date.",
            Date = new("Keep until", "With no date, excess stock is kept for a year."),
        };
}
