using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Demand;
using SammsCycle.Supply.Policy;
using SammsCycle.Supply.Policy.Tables;
using SammsCycle.Supply.Stock;

namespace SammsCycle.Supply.Requirements;

/// <summary>The one way by which a buy is recommended, and the one by which it is approved.</summary>
internal static class Buying
{
    /// <summary>
    /// Prints the study, and either approves the buy or sends it to the item manager. The depots' shares are worked out
    /// unless the caller has them, and the caller may have its own reason to withhold approval.
    /// </summary>
    public static void Recommend(
        Centre centre,
        Levels levels,
        string reason,
        long quantity,
        List<LocationShare>? shares = null,
        string? withheld = null)
    {
        var item = levels.Item;
        var last = BuyFile.Latest(centre.Db, item.Nsn);
        var serial = (last?.Serial ?? 0) + 1;
        var buy = new Buy(item.Nsn, serial, centre.Date, reason, quantity, item.Cost, BuyStatus.Recommended)
        {
            Basis = BuyBasis.Of(levels),
        };
        buy = RequestNumbers.Numbered(centre, buy);

        // The machine must not buy by itself what the manager has just struck off.
        var followsACut = last is { Added: < 0 } && last.Decided == centre.Date;
        var referral = Approval.NeededFor(centre, levels, quantity) ?? (followsACut ? "LAST BUY WAS CUT" : withheld);
        var approved = FundFile.Limits(centre, item) ? "APPROVED, SUBJECT TO FUNDS" : "APPROVED";
        SupplyControlStudy.Print(
            centre, new Study(levels, reason, item.Orc, buy, referral is null ? approved : $"TO MANAGER: {referral}"));
        if (referral is null)
        {
            Agree(centre, levels, buy, shares);
            return;
        }

        BuyFile.Save(centre.Db, buy);
        WaitingBuys.AskForMaterial(centre.Db, item, buy);
        centre.Output.Send(BuyDecision.For(centre.Ric, item, buy));
        centre.Output.Count("buys sent to managers");
    }

    /// <summary>
    /// A buy that waits is in the old unit, so it is withdrawn, and the item's next review recommends another.
    /// </summary>
    public static string? ChangeUnit(Centre centre, UnitChange change)
    {
        PhasedItems.Remove(centre.Db, change.Nsn);
        if (BuyFile.Latest(centre.Db, change.Nsn) is { IsUnapproved: true } buy)
        {
            BuyFile.Save(
                centre.Db, buy with { Status = BuyStatus.Cancelled, Withdrawn = "the unit of issue has changed" });
            centre.Output.Warn(
                $"buy {buy.Document} was in {change.From}, and is cancelled; the next night studies the item afresh");
        }

        return null;
    }

    /// <summary>
    /// Takes an approval, the machine's or a manager's. If funds limit the item, the buy waits for them.
    /// </summary>
    public static void Agree(Centre centre, Levels levels, Buy buy, List<LocationShare>? shares = null)
    {
        if (FundFile.Limits(centre, levels.Item))
        {
            BuyFile.Save(centre.Db, buy with { Status = BuyStatus.AwaitingFunds, Decided = centre.Date });
        }
        else
        {
            Proceed(centre, levels, buy, shares);
        }
    }

    /// <summary>Sends on a buy that has its money, unless it must first have its material.</summary>
    public static void Proceed(Centre centre, Levels levels, Buy buy, List<LocationShare>? shares = null)
    {
        if (WaitingBuys.NeedsMaterial(centre.Db, buy))
        {
            BuyFile.Save(centre.Db, buy with { Status = BuyStatus.AwaitingGfm, Decided = centre.Date });
            centre.Output.Count("buys awaiting GFM");
        }
        else
        {
            Approve(centre, levels, buy, shares: shares);
        }
    }

    /// <summary>
    /// Commits the money, opens a line of the purchase request for each delivery, and tells contracting or leaves it
    /// for its supplier's order.
    /// </summary>
    public static void Approve(
        Centre centre, Levels levels, Buy buy, bool withGfm = false, List<LocationShare>? shares = null)
    {
        BuyFile.Save(centre.Db, buy with { Status = BuyStatus.Approved, Decided = centre.Date });
        var item = levels.Item;
        Commitments.Commit(centre.Db, centre.Date, item, buy.Document, buy.Quantity);
        var deliveries = DeliveryRules.Split(
            levels,
            buy.Quantity,
            shares ?? LocationShares.ForBuy(centre, item),
            DeliveryAllocation.Records.ForClass(centre.Db, item.Nsn.Fsc),
            ProcurementGroup.Find(centre.Db, item.Pgc));
        var supplier = withGfm ? null : BuysToOrder.SupplierOf(centre, item);
        foreach (var (index, delivery) in deliveries.Index())
        {
            var due = new DueIn
            {
                Nsn = buy.Nsn,
                Document = buy.Document,
                Line = $"{index + 1:0000}",
                Quantity = delivery.Quantity,
                DueDate = centre.Date.AddDays(delivery.Days),
                Type = DueInType.PurchaseRequest,
                Opened = centre.Date,
                Location = delivery.Location,
            };
            Activities.EnsureDepot(centre.Db, due.Location);
            DueInFile.Open(centre.Db, due);
            if (supplier is null)
            {
                centre.Output.Send(ProcurementRecommendation.For(centre.Ric, item, due, withGfm));
            }
        }

        if (supplier is not null)
        {
            BuysToOrder.Add(centre.Db, new BuyToOrder(supplier.Name, buy.Nsn, buy.Document));
        }

        ItemsToWatch.Add(centre.Db, item.Nsn);
        centre.Output.Count("buys approved");
    }
}
