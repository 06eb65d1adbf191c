using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Demand;
using SammsCycle.Supply.Requisitions;

namespace SammsCycle.Supply.Reporting;

/// <summary>A forecast as it was made, and the recurring demand that then came. All are units.</summary>
internal readonly record struct Outturn(YearMonth Month, double Forecast, double Mean, long Demand);

/// <summary>What the overview needs of one family. It is light, because a month-end reads it for every one.</summary>
/// <param name="Nsn">The head.</param>
/// <param name="Cost">The cost of a unit.</param>
/// <param name="IsSpared">Whether it is new or is held for war reserve, so that its stock is never dead.</param>
[Joins("item", "balance")]
internal sealed record FamilyFacts(Nsn Nsn, double Cost, bool IsSpared)
{
    /// <summary>In dollars.</summary>
    public double Stock { get; init; }

    public long Backorders { get; init; }

    /// <summary>The units demanded in the last twelve months that are known.</summary>
    public long YearsDemand { get; init; }

    /// <summary>The last month in which it had demand, or has a program requirement.</summary>
    public YearMonth LastWanted { get; init; }

    /// <summary>One for each month that is being scored.</summary>
    public IReadOnlyList<Outturn> Outturns { get; init; } = [];

    public static IEnumerable<FamilyFacts> Read(
        DatabaseReader db, ItemScope scope, KnownDemand known, IReadOnlyList<YearMonth> scored)
    {
        const string Value = "1.0 * quantity * (SELECT cost FROM item own WHERE own.nsn = balance.nsn) / 10000";
        using var stock = scope.FamilyRows(db, "balance", Value, row => row.Double());
        using var backorders = RequisitionFile.BackordersByFamily(db, scope);
        using var histories = ScfDemandHistory.ByFamily(db, scope);
        using var programs = ScfTrailers.ByFamily(db, scope);
        using var made = ForecastRecord.MadeByFamily(db, scope);
        var heads = db.HotRead(
            $"""
            SELECT nsn, cost, age_code = {ItemAge.New.Sql} OR owrmrp > 0 OR owrmr > 0 FROM item
            WHERE {scope.Where("nsn")} AND family_head = nsn ORDER BY nsn
            """,
            row => new FamilyFacts(row.Nsn(), Cost: (double)row.Money().Dollars, IsSpared: row.Bool()),
            scope.Value);
        foreach (var head in heads)
        {
            var history = histories.Take(head.Nsn);
            var (yearsDemand, lastDemand) = Summarize(history, known);
            var forecasts = made.Take(head.Nsn);
            yield return head with
            {
                Stock = stock.Fold(head.Nsn, 0.0, (sum, each) => sum + each),
                Backorders = backorders.Fold(head.Nsn, 0L, (sum, each) => sum + each),
                YearsDemand = yearsDemand,
                LastWanted = programs.Fold(head.Nsn, lastDemand, (last, each) => YearMonth.Max(last, each.Month)),
                Outturns =
                [
                    .. scored.Select(month => forecasts.FirstOrDefault(each => each.Month == month) with
                    {
                        Month = month,
                        Demand = RecurringIn(history, month),
                    }),
                ],
            };
        }
    }

    private static (long YearsDemand, YearMonth Last) Summarize(
        IReadOnlyList<(DemandSource Source, List<MonthOfDemand> Months)> history, KnownDemand known)
    {
        var (units, last, end) = (0L, default(YearMonth), known.Last);
        foreach (var (_, months) in history)
        {
            foreach (var month in months)
            {
                units += month.Month > end - 12 && known.Has(month.Month) ? month.Quantity : 0;
                last = month.Quantity > 0 ? YearMonth.Max(last, month.Month) : last;
            }
        }

        return (units, last);
    }

    private static long RecurringIn(
        IReadOnlyList<(DemandSource Source, List<MonthOfDemand> Months)> history, YearMonth month) => history
        .Where(each => each.Source.DemandCode == Recurrence.Recurring)
        .Sum(each => each.Months.FindLast(one => one.Month == month).Quantity);
}
