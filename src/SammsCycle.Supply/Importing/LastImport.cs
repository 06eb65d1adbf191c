namespace SammsCycle.Supply.Importing;

/// <summary>What a home remembers of the sheets that it has imported.</summary>
[Owns("import_heading", "last_import")]
internal sealed record LastImport(string? Sheet = null, YearMonth? LastMonth = null, DateOnly? AsOf = null)
{
    private Dictionary<string, string> targets = [];

    public static LastImport In(DatabaseReader db)
    {
        var last = db.Find<Summary>("SELECT sheet, last_month, as_of FROM last_import");
        return new LastImport(last?.Sheet, last?.LastMonth, last?.AsOf)
        {
            targets = db.Query<Mapping>("SELECT heading, target FROM import_heading")
                .ToDictionary(each => each.Heading, each => each.Target),
        };
    }

    public Meaning? MeaningOf(string heading) =>
        targets.TryGetValue(KeyOf(heading), out var target) ? new Meaning(target, Certainty.Remembered) : null;

    /// <summary>What is remembered of some columns that have their usual meanings so far, by their positions.</summary>
    public Dictionary<int, Meaning> MeaningsOf(IReadOnlyList<SheetColumn> columns)
    {
        var date = DateAmong(columns);
        var meanings = new Dictionary<int, Meaning>();
        foreach (var column in columns)
        {
            var target = targets.GetValueOrDefault(KeyOf(column, date)) ?? FromEarlierRelease(column);
            var isOfAnotherShape = target == Target.Demand && date is null && SheetShape.IsBareQuantity(column);
            if (target is not null && !isOfAnotherShape)
            {
                meanings[column.Index] = new Meaning(target, Certainty.Remembered);
            }
        }

        return meanings;

        // It remembered a log's "Quantity" under the heading alone.
        string? FromEarlierRelease(SheetColumn column) =>
            MeaningOf(column.WholeHeading)?.Target is Target.Demand ? Target.Demand : null;
    }

    public void Remember(Database db, SheetReading reading, YearMonth? lastMonth)
    {
        var date = DateAmong(reading.Columns);

        // A heading that stands twice was told apart by its letter, which next month's file need not keep.
        var unique = reading.Columns.GroupBy(column => KeyOf(column.WholeHeading)).Where(same => same.Count() == 1);
        foreach (var column in unique.Select(same => same.Single()).Where(IsWorthRemembering))
        {
            var target = column.Meaning!.Target;
            if (target != Target.Ignore && column.Meaning.Certainty == Certainty.Given)
            {
                ForgetRivals(db, reading, column);
            }

            db.Execute(
                "REPLACE INTO import_heading (heading, target) VALUES (@heading, @target)",
                new { heading = KeyOf(column, date), target });
        }

        db.Execute("DELETE FROM last_import");
        db.Execute(
            "INSERT INTO last_import (sheet, last_month, as_of) VALUES (@sheet, @month, @day)",
            new
            {
                sheet = reading.Table.Sheet.Name,
                month = new[] { LastMonth, lastMonth }.Max(),
                day = new[] { AsOf, reading.AsOf }.Max(),
            });
    }

    private static string KeyOf(string heading) => Cards.Sheets.Sheet.KeyOf(heading);

    // "Quantity" is stock in a planner's list and demand in their log, so it is remembered with the sheet's dates.
    private static string KeyOf(SheetColumn column, SheetColumn? date) =>
        date is not null && SheetShape.IsBareQuantity(column)
            ? KeyOf($"{column.WholeHeading}@{date.WholeHeading}")
            : KeyOf(column.WholeHeading);

    private static SheetColumn? DateAmong(IReadOnlyList<SheetColumn> columns) =>
        columns.FirstOrDefault(column => column.Cells.AreDates || column.Mentions("date|month|period"));

    // A date that was only understood is judged afresh, since in a list it would mean something else.
    private static bool IsWorthRemembering(SheetColumn column) =>
        column.Meaning is { Certainty: > Certainty.Doubtful } && (column.IsSettled || !column.Gives(Target.Month));

    // The planner has moved a fact to another column of the same sheet.
    private void ForgetRivals(Database db, SheetReading reading, SheetColumn chosen)
    {
        var fact = Target.FactOf(chosen.Meaning!.Target);
        var rivals = reading.Columns.Where(column =>
            column.Meaning is null && MeaningOf(column.WholeHeading) is { } old && Target.FactOf(old.Target) == fact);
        foreach (var rival in rivals)
        {
            db.Execute(
                "DELETE FROM import_heading WHERE heading = @heading",
                new { heading = KeyOf(rival.WholeHeading) });
        }
    }

    private sealed record Summary(string Sheet, YearMonth? LastMonth, DateOnly? AsOf);

    private sealed record Mapping(string Heading, string Target);
}
