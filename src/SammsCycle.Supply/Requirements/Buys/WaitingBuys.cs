using SammsCycle.Supply.Catalog;

namespace SammsCycle.Supply.Requirements;

/// <summary>Buys that wait for the GFM subsystem: for the rest of their group, or for their material (appendix E-470 P).</summary>
internal static class WaitingBuys
{
    /// <summary>An item that is alone in its group has nothing to wait for.</summary>
    public static bool IsGrouped(Centre centre, Item item) =>
        item.Pgc.Length > 0 && ProcurementGroup.Find(centre, item.Pgc) is not null
        && centre.Db.Exists("SELECT 1 FROM item WHERE pgc = ?1 AND pgc <> '' AND nsn <> ?2 AND nsn = family_head", item.Pgc, item.Nsn);

    /// <summary>Leaves the item to be bought with its group on the next cycle, and says whether it has one.</summary>
    public static bool LeaveForGroup(Centre centre, Item item)
    {
        if (!IsGrouped(centre, item))
        {
            return false;
        }

        var added = centre.Db.Run("INSERT OR IGNORE INTO group_reorder VALUES (?1, ?2)", item.Pgc, centre.Date);
        centre.Output.Count("groups to buy", added);
        return true;
    }

    public static void AskForMaterial(Database db, Item item, Buy buy)
    {
        if (item.IsGfmSupported)
        {
            db.Run("INSERT INTO gfm_buy VALUES (?1, ?2, ?3, ?4, 0, NULL)", buy.Document, buy.Nsn, buy.Serial, buy.Quantity);
        }
    }

    /// <summary>The list is read once in the step, which must be one that recommends no buys.</summary>
    public static bool NeedsMaterial(Centre centre, Buy buy) => centre.Remember(
        typeof(WaitingBuys), () => centre.Db.Read("SELECT nsn, serial FROM gfm_buy", row => (row.Nsn(), row.Int())).ToHashSet())
        .Contains((buy.Nsn, buy.Serial));
}
