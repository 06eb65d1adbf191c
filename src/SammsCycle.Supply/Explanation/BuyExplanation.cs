using SammsCycle.Supply.Purchasing;
using SammsCycle.Supply.Requirements;

namespace SammsCycle.Supply.Explanation;

/// <summary>What a review would do with a family now, and how each of its recent buys was reached.</summary>
internal static class BuyExplanation
{
    private const int BuysShown = 5;

    public static void Write(CentreView centre, Levels levels, Narrative text)
    {
        var position = levels.Position;
        var buys = BuyFile.Of(centre.Db, levels.Item.Nsn);
        text.Heading("Buy");
        text.Line("Assets", position.Assets, $"{position.OnHand} on hand + {position.DueIn} due in");
        if (BuyRules.IsAtReorderPoint(levels) && BuyRules.Quantity(levels) is > 0 and var quantity)
        {
            WriteQuantity(levels, quantity, text);
            text.Say(WhatAReviewWouldDo(centre, levels, quantity, buys.LastOrDefault()));
        }
        else
        {
            text.Say(WhyNoBuy(levels));
        }

        foreach (var buy in buys.TakeLast(BuysShown))
        {
            var (point, assets, cycle, _) = buy.Basis;
            text.Line(
                $"Buy of {buy.Date:O}",
                buy.Quantity,
                $"{buy.Status}, ${buy.Value:N2}, study {buy.Reason}, {buy.Document}; "
                + $"then reorder point {point} - assets {assets} + cycle {cycle:0.##}");
            if (buy.DecidedBy.Length > 0)
            {
                text.Say($"It was decided by {buy.DecidedBy} on {buy.Decided:O}.");
            }

            if (OrderFile.OfBuy(centre.Db, buy.Nsn, buy.Document) is [var line, ..])
            {
                text.Say($"It is on order {line.Number}, from {line.Supplier}.");
            }

            if (buy.Withdrawn is { } why)
            {
                text.Say($"It was withdrawn: {why}.");
            }
            else if (buy.Status != BuyStatus.Cancelled && BuyRank.Find(centre.Db, buy) is { } rank)
            {
                text.Say($"{rank.Standing} {rank.Outcome}".TrimEnd());
            }
        }
    }

    private static void WriteQuantity(Levels levels, long quantity, Narrative text)
    {
        var cycle = levels switch
        {
            { IsMinMax: true, Item.Max: not null } => "from your min up to your max",
            { Item.IsNso: true } => "up to the whole NSO quantity",
            _ when levels.Optimised is not null => "the optimised order quantity, and any program",
            _ => $"{levels.CycleMonths} months, after the lead time",
        };
        text.Line("Shortage", levels.ReorderPoint - levels.Position.Assets, "reorder point less assets");
        text.Figure("Cycle requirement", levels.CycleRequirement, cycle);
        text.Figure("Less forecast returns", levels.CycleReturns, $"at {levels.Policy.ReturnsFactor:0.00}, table 014");
        if (levels.Item.OrderSize is var (minimum, multiple) && minimum + multiple > 0)
        {
            text.Line("Least order", minimum, multiple > 0 ? $"and only in multiples of {multiple}" : "");
        }

        var leastDollars = levels.Policy.Supply.MinimumBuyDollars;
        var hasMinimum = levels.Policy.HasMinimumBuy && quantity * levels.Item.Cost >= leastDollars;
        text.Line(
            "Buy",
            quantity,
            $"${quantity * levels.Item.Cost:N2}" + (hasMinimum ? $", and at least table 018's ${leastDollars}" : ""));
        if (LargeBuy.Remark(levels, quantity) is { } remark)
        {
            text.Say(remark);
        }
    }

    private static string WhyNoBuy(Levels levels)
    {
        var above = levels.Position.Assets - levels.ReorderPoint;
        return levels.Item.IsReplenished switch
        {
            false => $"It is never bought for stock: {BuyNeed.WhyNotBought(levels.Item)}.",
            true when above > 0 => $"That is {above} above the reorder point, so no buy is due.",
            true when PhaseIn.Waits(levels) =>
                $"It waits its turn to move to the adopted levels: {Wording.Count(PhaseIn.DaysLeft(levels), "day")} "
                + "more, or until it has demand.",
            true => "The item needs nothing, so no buy is due.",
        };
    }

    private static string WhatAReviewWouldDo(CentreView centre, Levels levels, long quantity, Buy? latest)
    {
        if (latest is { IsUnapproved: true })
        {
            var awaited = latest.Status == BuyStatus.AwaitingFunds ? "funds" : "the manager";
            return $"A buy already waits for {awaited}, so no other is recommended.";
        }

        if (WaitingBuys.IsGrouped(centre.Db, levels.Item))
        {
            return $"It is bought with group {levels.Item.Pgc}, the cycle after its review.";
        }

        return Approval.NeededFor(centre, levels, quantity) is { } reason
            ? $"A review would send it to the manager, because {Approval.InWords(reason)}."
            : $"A review would approve it {(FundFile.Limits(centre, levels.Item) ? "if the funds allow" : "at once")}.";
    }
}
