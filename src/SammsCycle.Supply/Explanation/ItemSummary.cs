using SammsCycle.Supply.Requirements;

namespace SammsCycle.Supply.Explanation;

/// <summary>
/// The short account with which an item's explanation opens: what is used, what is there, and what follows.
/// </summary>
internal static class ItemSummary
{
    public static string Of(CentreView centre, Levels levels)
    {
        var position = levels.Position;
        var use = position.Schedule.QuarterlyRate is > 0 and var rate
            ? $"About {rate:#,0.#} are used in a quarter, and an order takes {levels.LeadTimeDays:N0} days to come."
            : "No demand is forecast for it.";
        var waiting = position.Backorders > 0 ? $" Customers are waiting for {position.Backorders:N0}." : "";
        var stock = $"There are {position.OnHand:N0} on hand and {position.DueIn:N0} on order.{waiting}";
        return $"{use} {stock} {WhatFollows(centre, levels)}";
    }

    private static string WhatFollows(CentreView centre, Levels levels)
    {
        if (!levels.Item.IsReplenished)
        {
            return $"It is not bought for stock, since {BuyNeed.WhyNotBought(levels.Item)}.";
        }

        var rule = $"It is bought when stock and orders together fall to {levels.ReorderPoint:N0}, its reorder point";
        return BuyFile.Latest(centre.Db, levels.Item.Nsn) switch
        {
            { IsUnapproved: true } buy => $"{rule}. A buy of {buy.Quantity:N0} is {buy.Standing}.",
            _ when BuyRules.IsAtReorderPoint(levels) && BuyRules.Quantity(levels) is > 0 and var quantity =>
                $"{rule}, so a buy of {quantity:N0} is due.",
            _ => $"{rule}, and no buy is due now.",
        };
    }
}
