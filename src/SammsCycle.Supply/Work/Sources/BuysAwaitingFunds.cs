using SammsCycle.Supply.Requirements;

namespace SammsCycle.Supply.Work;

internal sealed class BuysAwaitingFunds() : BuyWork(
    WorkKind.Funds,
    BuyStatus.AwaitingFunds,
    "buys waiting for funds",
    "each goes out when funds allow; load more with `samms load funds`, or override or cancel it")
{
    public override IReadOnlyList<WorkVerb> Verbs { get; } =
    [
        new(WorkAction.Override, "Buy past the funds", rows => $"Buy {rows.Goods} for {rows.Dollars}, past the funds")
        {
            Effect = "The buy goes out whatever the funds have left, and the override is recorded.",
        },
        Cancel,
    ];

    // To approve it again changes nothing but, perhaps, its quantity.
    public override bool Takes(WorkAction action) => action == WorkAction.Approve || base.Takes(action);

    public override string Reason(CentreView centre, WorkRow row, Levels? levels) => RankOf(centre.Db, row) switch
    {
        { Outcome.Length: > 0 } rank =>
            $"Approved, but not ordered: add funds, or buy it past them. {rank.Outcome} {rank.Standing}",
        _ => "Approved. It waits for funds until the next `funding` step.",
    };
}
