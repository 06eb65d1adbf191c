using SammsCycle.Supply.Catalog;

namespace SammsCycle.Supply.Demand;

/// <summary>Cancellations and reversals of more than the history holds. The card is posted, and the manager gets F-191 under SM.</summary>
internal static class ShortReductions
{
    /// <summary>The quantity, or zero if it is below that.</summary>
    public static long Floor(Database db, Nsn nsn, long quantity)
    {
        if (quantity < 0)
        {
            db.Run("INSERT OR IGNORE INTO short_reduction VALUES (?1)", nsn);
        }

        return Math.Max(0, quantity);
    }

    public static void Print(Centre centre)
    {
        var families = FamilyDemand.Read(centre.Db, ItemScope.In("SELECT family_head FROM short_reduction CROSS JOIN item USING (nsn)"));
        HistoryListing.Recent.Print(centre, new HistoryRequest(DemandMaintenance.BelowZero.Code), families, evenIfEmpty: true);
        centre.Db.Run("DELETE FROM short_reduction");
    }
}
