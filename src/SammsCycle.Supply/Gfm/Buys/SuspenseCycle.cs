using SammsCycle.Batch.Intake;
using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Requirements;
using SammsCycle.Supply.Stock;
using SammsCycle.Supply.Violations;

namespace SammsCycle.Supply.Gfm;

/// <summary>
/// Moves each end item buy on: it asks for its material, is released a cycle after it has it, and closes after award.
/// </summary>
internal static class SuspenseCycle
{
    private const int DaysOpenAfterAward = 30;

    public static void Run(Centre centre)
    {
        SuspenseFile.Unreleased(centre.Db).ForEach(record => Advance(centre, record));
        SuspenseFile.Closing(centre.Db, centre.Date).ForEach(record => Close(centre, record));
        var buys = GfmBuys.Untaken(centre.Db).ConvertAll(buy => (Buy: buy, Item: Nir.Get(centre.Db, buy.Nsn)));
        var hasMaterial = buys.ToLookup(each => CrossReferenceFile.MaterialsOf(centre.Db, each.Item.Nsn).Count > 0);
        foreach (var (buy, item) in hasMaterial[false])
        {
            GoWithout(centre, buy, item);
        }

        foreach (var group in hasMaterial[true].GroupBy(each =>
            each.Item.Pgc is "" ? SuspenseFile.NoGroup : each.Item.Pgc))
        {
            var record = SuspenseFile.Open(centre.Db, centre.Date, group.Key, group.First().Item.Orc);
            foreach (var (buy, _) in group)
            {
                GfmBuys.Save(centre.Db, buy with { Suspense = record.Identification });
                GfmNotices.Watch(centre.Db, buy.Nsn);
            }

            AskForMaterial(centre, record);
        }
    }

    /// <summary>
    /// Sends a control card for each material that is not yet answered.
    /// </summary>
    public static void AskForMaterial(Centre centre, SuspenseRecord record)
    {
        var known = SuspenseFile.RequirementsOf(centre.Db, record.Identification);
        var needs =
            from material in BuyNeeds.Of(centre.Db, record.Identification)
            let old = known.Find(need => need.Nsn == material.Key)
                ?? new MaterialRequirement(record.Identification, material.Key, 0, IsAnswered: false)
            where !old.IsAnswered
            orderby material.Key
            select old with { Recommended = material.Value };
        foreach (var need in needs.ToList())
        {
            SuspenseFile.Save(centre.Db, need);
            centre.Output.Send(RequirementCard.ControlFor(centre, record, need));
            centre.Output.Count("GFM requirements sent to managers");
        }

        SuspensePrintout.Request(centre, record.Identification);
    }

    /// <summary>
    /// Sets the closing date of a record of which nothing is left to award, and clears it if something is.
    /// </summary>
    public static void FollowAward(Centre centre, string identification)
    {
        var record = SuspenseFile.Find(centre.Db, identification)!;
        var isAwarded = GfmBuys.Under(centre.Db, identification).TrueForAll(buy => buy.Unawarded == 0);
        SuspenseFile.Save(
            centre.Db,
            record with { Closes = isAwarded ? record.Closes ?? centre.Date.AddDays(DaysOpenAfterAward) : null });
    }

    private static void Advance(Centre centre, SuspenseRecord record)
    {
        var buys = GfmBuys.Under(centre.Db, record.Identification).FindAll(buy => buy.Status != BuyStatus.Cancelled);
        if (buys.Count == 0)
        {
            Close(centre, record);
        }
        else if (record.Ready < centre.Date)
        {
            buys.ForEach(buy =>
                GfmBuys.Save(centre.Db, buy with { Quantity = Release(centre, buy.Nsn, withGfm: true) }));
            SuspenseFile.Save(centre.Db, record with { Released = centre.Date });
            BuyNeeds.FollowRelease(centre, record.Identification);
            SuspensePrintout.Request(centre, record.Identification);
        }
        else if (buys.TrueForAll(buy => buy.Status == BuyStatus.AwaitingGfm)
            && SuspenseFile.RequirementsOf(centre.Db, record.Identification).TrueForAll(need => need.IsAnswered))
        {
            SuspenseFile.Save(centre.Db, record with { Ready = centre.Date });
        }
    }

    private static long Release(Centre centre, Nsn nsn, bool withGfm)
    {
        var buy = BuyFile.Latest(centre.Db, nsn)!;
        Buying.Approve(centre, Levels.Of(centre, Positions.Of(centre, nsn)), buy, withGfm);

        // The need may have grown while the buy waited for its material.
        ItemReview.Mark(centre.Db, nsn);
        return buy.Quantity;
    }

    private static void Close(Centre centre, SuspenseRecord record)
    {
        if (record.Released is null)
        {
            SuspenseFile.RequirementsOf(centre.Db, record.Identification)
                .ForEach(need => ForecastDeletion.Cover(centre, need, 0));
        }

        ReservedStock.GiveUp(centre, record.Identification);
        SuspenseFile.Delete(centre.Db, record);
        centre.Output.Count("GFM suspense records closed");
    }

    // 213301a(5): the manager is told by the violation of a ZRX that the system makes up.
    private static void GoWithout(Centre centre, EndItemBuy buy, Item item)
    {
        var card = new CardEdit(CrossReferenceMaintenance.InquiryAbout(centre.Ric, item), Vrc.FieldInvalid);
        card.Reject(
            HouseFields.Nsn, CrossReferenceFile.EndItemUnmatched,
            $"{item.Nsn} is not in the cross-reference file, so buy {buy.Document} has no GFM; "
            + "if it needs any, cancel it and add a ZRX");
        centre.Queue(card.Card);
        ViolationPath.Take(centre, new CardQueue(centre.Db).Waiting([card.Card.Dic]).Last(), card.Faults, item.Orc);
        GfmBuys.Delete(centre.Db, buy);
        if (buy.Status == BuyStatus.AwaitingGfm)
        {
            Release(centre, buy.Nsn, withGfm: false);
        }
    }
}
