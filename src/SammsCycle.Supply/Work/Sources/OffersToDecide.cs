using SammsCycle.Supply.Requirements;
using SammsCycle.Supply.Returns;

namespace SammsCycle.Supply.Work;

[Joins("excess_offer")]
internal sealed class OffersToDecide()
    : WorkSource(
        WorkKind.Offer, "excess offers to decide", "approve, keep or cancel each, in the work list or with its ZMX")
{
    public override string Sql =>
        $"""
        SELECT nsn, document AS reference, NULL AS orc, received AS since, {QuantityOn("card")} AS quantity,
            {Urgency.Routine:D} AS urgency, coalesce(' until ' || released, '') AS detail
        FROM excess_offer WHERE status = {OfferStatus.UnderReview.Sql}
        """;

    public override IReadOnlyList<WorkVerb> Verbs { get; } =
    [
        new(WorkAction.Approve, "Accept the offer", rows => $"Accept {rows.Called("offer")}, worth {rows.Dollars}")
        {
            Effect = "The stock is asked for, and counts as due in, so a waiting buy may be cut.",
        },
        new(WorkAction.Keep, "Keep on file", rows => $"Keep {rows.Called("offer")} on file")
        {
            Date = new("Ask again on", "With no date, an offer comes back only when its item next needs it."),
        },
        new(WorkAction.Cancel, "Decline the offer", rows => $"Decline {rows.Called("offer")}")
        {
            Effect = "A declined offer is deleted.",
        },
    ];

    public override string Reason(CentreView centre, WorkRow row, Levels? levels) =>
        OfferOn(centre.Db, row)?.SupplyCondition is { IsIssuable: false } condition
            ? $"Another activity offers {row.Quantity:N0}{row.Detail}, but in condition {condition}, which cannot be "
                + "issued. Accepting them would not replace a buy."
            : $"Accept {row.Quantity:N0} in place of buying them: another activity offers its excess{row.Detail}.";

    // A ZMX has no columns for a date, so an offer that is kept until one stays under review, and is put off.
    public override bool SetsAside(Decision decision) =>
        base.SetsAside(decision) || (decision.Action == WorkAction.Keep && decision.Until is not null);

    public override IReadOnlyList<Card> Answer(CentreView centre, WorkRow row, Decision decision)
    {
        var offer = OfferOn(centre.Db, row)!;
        return
        [
            ExcessAdvice.Answer(centre, offer, takes: decision.Approves, keeps: decision.Action == WorkAction.Keep),
        ];
    }

    private static Offer? OfferOn(DatabaseReader db, WorkRow row) =>
        OfferFile.Of(db, row.Nsn!.Value).Find(each => each.Key == row.Reference);
}
