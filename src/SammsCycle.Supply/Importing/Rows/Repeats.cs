using SammsCycle.Cards.Sheets;

namespace SammsCycle.Supply.Importing;

/// <summary>Deals with the rows of a list that repeat an item, when the planner has not said to add them up.</summary>
internal sealed class Repeats(SheetReading reading, LoadFaults faults)
{
    /// <param name="groups">The rows, grouped by their item and where its stock is.</param>
    /// <exception cref="BadFileException">There are repeats, and bad rows are not to be skipped.</exception>
    public void Refuse(IEnumerable<IEnumerable<RawRow>> groups)
    {
        var key = reading.Key!;
        var repeats = groups.SelectMany(rows => rows.Skip(1).Select(row => (Row: row, First: rows.First())))
            .OrderBy(repeat => repeat.Row.Number)
            .ToList();
        if (reading.Options.SkipsBadRows)
        {
            repeats.ForEach(repeat => faults.Add(repeat.Row.Number, key.Heading, Cause(repeat.Row, repeat.First)));
        }
        else if (repeats is [var (row, first), ..])
        {
            var others = repeats.Count > 1 ? $" (and {repeats.Count - 1:N0} more like it)" : "";
            throw new BadFileException(
                $"{reading.File} row {row.Number}, column {key.Heading}: {Cause(row, first)}{others}. "
                + string.Join(' ', Remedies(repeats)));
        }
    }

    private string Cause(RawRow row, RawRow first) =>
        $"{LoadFaults.Quoted(reading.Data.KeyOf(row))} is also in row {first.Number}";

    // Adding up is right only if the rows are the same item, and hold different stock.
    private IEnumerable<string> Remedies(List<(RawRow Row, RawRow First)> repeats)
    {
        var key = reading.Key!;
        var name = reading.Giving(Target.Name);
        var namesDiffer = name is not null && Mostly(repeat => repeat.Row[name.Index] != repeat.First[name.Index]);
        var mayBeWrongKey = namesDiffer || (key.Meaning!.Certainty == Certainty.Loose && !key.Cells.AreWords);
        var other = new KeyColumns(reading.Columns, isLog: false).Offers().FirstOrDefault();
        var otherKey = other is not null && mayBeWrongKey
            ? $"If \"{other.Heading}\" identifies the items, add {other.MapTo(Target.PartNumber)}."
            : null;
        var date = SheetShape.DateAmong(reading.Columns);
        var isOfCounts = reading.Giving(Target.OnHand) is not null && reading.Periods.Count == 0;
        var latest = date is not null && isOfCounts && key.Cells.VaryIn(date)
            ? $"If each row is a count of the whole stock, take the latest with {date.MapTo(Target.Month)}."
            : null;
        var store = reading.Columns.FirstOrDefault(column => column.IsFree && column.Mentions(UsualHeadings.Store));
        var apart = store is not null && repeats.TrueForAll(each => each.Row[store.Index] != each.First[store.Index])
            ? $"To keep each store's stock and demand apart, add {store.MapTo(Target.Location)}."
            : null;
        const string Add = "To add up such rows, as for several stores or lots, add --add-repeats.";
        const string KeepFirst = "To take the first of each and skip the others, add --skip-bad-rows.";
        var areCopies = Mostly(repeat => repeat.Row.Cells.SequenceEqual(repeat.First.Cells));
        string?[] remedies = (areCopies, namesDiffer) switch
        {
            (true, _) => [KeepFirst, Add],
            (_, true) => [otherKey, Add, KeepFirst],
            _ => [latest, apart, Add, otherKey, KeepFirst],
        };
        return remedies.OfType<string>();

        bool Mostly(Func<(RawRow Row, RawRow First), bool> test) => repeats.Count(test) * 2 > repeats.Count;
    }
}
