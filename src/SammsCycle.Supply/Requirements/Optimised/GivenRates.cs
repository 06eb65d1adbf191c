using SammsCycle.Batch.Configuration;
using SammsCycle.Supply.Catalog;

namespace SammsCycle.Supply.Requirements;

/// <summary>
/// The rates of the optimised method where they are given outright, as `outlook` gives them, in place of a target.
/// </summary>
/// <param name="Worth">The dollars of stock that filling one more line a month is worth.</param>
/// <param name="CriticalWorth">The same for a critical item, if that is more.</param>
/// <param name="BuyPrice">The same, of saving one buy a month.</param>
internal sealed record GivenRates(decimal Worth, decimal CriticalWorth, decimal BuyPrice)
{
    public const decimal Most = 1_000_000_000_000;

    public static readonly Setting<decimal> WorthSetting = Setting.Number(
        "LineWorth", 0, 0, Most,
        "The dollars of stock that optimised levels may hold to fill one more line a month. At 0 it is found from "
        + "`TargetAvailability` and `BuyBudgetPercent`, which otherwise play no part. `outlook --adopt` chooses it.");

    public static readonly Setting<decimal> CriticalWorthSetting = Setting.Number(
        "CriticalLineWorth", 0, 0, Most, "With `LineWorth`: the same for items of high criticality, if it is more.");

    public static readonly Setting<decimal> BuyPriceSetting = Setting.Number(
        "BuyPrice", 0, 0, Most, "With `LineWorth`: the dollars of stock that may be held to save one buy a month.");

    public Multipliers Ordinary { get; } = new((double)Worth, (double)BuyPrice);

    public Multipliers Critical { get; } = new((double)Math.Max(Worth, CriticalWorth), (double)BuyPrice);

    /// <summary>Null where the settings give a target.</summary>
    public static GivenRates? In(Settings settings) => settings.Get(WorthSetting) is > 0 and var worth
        ? new GivenRates(worth, settings.Get(CriticalWorthSetting), settings.Get(BuyPriceSetting))
        : null;

    /// <summary>Rates to three significant figures, which is all that they are known to.</summary>
    public static GivenRates Near(double worth, double criticalWorth, double buyPrice) =>
        new(Shortened(worth), Shortened(criticalWorth), Shortened(buyPrice));

    /// <summary>Each as NAME=VALUE.</summary>
    public string[] ToSettings() =>
    [
        $"{WorthSetting.Name}={Worth}",
        $"{CriticalWorthSetting.Name}={CriticalWorth}",
        $"{BuyPriceSetting.Name}={BuyPrice}",
    ];

    public Multipliers For(Item item) => item.IsCritical ? Critical : Ordinary;

    /// <summary>The same with lines worth so many times as much.</summary>
    public GivenRates Times(double factor) =>
        Near(factor * (double)Worth, factor * (double)CriticalWorth, (double)BuyPrice);

    private static decimal Shortened(double rate) =>
        decimal.Parse($"{Math.Min(rate, (double)Most):G3}", System.Globalization.NumberStyles.Float);
}
