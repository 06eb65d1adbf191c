using SammsCycle.Supply.Catalog;

namespace SammsCycle.Supply.Requirements;

/// <summary>Sets each buy that has not yet gone out against tonight's need.</summary>
internal static class BuyRestudy
{
    public static IEnumerable<Revision> Of(CentreView centre, ItemScope scope)
    {
        var ofItems =
            from position in BuyFile.Unapproved(centre.Db, scope) is { } items ? Positions.Read(centre, items) : []
            let buy = BuyFile.Latest(centre.Db, position.Item.Nsn)!
            where buy.Reason != Study.WithGroup
            select RevisionOf(buy, BuyNeed.Of(centre, buy, position));

        // These rest on other items too, so no mark of their own need have been made.
        var ofGroups = BuyFile.JoiningGroups(centre.Db).Select(buy => RevisionOf(buy, BuyNeed.Of(centre, buy)));
        return ofItems.Concat(ofGroups).OfType<Revision>();
    }

    private static Revision? RevisionOf(Buy buy, BuyNeed need)
    {
        var item = need.Levels.Item;
        var lacksFunds = buy.Status == BuyStatus.AwaitingFunds;
        var goesBack = lacksFunds && BuyRules.HasRisenTooFar(buy.Cost.Dollars, item.Cost.Dollars);
        var isUndecided = buy.Status == BuyStatus.Recommended || goesBack;
        var quantity = isUndecided
            ? need.Quantity
            : BuyRules.Approved(asked: buy.Quantity, seen: buy.Quantity - buy.Added, need.Quantity);
        var isRepriced = isUndecided ? buy.Cost != item.Cost : lacksFunds && item.Cost.Dollars < buy.Cost.Dollars;
        var gainsIncrement = isUndecided && need.Levels.EmergencyIncrement > 0 && !buy.Basis.HasEmergencyIncrement;
        if (quantity == buy.Quantity && !isRepriced && !gainsIncrement)
        {
            return null;
        }

        var why = isRepriced && quantity > 0 ? $"the cost is now ${item.Cost}, and {need.Why}" : need.Why;
        return new Revision(WorkKind.Buy, item, buy.Document, buy.Quantity, quantity, why)
        {
            Apply = centre => Change(centre, buy, need, quantity, goesBack),
        };
    }

    private static void Change(Centre centre, Buy buy, BuyNeed need, long quantity, bool goesBackToManager)
    {
        if (quantity == 0)
        {
            BuyFile.Save(
                centre.Db, buy with { Status = BuyStatus.Cancelled, Decided = centre.Date, Withdrawn = need.Why });
            return;
        }

        var item = need.Levels.Item;
        var revised = buy with
        {
            Quantity = quantity,
            Cost = item.Cost,
            Basis = BuyBasis.Of(need.Levels),
            Revised = centre.Date,
        };
        if (goesBackToManager)
        {
            revised = revised with { Status = BuyStatus.Recommended, Decided = null, Added = 0 };
        }

        BuyFile.Save(centre.Db, revised);
        GfmBuys.Follow(centre.Db, buy, quantity);
        if (goesBackToManager || (buy.Status == BuyStatus.Recommended && quantity != buy.Quantity))
        {
            var outcome = goesBackToManager ? "TO MANAGER: COST HAS RISEN" : $"TO MANAGER: REVISED FROM {buy.Quantity}";
            SupplyControlStudy.Print(centre, new Study(need.Levels, buy.Reason, item.Orc, revised, outcome));
            centre.Output.Send(BuyDecision.For(centre.Ric, item, revised));
        }
    }
}
