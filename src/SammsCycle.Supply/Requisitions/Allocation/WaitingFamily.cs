using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Demand;
using SammsCycle.Supply.Policy.Tables;
using SammsCycle.Supply.Stock;

namespace SammsCycle.Supply.Requisitions;

/// <summary>What allocation reads of a family, all at once.</summary>
/// <param name="Items">The head, and then its members.</param>
/// <param name="Lots">Their issuable stock.</param>
/// <param name="Queue">The requisitions that wait for them, in the order in which they are served.</param>
internal sealed record WaitingFamily(
    List<IRequestedItem> Items, List<Lot> Lots, List<(Requisition Requisition, IRequestedItem Item)> Queue)
{
    public static WaitingFamily Of(CentreView centre, Nsn head)
    {
        var db = centre.Db;
        List<IRequestedItem> items = [Nir.Requested.Find(db, head)!, .. Nir.MembersOf(db, head)];
        var controlLevels = StockPoints.ControlLevels(centre, head);
        var conditional = ConditionalSubstitutes.Within(db, items);
        var lots = items.Where(item => !item.IsLogisticsLoss)
            .SelectMany(item => LotsOf(db, item, controlLevels, conditional.Contains(item.Nsn)));
        var queue = from item in items
                    from requisition in RequisitionFile.WaitingFor(db, item.Nsn)
                    orderby requisition.PlaceInQueue
                    select (requisition, item);
        return new WaitingFamily(items, [.. lots], [.. queue]);
    }

    private static IEnumerable<Lot> LotsOf(
        DatabaseReader db, IRequestedItem item, Dictionary<Ric, long> controlLevels, bool isConditional)
    {
        var freezes = NirFreezes.Of(db, item.Nsn);
        var pattern = StorageMission.Pattern(db, item.StorageMissionCode);
        return from balance in NirBalances.Of(db, item.Nsn)
               where balance is { Quantity: > 0, Condition.IsIssuable: true } && balance.Purpose != PurposeCode.Gfm
                   && !freezes.Exists(freeze => (freeze.Location ?? balance.Location) == balance.Location)
               let rank = pattern.FindIndex(place => place.Location == balance.Location)
               select new Lot(item, balance.Account, balance.Quantity, rank < 0 ? pattern.Count : rank)
               {
                   ControlLevel = controlLevels.GetValueOrDefault(balance.Location),
                   IsConditionalSubstitute = isConditional,
               };
    }
}
