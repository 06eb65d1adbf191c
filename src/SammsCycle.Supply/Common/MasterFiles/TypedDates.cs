using System.Globalization;
using System.Text.RegularExpressions;
using SammsCycle.Cards.Sheets;

namespace SammsCycle.Supply.Common;

/// <summary>
/// Reads dates and months as people and spreadsheets spell them. Whether 1/2/2026 has the day or the month first is
/// for the sheet's profile to say; where it cannot, the date is refused.
/// </summary>
internal sealed partial class TypedDates(SheetProfile? profile = null, int column = SheetProfile.WholeSheet)
{
    private const string NotADate = "is not a date; write it as yyyy-MM-dd";

    private static readonly string[] DateFormats =
    [
        "yyyy-M-d",
        "yyyy/M/d",
        "yyyy.M.d",
        "yyyyMMdd",
        "d-MMM-yyyy",
        "d MMM yyyy",
        "d/MMM/yyyy",
        "d/MMM/yy",
        "yyyy-MMM-d",
        "d-MMM-yy",
        "d MMM yy",
        "ddMMMyyyy",
        "ddMMMyy",
        "MMM d, yyyy",
        "MMM d yyyy",
    ];

    private static readonly string[] MonthFormats =
    [
        "yyyy-M",
        "yyyy/M",
        "yyyyMM",
        "M/yyyy",
        "M-yyyy",
        "MM.yyyy",
        "MMMyy",
        "MMM-yy",
        "MMM yy",
        "MMMyyyy",
        "MMM-yyyy",
        "MMM yyyy",
        "yyyy-MMM",
        "yyyy MMM",
        "yyyy/MMM",
        "yyyyMMM",
        "yyyy MM",
        "yyyy.MM",
        "yyyy'M'M",
        "MMM/yy",
        "MMM/yyyy",
    ];

    public static TypedDates DayFirst { get; } = new(new SheetProfile([], new Notation(DayFirst: true)));

    public static TypedDates MonthFirst { get; } = new(new SheetProfile([], new Notation(DayFirst: false)));

    /// <summary>Reads a month with no other dates to learn from.</summary>
    public static bool TryMonth(string text, out YearMonth month) =>
        new TypedDates().ReadMonth(text, out month) is null;

    /// <summary>Reads a date. A time of day after it is dropped.</summary>
    /// <returns>Null, or why the text is refused.</returns>
    public string? ReadDate(string text, out DateOnly date)
    {
        text = NumericDates.WithoutTime(text);
        var (asDayFirst, asMonthFirst) = NumericDates.Readings(text);
        if (asDayFirst is null && asMonthFirst is null)
        {
            return TryExact(Plain(text), DateFormats, out date) || TrySerial(text, out date)
                ? null
                : CellErrors.ProblemWith(text) ?? NotADate;
        }

        var dayFirst = profile?.DayFirstIn(column);
        var reading = dayFirst switch { true => asDayFirst, false => asMonthFirst, null => asDayFirst ?? asMonthFirst };
        date = reading.GetValueOrDefault();
        var remedy = profile?.TakesOptions == true ? Notation.HowToGiveOrder : "write it as yyyy-MM-dd";
        return (dayFirst, asDayFirst, asMonthFirst) switch
        {
            (null, { } one, { } other) when one != other => $"could be {other:O} or {one:O}; {remedy}",
            (null, _, _) when NumericDates.MayStartWithYear(text) => $"does not show which part is the year; {remedy}",
            _ => reading is null ? NotADate : null,
        };
    }

    /// <summary>Reads a month, or a date that stands for its month.</summary>
    /// <returns>Null, or why the text is refused.</returns>
    public string? ReadMonth(string text, out YearMonth month)
    {
        var problem = TryExact(Plain(text), MonthFormats, out var date) ? null : ReadDate(text, out date);
        month = YearMonth.Of(date);
        return problem?.Replace("yyyy-MM-dd", "yyyy-MM").Replace("a date", "a month");
    }

    private static string Plain(string text) =>
        text.Any(char.IsLetter) ? Languages.WithEnglishMonths(MonthTrimmings().Replace(text, "")) : text;

    private static bool TryExact(string text, string[] formats, out DateOnly date)
    {
        var parsed = DateTime.TryParseExact(
            text,
            formats,
            CultureInfo.InvariantCulture,
            DateTimeStyles.None,
            out var time);
        date = DateOnly.FromDateTime(time);
        return parsed && date.Year is >= 1950 and <= 2199;
    }

    // Outside these years, five digits are more likely a Julian date or a slip. A fraction is a time of day.
    private bool TrySerial(string text, out DateOnly date)
    {
        var days = Serial().IsMatch(text) ? int.Parse(text.AsSpan(0, 5)) : 0;
        date = SerialDates.DayZero(profile?.CountsFrom1904 ?? false).AddDays(days);
        return date.Year is >= 1990 and <= 2069;
    }

    [GeneratedRegex(@"^[0-9]{5}([.,][0-9]+)?\z")]
    private static partial Regex Serial();

    // The stop of "Jan.", the apostrophe of "Jan '25", and the day of the week before a date.
    [GeneratedRegex(@"(?<=\p{L})\.|'|^(mon|tue|wed|thu|fri|sat|sun)[a-z]*,? ", RegexOptions.IgnoreCase)]
    private static partial Regex MonthTrimmings();
}
