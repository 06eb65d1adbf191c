namespace SammsCycle.Supply.Stratification;

/// <summary>
/// What comes and goes in one year of an item's procurement program, and the assets that it closes with.
/// </summary>
internal readonly record struct ProgramYear(long Returns, long Bought, long Demand, long Closing);

/// <summary>All that one item's matrices are drawn from, in units.</summary>
/// <param name="Opening">Its opening position.</param>
/// <param name="Cost">The cost of a unit.</param>
/// <param name="MonthOfDemand">The requirements of the next month.</param>
/// <param name="TwoYears">The part of its economic retention that the two years after its cycle will use.</param>
/// <param name="Years">The rest of the current fiscal year, the apportionment year and the budget year.</param>
internal sealed record ItemMatrices(
    OpeningPosition Opening, Money Cost, long MonthOfDemand, long TwoYears, ProgramYear[] Years)
{
    public const int YearsInProgram = 3;

    public static ItemMatrices Of(StratifiedItem item)
    {
        var objective = item.Objective;
        var schedule = objective.Schedule;
        var twoYears = schedule.OverAndBeyond(objective.WholeLeadTime + objective.CycleMonths, 24).Rounded();
        return new ItemMatrices(
            item.Opening,
            item.Item.Cost,
            MonthOfDemand: schedule.Over(0, 1).Rounded(),
            TwoYears: Math.Min(twoYears, item.Opening[Stratum.EconomicRetention]),
            ProgramOf(item));
    }

    /// <summary>The months from the open one to the end of a year of the program. The current year is year 0.</summary>
    public static int MonthsThrough(int year, YearMonth open) => new YearMonth(open.FiscalYear + year, 10) - open;

    /// <summary>Each year opens with the last one's closing assets. Unserviceable stock meets no demand.</summary>
    public long OpeningOf(int year) => year == 0 ? Opening.Assets.Issuable : Years[year - 1].Closing;

    public long BackordersOf(int year) => year == 0 ? Opening[Stratum.Backorders] : 0;

    /// <summary>What a year would close with if its assets could go below zero.</summary>
    public long BalanceOf(int year) =>
        OpeningOf(year) + Years[year].Returns + Years[year].Bought - BackordersOf(year) - Years[year].Demand;

    // Running totals are rounded, so that the years add up to the whole.
    private static ProgramYear[] ProgramOf(StratifiedItem item)
    {
        var objective = item.Objective;
        var open = objective.Schedule.Open;
        var years = new ProgramYear[YearsInProgram];
        var assets = item.Opening.Assets.Issuable - item.Opening[Stratum.Backorders];
        var (demandSoFar, returnsSoFar, quarter) = (0L, 0L, 0);
        for (var year = 0; year < years.Length; year++)
        {
            var months = MonthsThrough(year, open);
            var demand = objective.Schedule.Over(0, months).Rounded() - demandSoFar;
            var returns = objective.ReturnsOver(months) - returnsSoFar;
            var bought = 0L;
            for (; quarter < BuySimulation.Quarters && BuySimulation.StartOf(quarter, open) < open + months; quarter++)
            {
                bought += item.Commitments[quarter];
            }

            assets = Math.Max(0, assets + returns + bought - demand);
            years[year] = new ProgramYear(returns, bought, demand, Closing: assets);
            demandSoFar += demand;
            returnsSoFar += returns;
        }

        return years;
    }
}
