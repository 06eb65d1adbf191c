using SammsCycle.Supply.Common;
using SammsCycle.Supply.Demand;

namespace SammsCycle.Tests.Supply.Demand;

public class ForecastRulesTests
{
    private static readonly YearMonth February = new(2026, 2);
    private static readonly YearMonth August = new(2026, 8);

    [Fact]
    public void AnOrdinaryItemIsForecastFromWholeCalendarQuarters() => Assert.Equal(
        [4 + 5 + 6], ForecastRules.Periods(SampleItem.Pump, Loaded(2, 3, 4, 5, 6, 7, 8), through: August));

    [Fact]
    public void AVipItemIsForecastFromMonths() => Assert.Equal(
        [2, 3, 4], ForecastRules.Periods(SampleItem.Pump with { IsVip = true }, Loaded(2, 3, 4), new(2026, 4)));

    [Fact]
    public void PartOfAQuarterIsScaledUpIfItIsAllThereIs() =>
        Assert.Equal([15], ForecastRules.Periods(SampleItem.Pump, Loaded(4, 6), new YearMonth(2026, 3)));

    [Fact]
    public void MonthsBeforeTheItemExistedAreLeftOut() => Assert.Equal(
        [7, 8],
        ForecastRules.Periods(
            SampleItem.Pump with { IsVip = true, StartMonth = new(2026, 7) }, Loaded(2, 3, 4, 5, 6, 7, 8), August));

    private static DemandStream[] Loaded(params int[] fromFebruary) =>
    [
        new(
            February,
            LoadedThrough: February + (fromFebruary.Length - 1),
            [.. fromFebruary.Select((quantity, at) => new MonthOfDemand(February + at, quantity, Frequency: 1))]),
    ];
}
