using System.Runtime.CompilerServices;
using Microsoft.Data.Sqlite;
using SQLitePCL;

namespace SammsCycle.Batch.Storage;

/// <summary>The statements of one connection that are prepared once and run through SQLite's own interface.</summary>
internal sealed class PreparedStatements(SqliteConnection connection, TableWatch watch, CancellationToken stop)
{
    private readonly Dictionary<string, Statement> prepared = [];

    // To hash long SQL takes longer than to run it, so a string that has been seen before is known by its address.
    private readonly (string Sql, Statement Statement)[] recent = new (string, Statement)[256];

    public long Taken { get; private set; }

    public IEnumerable<(string Sql, long Runs)> Counts => prepared.Select(each => (each.Key, each.Value.Runs));

    public HeldRows Held => field ??= new HeldRows(this, watch);

    public TableWatch.Footprint FootprintOf(string sql) => Prepare(sql).Footprint;

    /// <summary>Runs a statement that gives no rows.</summary>
    public void Run(string sql, ReadOnlySpan<SqlValue> values)
    {
        using var use = Take(sql, values);
        use.Step();
    }

    /// <summary>The statement with its values bound. It is the caller's until the result is disposed.</summary>
    public Use Take(string sql, ReadOnlySpan<SqlValue> values)
    {
        ref var known = ref recent[RuntimeHelpers.GetHashCode(sql) % recent.Length];
        if (!ReferenceEquals(known.Sql, sql))
        {
            known = (sql, Prepare(sql));
        }

        // A query that is nested in itself needs a second statement, which is kept under its SQL with a blank added.
        var statement = known.Statement;
        if (statement.IsInUse)
        {
            return Take(sql + " ", values);
        }

        if (statement.Bound.Length != values.Length)
        {
            throw new InvalidOperationException($"{values.Length} values do not match the parameters of: {sql}");
        }

        Held.WriteBefore(statement.Footprint);
        for (var index = 0; index < values.Length; index++)
        {
            if (!values[index].Repeats(statement.Bound[index]))
            {
                Check(values[index].BindTo(statement.Pointer, index + 1));
                statement.Bound[index] = values[index];
            }
        }

        watch.Note(statement.Footprint);
        statement.IsInUse = true;
        statement.Runs++;
        Taken++;
        return new Use(this, statement);
    }

    public void Clear()
    {
        foreach (var statement in prepared.Values)
        {
            statement.Dispose();
        }

        prepared.Clear();
        Array.Clear(recent);
    }

    private Statement Prepare(string sql) =>
        prepared.TryGetValue(sql, out var statement) ? statement : prepared[sql] = Compile(sql);

    private Statement Compile(string sql)
    {
        sqlite3_stmt? compiled = null;
        var footprint = watch.FootprintOf(() => Check(raw.sqlite3_prepare_v2(connection.Handle, sql, out compiled)));
        return new Statement(compiled!, sql, footprint);
    }

    private bool Step(Statement statement)
    {
        stop.ThrowIfCancellationRequested();
        var result = Sqlite.Step(statement.Pointer);
        Check(result);
        return result == raw.SQLITE_ROW;
    }

    private void Check(int result)
    {
        if (result is not (raw.SQLITE_OK or raw.SQLITE_ROW or raw.SQLITE_DONE))
        {
            SqliteException.ThrowExceptionForRC(result, connection.Handle);
        }
    }

    /// <summary>One execution of a statement.</summary>
    internal readonly struct Use(PreparedStatements owner, Statement statement) : IDisposable
    {
        /// <summary>Moves to the next row, and says whether there is one.</summary>
        public bool Step() => owner.Step(statement);

        public T Read<T>(Func<Row, T> read) => statement.Row.ReadWhole(read);

        public void Dispose() => statement.Release();
    }
}
