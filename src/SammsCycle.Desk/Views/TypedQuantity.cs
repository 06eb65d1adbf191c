using System.Globalization;

namespace SammsCycle.Desk;

/// <summary>A quantity that a person has typed in a box.</summary>
internal static class TypedQuantity
{
    public const long Most = 999_999_999;

    /// <summary>
    /// Null unless it is a whole number. A comma is taken only where it parts thousands, since 1,5 may mean one and a
    /// half.
    /// </summary>
    public static long? Of(string typed)
    {
        var isWhole = long.TryParse(typed, NumberStyles.AllowThousands, null, out var quantity)
            && (!typed.Contains(',') || typed == $"{quantity:N0}");
        return isWhole && quantity <= Most ? quantity : null;
    }
}
