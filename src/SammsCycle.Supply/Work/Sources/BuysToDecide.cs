using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Requirements;

namespace SammsCycle.Supply.Work;

internal sealed class BuysToDecide() : BuyWork(
    WorkKind.Buy,
    BuyStatus.Recommended,
    "buys to decide",
    "approve or cancel each, in the work list or with its ZSJ; see F-167")
{
    public override IReadOnlyList<WorkAction> Actions => [WorkAction.Approve, WorkAction.Cancel];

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
            RankOf(centre.Db, row)?.Standing,
            isOvertaken ? "Its facts have changed, and the next cycle studies it again." : null,
        ];
        return string.Join(' ', sentences.OfType<string>());
    }
}
