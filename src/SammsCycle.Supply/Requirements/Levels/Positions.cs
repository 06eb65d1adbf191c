using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Demand;
using SammsCycle.Supply.Requisitions;
using SammsCycle.Supply.Stock;

namespace SammsCycle.Supply.Requirements;

/// <summary>
/// All that the files hold about a family that bears on its levels. A member's figures stand under its head.
/// </summary>
internal sealed record ItemPosition(Item Item, Forecast? Forecast, RequirementsSchedule Schedule)
{
    /// <summary>Serviceable stock for general issue or military assistance.</summary>
    public long OnHand { get; init; }

    /// <summary>On contract, on purchase request or being transferred.</summary>
    public long DueIn { get; init; }

    public long Backorders { get; init; }

    /// <summary>What its demand has shown, which is read only in a home that has optimised levels.</summary>
    public DemandRecord? Record { get; init; }

    /// <summary>
    /// The day on which a buy would be recommended. Without it, the lead time runs from the start of the open month.
    /// </summary>
    public DateOnly? Today { get; init; }

    /// <summary>Its turn, if it has yet to move to the levels of an adopted policy.</summary>
    public Turn? Turn { get; init; }

    /// <summary>The applicable assets: the manual's groups 3, 7, 28, 31 and 37.</summary>
    public long Assets => OnHand + DueIn;
}

/// <summary>
/// Reads positions by merging the files in NSN order, so that one item and two million take the same path.
/// </summary>
internal static class Positions
{
    public static ItemPosition Of(CentreView centre, Nsn nsn) => Read(centre, ItemScope.One(nsn)).Single();

    /// <summary>The reorder point before backorders.</summary>
    public static long ReorderLevel(CentreView centre, Nsn head) =>
        Levels.Of(centre, Of(centre, head) with { Backorders = 0 }).ReorderPoint;

    public static IEnumerable<ItemPosition> Read(CentreView centre, ItemScope scope)
    {
        var db = centre.Db;
        using var onHand = NirBalances.ApplicableByFamily(db, scope);
        using var dueIn = DueInFile.ApplicableByFamily(db, scope);
        using var backorders = RequisitionFile.BackordersByFamily(db, scope);
        foreach (var position in WithoutAssets(centre, scope))
        {
            var nsn = position.Item.Nsn;
            yield return !position.Item.IsFamilyHead ? position : position with
            {
                OnHand = onHand.Fold(nsn, 0L, Add),
                DueIn = dueIn.Fold(nsn, 0L, Add),
                Backorders = backorders.Fold(nsn, 0L, Add),
            };
        }
    }

    /// <summary>Positions with only their requirements: no stock, dues-in or backorders.</summary>
    public static IEnumerable<ItemPosition> WithoutAssets(CentreView centre, ItemScope scope)
    {
        using var forecasts = ScfForecasts.ReadSummaries(centre.Db, scope);
        using var trailers = ScfTrailers.ByFamily(centre.Db, scope);
        var isOptimising = OptimisedLevels.IsInUse(centre);
        using var histories = isOptimising ? ScfDemandHistory.Recurring(centre, scope) : null;
        using var turns = isOptimising ? PhasedItems.Read(centre.Db, scope) : null;
        var closed = isOptimising ? ScfForecasts.LastClosedMonth(centre.Db) ?? default : default;
        var firstRun = isOptimising ? OldHistory.FirstRun(centre.Db) : null;
        foreach (var item in Nir.Read(centre.Db, scope))
        {
            if (!item.IsFamilyHead)
            {
                yield return new ItemPosition(item, null, new RequirementsSchedule(0, [], centre.OpenMonth));
                continue;
            }

            var forecast = forecasts.TakeOne(item.Nsn);
            var schedule = new RequirementsSchedule(
                Forecast.QfdOf(item, forecast),
                trailers.Take(item.Nsn),
                centre.OpenMonth)
            {
                ProgramFactors = ProgramFactors.Of(centre, item, forecast),
            };
            yield return new ItemPosition(item, forecast, schedule)
            {
                Today = centre.Date,
                Record = histories is null
                    ? null
                    : MonthlyDemand.Known(item, histories.Take(item.Nsn), closed, firstRun).Record(),
                Turn = turns?.TakeOne(item.Nsn),
            };
        }
    }

    private static long Add(long sum, long quantity) => sum + quantity;
}
