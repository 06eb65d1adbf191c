using System.Globalization;
using SammsCycle.Batch;

namespace SammsCycle.Supply.Importing;

/// <summary>
/// Columns of demand that their headings do not date. They are counted on from the first, either way.
/// </summary>
/// <param name="candidates">The columns that could be of demand.</param>
/// <param name="from">The first of them, if the planner has said.</param>
/// <param name="options">What else the planner has said.</param>
/// <param name="questions">Takes what cannot be told.</param>
internal sealed class CountedPeriods(
    List<SheetColumn> candidates, SheetColumn? from, ImportOptions options, Questions questions)
{
    private const int FewestUndated = 3;

    /// <summary>The column before the first, if nothing has been made of it.</summary>
    public SheetColumn? Before { get; init; }

    public static bool SeemsAPeriod(SheetColumn column) =>
        column.Texts.Any(text => text.Any(char.IsAsciiDigit) || PeriodText.LooksLikeOne(text));

    /// <exception cref="RefusedException">The first period cannot be read.</exception>
    public void CountOn()
    {
        var run = Run();
        var start = FirstPeriod(options.FirstPeriod!);
        if (run.Count == 0)
        {
            questions.Ask("no heading looks like a period; say where demand starts with --periods-from COLUMN");
        }
        else if (RunsBackwards(run) && !options.IsNewestFirst)
        {
            questions.Doubt(
                $"the columns from \"{run[0].Heading}\" to \"{run[^1].Heading}\" go back in time; {HowToDate(run)}");
        }

        foreach (var (nth, column) in run.Index())
        {
            (column.Period, column.Meaning) = (start.After(options.IsNewestFirst ? -nth : nth), null);
        }
    }

    /// <summary>A period that was passed over would read as no demand, so anything like one is asked about.</summary>
    public void AskIfDemand()
    {
        var run = Run();
        if (from is not null && run.Count == 0)
        {
            questions.Ask($"no column from \"{from.Heading}\" on can be demand; give another with --periods-from");
        }
        else if (run.Count >= FewestUndated && run.TrueForAll(each => PeriodText.WholeYearIn(each.Heading) > 0))
        {
            var latest = run.MaxBy(column => PeriodText.WholeYearIn(column.Heading))!;
            var none = $"--periods-from {ImportOptions.NoPeriods}";
            questions.Doubt(
                $"the columns from \"{run[0].Heading}\" to \"{run[^1].Heading}\" are for whole years, and history is "
                + $"kept by months; to forecast from one of them add {latest.MapTo(Target.AnnualDemand)} {none}, or "
                + $"to leave them out, {none}");
        }
        else if (from is not null
            || run.Count(column => column.Cells.Sample.Count > 0) >= FewestUndated
            || run.Exists(column => column.Cells.Sample.Count > 0 && PeriodText.LooksLikeOne(column.Heading)))
        {
            questions.Ask(
                $"the columns from \"{run[0].Heading}\" to \"{run[^1].Heading}\" look like demand, but their headings "
                + $"do not date them; {HowToDate(run)}. If they are not demand, add --periods-from "
                + ImportOptions.NoPeriods);
        }
    }

    /// <summary>The options that date some columns, on the guess that they reach up to the present.</summary>
    public string HowToDate(List<SheetColumn> run)
    {
        var isBackwards = options.IsNewestFirst || RunsBackwards(run);
        if (isBackwards && Before is not null && PeriodText.PeriodsAgo(Before.Heading) is not null)
        {
            run = [Before, .. run];
        }

        var end = isBackwards ? run[0] : run[^1];
        var newest = WithShortYear(run, end) ?? LatestFor(
            end.Heading, isWeek: end.Mentions("(weeks?|wk|kw|w) ?[0-9]*"), options.Today);
        var first = isBackwards ? newest : newest.After(1 - run.Count);
        var unit = newest.Length == PeriodLength.Week ? "week" : "month";
        var order = isBackwards ? " --newest-first" : "";
        var otherOrder = isBackwards ? "" : ", and with --newest-first if that column is the newest";
        return $"if the newest is the {unit} of {newest}, add --periods-from {run[0].Letter}{order} "
            + $"--first-period {first}. Otherwise give the month or week of column {run[0].Letter}{otherOrder}";
    }

    /// <summary>The latest period that has ended and that a heading or a cell could stand for.</summary>
    public static Period LatestFor(string text, bool isWeek, DateOnly today)
    {
        var lastMonth = YearMonth.Of(today) - 1;
        var weekAgo = today.AddDays(-7);
        return PeriodText.ReadWithoutYear(text) switch
        {
            (PeriodLength.Month, var month) => Period.Of(lastMonth - ((lastMonth.Month - month + 12) % 12)),
            _ when isWeek => Period.OfWeek(ISOWeek.GetYear(weekAgo), ISOWeek.GetWeekOfYear(weekAgo)),
            _ => Period.Of(lastMonth),
        };
    }

    /// <summary>A whole date starts a run of weeks, since a month would have been given without its day.</summary>
    /// <exception cref="RefusedException">The text is no period.</exception>
    public static Period FirstPeriod(string text) => PeriodText.Read(text, new TypedDates()) switch
    {
        null => throw new RefusedException(
            $"--first-period \"{text}\" is not a month as 2025-01, or a week as 2025-W01 or by its date as 2025-01-06"),
        { Length: PeriodLength.Day } day => day with { Length = PeriodLength.Week },
        { } period => period,
    };

    // "25-Jan" may be a day, but over a run of months it is more likely January 2025.
    private static Period? WithShortYear(List<SheetColumn> run, SheetColumn column) =>
        run.Count > 1 && column.Heading.Split('-', ' ', '/') is [{ Length: 2 } year, var name]
        && int.TryParse(year, out var number) && PeriodText.ReadWithoutYear(name) is (PeriodLength.Month, var month)
        && run.DistinctBy(each => each.Heading[^Math.Min(3, each.Heading.Length)..]).Count() == Math.Min(12, run.Count)
            ? Period.Of(new YearMonth(2000 + number, month))
            : null;

    private static bool RunsBackwards(List<SheetColumn> run)
    {
        var places = run.ConvertAll(column => PlaceInTime(column.Heading));
        var stepsBack = places.Zip(places.Skip(1)).Count(pair => pair.Second < pair.First);
        return stepsBack * 2 > run.Count - 1;

        static int? PlaceInTime(string heading) =>
            PeriodText.ReadWithoutYear(heading)?.Number
            ?? -PeriodText.PeriodsAgo(heading)
            ?? PeriodText.Read(heading, TypedDates.DayFirst)?.Day.DayNumber;
    }

    private List<SheetColumn> Run()
    {
        var numbered = candidates.FindAll(SeemsAPeriod);

        // "latest" has no number, but belongs with "last -1".
        var isRelative = numbered.Exists(column => PeriodText.PeriodsAgo(column.Heading) > 0);
        var alike = candidates.FindAll(column =>
            numbered.Contains(column) || (isRelative && PeriodText.PeriodsAgo(column.Heading) is not null));
        if (from is null)
        {
            return alike;
        }

        // A column after the last numbered one, such as "Safety", is something else.
        return alike.Count * 2 > candidates.Count
            ? candidates.FindAll(column => column.Index <= alike[^1].Index)
            : candidates;
    }
}
