namespace SammsCycle.Batch.Storage;

/// <summary>
/// SQL that writes many rows at once. Its rows are given one at a time to <see cref="Database.HotAdd"/>.
/// </summary>
/// <param name="Columns">How many values a row has.</param>
/// <param name="Statements">Each statement that the rows are for, made from the list that follows VALUES.</param>
internal sealed record Batched(int Columns, params Func<string, string>[] Statements)
{
    public const int Rows = 32;

    public string[] ForOneRow => field ??= For(1);

    public string[] ForAllRows => field ??= For(Rows);

    /// <summary>
    /// Adds rows to a table. A row that is refused is a program fault, and whoever catches that rolls back. So SQLite
    /// is spared the journal with which it would undo the rows before it.
    /// </summary>
    public static Batched Insert(string table, string columns) =>
        new(columns.AsSpan().Count(',') + 1, rows => $"INSERT OR FAIL INTO {table} ({columns}) VALUES {rows}");

    private string[] For(int rows)
    {
        var row = $"({string.Join(", ", Enumerable.Repeat('?', Columns))})";
        var list = string.Join(", ", Enumerable.Repeat(row, rows));
        return Array.ConvertAll(Statements, statement => statement(list));
    }
}
