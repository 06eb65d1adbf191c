namespace SammsCycle.Supply.Common;

/// <summary>Quantities stay exact while they are computed, and are rounded once, half up.</summary>
internal static class Rounding
{
    // A third times three is 0.999... in decimal. Settling the last few digits first lets an exact half round up.
    private const int TrustedDecimals = 12;

    public static long Rounded(this decimal quantity) => (long)quantity.RoundedTo(0);

    public static decimal RoundedTo(this decimal figure, int decimals) =>
        Math.Round(Math.Round(figure, TrustedDecimals), decimals, MidpointRounding.AwayFromZero);

    public static long RoundedUp(this decimal quantity) => (long)Math.Ceiling(Math.Round(quantity, TrustedDecimals));
}
