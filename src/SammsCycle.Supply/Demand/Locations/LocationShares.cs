using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Policy;
using SammsCycle.Supply.Policy.Tables;
using SammsCycle.Supply.Stock;

namespace SammsCycle.Supply.Demand;

/// <summary>
/// A depot's proportion of recurring demand allocable (PRDA), and the last year's units that it rests on.
/// </summary>
internal sealed record LocationShare(Ric Location, decimal Share, long Units = 0);

/// <summary>Says where a family's demand falls, and so where its new stock should go.</summary>
internal static class LocationShares
{
    /// <summary>
    /// The last twelve months of a family's recurring demand, for each depot that is named in its history.
    /// </summary>
    public static List<(Ric Location, long Units, long Frequency)> Demand(CentreView centre, Item head) =>
    [
        .. ScfDemandHistory.RecurringOfFamily(centre.Db, head.Nsn).Where(each => each.Source.Location.Length > 0)
            .GroupBy(
                each => new Ric(each.Source.Location),
                each => each.Stream.Months.FindAll(month => month.Month >= centre.OpenMonth - 12))
            .Select(depot => (
                depot.Key,
                depot.Sum(months => months.Sum(each => each.Quantity)),
                depot.Sum(months => months.Sum(each => each.Frequency)))),
    ];

    /// <summary>The depots that a buy may go to, largest share first. The shares add up to one.</summary>
    public static List<LocationShare> ForBuy(CentreView centre, Item item)
    {
        if (Stores.HasAny(centre.Db) && AtStores(centre, item) is { Count: > 0 } stores)
        {
            return stores;
        }

        var demand = item.IsNew ? [] : Demand(centre, item).FindAll(depot => depot.Units > 0);
        if (demand.Count == 0)
        {
            return Normalized(Initial(centre, item));
        }

        var sites = PrimarySites.Records.ForClass(centre.Db, item.Nsn.Fsc);
        var shares =
            RolledUp(
                demand.Select(depot => (depot.Location, depot.Units)),
                StorageMission.Pattern(centre.Db, item.StorageMissionCode),
                sites);
        return Qualifying(shares, demand.Sum(depot => depot.Frequency), DepotChoice.Records.Only(centre.Db), sites);
    }

    /// <summary>
    /// Each depot's share of all the demand that a store has had in the last year or, failing that, ever. No table
    /// rolls one up into another. It is empty if no store has had any.
    /// </summary>
    public static List<LocationShare> OfStores(CentreView centre, Item head)
    {
        var streams = ScfDemandHistory.RecurringOfFamily(centre.Db, head.Nsn)
            .Where(each => each.Source.Location.Length > 0)
            .SelectMany(each => each.Stream.Months, (each, month) => (Depot: new Ric(each.Source.Location), month))
            .Where(each => each.month.Quantity > 0)
            .ToList();
        var recent = streams.FindAll(each => each.month.Month >= centre.OpenMonth - 12);
        var shares = Normalized(
            from each in recent.Count > 0 ? recent : streams
            group each.month.Quantity by each.Depot into depot
            select new LocationShare(depot.Key, depot.Sum(), depot.Sum()));
        return shares.Exists(each => Stores.Has(centre.Db, each.Location)) ? shares : [];
    }

    /// <summary>
    /// Table 001: a prime location's demand goes to the preferred one before it, and that of any other depot to the
    /// first.
    /// </summary>
    public static List<LocationShare> RolledUp(
        IEnumerable<(Ric Location, long Units)> demand, List<StorageLocation> pattern, PrimarySites sites) =>
        Normalized(demand
            .GroupBy(depot => sites.Resolve(PreferredFor(depot.Location, pattern)))
            .Select(
                preferred => new LocationShare(
                    preferred.Key, preferred.Sum(depot => depot.Units), preferred.Sum(depot => depot.Units))));

    /// <summary>
    /// Table 018: an inactive item goes to one depot, and an active one to those that have enough of its demand.
    /// </summary>
    public static List<LocationShare> Qualifying(
        List<LocationShare> shares, long annualFrequency, DepotChoice table, PrimarySites sites)
    {
        var atSites = shares.FindAll(each => each.Location == sites.East || each.Location == sites.West);
        var candidates =
            atSites.Count > 0 && atSites.Sum(each => each.Share) * 100 >= table.VastMajorityPercent ? atSites : shares;
        return Normalized(candidates
            .Where((each, rank) =>
                rank == 0
                || (each.Share * 100 >= table.PercentOfSystemDemand && each.Units >= table.MinimumUnitsForStockage))
            .Take(annualFrequency < table.ActiveItemThreshold ? 1 : table.MaximumDepots));
    }

    // With no demand to go by, a buy goes where most of the item is kept, or else to a store that the planner has.
    private static List<LocationShare> AtStores(CentreView centre, Item item)
    {
        if (OfStores(centre, item) is { Count: > 0 } used)
        {
            return used;
        }

        var kept = NirBalances.Of(centre.Db, item.Nsn).OrderByDescending(each => each.Quantity).ToList();
        var isAtOtherDepots = kept is [{ Quantity: > 0 } most, ..] && !Stores.Has(centre.Db, most.Location);
        var stores = Stores.All(centre.Db);
        var likely = kept.Select(each => each.Location).Concat(Initial(centre, item).Select(each => each.Location));
        return isAtOtherDepots ? [] : [new LocationShare(likely.FirstOrDefault(stores.Contains, stores[0]), 1)];
    }

    private static Ric PreferredFor(Ric depot, List<StorageLocation> pattern) =>
        pattern[pattern.FindLastIndex(
            Math.Max(0, pattern.FindIndex(each => each.Location == depot)), each => each.IsPreferred)].Location;

    // Of table 037's exceptions, and the item's own code, the one whose category comes first in table 036 decides.
    // Among equals the most specific exception does.
    private static IEnumerable<LocationShare> Initial(CentreView centre, Item item)
    {
        var priorities = CategoryPriority.Records.All(centre.Db).FirstOrDefault()?.Categories.ToList() ?? [];
        var exception = InitialStorage.OfProcurementGroup.WithKey(centre.Db, item.Pgc)
            .Concat(InitialStorage.OfClass.WithKey(centre.Db, $"{item.Nsn.Fsc:0000}"))
            .Concat(InitialStorage.OfSupplyGroup.WithKey(centre.Db, $"{item.Nsn.Fsg:00}"))
            .MinBy(each => Rank(each.Pcc));
        if (exception is not null && Rank(exception.Pcc) <= Rank(item.Pcc))
        {
            return exception.Shares.Select(each => new LocationShare(each.Location, each.Share));
        }

        if (item.LosingManager.Length > 0
            && TransferDefaults.For(centre, item.Nsn.Fsc, item.LosingManager) is { } transferred)
        {
            return transferred.Shares.Select(each => new LocationShare(each.Location, each.Share));
        }

        var table = NewItemPolicy.Records.ForClass(centre.Db, item.Nsn.Fsc);
        return table is { WestLocation: { } west, WestShare: > 0 and { } share }
            ? [new(table.EastLocation, table.EastShare), new(west, share)]
            : [new(table.EastLocation, 1)];

        int Rank(string pcc) =>
            pcc.Length > 0 && priorities.IndexOf(pcc[..1]) is >= 0 and var rank ? rank : priorities.Count;
    }

    private static List<LocationShare> Normalized(IEnumerable<LocationShare> all)
    {
        var shares = all.Where(each => each.Share > 0)
            .OrderByDescending(each => each.Share)
            .ThenBy(each => each.Location)
            .ToList();
        var total = shares.Sum(each => each.Share);
        return shares.ConvertAll(each => each with { Share = each.Share / total });
    }
}
