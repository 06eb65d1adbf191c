namespace SammsCycle.Supply.Common;

/// <summary>Quantities stay exact while they are computed, and are rounded once, half up.</summary>
internal static class Rounding
{
    // A third times three is 0.999... in decimal. Settling the last few digits first lets an exact half round up.
    private const int TrustedDecimals = 12;

    public static long Rounded(this decimal quantity) => (long)quantity.RoundedTo(0);

    public static decimal RoundedTo(this decimal figure, int decimals) => figure.Scale <= decimals
        ? figure
        : Math.Round(Math.Round(figure, TrustedDecimals), decimals, MidpointRounding.AwayFromZero);

    public static long RoundedUp(this decimal quantity) => (long)Math.Ceiling(Math.Round(quantity, TrustedDecimals));

    /// <summary>A whole number of hundredths, or of smaller parts, as a figure. It is quicker than dividing.</summary>
    public static decimal WithDecimals(this long parts, int decimals)
    {
        for (; decimals > 0 && parts % 10 == 0; decimals--)
        {
            parts /= 10;
        }

        var size = Math.Abs(parts);
        return new decimal(unchecked((int)size), (int)(size >> 32), 0, parts < 0, (byte)decimals);
    }
}
