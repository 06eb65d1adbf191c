using static SammsCycle.Tests.Support.PlannersSheet;

namespace SammsCycle.Tests.Supply.Simulation;

public class BudgetTests
{
    [Fact]
    public void ABuyIsCommittedThenObligatedThenDelivered()
    {
        // Screws reach their reorder point as January ends: 510 at $2, awarded two months later and delivered in five.
        using var home = SampleHome(screws: 200)
            .Load("due-in", "nsn,document,quantity,due_date", $"{Gasket},C1,7,2027-08-15");
        home.Now = new DateTime(2027, 1, 1, 12, 0, 0);

        var rows = CsvRows.Parse(home.Must("budget", "--csv", "--by", "all"));

        CsvRows firstYear = [.. rows.Take(3)];
        firstYear.AssertRows(
            """
            period    | stratified_commitments | stratified_obligations | stratified_deliveries | on_order_deliveries
            FY2027 Q2 | 1020.00                | 0.00                   | 0.00                  | 0.00
            FY2027 Q3 | 0.00                   | 1020.00                | 1020.00               | 0.00
            FY2027 Q4 | 0.00                   | 0.00                   | 70.00                 | 70.00
            """);
        Assert.Equal(
            ["1020.00", "1020.00", "0.00"], rows.Where("period_kind", "fiscal-year").Cells("expected_commitments"));
    }

    [Fact]
    public void ManagersAddUpToTheWholeAndSteadyDemandCostsWhatItUses()
    {
        using var home = Steady();

        var year = CsvRows.Parse(home.Must("budget", "--csv")).Where("period_kind", "twelve-months");

        // Twenty parts use 10 a month at $5, which is $12,000 a year.
        var whole = decimal.Parse(year.Where("by", "all").Only("expected_commitments"));
        Assert.InRange(whole, 10_000, 14_000);
        Assert.Equal(whole, year.Where("by", "orc").Sum(row => decimal.Parse(row["expected_commitments"])), 1);
        Assert.Equal(["AA", "BB"], year.Where("by", "orc").Cells("group"));
    }

    [Fact]
    public void TheOutlookKeepsWithinTheFundsAndShowsATenthEitherWay()
    {
        using var home = Steady().Load("funds", "from,to,amount", "2027-01-01,2027-12-31,5000");

        var rows = CsvRows.Parse(home.Must("outlook", "--csv"));

        string[] policies = ["funds-tenth-less", "today", "funds-tenth-more"];
        Assert.Equal(["4500", "5000", "5500"], policies.Select(policy => rows.Where("policy", policy).Only("spend")));
        var filled =
            policies.Select(policy => decimal.Parse(rows.Where("policy", policy).Only("lines_filled_percent")));
        Assert.Equal(filled.Order(), filled);
        Assert.InRange(filled.Max(), 40, 90);
    }

    private static TestHome Steady()
    {
        var parts = Enumerable.Range(1, 20)
            .Select(part => ($"P{part},{(part % 2 == 0 ? "AA" : "BB")},5,30,{20 + part},20,50", Months(24, 10)));
        var home = Import("Part,ORC,Price,Lead time (days),On hand,Min,Max", [.. parts]);
        home.Now = new DateTime(2027, 1, 1, 12, 0, 0);
        home.Variables["SAMMS_ReorderMethod"] = "min-max";
        return home;
    }
}
