using System.Data.Common;
using System.Runtime.CompilerServices;
using Dapper;
using Microsoft.Data.Sqlite;
using SammsCycle.Batch.Archives;

namespace SammsCycle.Batch.Storage;

/// <summary>
/// The part of a <see cref="Database"/> that cannot change it. An ordinary query goes through Dapper: parameters are
/// named (@nsn), and the columns must fit a record as a <see cref="RowShape"/> says. The Hot methods are several
/// times faster and harder to read. They are only for what runs for each card, each item, or each row of a large pass.
/// </summary>
internal class DatabaseReader : IDisposable
{
    private long runByOthers;
    private HashSet<string>? tables;

    protected DatabaseReader(SqliteConnection connection, CancellationToken stop)
    {
        Connection = connection;
        Stop = stop;
        Statements = new PreparedStatements(connection, Watch, stop);
        var folder = Path.GetDirectoryName(connection.DataSource) ?? "";
        Archives = new ArchiveShelf(this, Path.Combine(folder, ArchiveShelf.FolderName));
    }

    /// <summary>The files that old records have left for.</summary>
    public ArchiveShelf Archives { get; }

    /// <summary>Which tables this connection has written, and the values that are remembered until it does.</summary>
    public TableWatch Watch { get; } = new();

    /// <summary>How often this connection, and those that have read for it, have run a Hot statement.</summary>
    public long StatementsRun => Statements.Taken + Interlocked.Read(ref runByOthers);

    /// <summary>How often this connection has itself run each of them.</summary>
    public IEnumerable<(string Sql, long Runs)> StatementCounts => Statements.Counts;

    protected SqliteConnection Connection { get; }

    public CancellationToken Stop { get; }

    protected PreparedStatements Statements { get; }

    /// <summary>Whether the file has a table. An archive has only those that were archived when it was made.</summary>
    public bool Has(string table) => (tables ??= [.. Stream<string>("SELECT name FROM sqlite_schema")]).Contains(table);

    /// <summary>Every row, as a record with a member for each column, or as the value of its one column.</summary>
    public List<T> Query<T>(string sql, object? parameters = null) => [.. Stream<T>(sql, parameters)];

    /// <summary>
    /// The first row, or null if there is none. Ask for a value type as nullable: <c>Find&lt;Nsn?&gt;</c>.
    /// </summary>
    public T? Find<T>(string sql, object? parameters = null) =>
        default(T) is null
            ? Stream<T>(sql, parameters).FirstOrDefault()
            : throw new InvalidOperationException($"a missing row would be taken for a {typeof(T).Name}: {sql}");

    /// <summary>The row of a query that always has exactly one, such as a count.</summary>
    public T Single<T>(string sql, object? parameters = null) => Stream<T>(sql, parameters).Single();

    public bool Any(string sql, object? parameters = null) => Single<bool>($"SELECT EXISTS ({sql})", parameters);

    /// <summary>Rows one at a time. Meanwhile, change only those rows of the table that have been passed.</summary>
    public IEnumerable<T> Stream<T>(string sql, object? parameters = null)
    {
        Stop.ThrowIfCancellationRequested();
        Statements.Held.WriteAll();
        using var reader = (DbDataReader)Connection.ExecuteReader(sql, StoredForms.ParametersOf(sql, parameters));
        var shape = RowShape.Of(typeof(T), sql, reader);
        Func<DbDataReader, T>? parse = null;
        while (reader.Read())
        {
            Stop.ThrowIfCancellationRequested();
            shape.RefuseNulls(reader);
            parse ??= RuntimeFeature.IsDynamicCodeSupported
                ? DapperRows.ParserOf<T>(shape, reader)
                : row => NativeRows.Read<T>(shape, row);
            yield return parse(reader);
        }
    }

    /// <summary>
    /// What SQLite finds wrong in the tables and indexes. Its quick check would pass over the indexes.
    /// </summary>
    public IEnumerable<string> Damage() => Stream<string>("PRAGMA integrity_check").Where(line => line != "ok");

    /// <summary>Like <see cref="Stream"/>. Parameters are ?1, ?2 and so on, and every column must be read.</summary>
    public IEnumerable<T> HotRead<T>(string sql, Func<Row, T> read, params SqlValue[] values)
    {
        using var use = Statements.Take(sql, values);
        while (use.Step())
        {
            yield return use.Read(read);
        }
    }

    /// <summary>The first row, or the default if there is none.</summary>
    public T? HotFind<T>(string sql, Func<Row, T> read, params ReadOnlySpan<SqlValue> values)
    {
        using var use = Statements.Take(sql, values);
        return use.Step() ? use.Read(read) : default;
    }

    /// <summary>The one whole number that a query gives. No row, or a NULL, is a fault.</summary>
    public long HotNumber(string sql, params ReadOnlySpan<SqlValue> values)
    {
        using var use = Statements.Take(sql, values);
        return use.Step() ? use.Read(row => row.Long()) : throw new InvalidOperationException($"no row from: {sql}");
    }

    public bool HotAny(string sql, params ReadOnlySpan<SqlValue> values)
    {
        using var use = Statements.Take(sql, values);
        return use.Step();
    }

    public void CountStatementsOf(DatabaseReader other) => Interlocked.Add(ref runByOthers, other.StatementsRun);

    public void Dispose()
    {
        Archives.Dispose();
        Statements.Clear();
        Connection.Dispose();
    }
}
