using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Purchasing;
using SammsCycle.Supply.Requirements;

namespace SammsCycle.Supply.Work;

internal sealed class BuysToDecide() : BuyWork(
    WorkKind.Buy,
    BuyStatus.Recommended,
    "buys to decide",
    "approve or cancel each, in the work list or with its ZSJ; see F-167")
{
    public override IReadOnlyList<WorkVerb> Verbs { get; } =
    [
        new(WorkAction.Approve, "Buy", rows => $"Buy {rows.Goods} for {rows.Dollars}"),
        Cancel,
    ];

    public override string Reason(CentreView centre, WorkRow row, Levels? levels)
    {
        var shortage = levels!.ReorderPoint - levels.Position.Assets;
        var standing = shortage switch
        {
            > 0 => $"stock and orders are {shortage:N0} below the reorder point",
            0 => "stock and orders are down to the reorder point",
            _ => $"stock and orders are {-shortage:N0} above the reorder point",
        };
        var cause = row.Detail switch
        {
            Study.ForcedBuy => $"the manager has forced a buy, and {standing}",
            Study.WithGroup => $"its procurement group is being bought, and {standing}",
            _ when levels.Committed > 0 =>
                $"{standing}, which includes {levels.Committed:N0} for backorders and war reserve",
            _ when levels.DatedRequirement > 0 =>
                $"{standing}, which includes {levels.DatedRequirement:N0} for dated requirements",
            _ => standing,
        };
        var referral = Approval.NeededFor(centre, levels, row.Quantity) is { } why
            ? $"It needs your approval because {Approval.InWords(why)}."
            : null;
        var isOvertaken = ItemReview.IsPending(centre.Db, levels.Item);
        string?[] sentences =
        [
            $"Buy {row.Quantity:N0}: {cause}.",
            DatedRequirements.FirstLate(centre, levels)?.ToString(),
            LargeBuy.Remark(levels, row.Quantity),
            referral,
            BuysToOrder.SupplierOf(centre, levels.Item) is { } from
                ? SupplierStanding.UnderMinimum(centre, from)
                : null,
            RankOf(centre.Db, row)?.Standing,
            isOvertaken ? "Its facts have changed, and the next cycle studies it again." : null,
        ];
        return string.Join(' ', sentences.OfType<string>());
    }
}
