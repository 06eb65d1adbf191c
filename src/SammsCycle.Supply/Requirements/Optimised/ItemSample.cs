using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Demand;

namespace SammsCycle.Supply.Requirements;

/// <summary>A replenished item with its history. It stands for as many items as its weight.</summary>
internal sealed record SampledItem(Item Item, IReadOnlyList<DemandStream> History, MonthlyDemand Demand, double Weight)
{
    public double Cost { get; } = (double)Item.Cost.Dollars;
}

/// <summary>The catalogue, or of a large one a sample that favours the items with the most dollars of demand.</summary>
[Joins("item", "forecast")]
internal static class ItemSample
{
    /// <summary>The items are worked in so many parts, on both cores. A sample's parts also give its margin.</summary>
    public const int Parts = 10;

    private const double SizeOfAnIdleItem = 10;

    // A few items that are optimised by their own code must not be lost among the rest.
    private const double OwnCodeBoost = 1000;

    public static List<SampledItem> Take(
        CentreView centre, int most, Func<Item, IReadOnlyList<DemandStream>, MonthlyDemand> demandOf)
    {
        var db = centre.Db;
        var weights = Weights(db, most);
        var scope = weights is null ? ItemScope.All : ItemScope.Of(weights.Keys);
        using var histories = ScfDemandHistory.Recurring(centre, scope);
        var items = new List<SampledItem>();
        foreach (var today in Nir.Read(db, scope).Where(item => item.IsReplenished))
        {
            // A manager's figures and the war reserve are today's, and in a replay they would be hindsight.
            var item = today with
            {
                Qfd = null,
                NewItemQfd = null,
                QfdInhibit = InhibitCode.None,
                DemandValueCode = "",
                Owrmrp = 0,
            };
            var history = histories.Take(item.Nsn);
            items.Add(new SampledItem(item, history, demandOf(item, history), weights?[item.Nsn] ?? 1));
        }

        return items;
    }

    /// <summary>The items of a sample, and how many each stands for; null if the whole catalogue will do.</summary>
    public static Dictionary<Nsn, double>? Weights(DatabaseReader db, int most) =>
        most > 0 && Nir.Count(db) > most ? Draw(db, most) : null;

    /// <summary>Works each part by itself, so the result does not depend on which core finishes first.</summary>
    public static TResult[] InParts<TItem, TResult>(IReadOnlyList<TItem> items, Func<IEnumerable<TItem>, TResult> work)
    {
        var results = new TResult[Parts];
        Parallel.For(
            0,
            Parts,
            new ParallelOptions { MaxDegreeOfParallelism = Environment.ProcessorCount },
            part => results[part] = work(items.Where((_, index) => index % Parts == part)));
        return results;
    }

    // Priority sampling (Duffield, Lund and Thorup).
    private static Dictionary<Nsn, double> Draw(DatabaseReader db, int most)
    {
        var sizes = db.HotRead(
            $"""
            SELECT nsn, cost, coalesce(12.0 * history_quantity / history_months, 0),
                   reorder_method = {ReorderMethod.Optimised.Sql}
            FROM item LEFT JOIN forecast USING (nsn)
            """,
            row => (Nsn: row.Nsn(), Size: SizeOf(row.Money(), yearly: row.Double(), hasOwnCode: row.Bool())));
        var kept = new PriorityQueue<(Nsn Nsn, double Size), double>();
        foreach (var each in sizes)
        {
            kept.Enqueue(each, each.Size / Luck.Of(each.Nsn));
            if (kept.Count > most + 1)
            {
                kept.Dequeue();
            }
        }

        kept.TryDequeue(out _, out var threshold);
        return kept.UnorderedItems.ToDictionary(
            each => each.Element.Nsn, each => Math.Max(1, threshold / each.Element.Size));
    }

    private static double SizeOf(Money cost, double yearly, bool hasOwnCode) =>
        (SizeOfAnIdleItem + Math.Sqrt(yearly * (double)cost.Dollars)) * (hasOwnCode ? OwnCodeBoost : 1);
}
