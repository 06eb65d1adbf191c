using SammsCycle.Tests.Supply.Stock;

namespace SammsCycle.Tests.Supply.Requisitions;

public class FirstNightTests
{
    [Fact]
    public void OneNightGoesFromCardsToBuys()
    {
        using var home = TestHome.After("first-night");
        Assert.Equal(["3 6 BA", "2A 4 BA", "2B 4 BB", "1 30 BA", "4 5 BQ", "5 1 CG"], home.Lines());
        Assert.Equal(
            ["00030 W81ABC63420001", "00006 FB200163420003", "00004 N0012363420002A"],
            home.Sent("A5", (25, 29), (30, 44)));
        Assert.Equal(["6 DE 30-43", "8 FD 26-28"], home.Export("violations").Cells("line", "vrc", "columns").Order());
        home.Export("levels").AssertRows(
            """
            on_hand | reorder_point | procurement_cycle_months
            150     | 170           | 17
            0       | 39            | 13
            """);
        home.Export("buys").AssertRows(
            """
            quantity | value   | status
            530      | 1060.00 | approved
            169      | 1690.00 | recommended
            """);
        Assert.Equal((1, 1), (home.Sent("YPQ").Length, home.Sent("ZSJ").Length));
        home.Must("verify");

        home.Cycle("2026-12-10");
        Assert.Empty(home.Outgoing);
    }
}
