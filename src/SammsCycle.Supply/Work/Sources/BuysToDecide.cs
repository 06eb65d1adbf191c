using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Requirements;

namespace SammsCycle.Supply.Work;

[Joins("buy")]
internal sealed class BuysToDecide()
    : WorkSource(WorkKind.Buy, "buys to decide", "approve or cancel each, in the work list or with its ZSJ; see F-167")
{
    public override string Sql =>
        $"""
        SELECT nsn, printf('P%09d%04d', nsn % {Nsn.ItemsInAClass}, serial) AS reference, NULL AS orc, date AS since,
            quantity, reason AS detail, {ByBackorders("buy.nsn")} AS urgency
        FROM buy WHERE status = {BuyStatus.Recommended.Sql}
        """;

    public override IReadOnlyList<WorkAction> Actions => [WorkAction.Approve, WorkAction.Cancel];

    public override bool TakesQuantity => true;

    public override string Reason(CentreView centre, WorkRow row, Levels? levels)
    {
        var shortage = levels!.ReorderPoint - levels.Position.Assets;
        var standing = shortage switch
        {
            > 0 => $"{shortage:N0} short of its reorder point",
            0 => "At its reorder point",
            _ => $"{-shortage:N0} above its reorder point",
        };
        var need = row.Detail switch
        {
            Study.ForcedBuy => $"{standing}; the manager has forced a buy.",
            Study.WithGroup => $"{standing}; its procurement group is being bought.",
            _ when levels.Committed > 0 =>
                $"{standing}, which has {levels.Committed:N0} for backorders and war reserve.",
            _ when levels.DatedRequirement > 0 =>
                $"{standing}, which has {levels.DatedRequirement:N0} for dated requirements.",
            _ => $"{standing}, with {levels.Position.Schedule.QuarterlyRate:#,0.#} forecast a quarter.",
        };
        var referral = Approval.NeededFor(centre, levels, row.Quantity) is { } why
            ? $"{why[0]}{why[1..].ToLowerInvariant().Replace("gfm", "GFM")}."
            : null;
        var isOvertaken = ItemReview.IsPending(centre.Db, levels.Item);
        string?[] sentences =
        [
            need,
            DatedRequirements.FirstLate(centre, levels)?.ToString(),
            LargeBuy.Remark(levels, row.Quantity),
            referral,
            isOvertaken ? "Its facts have changed, and the next cycle studies it again." : null,
        ];
        return string.Join(' ', sentences.OfType<string>());
    }

    public override IReadOnlyList<Card> Answer(CentreView centre, WorkRow row, Decision decision)
    {
        var nsn = row.Nsn!.Value;
        var card = BuyDecision.For(centre.Ric, Nir.Get(centre.Db, nsn), BuyFile.Latest(centre.Db, nsn)!);
        return decision.Approves
            ? [BuyDecision.Approving(card, decision.Quantity, decision.SeenQuantity, decision.SeenCost)]
            : [BuyDecision.Cancelling(card)];
    }

    public override string? FateOf(DatabaseReader db, Nsn nsn, string reference) =>
        BuyFile.Of(db, nsn).FindLast(buy => reference.Length == 0 || buy.Document == reference) switch
        {
            null => null,
            { Withdrawn: { } why } => $"it was withdrawn, since {why}",
            var buy => $"it was decided on {buy.Decided:O}, and is {buy.Status}",
        };
}
