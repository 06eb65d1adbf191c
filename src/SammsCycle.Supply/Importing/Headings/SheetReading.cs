using SammsCycle.Batch;
using SammsCycle.Cards.Sheets;

namespace SammsCycle.Supply.Importing;

/// <summary>How a planner's file is read: which worksheet, what each column is, and what could not be told.</summary>
internal sealed record SheetReading(string File, TableLayout Table, ImportOptions Options, Questions Questions)
{
    // One known heading may be chance, as in a sheet of notes.
    private const int LeastLikeness = 2;

    /// <summary>The other worksheets that hold something.</summary>
    public IReadOnlyList<string> OtherSheets { get; private init; } = [];

    public IReadOnlyList<SheetColumn> Periods =>
        field ??= [.. Columns.Where(column => column.Period is not null).OrderBy(column => column.Period!.Value.Day)];

    /// <summary>
    /// The zeros with which a sheet for a whole year fills its months from this one on. They are not history.
    /// </summary>
    public List<SheetColumn> PeriodsToCome
    {
        get
        {
            var thisMonth = YearMonth.Of(Options.Today);
            var idle = Periods.Reverse().TakeWhile(column => column.Cells.Filled.All(IsZero)).Reverse().ToList();
            var future = idle.FindAll(column => column.Period!.Value.Month > thisMonth);
            var startsNow = future.Count > 1 && future[0].Period!.Value.Month == thisMonth + 1;
            return startsNow && idle.Count < Periods.Count && future.Exists(each => each.Cells.Sample.Count > 0)
                ? future
                : [];

            static bool IsZero(string cell) => ColumnCells.IsDash(cell) || cell.Trim('0', '.', ',') == "";
        }
    }

    /// <summary>
    /// The day of a title such as "Stock as of 2026-10-31"; null if there is none, or it is not plain.
    /// </summary>
    public DateOnly? AsOf => TitleDate.Above(Table);

    public IReadOnlyList<SheetColumn> Columns => Table.Columns;

    /// <summary>The column that identifies the items; null only while that is an open question.</summary>
    public SheetColumn? Key => Giving(Target.PartNumber) ?? Giving(Target.Nsn);

    /// <summary>The sheet has a row for each month or each issue, so a month with no row had no demand.</summary>
    public bool IsLog => Giving(Target.Demand) is not null;

    /// <summary>The rows that are items, apart from totals and remarks.</summary>
    public DataRows Data => field ??= new DataRows(this);

    /// <summary>How the rows are dated; null if they are not.</summary>
    public LogDates? Dates { get; private init; }

    /// <summary>Which rows of a log are demand; null in any other sheet.</summary>
    public Movements? Movements { get; private init; }

    /// <exception cref="BadFileException">The file holds no table, or several.</exception>
    /// <exception cref="RefusedException">An option names something that is not there.</exception>
    public static SheetReading Of(string path, ImportOptions options, LastImport last)
    {
        var file = Path.GetFileName(path);
        var maps = options.Maps.Select(HeadingMap.Parse).ToList();
        var sheets = Worksheet.AllIn(path).ConvertAll(sheet => options.IsTransposed ? sheet.Transposed() : sheet)
            .FindAll(sheet => sheet.Rows.Count > 0);
        var readings = Wanted(file, sheets, options.Sheet)
            .Select(sheet => TableLayout.Find(sheet, options, heading => MeaningOf(heading, maps, last)))
            .OfType<TableLayout>()
            .Select(table => Read(file, table, options, maps, last))
            .ToList();
        var chosen = Choose(file, readings, last.Sheet);
        var firstOfDemand = options.PeriodsFrom == ImportOptions.NoPeriods ? null : options.PeriodsFrom;
        foreach (var name in maps.Select(map => map.Heading).Append(firstOfDemand).OfType<string>())
        {
            if (chosen.Table.Named(name) is null)
            {
                var nearest = Wording.Nearest(name, chosen.Columns.Select(column => column.Heading));
                throw new RefusedException(
                    $"{file} row {chosen.Table.HeadingRow} has no heading \"{name}\"; the nearest is \"{nearest}\"");
            }
        }

        NotationQuestions.Ask(chosen.Table, chosen.Questions);
        Misreadings.Ask(chosen);
        if (chosen.PeriodsToCome is [var first, .., var latest])
        {
            chosen.Questions.Warn(
                $"\"{first.Heading}\" to \"{latest.Heading}\" are still to come and hold only zeros, so they are "
                + "left out");
        }

        foreach (var warning in UnusedColumns.Warnings(chosen.Columns))
        {
            chosen.Questions.Warn(warning);
        }

        return chosen with
        {
            OtherSheets = [.. sheets.Where(sheet => sheet != chosen.Table.Sheet).Select(sheet => sheet.Name)],
            Dates = chosen.Giving(Target.Month) is { } date ? new LogDates(chosen, date) : null,
            Movements = chosen is { IsLog: true, Key: not null } ? new Movements(chosen) : null,
        };
    }

    public SheetColumn? Giving(string target) => Columns.FirstOrDefault(column => column.Gives(target));

    /// <summary>How many units a column's prices are for, where no column says so row by row.</summary>
    public int UnitsPricedIn(SheetColumn column) =>
        Options.PricePer ?? UsualHeadings.UnitsPricedIn(column.WholeHeading) ?? 1;

    /// <exception cref="BadFileException">Something could not be told.</exception>
    public void RequireAnswers()
    {
        if (Questions.Open.Count > 0)
        {
            var place = Table.HeadingRow > 0 ? $"{File} row {Table.HeadingRow}" : File;
            throw new BadFileException(string.Join('\n', Questions.Open.Select(question => $"{place}: {question}")));
        }
    }

    private static List<Worksheet> Wanted(string file, List<Worksheet> sheets, string? name)
    {
        if (name is null)
        {
            return sheets.Exists(sheet => !sheet.IsHidden) ? sheets.FindAll(sheet => !sheet.IsHidden) : sheets;
        }

        var there = sheets is [{ Name: "" }]
            ? "it is not a workbook"
            : $"give {Wording.Either(sheets.Select(sheet => $"\"{sheet.Name}\""))}";
        return [sheets.Find(sheet => sheet.Name.Trim().Equals(name.Trim(), StringComparison.OrdinalIgnoreCase))
            ?? throw new RefusedException($"--sheet: {file} has no sheet \"{name}\" that holds anything; {there}")];
    }

    private static Meaning? MeaningOf(string heading, List<HeadingMap> maps, LastImport last) =>
        maps.Find(map => Sheet.KeyOf(map.Heading) == Sheet.KeyOf(heading))?.Meaning
        ?? last.MeaningOf(heading)
        ?? UsualHeadings.Of(heading);

    private static SheetReading Read(
        string file,
        TableLayout table,
        ImportOptions options,
        List<HeadingMap> maps,
        LastImport last)
    {
        List<SheetColumn> columns = [.. table.Columns];
        var given = maps.ToLookup(map => table.Named(map.Heading)?.Index);
        foreach (var column in columns)
        {
            column.Meaning = ColumnMeanings.UsualFor(column);
        }

        var remembered = last.MeaningsOf(columns);
        foreach (var column in columns)
        {
            (column.Meaning, column.Period) = given[column.Index].LastOrDefault() is { } map
                ? (map.Meaning, map.Period)
                : (remembered.GetValueOrDefault(column.Index) ?? column.Meaning, null);
        }

        var questions = new Questions(options);
        if (!options.IsTransposed && HasItemsAcross(columns))
        {
            questions.Ask(
                $"\"{columns[0].Heading}\" has a period in each row, and no column identifies the items; if each of "
                + "the other columns is an item, add --transpose. If one of them identifies the items, add "
                + $"--map \"HEADING={Target.PartNumber}\"");
            return new SheetReading(file, table, options, questions);
        }

        var datesALog = options is { FirstPeriod: not null, PeriodsFrom: null }
            && columns.Exists(column => column.Gives(Target.Month) && LogDates.AreUndated(column));
        if (options.PeriodsFrom != ImportOptions.NoPeriods && !datesALog)
        {
            var from = options.PeriodsFrom is { } name ? table.Named(name) : null;
            new PeriodColumns(columns, options, questions).Date(from);
        }

        new ColumnMeanings(columns, questions).Settle();
        return new SheetReading(file, table, options, questions);
    }

    private static bool HasItemsAcross(List<SheetColumn> columns) =>
        columns is [{ Cells: { AreDates: true, AreDistinct: true } }, _, ..]
        && !columns.Exists(column => Target.IsKey(column.Meaning?.Target))
        && columns.Skip(1).All(column => column.Cells.AreFigures || column.Cells.Sample.Count == 0);

    private static SheetReading Choose(string file, List<SheetReading> readings, string? lastSheet)
    {
        var tables = readings.FindAll(each => each.Key is not null && each.Table.Likeness >= LeastLikeness);
        if (tables.Find(each => each.Table.Sheet.Name == lastSheet) is { } usual)
        {
            return usual;
        }

        var fullest = tables.Exists(each => each.Periods.Count > 0)
            ? tables.FindAll(each => each.Periods.Count > 0)
            : tables;
        return fullest switch
        {
            [var only] => only,
            [] => readings.MaxBy(each => (each.Table.Likeness, each.Table.Sheet.Rows.Count))
                ?? throw new BadFileException(
                    $"{file}: no row of headings was found; if there is one, give it with --heading-row"),
            _ => throw new BadFileException(
                $"{file}: several sheets hold items; add "
                    + Wording.Either(fullest.Select(each => $"--sheet \"{each.Table.Sheet.Name}\""))
            ),
        };
    }
}
