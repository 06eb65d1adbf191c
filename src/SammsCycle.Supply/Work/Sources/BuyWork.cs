using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Requirements;

namespace SammsCycle.Supply.Work;

/// <summary>The buys that are in one status. Each is answered with its ZSJ.</summary>
[Joins("buy")]
internal abstract class BuyWork(WorkKind kind, BuyStatus status, string name, string advice)
    : WorkSource(kind, name, advice)
{
    public override string Sql =>
        $"""
        SELECT nsn, printf('P%09d%04d', nsn % {Nsn.ItemsInAClass}, serial) AS reference, NULL AS orc, date AS since,
            quantity, reason AS detail, {ByBackorders("buy.nsn")} AS urgency
        FROM buy WHERE status = {status.Sql}
        """;

    public override bool TakesQuantity => true;

    /// <summary>How a row's buy stands for funds; null if it is no buy, or no fund limits it.</summary>
    public static BuyRank? RankOf(DatabaseReader db, WorkRow row) =>
        row.Source is BuyWork && FundFile.All(db).Count > 0
            ? BuyRank.Find(db, BuyFile.Latest(db, row.Nsn!.Value)!)
            : null;

    public override bool Takes(WorkAction action) => action == WorkAction.Override || base.Takes(action);

    public override IReadOnlyList<Card> Answer(CentreView centre, WorkRow row, Decision decision)
    {
        var nsn = row.Nsn!.Value;
        var card = BuyDecision.For(centre.Ric, Nir.Get(centre.Db, nsn), BuyFile.Latest(centre.Db, nsn)!);
        if (!decision.Approves)
        {
            return [BuyDecision.Cancelling(card)];
        }

        var approval = BuyDecision.Approving(card, decision.Quantity, decision.SeenQuantity, decision.SeenCost);
        return [decision.Action == WorkAction.Override ? BuyDecision.Overriding(approval) : approval];
    }

    public override string? FateOf(DatabaseReader db, Nsn nsn, string reference) =>
        BuyFile.Of(db, nsn).FindLast(buy => reference.Length == 0 || buy.Document == reference) switch
        {
            null => null,
            { Withdrawn: { } why } => $"it was withdrawn, since {why}",
            var buy => $"it was decided on {buy.Decided:O}, and is {buy.Status}",
        };
}
