using SammsCycle.Cards.Sheets;

namespace SammsCycle.Supply.Importing;

/// <summary>Finds a sheet's columns of demand, and dates each of them.</summary>
internal sealed class PeriodColumns(List<SheetColumn> columns, ImportOptions options, Questions questions)
{
    private const int MostStraysNamed = 3;

    /// <summary>Gives each column of demand its period, and adds a question for whatever cannot be told.</summary>
    public void Date(SheetColumn? from)
    {
        var candidates = Candidates(from);
        var counted = new CountedPeriods(candidates, from, options, questions)
        {
            Before = columns.Find(column => column.IsFree && column.Index + 1 == from?.Index),
        };
        if (options.FirstPeriod is not null)
        {
            counted.CountOn();
            return;
        }

        TypedDates[] orders = options.Notation.DayFirst switch
        {
            null => [.. PeriodText.Orders],
            var isDayFirst => [isDayFirst.Value ? TypedDates.DayFirst : TypedDates.MonthFirst],
        };
        var readings = orders.Select(dates => Read(candidates, dates)).ToList();
        var most = readings.Max(reading => reading.Count);
        var regular = readings.Where(reading => reading.Count == most)
            .Select(Regular)
            .OfType<List<SheetColumn>>()
            .ToList();
        if (regular is [var one, var other] && !one.SequenceEqual(other))
        {
            // Read the other way round, the firsts of the months are a run of days.
            regular.RemoveAll(reading => reading.Exists(column => column.Period!.Value.Length == PeriodLength.Day));
        }

        if (regular.Count == 0 || !regular[0].SequenceEqual(regular[^1]))
        {
            var dated = readings.First(reading => reading.Count == most);
            var span = Math.Abs(dated[^1].Period!.Value.Month - dated[0].Period!.Value.Month);
            var remedy = regular switch
            {
                [_, ..] => Notation.HowToGiveOrder,
                _ when span >= 3 * (dated.Count - 1) =>
                    $"history is kept by months, so to leave them out add --periods-from {ImportOptions.NoPeriods}",
                _ => counted.HowToDate(dated),
            };
            questions.Ask(
                $"the dates from \"{dated[0].Heading}\" to \"{dated[^1].Heading}\" are not plainly one for each month, "
                + $"week or day; {remedy}");
            return;
        }

        foreach (var dated in regular[0])
        {
            var column = columns.Single(each => each.Index == dated.Index);
            (column.Period, column.Meaning) = (dated.Period, null);
        }

        if (columns.Exists(column => column.Period is not null))
        {
            AskAboutRepeats();
            AskAboutStrays(candidates.FindAll(column => column.Period is null), from);
        }
        else
        {
            counted.AskIfDemand();
        }
    }

    private static List<SheetColumn> Read(List<SheetColumn> candidates, TypedDates dates)
    {
        var whole = candidates.ConvertAll(column => column with
        {
            Period = (column.Texts.Count > 0 ? column.Texts : [column.Above])
                .Select(text => PeriodText.Read(text, dates)).FirstOrDefault(period => period is not null),
        });
        return [.. WithYears(whole).Where(column => column.Period is not null)];
    }

    // "Jan" or "week 7" takes the year that stands over it or, as in merged cells, over a column to its left.
    private static List<SheetColumn> WithYears(List<SheetColumn> all)
    {
        var parts = all.ConvertAll(column =>
            column.Texts.Select(PeriodText.ReadWithoutYear).FirstOrDefault(part => part is not null));
        int? year = null;
        for (var at = 0; at < all.Count; at++)
        {
            var named = all[at].Texts.Append(all[at].Above).Select(PeriodText.ReadYear).Max();
            var startsAgain = at > 0 && parts[at]?.Number < parts[at - 1]?.Number;
            year = named ?? (startsAgain ? null : year);
            if (all[at].Period is null && parts[at] is var (length, number) && year is { } known)
            {
                var period =
                    length == PeriodLength.Week
                        ? Period.OfWeek(known, number)
                        : Period.Of(new YearMonth(known, number));
                all[at] = all[at] with { Period = period };
            }
        }

        // A title may take the place of the year over the first few.
        for (var at = all.Count - 2; at >= 0; at--)
        {
            if (all[at].Period is null && parts[at] is { } part && part.Number + 1 == parts[at + 1]?.Number)
            {
                all[at] = all[at] with { Period = all[at + 1].Period?.After(-1) };
            }
        }

        return all;
    }

    /// <summary>Settles from their spacing what whole dates stand for; null if it is uneven.</summary>
    private static List<SheetColumn>? Regular(List<SheetColumn> dated)
    {
        var days = dated.Select(column => column.Period!.Value).Where(period => period.Length == PeriodLength.Day)
            .Select(period => period.Day.DayNumber).Distinct().Order().ToList();
        var gaps = days.Zip(days.Skip(1), (earlier, later) => later - earlier).ToList();
        PeriodLength? length = gaps switch
        {
            [] => PeriodLength.Month,
            _ when gaps.Min() is >= 28 and <= 31 => PeriodLength.Month,
            _ when gaps.Min() is >= 5 and <= 7 => PeriodLength.Week,

            // A holiday may move one week's date.
            _ when gaps.Min() < 5 && gaps.Order().ElementAt(gaps.Count / 2) == 7 => PeriodLength.Week,
            _ when gaps.Max() <= 5 => PeriodLength.Day,
            _ => null,
        };
        return length is null
            ? null
            : dated.ConvertAll(column => column with { Period = Settled(column.Period!.Value) });

        Period Settled(Period period) => (period.Length, length) switch
        {
            (PeriodLength.Day, PeriodLength.Month) => Period.Of(period.Month),
            (PeriodLength.Day, _) => period with { Length = length.Value },
            _ => period,
        };
    }

    // The title of a group of columns, such as "Forecast", holds until the next title.
    private List<SheetColumn> Candidates(SheetColumn? from)
    {
        var candidates = new List<SheetColumn>();
        var isUnderOtherTitle = false;
        foreach (var column in columns.Where(column => column.Index >= (from?.Index ?? 0)))
        {
            var title = column.Texts.Count > 1 ? column.Texts[0] : column.Above;
            if (title.Length > 0)
            {
                isUnderOtherTitle = column.Index > 0 && PeriodText.IsNotHistory(title);
            }

            var isLeftOut = (isUnderOtherTitle && from is null) || PeriodText.IsNotHistory(column.WholeHeading);
            if (column.IsFree && !isLeftOut && !IsOfText(column) && (column.Meaning is null || IsNumbered(column)))
            {
                candidates.Add(column);
            }
        }

        return candidates;

        // "Qty 3" and "Qty Jan 25" resemble stock, but are periods.
        static bool IsNumbered(SheetColumn column) =>
            CountedPeriods.SeemsAPeriod(column) && column.Mentions("qty|quantity") && !column.Mentions("stock|hand");

        static bool IsOfText(SheetColumn column) =>
            column.Cells.Sample.Count > 0 && !PeriodText.LooksLikeOne(column.Heading)
            && !column.Cells.Sample.Any(cell => SheetNumbers.IsNumber(cell) || ColumnCells.IsDash(cell));
    }

    private void AskAboutRepeats()
    {
        foreach (var same in columns
                .Where(column => column.Period is not null)
                .GroupBy(column => column.Period)
                .Where(same => same.Count() > 1)
                .Take(1))
        {
            questions.Ask(
                $"columns {string.Join(" and ", same.Select(column => column.Letter))} are both for {same.Key}; "
                + $"correct the heading, or add --map \"{same.Last().Letter}={Target.Ignore}\"");
        }
    }

    // A period that was passed over would read as no demand, so anything like one is asked about.
    private void AskAboutStrays(List<SheetColumn> undated, SheetColumn? from)
    {
        var dated = columns.FindAll(column => column.Period is not null);
        var likely = undated.FindAll(column =>
            from is not null || (CountedPeriods.SeemsAPeriod(column) && column.Cells.Sample.Count > 0));
        var strays = likely.Where(column => PeriodText.ReadYear(column.WholeHeading) is null)
            .Where(column => StandsAmongThem(column) || PeriodText.LooksLikeOne(column.Heading));
        foreach (var column in strays.Take(MostStraysNamed))
        {
            questions.Ask(
                $"\"{column.Heading}\" stands with the columns of demand, but is not a month or a week; "
                + $"add {column.MapTo("yyyy-MM")} with its month, or {column.MapTo(Target.Ignore)}");
        }

        bool StandsAmongThem(SheetColumn column) =>
            column.Index >= dated[0].Index - 1 && column.Index <= dated[^1].Index + 1;
    }
}
