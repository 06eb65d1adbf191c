using SammsCycle.Cards.Sheets;

namespace SammsCycle.Supply.Importing;

/// <summary>Reads the cells of a planner's sheet, and records the fault in any that cannot be read.</summary>
internal sealed class SheetCells(SheetReading reading, LoadFaults faults)
{
    private readonly Dictionary<string, SheetColumn> columns = reading.Columns
        .Where(column => column.Meaning is { Certainty: > Certainty.Doubtful, Target: not Target.Ignore })
        .ToDictionary(column => column.Meaning!.Target);

    public bool Has(string target) => columns.ContainsKey(target);

    /// <summary>A cell as it stands; empty if the sheet has no such column.</summary>
    public string Text(RawRow row, string target) => row[columns.GetValueOrDefault(target)?.Index ?? -1];

    public decimal? Figure(RawRow row, string target) =>
        columns.TryGetValue(target, out var column) ? Figure(row, column) : null;

    /// <summary>The number in a cell, or in a part of its text; null if it has none.</summary>
    public decimal? Figure(RawRow row, SheetColumn column, string? part = null)
    {
        var cell = part ?? row[column.Index];
        if (ColumnCells.IsBlank(cell))
        {
            return null;
        }

        if (ColumnCells.IsDash(cell))
        {
            return 0;
        }

        var isRead = reading.Table.NumbersAt(row, column).TryRead(cell, out var number, out var problem);
        if (isRead && Math.Abs(number) <= LoadColumn.MostQuantity)
        {
            return number;
        }

        Reject(row, column, isRead ? $"is over {LoadColumn.MostQuantity:N0}" : problem);
        return null;
    }

    public DateOnly? Date(RawRow row, string target)
    {
        if (ColumnCells.IsBlank(Text(row, target)))
        {
            return null;
        }

        var dates = new TypedDates(reading.Table.Profile, columns[target].Index);
        if (dates.ReadDate(Text(row, target), out var date) is not { } problem)
        {
            return date;
        }

        Reject(row, columns[target], problem);
        return null;
    }

    /// <summary>The day, week or month that a row of a log is for; null if that is faulty.</summary>
    public Period? PeriodOf(RawRow row)
    {
        if (reading.Dates!.Read(row, out var period) is not { } problem)
        {
            return period;
        }

        Reject(row, columns[Target.Month], problem);
        return null;
    }

    public void Reject(RawRow row, SheetColumn column, string cause) =>
        faults.Add(row.Number, column.Heading, $"{LoadFaults.Quoted(row[column.Index])} {cause}");
}
