namespace SammsCycle.Tests.Cli;

/// <summary>The figures that docs/planner/first-week.md works out.</summary>
public class FirstWeekTests
{
    [Fact]
    public void TheWalkThroughGoesAsItsPageSays()
    {
        using var home = TestHome.After("first-week");
        home.Export("levels").AssertRows(
            """
            reorder_point | assets
            592           | 850
            789           | 1089
            """);
        home.Export("violations").AssertRow(new { vrc = "AN", columns = "23-24" });
        home.Export("requisitions").AssertRows(
            """
            quantity | status
            50       | BA
            20       | BA
            """);
        home.Export("buys").AssertRow(new { quantity = 809, value = "36405.00", status = "approved" });
        var sent = Assert.Single(home.Outgoing);

        home.Must(
            "rerun",
            "7",
            "--without",
            "approve.csv",
            "--with",
            Repository.PathOf("testdata", "first-week", "approve-600.csv"));
        Assert.Equal("600", home.Export("due-in").Only("quantity"));
        Assert.StartsWith("YPQ", Assert.Single(home.Outgoing));
        Assert.Equal([sent], File.ReadAllLines(Path.Combine(home.Runs[^1], "recall.txt")));
    }
}
