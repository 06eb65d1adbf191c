using SammsCycle.Supply.Requirements;

namespace SammsCycle.Supply.Simulation;

/// <summary>A quarter, a fiscal year or the next twelve months, as months from the open one.</summary>
internal sealed record BudgetPeriod(string Kind, string Name, Range Months)
{
    public const string Quarter = "quarter";
    public const string Year = "fiscal-year";
    public const string TwelveMonths = "twelve-months";

    public static BudgetPeriod NextTwelveMonths { get; } = new(TwelveMonths, "next 12 months", ..12);

    /// <summary>Every quarter, then every fiscal year, and then the next twelve months.</summary>
    public static List<BudgetPeriod> Of(Budget budget)
    {
        var open = budget.Horizon.Open;
        return
        [
            .. Grouped(Quarter, month => $"FY{month.FiscalYear} Q{((month + 3).Month + 2) / 3}"),
            .. Grouped(Year, month => $"FY{month.FiscalYear}"),
            NextTwelveMonths,
        ];

        IEnumerable<BudgetPeriod> Grouped(string kind, Func<YearMonth, string> name) =>
            from index in Enumerable.Range(0, budget.Months)
            group index by name(open + index) into same
            select new BudgetPeriod(kind, same.Key, same.Min()..(same.Max() + 1));
    }
}

/// <summary>One period of one group's budget.</summary>
/// <param name="By">What the groups go by: all, orc or fund_code.</param>
/// <param name="Group">
/// The manager or the fund code; empty for the whole centre, and for items with no fund code.
/// </param>
/// <param name="Money">The group's figures.</param>
/// <param name="Period">The period.</param>
internal sealed record BudgetLine(string By, string Group, GroupBudget Money, BudgetPeriod Period)
{
    public double Stratified(Stage stage) => Money.Stratified.In(stage, Period.Months);

    public Estimate Expected(Stage stage) => Money.Expected(stage, Period.Months);
}

/// <summary>A budget in columns and in words.</summary>
internal static class BudgetReport
{
    public const string ByNothing = "all";
    public const string ByManager = "orc";
    public const string ByFundCode = "fund_code";

    private const double ShareWorthExplaining = 0.02;

    public static IEnumerable<BudgetLine> Lines(Budget budget, string by)
    {
        var groups = by switch
        {
            ByManager => budget.By(owner => owner.Orc),
            ByFundCode => budget.By(owner => owner.FundCode),
            _ => [("", budget.Whole)],
        };
        var periods = BudgetPeriod.Of(budget);
        return groups.SelectMany(each => periods.Select(period => new BudgetLine(by, each.Name, each.Money, period)));
    }

    public static Columns<BudgetLine> Columns(Budget budget)
    {
        var (start, open) = (budget.Horizon.Start, budget.Horizon.Open);
        var columns = new Columns<BudgetLine>()
            .Text("by", line => line.By)
            .Text("group", line => line.Group)
            .Text("period_kind", line => line.Period.Kind)
            .Text("period", line => line.Period.Name)
            .Date("from", line => new[] { start, (open + line.Period.Months.Start.Value).FirstDay }.Max())
            .Date("to", line => (open + line.Period.Months.End.Value - 1).LastDay);
        foreach (var stage in MoneyPlan.Stages)
        {
            var name = stage.ToString().ToLowerInvariant();
            Dollars($"stratified_{name}", line => line.Stratified(stage));
            Dollars($"expected_{name}", line => line.Expected(stage).Mean);
            Dollars($"expected_{name}_low", line => line.Expected(stage).Low);
            Dollars($"expected_{name}_high", line => line.Expected(stage).High);
        }

        Dollars("on_order_obligations", line => line.Money.OnOrder.In(Stage.Obligations, line.Period.Months));
        Dollars("on_order_deliveries", line => line.Money.OnOrder.In(Stage.Deliveries, line.Period.Months));
        Dollars("gfm_requirements", line => line.Money.Gfm[line.Period.Months].Sum());
        Dollars("war_reserve_deficit", line => line.Period.Months.Start.Value == 0 ? line.Money.WarReserve : 0);
        return columns;

        void Dollars(string name, Func<BudgetLine, double> figure) =>
            columns.Number(name, line => (decimal)figure(line), 2);
    }

    public static string Heading(Budget budget) =>
        $"The money for buys from {budget.Horizon.Start:O}, in dollars at cost, with no limit on funds. A buy is "
        + "committed when it is approved, obligated when its contract is awarded, and then delivered. The stratified "
        + "figure assumes that the forecast comes true. The expected one draws lumpy demand, and its range should hold "
        + "nine times in ten.";

    /// <summary>Why the two figures differ, what they include, and how they stand against the funds.</summary>
    public static IEnumerable<string> Notes(Budget budget, CentreView centre)
    {
        if (Opening.MissingSheets(centre.Db) is { } missing)
        {
            yield return missing;
        }

        var whole = budget.Whole;
        yield return budget.HasHistory
            ? Difference(whole)
            : "No stocked item has a month of demand history, so there is nothing to draw from. The expected figures "
              + "are the stratified ones, and will be too low if demand is lumpy.";

        var year = BudgetPeriod.NextTwelveMonths.Months;
        var unfunded = whole.UnfundedWarReserve > 0
            ? $" A further ${whole.UnfundedWarReserve:N0} of war reserve is not funded, and is left out."
            : "";
        yield return $"Both include ${whole.OnOrder.In(Stage.Deliveries, ..):N0} that is already on order, among the "
            + $"deliveries; ${whole.WarReserve:N0} of war reserve that is short; and the buys for "
            + $"${whole.Gfm[year].Sum():N0} of GFM requirements in the next twelve months.{unfunded}";
        foreach (var balance in FundFile.Balances(centre).Where(each => each.Fund.To >= budget.Horizon.Start))
        {
            yield return AgainstFund(budget, balance);
        }

        if (budget.Sampled is { } count)
        {
            yield return $"The expected figures come from a sample of {count:N0} items. A small group's are rough.";
        }
    }

    private static string Difference(GroupBudget whole)
    {
        var year = BudgetPeriod.NextTwelveMonths.Months;
        var stratified = whole.Stratified.In(Stage.Commitments, year);
        var expected = whole.Expected(Stage.Commitments, year).Mean;
        var opening = $"In the next twelve months, expect to commit ${expected:N0}, where Stratification gives "
            + $"${stratified:N0}.";
        var ofDemand = whole.YearsDrawn - whole.YearsForecast;
        var ofLumps = expected - stratified - ofDemand;
        return Math.Abs(expected - stratified) <= ShareWorthExplaining * expected
            ? $"{opening} The two agree closely."
            : $"{opening} The history points to {MoreOrLess(ofDemand)} demand than the forecasts do. The other "
              + $"{MoreOrLess(ofLumps)} comes of how demand falls. An item that has a large demand must buy, and often "
              + "raises its levels, while the stock of one that has none cannot serve in its place. Against that, some "
              + "demand falls on stock that is already there.";

        static string MoreOrLess(double dollars) => $"${Math.Abs(dollars):N0} {(dollars >= 0 ? "more" : "less")}";
    }

    private static string AgainstFund(Budget budget, FundBalance balance)
    {
        var (fund, open) = (balance.Fund, budget.Horizon.Open);
        var first = Math.Clamp(YearMonth.Of(fund.From) - open, 0, budget.Months);
        var end = Math.Clamp(YearMonth.Of(fund.To) - open + 1, first, budget.Months);
        var need = budget.By(owner => fund.Covers(owner.Orc, owner.FundCode) ? "covered" : "")
            .Where(each => each.Name.Length > 0)
            .Sum(each => each.Money.Expected(Stage.Commitments, first..end).Mean);
        return $"${balance.Left:N0} is left in {fund}, against ${need:N0} that its months are expected to need.";
    }
}
