using SammsCycle.Supply.Requirements;

namespace SammsCycle.Supply.Simulation;

/// <summary>The money that one holder's funds give for the time that is foretold.</summary>
/// <param name="Holder">Any of its funds, to say which items they cover.</param>
/// <param name="Dollars">The money.</param>
internal sealed record Allowance(Fund Holder, double Dollars)
{
    /// <summary>
    /// Each day has the least that any open fund has left for a day. A day that no fund covers is taken to be funded
    /// like the nearest one that is.
    /// </summary>
    public static List<Allowance> In(CentreView centre, Horizon horizon) =>
    [
        .. from balance in FundFile.Balances(centre)
           where balance.Fund.From <= horizon.LastDay
           group balance by balance.Fund.Holder into own
           let days = Enumerable.Range(horizon.Start.DayNumber, horizon.LastDay.DayNumber - horizon.Start.DayNumber + 1)
           select new Allowance(
               own.First().Fund, days.Sum(day => OnDay(DateOnly.FromDayNumber(day), [.. own], horizon))),
    ];

    private static double OnDay(DateOnly day, List<FundBalance> funds, Horizon horizon)
    {
        if (funds.FindAll(each => each.Fund.IsOpenOn(day)) is [_, ..] open)
        {
            return open.Min(each => (double)Math.Max(0, each.Left) / DaysLeft(each.Fund));
        }

        var nearest = funds.Select(each => each.Fund)
            .MinBy(fund => Math.Max(fund.From.DayNumber - day.DayNumber, day.DayNumber - fund.To.DayNumber))!;
        return (double)nearest.Amount.Dollars / nearest.Days;

        int DaysLeft(Fund fund) => Math.Min(fund.Days, fund.To.DayNumber - horizon.Start.DayNumber + 1);
    }
}
