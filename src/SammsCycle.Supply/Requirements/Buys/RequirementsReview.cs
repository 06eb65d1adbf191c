using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Demand;

namespace SammsCycle.Supply.Requirements;

/// <summary>Compares each marked item's assets with its reorder point, and buys for those that have reached it.</summary>
internal static class RequirementsReview
{
    public static void Run(Centre centre)
    {
        OptimisedLevels.FollowSettings(centre);
        var reviewed = 0;
        foreach (var position in Positions.Read(centre, ItemReview.Gather(centre.Db)))
        {
            reviewed++;
            var levels = Levels.Of(centre, position);
            if (BuyRules.IsAtReorderPoint(levels) && BuyRules.Quantity(levels) is > 0 and var quantity && !IsWithManager(centre, position.Item.Nsn))
            {
                Buying.Recommend(centre, levels, Study.ReorderPoint, quantity);
            }
        }

        ItemReview.Clear(centre.Db);
        ForecastFile.RecordReview(centre);
        centre.Output.Count("items reviewed", reviewed);
    }

    // A buy that the manager has cancelled tonight does not come straight back.
    private static bool IsWithManager(Centre centre, Nsn nsn) =>
        BuyFile.Latest(centre.Db, nsn) is { } buy && (buy.Status == Buy.Recommended || (buy.Status == Buy.Cancelled && buy.Decided == centre.Date));
}
