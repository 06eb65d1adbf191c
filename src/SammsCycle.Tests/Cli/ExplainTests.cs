using System.Text.RegularExpressions;

namespace SammsCycle.Tests.Cli;

public class ExplainTests
{
    [Fact]
    public void AnItemIsExplainedFromItsForecastToItsBuy()
    {
        using var home = SampleHome(screws: 150);
        var text = Explain(home, Screw);
        Assert.Contains("QFD 90.00 a manager's figure", text);
        Assert.Contains("Lead time, months 5.00 (ALT 61 + PLT 91 days) / 30.4", text);
        Assert.Contains("Procurement cycle, months 17 3 x 74 / sqrt(180.00 a quarter), table 018", text);
        Assert.Contains("Reorder point 170", text);
        Assert.Contains("Buy 530 $1,060.00", text);
        Assert.Contains(
            "Buy of 2026-12-09 530 approved, $1,060.00, study RP, P0100000010001; then reorder point 170 - assets 150 "
            + "+ cycle 510",
            Explain(home.Post(), Screw));
        Assert.Contains("5305-01-000-0001 0001 530 on purchase-request", Explain(home, "P0100000010001"));
    }

    [Theory]
    [InlineData("manual")]
    [InlineData("optimised")]
    public void EveryItemsPartsAddUpToTheReorderPointThatTheNightUses(string method)
    {
        using var home = TestHome.After("demo");
        home.Variables["SAMMS_ReorderMethod"] = method;
        var deleted = home.Export("items")
            .FindAll(item => item["key_code"].StartsWith('D'))
            .ConvertAll(item => item["nsn"]);
        Assert.All(
            home.Export("levels").FindAll(row => row["nsn"] == row["family_head"] && !deleted.Contains(row["nsn"])),
            levels =>
            {
                var figures = Regex
                    .Matches(
                        Explain(home, levels["nsn"]).Split("REORDER POINT")[1].Split("\n\n")[0],
                        @"\n[ A-Za-z]+ (-?[0-9.]+)")
                    .Select(match => decimal.Parse(match.Groups[1].Value))
                    .ToList();
                Assert.Equal(decimal.Parse(levels["reorder_point"]), figures[^1]);
                Assert.InRange(figures[..^1].Sum() - figures[^1], -0.52m, 0.52m);
            });
    }

    // In the manual's table, June 1981 takes 27 for the buy of 80 and 46 for the buy of 70.
    [Fact]
    public void AMaterialsMonthsAreTracedToItsGroupsBuys()
    {
        using var home = TestHome.After("gfm-worked-example");
        Assert.Contains(
            "1981-06 GFM 73 group 00628: 27 for its 1980-11 buy of 80 x 2; 46 for its 1981-05 buy of 70 x 2",
            Explain(home, "8305010000002"));
    }

    [Fact]
    public void ARequisitionIsExplainedEventByEvent()
    {
        using var home = TestHome.After("first-night");
        var split = Explain(home, "n00123-6342-0002");
        Assert.Matches(
            @"4 released from SMC[\s\S]*4 backordered: no stock[\s\S]*NOW[\s\S]*4 BB: backordered",
            split);
        Assert.Contains("line 6: violation DE", Explain(home, "W81ABC63420001"));
        Assert.Contains("CG: the item cannot be identified", Explain(home, "W81ABC63420005"));
        Assert.Equal(2, home.Run("explain", "W81ABC63429999").Code);
        Assert.Equal(2, home.Run("explain", "5305019999999").Code);
    }

    private static string Explain(TestHome home, string subject) =>
        Regex.Replace(home.Must("explain", subject), " +", " ");
}
