using static SammsCycle.Tests.Supply.Simulation.LumpyCatalogue;

namespace SammsCycle.Tests.Supply.Simulation;

/// <summary>
/// A plant with lumpy demand, and levels that take no notice of price. Its first part is cheap, has none in stock, and
/// has been idle for over three years. The second is the same, but critical.
/// </summary>
internal static class Plant
{
    private const int Items = 200;

    public static TestHome Home() => SharedHome.CopyOf(Import);

    private static TestHome Import() => PlannersSheet.Import(
        "Part,On hand,Min,Max,Price,Lead time (days),criticality",
        [
            ("IDLE,0,0,0,0.05,30,low", [3, 2, 4, .. PlannersSheet.Months(Months - 3)]),
            ("IDLE-CRITICAL,0,0,0,0.05,30,high", [3, 2, 4, .. PlannersSheet.Months(Months - 3)]),
            .. DemandOf(Items).Select((demand, item) => (CellsOf(item, demand), demand)),
        ]);

    // One item in ten is at its min, and the rest are just above it.
    private static string CellsOf(int item, long[] demand)
    {
        var min = (long)Math.Ceiling(3 * demand.Average());
        var onHand = item % 10 == 0 ? min : min + 1;
        var criticality = item % 7 == 0 ? "high" : "";
        return $"P{item},{onHand},{min},{3 * min},{PriceOf(item)},{45 + (30 * (item % 4))},{criticality}";
    }
}
