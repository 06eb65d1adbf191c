namespace SammsCycle.Supply.Reassignment;

/// <summary>A row of an extracted table, read by the names of its columns.</summary>
internal sealed class ExtractedRow(IReadOnlyList<string> columns, object?[] values)
{
    public Nsn Nsn => new(Number("nsn"));

    /// <summary>Null also if the sender's release had no such column.</summary>
    public object? this[string column] => columns.Zip(values).FirstOrDefault(each => each.First == column).Second;

    public string Text(string column) => (string?)this[column] ?? "";

    public long Number(string column) => (long?)this[column] ?? 0;

    public YearMonth? Month(string column) => this[column] is long month ? YearMonth.FromStored(month) : null;

    public DateOnly? Date(string column) => this[column] is string date ? DateOnly.ParseExact(date, "O") : null;
}
