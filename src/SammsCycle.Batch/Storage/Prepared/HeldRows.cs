namespace SammsCycle.Batch.Storage;

/// <summary>
/// Rows that wait for their <see cref="Batched"/> statements. They are written before any statement that could tell the
/// difference, so the files always read as if each row had been written at once.
/// </summary>
internal sealed class HeldRows(PreparedStatements statements, TableWatch watch)
{
    private readonly Dictionary<Batched, Batch> batches = new(ReferenceEqualityComparer.Instance);

    // No two of these touch the same table, unless both only read it. So they may be written in any order.
    private readonly List<Batch> waiting = [];

    public void Add(Batched statement, ReadOnlySpan<SqlValue> values)
    {
        if (values.Length != statement.Columns)
        {
            throw new InvalidOperationException($"{values.Length} values do not match: {statement.ForOneRow[0]}");
        }

        if (!batches.TryGetValue(statement, out var batch))
        {
            var footprint = TableWatch.Footprint.OfAll(statement.ForOneRow.Select(statements.FootprintOf));
            batches[statement] = batch = new Batch(statement, footprint);
        }

        if (batch.Rows == 0)
        {
            WriteBefore(batch.Footprint);
            waiting.Add(batch);
        }

        values.CopyTo(batch.Values.AsSpan(batch.Rows++ * statement.Columns));
        watch.Note(batch.Footprint);
        if (batch.Rows == Batched.Rows)
        {
            Write(batch);
        }
    }

    public void WriteBefore(TableWatch.Footprint statement)
    {
        for (var index = waiting.Count - 1; index >= 0; index--)
        {
            if (waiting[index].Footprint.Meets(statement))
            {
                Write(waiting[index]);
            }
        }
    }

    public void WriteAll()
    {
        while (waiting is [.., var last])
        {
            Write(last);
        }
    }

    /// <summary>For a rollback. A savepoint writes every row, so those that wait are all newer than it.</summary>
    public void Discard()
    {
        waiting.ForEach(batch => batch.Rows = 0);
        waiting.Clear();
    }

    private void Write(Batch batch)
    {
        var (statement, rows) = (batch.Statement, batch.Rows);
        batch.Rows = 0;
        waiting.Remove(batch);
        if (rows == Batched.Rows)
        {
            Run(statement.ForAllRows, batch.Values);
            return;
        }

        for (var row = 0; row < rows; row++)
        {
            Run(statement.ForOneRow, batch.Values.AsSpan(row * statement.Columns, statement.Columns));
        }
    }

    private void Run(string[] sql, ReadOnlySpan<SqlValue> values)
    {
        foreach (var each in sql)
        {
            statements.Run(each, values);
        }
    }

    private sealed class Batch(Batched statement, TableWatch.Footprint footprint)
    {
        public Batched Statement { get; } = statement;

        public TableWatch.Footprint Footprint { get; } = footprint;

        public SqlValue[] Values { get; } = new SqlValue[Batched.Rows * statement.Columns];

        public int Rows { get; set; }
    }
}
