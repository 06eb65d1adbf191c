namespace SammsCycle.Tests.Cli;

public class ReportTests
{
    [Fact]
    public void TheReportOpensWithWhatNeedsAPersonAndKeepsTextAsText()
    {
        using var home = new TestHome().Load(
            "items",
            "nsn,ui,price,qfd,name",
            $"{Screw},EA,100,30,<script>alert(1)</script>");
        home.Cycle(TestHome.FirstNight, "<b>bold</b>");
        var page = Report(home);
        Assert.Contains("buys to decide: <b>1</b>", page);
        Assert.Contains("&lt;script&gt;alert(1)", page);
        Assert.DoesNotContain("<B>", page);
        Assert.DoesNotContain("<script>alert", page);
        Assert.Contains("listings/F-167.txt#:~:text=ORC%20AA", page);
        Assert.DoesNotMatch("(src|href)=\"(https?:)?//", page);
    }

    // Of the first night's three requisitions that were sourced, one was short, and left one line on backorder.
    [Fact]
    public void ItChartsTheNightsAndTheLastStratification()
    {
        using var home = TestHome.After("first-night").PostOn("2026-12-31");
        using var database = SammsCycle.Batch.Storage.Database.Open(Path.Combine(home.Folder, "samms.db"));
        var night = SammsCycle.Supply.Reporting.NightSummary.Latest(database, 9)[0];
        Assert.Equal((Demands: 3, Filled: 2, Backorders: 1), (night.Demands, night.Filled, night.Backorders));
        Assert.Equal(3, Report(home).Split("<svg").Length - 1);
        Assert.Contains("<td>safety level</td><td class=\"number\">$40</td>", Report(home));
    }

    [Fact]
    public void TheValueOfStockFollowsCardsAndLoads()
    {
        // 1,000 screws at $2 and 1,000 gaskets at $10.
        using var home = SampleHome().PostOn("2026-12-09");
        home.PostOn("2026-12-10", Punched("D8AS9T 5305010000001  EA00050SW310063440001", (67, "SMCAA")));
        home.Load("assets", "nsn,quantity,condition", $"{Gasket},7,F").PostOn("2026-12-11");

        using var database = SammsCycle.Batch.Storage.Database.Open(home.DatabaseFile);
        var nights = SammsCycle.Supply.Reporting.NightSummary.Latest(database, 9);
        Assert.Equal([12_000, 12_100, 12_170], nights.Select(night => night.StockDollars));
    }

    [Fact]
    public void ItStaysSmallWhateverTheNumberOfBuys()
    {
        using var home = new TestHome()
            .Load(
                "items",
                [
                    "nsn,ui,price,qfd",
                    .. Enumerable.Range(1, 1500).Select(item => $"530501{item:0000000},EA,{item},300"),
                ])
            .Post();
        Assert.InRange(Report(home).Length, 0, 50_000);
        Assert.Contains("5305-01-000-1500", Report(home));
    }

    private static string Report(TestHome home) => File.ReadAllText(Path.Combine(home.Runs[^1], "report.html"));
}
