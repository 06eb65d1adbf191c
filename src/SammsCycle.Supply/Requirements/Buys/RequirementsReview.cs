using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Demand;
using SammsCycle.Supply.Policy;

namespace SammsCycle.Supply.Requirements;

/// <summary>
/// Compares each marked item's assets with its reorder point, buys for those that have reached it, and studies again
/// what waits for their managers.
/// </summary>
internal static class RequirementsReview
{
    public static void Run(Centre centre, Restudy restudy)
    {
        OldHistory.Report(centre);
        Adoption.EndIfOverruled(centre);
        OptimisedLevels.FollowSettings(centre);
        PhasedItems.Release(centre);
        var last = LastReview.In(centre.Db);
        DatedRequirements.MarkThoseDue(centre, last?.Date ?? centre.Date);
        var tonight = LastReview.Now(centre);
        if (tonight.Levels != last?.Levels)
        {
            ClassReview.MarkAll(centre.Db);
        }

        var scope = ItemReview.Gather(centre.Db);
        Review(centre, scope);
        restudy.Run(centre, tonight.Policy == last?.Policy ? scope : ItemScope.All);
        ItemsToWatch.AddFrom(centre.Db, scope);
        ItemReview.Clear(centre.Db);
        ScfForecasts.RecordReview(centre.Db, centre.Date);
        tonight.Save(centre.Db);
    }

    // A buy that the manager has cancelled tonight does not come straight back.
    public static bool IsWithManager(CentreView centre, Nsn nsn) =>
        BuyFile.Latest(centre.Db, nsn) is { } buy && (buy.IsUnapproved || WasCancelledOn(centre.Date, buy));

    /// <summary>Describes each shortage that has been reviewed, and has neither a buy nor a notice.</summary>
    public static IEnumerable<string> UnmetShortages(CentreView centre)
    {
        var noticed = Notices.ItemsWith(centre.Db, WorkKind.Shortage);
        var isSettled = !LastReview.IsOutdated(centre) && !ClassReview.HasAny(centre.Db);
        return from position in isSettled ? Positions.Read(centre, ItemScope.All) : []
               let levels = Levels.Of(centre, position)
               let item = levels.Item
               where ShortageOf(levels) > 0 && !noticed.Contains(item.Nsn) && !IsWithManager(centre, item.Nsn)
               where !WaitingBuys.IsLeftForGroup(centre.Db, item) && !ItemReview.IsPending(centre.Db, item)
               select $"{item.Nsn} has {position.Assets} against a reorder point of {levels.ReorderPoint}, and no buy";
    }

    private static void Review(Centre centre, ItemScope scope)
    {
        var reviewed = 0;
        Notices.Delete(centre.Db, WorkKind.Shortage, scope);
        var dated = new List<Nsn>();
        var withMinimums = new List<(Supplier Supplier, Shortage Shortage)>();
        foreach (var finding in centre.ReadInBlocks(scope.Blocks(centre.Db), FindingsIn))
        {
            reviewed++;
            if (finding.Shortage is { } shortage && CallsForABuy(centre, shortage))
            {
                if (BuysToOrder.SupplierOf(centre, shortage.Levels.Item) is { MinimumOrder.IsZero: false } supplier)
                {
                    withMinimums.Add((supplier, shortage));
                }
                else
                {
                    Recommend(centre, shortage, withheld: null);
                }
            }

            if (finding.HasDatedRequirement)
            {
                dated.Add(finding.Nsn);
            }
        }

        RecommendBySupplier(centre, withMinimums);
        DatedRequirements.NoteThoseLate(centre, scope, dated);
        centre.Output.Count("items reviewed", reviewed);
    }

    private static IEnumerable<Finding> FindingsIn(CentreView centre, ItemScope scope)
    {
        foreach (var position in Positions.Read(centre, scope))
        {
            var levels = Levels.Of(centre, position);
            var shortage = ShortageOf(levels) is > 0 and var quantity ? Describe(levels, quantity) : null;
            yield return new Finding(position.Item.Nsn, shortage, HasDatedRequirement: levels.DatedRequirement > 0);
        }

        Shortage Describe(Levels levels, long quantity)
        {
            var last = BuyFile.Latest(centre.Db, levels.Item.Nsn);
            var shares = last is { IsUnapproved: true } ? null : LocationShares.ForBuy(centre, levels.Item);
            return new Shortage(levels, quantity, last, shares);
        }
    }

    private static long ShortageOf(Levels levels) => BuyRules.IsAtReorderPoint(levels) ? BuyRules.Quantity(levels) : 0;

    /// <summary>False if the shortage has a buy, or has been left to a notice or to the item's group.</summary>
    private static bool CallsForABuy(Centre centre, Shortage shortage)
    {
        var (levels, quantity, last, _) = shortage;
        if (last is not null && WasCancelledOn(centre.Date, last))
        {
            var reason = $"Buy {last.Document} was cancelled, and the item is still at its reorder point.";
            Notices.Save(centre.Db, new Notice(WorkKind.Shortage, last.Nsn, "", centre.Date, quantity, reason));
            return false;
        }

        return last is not { IsUnapproved: true } && !WaitingBuys.LeaveForGroup(centre, levels.Item);
    }

    // The machine does not by itself send a supplier an order that is under the least that it will take.
    private static void RecommendBySupplier(Centre centre, List<(Supplier Supplier, Shortage Shortage)> shortages)
    {
        var approved = shortages.Count > 0 ? BuysToOrder.Values(centre.Db) : [];
        foreach (var order in shortages.GroupBy(each => each.Supplier, each => each.Shortage))
        {
            var value = approved.GetValueOrDefault(order.Key.Name) + order
                .Where(each => Approval.NeededFor(centre, each.Levels, each.Quantity) is null)
                .Sum(each => each.Quantity * each.Levels.Item.Cost);
            foreach (var shortage in order)
            {
                Recommend(centre, shortage, value < order.Key.MinimumOrder.Dollars ? "ORDER UNDER MINIMUM" : null);
            }
        }
    }

    private static void Recommend(Centre centre, Shortage shortage, string? withheld) =>
        Buying.Recommend(centre, shortage.Levels, Study.ReorderPoint, shortage.Quantity, shortage.Shares, withheld);

    private static bool WasCancelledOn(DateOnly date, Buy buy) =>
        buy.Status == BuyStatus.Cancelled && buy.Withdrawn is null && buy.Decided == date;

    /// <summary>What the review of one item found. The shortage is null if it is not short.</summary>
    private readonly record struct Finding(Nsn Nsn, Shortage? Shortage, bool HasDatedRequirement);

    /// <summary>An item at its reorder point, its last buy, and where another would go unless that one waits.</summary>
    private sealed record Shortage(Levels Levels, long Quantity, Buy? LastBuy, List<LocationShare>? Shares);
}
