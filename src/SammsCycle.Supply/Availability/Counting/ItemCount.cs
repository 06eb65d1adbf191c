using System.Runtime.InteropServices;
using SammsCycle.Supply.Requisitions;
using SammsCycle.Supply.Stock;

namespace SammsCycle.Supply.Availability;

/// <summary>
/// Lines 43 to 55, which count items and stock. It follows the count of requisitions, which says what items are owed.
/// </summary>
[Joins("item", "balance", "stock_transaction", "requisition_line")]
internal static class ItemCount
{
    /// <summary>The age band of stock that was already in condition L when it was loaded.</summary>
    public const string AgeUnknown = "X";

    public static void Take(Centre centre, Period period, Classifier classifier, Tally tally)
    {
        CountOwedItems(centre.Db, tally);
        CountCatalogue(centre, classifier, tally);
        CountConditionL(centre.Db, period, classifier, tally);
    }

    private static void CountCatalogue(Centre centre, Classifier classifier, Tally tally)
    {
        var sums = new Dictionary<(SupplyStatusCode SupplyStatus, Transfer? Transfer), (long Items, double Value)>();
        using var stock = NirBalances.QuantitiesByItem(centre.Db);
        foreach (var (nsn, supplyStatus, isActive, cost) in centre.Db.HotRead(
            "SELECT nsn, ssc, key_code NOT LIKE 'D%', cost FROM item ORDER BY nsn",
            row => (row.Nsn(), row.Code<SupplyStatusCode>(), row.Long(), row.Long())))
        {
            // Items that were transferred alike are summed together, and rounded once.
            var transfer = classifier.TransferOf(nsn) is { } own ? own with { Nsn = default } : null;
            ref var sum = ref CollectionsMarshal.GetValueRefOrAddDefault(sums, (supplyStatus, transfer), out _);
            sum =
                (sum.Items + isActive, sum.Value + (cost * stock.Fold(nsn, 0.0, (held, quantity) => held + quantity)));
        }

        foreach (var ((supplyStatus, transfer), (items, value)) in sums)
        {
            var counts = tally[classifier.OfItem(supplyStatus, transfer)];
            counts.Add(Measure.Items, items);
            counts.Add(Measure.InventoryValue, (long)Math.Round(value));
        }
    }

    private static void CountConditionL(DatabaseReader db, Period period, Classifier classifier, Tally tally)
    {
        Nsn? previous = null;
        var lots = db.Stream<SuspendedLot>(
            $"""
            SELECT ssc, nsn, quantity, cost,
                   (SELECT max(date) FROM stock_transaction entry WHERE entry.nsn = lot.nsn AND entry.quantity > 0
                    AND entry.location = lot.location AND entry.purpose = lot.purpose
                    AND entry.condition = lot.condition) AS since,
                   (SELECT count(DISTINCT requisition) FROM requisition_line line
                    WHERE line.nsn = lot.nsn AND status = {LineStatus.Backordered.Sql}) AS backorders
            FROM balance lot CROSS JOIN item USING (nsn)
            WHERE condition = {ConditionCode.Litigation.Sql} AND quantity > 0 ORDER BY nsn
            """);
        foreach (var (supplyStatus, nsn, quantity, cost, since, backorders) in lots)
        {
            var counts = tally[classifier.OfItem(supplyStatus, classifier.TransferOf(nsn))];
            counts.Count(Measure.ConditionLItems, nsn != previous);
            counts.Add(Measure.ConditionLBackorders, nsn != previous ? backorders : 0);
            counts.AddDollars(Measure.ConditionLValue, quantity * cost);
            counts.Add(Measure.ConditionLLines, 1, since is { } date ? period.AgeOf(date) : AgeUnknown);
            previous = nsn;
        }
    }

    private static void CountOwedItems(DatabaseReader db, Tally tally)
    {
        var owedAtStart = tally.All.SelectMany(counts => counts.ItemsOf(Measure.ItemOwedAtStart)).ToHashSet();
        var outOfStock = tally.All.SelectMany(counts => counts.ItemsOf(Measure.ItemOwed)).ToHashSet();
        using var stock = NirBalances.QuantitiesByItem(db);
        foreach (var nsn in outOfStock.Order().Where(nsn => stock.TakeOne(nsn) > 0))
        {
            outOfStock.Remove(nsn);
        }

        foreach (var counts in tally.All)
        {
            var established = counts.ItemsOf(Measure.ItemEstablished);
            counts.AddItems(Measure.ItemFirstEstablished, established.Where(nsn => !owedAtStart.Contains(nsn)));
            counts.AddItems(Measure.ItemOwedWithNoStock, counts.ItemsOf(Measure.ItemOwed).Where(outOfStock.Contains));
        }
    }

    private sealed record SuspendedLot(
        SupplyStatusCode Ssc, Nsn Nsn, long Quantity, Money Cost, DateOnly? Since, long Backorders);
}
