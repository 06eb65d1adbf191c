namespace SammsCycle.Cards;

/// <summary>Dates as cards carry them: the last digits of the year, and the day of that year.</summary>
internal static class JulianDates
{
    public static string Ddd(DateOnly date) => $"{date.DayOfYear:000}";

    public static string Yddd(DateOnly date) => $"{date.Year % 10}{Ddd(date)}";

    public static string Yyddd(DateOnly date) => $"{date.Year % 100:00}{Ddd(date)}";

    /// <summary>
    /// The latest date on or before <paramref name="today"/> that DDD, YDDD or YYDDD can mean, as for a document's
    /// date.
    /// </summary>
    public static DateOnly? Backwards(string digits, DateOnly today) =>
        Candidates(digits, today).Where(date => date <= today).Max();

    /// <summary>
    /// The date nearest to <paramref name="today"/> that DDD, YDDD or YYDDD can mean, as for a due date.
    /// </summary>
    public static DateOnly? Nearest(string digits, DateOnly today) =>
        Candidates(digits, today).MinBy(date => Math.Abs(date!.Value.DayNumber - today.DayNumber));

    /// <summary>A date up to which YYDDD is sure to be read as it was meant.</summary>
    public static DateOnly Latest(DateOnly today) => new(today.Year + 49, 12, 31);

    private static IEnumerable<DateOnly?> Candidates(string digits, DateOnly today)
    {
        if (digits.Length is < 3 or > 5 || !digits.All(char.IsAsciiDigit))
        {
            return [];
        }

        var cycle = (int)Math.Pow(10, digits.Length - 3);
        var (yearEnding, day) = Math.DivRem(int.Parse(digits), 1000);
        var inThisCycle = today.Year - (today.Year % cycle) + yearEnding;
        return from year in new[] { inThisCycle + cycle, inThisCycle, inThisCycle - cycle }
               where day >= 1 && day <= (DateTime.IsLeapYear(year) ? 366 : 365)
               select (DateOnly?)new DateOnly(year, 1, 1).AddDays(day - 1);
    }
}
