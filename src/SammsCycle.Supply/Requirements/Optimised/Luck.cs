namespace SammsCycle.Supply.Requirements;

/// <summary>Draws that are fixed by an item's number, so that a sample or a replay is repeatable.</summary>
internal static class Luck
{
    /// <summary>A figure above 0 and up to 1.</summary>
    public static double Of(Nsn nsn) => Mixed((ulong)nsn.Number);

    /// <summary>One of a series of such figures, which owes nothing to the others.</summary>
    public static double Of(Nsn nsn, int place) => Mixed(~(((ulong)nsn.Number << 18) + (ulong)place));

    /// <summary>
    /// How far through a month an item's demand came. History has only the month's total, so a replay draws the day,
    /// and gives every policy the same one.
    /// </summary>
    public static double DayOfDemand(Nsn nsn, YearMonth month) => Mixed(((ulong)nsn.Number << 18) + (ulong)month.Index);

    // The finishing mix of SplitMix64.
    private static double Mixed(ulong seed)
    {
        var mixed = unchecked(seed * 0x9E3779B97F4A7C15);
        mixed = unchecked((mixed ^ (mixed >> 30)) * 0xBF58476D1CE4E5B9);
        mixed = unchecked((mixed ^ (mixed >> 27)) * 0x94D049BB133111EB);
        return (((mixed ^ (mixed >> 31)) >> 11) + 1) / (double)(1L << 53);
    }
}
