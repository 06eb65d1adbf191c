namespace SammsCycle.Tests.Cli;

/// <summary>The figures that docs/first-week.md works out.</summary>
public class FirstWeekTests
{
    [Fact]
    public void TheWalkThroughGoesAsItsPageSays()
    {
        using var home = new TestHome(initialized: false).Play("first-week");
        Assert.Equal(["592 850", "789 1069"], home.Export("levels").Cells("reorder_point", "assets"));
        Assert.Equal("AN 23-24", home.Export("violations").Only("vrc", "columns"));
        Assert.Equal(["50 BA", "20 BA"], home.Export("requisitions").Cells("quantity", "status"));
        Assert.Equal("789 35505.00 approved", home.Export("buys").Only("quantity", "value", "status"));
        var sent = Assert.Single(home.Outgoing);

        home.Must("rerun", "7", "--without", "approve.csv", "--with", Repository.PathOf("testdata", "first-week", "approve-600.csv"));
        Assert.Equal("600", home.Export("due-in").Only("quantity"));
        Assert.StartsWith("YPQ", Assert.Single(home.Outgoing));
        Assert.Equal([sent], File.ReadAllLines(Path.Combine(home.Runs[^1], "recall.txt")));
    }
}
