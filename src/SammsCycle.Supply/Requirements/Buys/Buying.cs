using SammsCycle.Supply.Stock;

namespace SammsCycle.Supply.Requirements;

/// <summary>The one way by which a buy is recommended, and the one by which it is approved.</summary>
internal static class Buying
{
    /// <summary>Prints the study, and either approves the buy or sends it to the item manager.</summary>
    public static void Recommend(Centre centre, Levels levels, string reason, long quantity)
    {
        var item = levels.Item;
        var serial = (BuyFile.Latest(centre.Db, item.Nsn)?.Serial ?? 0) + 1;
        var buy = new Buy(item.Nsn, serial, centre.Date, reason, quantity, item.Cost, Buy.Recommended);
        var referral = BuyRules.NeedsManager(levels, quantity);
        centre.Output.Print(SupplyControlStudy.Listing, new Study(levels, reason, item.Orc, buy, referral is null ? "APPROVED" : $"TO MANAGER: {referral}"));
        if (referral is null)
        {
            Approve(centre, levels, buy);
            return;
        }

        BuyFile.Save(centre.Db, buy);
        centre.Output.Send(BuyDecision.For(centre, item, buy));
        centre.Output.Count("buys sent to managers");
    }

    /// <summary>Opens the purchase request's due-in, and passes the buy to contracting.</summary>
    public static void Approve(Centre centre, Levels levels, Buy buy)
    {
        BuyFile.Save(centre.Db, buy with { Status = Buy.Approved, Decided = centre.Date });
        var due = new DueIn
        {
            Nsn = buy.Nsn,
            Document = buy.Document,
            Quantity = buy.Quantity,
            DueDate = centre.Date.AddDays(levels.LeadTimeDays),
            Type = DueIn.PurchaseRequest,
            Opened = centre.Date,
            Location = levels.Policy.NewItems.EastLocation,
        };
        DuesIn.Open(centre.Db, due);
        centre.Output.Send(ProcurementRecommendation.For(centre, levels.Item, due));
        centre.Output.Count("buys approved");
    }
}
