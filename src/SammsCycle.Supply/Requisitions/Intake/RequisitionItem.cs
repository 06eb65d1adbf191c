using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Policy.Tables;

namespace SammsCycle.Supply.Requisitions;

/// <summary>What a requisition takes from the record of its item.</summary>
internal static class RequisitionItem
{
    /// <summary>Finds the requisition's item, and notes whether it is stocked.</summary>
    public static IRequestedItem? Classify(DatabaseReader db, Requisition requisition)
    {
        var item = requisition.Nsn is { } nsn ? Nir.Requested.Find(db, nsn) : null;
        requisition.ItemClass = ItemClass.Of(requisition.Nsn, item);
        return item;
    }

    /// <summary>The depot at which an item's demand is recorded when none has filled it.</summary>
    public static string HomeDepot(DatabaseReader db, IRequestedItem item) =>
        StorageMission.Pattern(db, item.StorageMissionCode)[0].Location.Code;
}
