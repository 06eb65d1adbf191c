using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Demand;
using SammsCycle.Supply.Requisitions;
using SammsCycle.Supply.Stock;

namespace SammsCycle.Supply.Requirements;

/// <summary>All that the files hold about a family that bears on its levels. A member's figures stand under its head.</summary>
internal sealed record ItemPosition(Item Item, Forecast? Forecast, RequirementsSchedule Schedule)
{
    /// <summary>Serviceable stock for general issue.</summary>
    public long OnHand { get; init; }

    /// <summary>On contract, on purchase request or being transferred.</summary>
    public long DueIn { get; init; }

    public long Backorders { get; init; }

    /// <summary>The applicable assets: the manual's groups 3, 7, 28, 31 and 37.</summary>
    public long Assets => OnHand + DueIn;
}

/// <summary>Reads positions by merging the files in NSN order, so that one item and two million take the same path.</summary>
internal static class Positions
{
    public static ItemPosition Of(Centre centre, Nsn nsn) => Read(centre, ItemScope.One(nsn)).Single();

    /// <summary>The reorder point before backorders.</summary>
    public static long ReorderLevel(Centre centre, Nsn head) => Levels.Of(centre, Of(centre, head) with { Backorders = 0 }).ReorderPoint;

    public static IEnumerable<ItemPosition> Read(Centre centre, ItemScope scope)
    {
        var db = centre.Db;
        using var forecasts = ForecastFile.ReadSummaries(db, scope);
        using var onHand = scope.FamilyRows(db, "balance", "quantity", row => row.Long(), Balances.ApplicableSql);
        using var dueIn = scope.FamilyRows(db, "due_in", "quantity", row => row.Long(), DuesIn.ApplicableSql);
        using var backorders = Backorders.ByFamily(db, scope);
        using var trailers = Trailers.ByFamily(db, scope);
        foreach (var item in ItemFile.Read(db, scope))
        {
            if (!item.IsFamilyHead)
            {
                yield return new ItemPosition(item, null, new RequirementsSchedule(0, [], centre.OpenMonth));
                continue;
            }

            var forecast = forecasts.TakeOne(item.Nsn);
            var schedule = new RequirementsSchedule(Forecast.QfdOf(item, forecast), trailers.Take(item.Nsn), centre.OpenMonth)
            {
                ProgramFactors = ProgramFactors.Of(centre, item, forecast),
            };
            yield return new ItemPosition(item, forecast, schedule)
            {
                OnHand = onHand.Fold(item.Nsn, 0L, Add),
                DueIn = dueIn.Fold(item.Nsn, 0L, Add),
                Backorders = backorders.Fold(item.Nsn, 0L, Add),
            };
        }
    }

    private static long Add(long sum, long quantity) => sum + quantity;
}
