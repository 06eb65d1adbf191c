using SammsCycle.Supply.Catalog;

namespace SammsCycle.Supply.Demand;

/// <summary>What the night's cancellations and reversals took off the history. A large one is listed on F-191, under SM or SN.</summary>
internal static class Reductions
{
    private const string WithItems = "demand_reduction CROSS JOIN item USING (nsn)";

    /// <summary>What is left of a month's units after a change, which is never below zero. A reduction is noted.</summary>
    public static long Apply(Database db, DemandSource source, YearMonth month, long units, long change, bool isReturns = false)
    {
        if (change < 0)
        {
            db.Run(
                "INSERT INTO demand_reduction VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7)",
                source.Nsn, source.Location, source.Service, month, isReturns, -change, units + change < 0);
        }

        return Math.Max(0, units + change);
    }

    public static void Print(Centre centre)
    {
        var (db, now) = (centre.Db, YearMonth.Of(centre.Date));
        db.Run("DELETE FROM demand_reduction WHERE month >= ?1 AND NOT was_short", now);
        using (var reductions = new OrderedRows<Nsn, Reduction>(db.Read(
            $"SELECT family_head, location, service, month, is_returns, quantity, was_short FROM {WithItems} ORDER BY 1",
            row => (row.Nsn(), new Reduction(row.Text(), row.Text(), row.Month(), row.Bool(), row.Long(), row.Bool())))))
        {
            foreach (var family in FamilyDemand.Read(db, ItemScope.In($"SELECT family_head FROM {WithItems}")))
            {
                if (ReasonFor(family, reductions.Take(family.Head.Nsn), now) is { } reason)
                {
                    HistoryListing.Recent.Print(centre, new HistoryRequest(reason.Code), [family], evenIfEmpty: true);
                }
            }
        }

        db.Run("DELETE FROM demand_reduction");
    }

    // The reductions have been made, so they were over half of a period if they come to more than is left of it.
    private static ReasonCode? ReasonFor(FamilyDemand family, IReadOnlyList<Reduction> reductions, YearMonth now) =>
        reductions.Any(each => each.WasShort) ? DemandMaintenance.BelowZero
        : reductions.GroupBy(each => (each.Location, each.Service, Period: family.PeriodOf(each.Month), each.IsReturns)).Any(taken =>
            taken.Key.Period < family.PeriodOf(now) && taken.Sum(each => each.Quantity)
                > family.UnitsInPeriod(taken.Key.Location, taken.Key.Service, taken.Key.Period, taken.Key.IsReturns))
            ? DemandMaintenance.OverHalf
            : null;

    private sealed record Reduction(string Location, string Service, YearMonth Month, bool IsReturns, long Quantity, bool WasShort);
}
