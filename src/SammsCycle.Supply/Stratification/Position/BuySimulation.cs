using SammsCycle.Supply.Catalog;

namespace SammsCycle.Supply.Stratification;

/// <summary>A buy that is made so many months after the open month begins.</summary>
internal readonly record struct SimulatedBuy(int MonthsAhead, long Quantity);

/// <summary>
/// Runs an item forward a month at a time, buying whenever its assets come down to its reorder point.
/// </summary>
internal static class BuySimulation
{
    public const int Quarters = 12;

    // This loop runs 72 million times in a large centre, so it counts in doubles. The slack lets thirds add up to a
    // whole.
    private const double Slack = 1e-6;

    /// <summary>The first month of a quarter. Quarter 0 is the calendar quarter that the open month is in.</summary>
    public static YearMonth StartOf(int quarter, YearMonth open) => open - MonthsGone(open) + (3 * quarter);

    /// <summary>The quantity that is committed in each quarter, starting with the buy that is being made.</summary>
    public static long[] Run(Objective objective, long assets, long firstBuy, OrderSize size, List<SimulatedBuy>? buys)
    {
        var schedule = objective.Schedule;
        var commitments = new long[Quarters];
        var isSteady = schedule.Program.Count == 0 && schedule.ProgramFactors is null;
        commitments[0] = firstBuy;
        buys?.Add(new SimulatedBuy(MonthsAhead: 0, firstBuy));
        var position = (double)(assets + firstBuy);
        var outlook = OutlookAt(objective, 0);
        BuyIfDue(quarter: 0, monthsAhead: 0);
        position += (double)objective.ReturnsExpected;
        var gone = MonthsGone(schedule.Open);
        for (var month = 0; gone + month < 3 * Quarters; month++)
        {
            position -= outlook.NetDemand;
            outlook = isSteady ? outlook : OutlookAt(objective, month + 1);
            BuyIfDue((gone + month) / 3, month + 1);
        }

        return commitments;

        void BuyIfDue(int quarter, int monthsAhead)
        {
            if (position <= outlook.ReorderPoint + Slack
                && (long)(outlook.BuyUpTo - position + 0.5 + Slack) is > 0 and var needed)
            {
                var quantity = size.Covering(needed);
                commitments[quarter] += quantity;
                buys?.Add(new SimulatedBuy(monthsAhead, quantity));
                position += quantity;
            }
        }
    }

    private static int MonthsGone(YearMonth open) => open - open.QuarterStart;

    private static Outlook OutlookAt(Objective objective, int month)
    {
        var schedule = objective.Schedule;
        var whole = (int)objective.LeadTimeMonths;
        var leadTime = month == 0
            ? schedule.OverLeadTime(objective.LeadTimeMonths)
            : schedule.Over(month, whole) + ((objective.LeadTimeMonths - whole) * schedule.Over(month + whole, 1));
        var netDemand = (double)(schedule.Over(month, 1) - (objective.QuarterlyReturns / 3));
        if (objective.OwnLevels is { } own)
        {
            // A planner's min stands still, and an optimised point moves with the requirements of the lead time.
            var point = own.ReorderPoint + (own.IsMinMax ? 0 : (leadTime - own.LeadTimeRequirement).Rounded());
            return new Outlook(netDemand, point, point + (double)own.CycleRequirement);
        }

        var floor = objective.Owrmrp + objective.Backorders + objective.SafetyLevel + leadTime.Rounded();
        return new Outlook(
            netDemand,
            floor + ((objective.StockageObjective + 1) / 2),
            floor + objective.StockageObjective + (double)objective.CycleAt(month));
    }

    private readonly record struct Outlook(double NetDemand, long ReorderPoint, double BuyUpTo);
}
