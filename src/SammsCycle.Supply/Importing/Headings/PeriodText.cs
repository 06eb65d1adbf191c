using System.Globalization;
using System.Text.RegularExpressions;
using SammsCycle.Cards.Sheets;

namespace SammsCycle.Supply.Importing;

internal enum PeriodLength
{
    Day,
    Week,
    Month,
}

/// <summary>The stretch of time that a column of demand covers.</summary>
/// <param name="Day">A day in it, whose month takes its demand.</param>
/// <param name="Length">How long it is.</param>
internal readonly record struct Period(DateOnly Day, PeriodLength Length)
{
    public YearMonth Month => YearMonth.Of(Day);

    public static Period Of(YearMonth month) => new(month.FirstDay, PeriodLength.Month);

    /// <summary>
    /// A numbered week belongs to the month of its Thursday, as it does to that day's year in ISO 8601.
    /// </summary>
    public static Period OfWeek(int year, int week) =>
        new(ISOWeek.ToDateOnly(year, 1, DayOfWeek.Thursday).AddDays(7 * (week - 1)), PeriodLength.Week);

    public Period After(int periods) => Length switch
    {
        PeriodLength.Month => Of(Month + periods),
        PeriodLength.Week => this with { Day = Day.AddDays(7 * periods) },
        _ => this with { Day = Day.AddDays(periods) },
    };

    public override string ToString() => Length == PeriodLength.Month ? $"{Month}" : $"{Day:O}";
}

/// <summary>Reads one heading as a period: "JAN96", "Sales 2025-01", "2025-W07", "w/c 6 Jan 2025".</summary>
internal static partial class PeriodText
{
    /// <summary>The two ways to read 1/2/2026.</summary>
    public static IReadOnlyList<TypedDates> Orders { get; } = [TypedDates.DayFirst, TypedDates.MonthFirst];

    /// <summary>A whole date comes back as a day; only the other columns can tell what it stands for.</summary>
    public static Period? Read(string heading, TypedDates dates)
    {
        var text = Bare(heading);
        if (WeekAndYear().Match(text) is { Success: true } week)
        {
            return Period.OfWeek(int.Parse(week.Groups["year"].Value), int.Parse(week.Groups["week"].Value));
        }

        if (dates.ReadDate(text, out var day) is null)
        {
            return new Period(day, PeriodLength.Day);
        }

        return dates.ReadMonth(text, out var month) is null ? Period.Of(month) : null;
    }

    /// <summary>A week or a month that names no year: its length, and its number in the year.</summary>
    public static (PeriodLength Length, int Number)? ReadWithoutYear(string heading)
    {
        var text = Bare(heading);
        if (WeekAlone().Match(text) is { Success: true } week)
        {
            return (PeriodLength.Week, int.Parse(week.Groups["week"].Value));
        }

        return text.Length > 0 && text.All(char.IsLetter) && TypedDates.TryMonth($"{text} 2000", out var month)
            ? (PeriodLength.Month, month.Month)
            : null;
    }

    public static int? ReadYear(string text) =>
        text.Length == 4 && int.TryParse(text, out var year) && year is >= 1950 and <= 2199 ? year : null;

    /// <summary>The year of a heading such as "Sales 2025", which is for the whole of it.</summary>
    public static int? WholeYearIn(string heading) => ReadYear(Bare(heading));

    /// <summary>Whether a cell could head a period. A bare number could be data, and does not count.</summary>
    public static bool LooksLikeOne(string cell) =>
        cell.Length is > 1 and < 40
        && !decimal.TryParse(cell, out _)
        && (ReadWithoutYear(cell) is not null || Orders.Any(dates => Read(cell, dates) is not null));

    /// <summary>Whether a cell is a date or a month. A bare number does not count.</summary>
    public static bool IsDate(string cell) =>
        !cell.All(char.IsAsciiDigit) && !SheetNumbers.IsNumber(cell)
        && Orders.Any(dates => dates.ReadMonth(cell, out _) is null);

    /// <summary>How many periods back a heading such as "latest", "M-3" or "2 months ago" is; else null.</summary>
    public static int? PeriodsAgo(string heading)
    {
        var match = Ago().Match(Languages.InEnglish(heading.Replace('_', ' ')).Trim());
        if (!match.Success)
        {
            return null;
        }

        return match.Groups["periods"].Success ? int.Parse(match.Groups["periods"].Value) : 0;
    }

    /// <summary>
    /// Whether a heading says that its figures are worked out or looked forward to, and so are not demand.
    /// </summary>
    public static bool IsNotHistory(string heading) =>
        NotHistory().IsMatch(Languages.InEnglish(heading.Replace('_', ' ')));

    private static string Bare(string heading) =>
        Trimmings().Replace(Languages.InEnglish(heading.Replace('_', ' ')), " ").Trim(' ', '-', ':', '.');

    [GeneratedRegex(
        @"^((latest|newest|current|now)( month| week| period)?|(this|last) (month|week|period)|last|[mwt] ?0?)$"
            + @"|^(\p{L}[\p{L} ]* -|[mwtpn] ?-|month-|week-|last-|-|lag) ?(?<periods>[0-9]{1,3})$"
            + @"|\b(?<periods>[0-9]{1,3}) ?\p{L}* (ago|back)$",
        RegexOptions.IgnoreCase)]
    private static partial Regex Ago();

    [GeneratedRegex(
        @"\b(demand|history|sales|usage|consumption|issues|issued|sold|used|qty|quantity|units|pcs|actuals?|month)\b"
            + @"|\bcurrent\b|\bw/[ce]\b|\b(week|wk) (of|ending|starting|beginning|commencing)\b|[()]",
        RegexOptions.IgnoreCase)]
    private static partial Regex Trimmings();

    [GeneratedRegex(
        @"^((?<year>(19|20)\d\d)[-/ ]*(week|wk|cw|kw|w)[-. ]*(?<week>0?[1-9]|[1-4]\d|5[0-3])"
            + @"|(week|wk|cw|kw|w)[-. ]*(?<week>0?[1-9]|[1-4]\d|5[0-3])[-/., ]+(?<year>(19|20)\d\d))$",
        RegexOptions.IgnoreCase | RegexOptions.ECMAScript)]
    private static partial Regex WeekAndYear();

    [GeneratedRegex(@"^(week|wk|cw|kw|w)[-. ]*(?<week>[0-9]{1,3})$", RegexOptions.IgnoreCase)]
    private static partial Regex WeekAlone();

    [GeneratedRegex(
        @"\b((sub)?totals?|sum|average|avg|mean|ytd|forecast|fcst|budget|plan|planned|value|q[1-4]|fy ?[0-9]*"
            + @"|normali[sz]ed)\b|\b[0-9]{1,2} ?months?$",
        RegexOptions.IgnoreCase)]
    private static partial Regex NotHistory();
}
