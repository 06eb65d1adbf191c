using SammsCycle.Cards.Sheets;

namespace SammsCycle.Supply.Importing;

/// <summary>
/// Dates the rows of a log: by a day, a week or a month, with its year in the same cell or another, or by the number
/// of a period that the planner has dated.
/// </summary>
internal sealed class LogDates
{
    // Programs may log the seconds since 1970. Greater numbers are more likely to be yyyyMMddHH.
    private const long FewestSeconds = 1_000_000_000;
    private const long MostSeconds = 1_990_000_000;

    private readonly SheetColumn column;
    private readonly SheetColumn? year;
    private readonly TypedDates dates;
    private readonly bool isOfWeeks;
    private readonly (int Number, Period Period)? first;

    /// <summary>Settles how, and adds a question to the reading if the periods are only numbered.</summary>
    public LogDates(SheetReading reading, SheetColumn column)
    {
        this.column = column;
        year = reading.Giving(Target.Year);
        dates = new TypedDates(reading.Table.Profile, column.Index);
        isOfWeeks = column.Mentions("weeks?|wk|kw");
        if (year is not null || !AreUndated(column))
        {
            return;
        }

        var numbers = column.Cells.Filled.Select(NumberOf).OfType<int>().ToList();
        if (reading.Options.FirstPeriod is { } text)
        {
            first = (numbers.Min(), CountedPeriods.FirstPeriod(text));
            return;
        }

        var newest = column.Cells.Filled.MaxBy(NumberOf)!;
        var guess = CountedPeriods.LatestFor(newest, isOfWeeks, reading.Options.Today);
        reading.Questions.Ask(
            $"\"{column.Heading}\" gives no year; if the newest is the period of {guess}, add --first-period "
            + $"{guess.After(numbers.Min() - numbers.Max())}. Otherwise give the month or week of the oldest");
    }

    /// <summary>Whether a column only numbers its periods, or names months with no year.</summary>
    public static bool AreUndated(SheetColumn column) => column.Cells.Mostly(cell => NumberOf(cell) is not null);

    /// <returns>Null, or why the row's cell is refused.</returns>
    public string? Read(RawRow row, out Period period)
    {
        var text = row[column.Index];
        if (Known(text, row) is { } known)
        {
            period = known;
            return null;
        }

        var problem = dates.ReadMonth(text, out var month);
        period = Period.Of(month);
        return problem?.Replace("a month; write it as yyyy-MM", "a date; write it as yyyy-MM-dd or yyyy-MM");
    }

    private static int? NumberOf(string cell) =>
        cell.Length <= 3 && int.TryParse(cell, out var number) ? number : PeriodText.ReadWithoutYear(cell)?.Number;

    private Period? Known(string text, RawRow row)
    {
        if (dates.ReadDate(text, out var day) is null)
        {
            return new Period(day, PeriodLength.Day);
        }

        if (long.TryParse(text.Split('.')[0], out var seconds) && seconds is >= FewestSeconds and < MostSeconds)
        {
            return new Period(DateOnly.FromDateTime(DateTime.UnixEpoch.AddSeconds(seconds)), PeriodLength.Day);
        }

        var unit = isOfWeeks ? "W" : "";
        return NumberOf(text) switch
        {
            { } number when first is var (lowest, start) => start.After(number - lowest),
            { } number when year is not null => PeriodText.Read($"{row[year.Index]}-{unit}{number}", dates),
            _ => PeriodText.Read(text, dates),
        };
    }
}
