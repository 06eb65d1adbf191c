using System.Text.RegularExpressions;

namespace SammsCycle.Cards.Sheets;

/// <summary>Dates such as 1/2/2026, which have the day or the month first.</summary>
internal static partial class NumericDates
{
    /// <summary>What a date would be in each order; null where it cannot be in that one.</summary>
    public static (DateOnly? DayFirst, DateOnly? MonthFirst) Readings(string text)
    {
        if (text is not [>= '0' and <= '9', _, _, _, _, _, ..] || Form().Match(text) is not { Success: true } parts)
        {
            return default;
        }

        var (first, second, year) = (Number("first"), Number("second"), Number("year"));
        year += year switch { < 50 => 2000, < 100 => 1900, _ => 0 };
        var isDotted = parts.Groups["mark"].Value == ".";
        return (DateOf(year, second, first), isDotted ? null : DateOf(year, first, second));

        int Number(string name) => int.Parse(parts.Groups[name].ValueSpan);
    }

    /// <summary>26-10-05 may start with its year, so it shows nothing of the order, and needs to be told it.</summary>
    public static bool MayStartWithYear(string text) => text is [_, _, '-', _, _, '-', _, _];

    /// <summary>A date without its time of day and its zone.</summary>
    public static string WithoutTime(string text) => text.Contains(':') ? Time().Replace(text, "") : text;

    private static DateOnly? DateOf(int year, int month, int day) =>
        year is >= 1950 and <= 2199 && month is >= 1 and <= 12 && day >= 1 && day <= DateTime.DaysInMonth(year, month)
            ? new DateOnly(year, month, day)
            : null;

    [GeneratedRegex(
        @"^(?<first>[0-9]{1,2})(?<mark>[-./])(?<second>[0-9]{1,2})\k<mark>(?<year>[0-9]{2}|[12][0-9]{3})\z")]
    private static partial Regex Form();

    [GeneratedRegex(
        @"(,? +|T)[0-9]{1,2}:[0-9]{2}(:[0-9]{2}([.,][0-9]+)?)? ?([ap]\.? ?m\.?)?"
            + @" ?(Z|UTC|GMT|[-+][0-9]{2}(:?[0-9]{2})?)?\z",
        RegexOptions.IgnoreCase)]
    private static partial Regex Time();
}

/// <summary>Dates as the counts of days that a spreadsheet keeps.</summary>
internal static class SerialDates
{
    public static DateOnly DayZero(bool countsFrom1904) => countsFrom1904 ? new(1904, 1, 1) : new(1899, 12, 30);
}
