using System.Data;
using System.Runtime.CompilerServices;
using Dapper;
using Microsoft.Data.Sqlite;
using SQLitePCL;

namespace SammsCycle.Batch.Storage;

/// <summary>
/// The home's one SQLite file. Statements are prepared once and run through SQLite's own interface, which is several times
/// faster than Dapper for each row. Parameters are positional: ?1, ?2 and so on.
/// </summary>
internal sealed class Database : IDisposable
{
    private const int MemoryStatistics = 9;
    private const int SpillStatementJournalAt = 26;

    private readonly Dictionary<string, Statement> prepared = [];

    // To hash long SQL takes longer than to run it, so a string that has been seen before is known by its address.
    private readonly (string Sql, Statement Statement)[] recent = new (string, Statement)[256];
    private readonly CancellationToken stop;
    private nint handle;

    // Each connection stays on one thread, so SQLite need not lock it for every call. The pages that a savepoint or a statement
    // may have to put back are kept in memory, not written to a file. All this must precede the first connection.
    static Database()
    {
        Batteries_V2.Init();
        raw.sqlite3_config(raw.SQLITE_CONFIG_MULTITHREAD);
        raw.sqlite3_config(MemoryStatistics, 0);
        raw.sqlite3_config(SpillStatementJournalAt, -1);
    }

    private Database(string path, SqliteOpenMode mode, CancellationToken stop)
    {
        this.stop = stop;
        Connection = new SqliteConnection(new SqliteConnectionStringBuilder { DataSource = path, Mode = mode, Pooling = false }.ToString());
        try
        {
            Connect();
        }
        catch (SqliteException)
        {
            Connection.Dispose();
            throw;
        }
    }

    /// <summary>For Dapper, in queries that run once.</summary>
    public SqliteConnection Connection { get; }

    public long LastInsertedId => raw.sqlite3_last_insert_rowid(Connection.Handle);

    public bool InTransaction => raw.sqlite3_get_autocommit(Connection.Handle) == 0;

    /// <summary>Opens a file that exists. Statements give up soon after <paramref name="stop"/> is signalled.</summary>
    public static Database Open(string path, CancellationToken stop = default) => new(path, SqliteOpenMode.ReadWrite, stop);

    /// <summary>Another connection, for another thread. It sees the files as they were last committed.</summary>
    public Database OpenBeside()
    {
        // It reads each page once, so a large cache would only cost the time to fill it.
        var beside = Open(Connection.DataSource, stop);
        beside.Script("PRAGMA cache_size = -2048");
        return beside;
    }

    public static Database Create(string path)
    {
        var database = new Database(path, SqliteOpenMode.ReadWriteCreate, CancellationToken.None);
        database.Script("PRAGMA page_size = 8192; PRAGMA journal_mode = WAL");
        return database;
    }

    /// <summary>Runs one statement, and returns the number of rows that it changed.</summary>
    public int Run(string sql, params ReadOnlySpan<SqlValue> values)
    {
        var statement = Take(sql, values);
        try
        {
            Step(statement);
            return Sqlite.Changes(handle);
        }
        finally
        {
            statement.Release();
        }
    }

    /// <summary>Streams a query's rows. Meanwhile, change only those rows of its table that it has already passed.</summary>
    public IEnumerable<T> Read<T>(string sql, Func<Row, T> read, params SqlValue[] values)
    {
        var statement = Take(sql, values);
        try
        {
            while (Step(statement))
            {
                yield return read(statement.Row);
            }
        }
        finally
        {
            statement.Release();
        }
    }

    /// <summary>The first row, or the default if there is none.</summary>
    public T? First<T>(string sql, Func<Row, T> read, params ReadOnlySpan<SqlValue> values)
    {
        var statement = Take(sql, values);
        try
        {
            return Step(statement) ? read(statement.Row) : default;
        }
        finally
        {
            statement.Release();
        }
    }

    /// <summary>The first column of the first row; zero if there is none, or if it is NULL.</summary>
    public long Scalar(string sql, params ReadOnlySpan<SqlValue> values) => First(sql, row => row.Long(), values);

    public bool Exists(string sql, params ReadOnlySpan<SqlValue> values) => First(sql, _ => true, values);

    /// <summary>Runs any number of statements that take no parameters.</summary>
    public void Script(string sql) => Connection.Execute(sql, commandType: CommandType.Text);

    /// <summary>Begins a transaction that writes. It is rolled back unless it is committed.</summary>
    public Transaction Begin() => new(this, "BEGIN IMMEDIATE");

    /// <summary>Holds one consistent view of the files while a run goes on changing them.</summary>
    public Transaction Snapshot() => new(this, "BEGIN");

    /// <summary>Replaces the whole of another database with this one, in one transaction of the other's.</summary>
    public void CopyOver(Database other) => Connection.BackupDatabase(other.Connection);

    /// <summary>Writes a copy that appears under its name only when it is whole and on the disk. The caller has the run lock.</summary>
    public void SaveCopy(string path) => DurableFile.Create(path, temporary =>
    {
        // The system copies a file faster than SQLite does, but a reader may be keeping the last commits out of it, in the log.
        if (First("PRAGMA wal_checkpoint(PASSIVE)", row => row.Long() == 0 && row.Long() == row.Long()))
        {
            CopyFile(temporary);
            return;
        }

        using var copy = new Database(temporary, SqliteOpenMode.ReadWriteCreate, CancellationToken.None);
        copy.Script("PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF; PRAGMA cache_size = -2048");
        CopyOver(copy);
    });

    public void Dispose()
    {
        ForgetStatements();
        Connection.Dispose();
    }

    private void Connect()
    {
        Connection.Open();
        handle = Connection.Handle!.DangerousGetHandle();
        Script("PRAGMA busy_timeout = 30000; PRAGMA foreign_keys = ON; PRAGMA synchronous = FULL; PRAGMA cache_size = -262144");
    }

    // To close any other handle on the file would release this process's locks on it, so the connection is closed meanwhile.
    private void CopyFile(string to)
    {
        var from = Connection.DataSource;
        ForgetStatements();
        Connection.Close();
        try
        {
            File.Copy(from, to);
        }
        finally
        {
            Connect();
        }
    }

    private void ForgetStatements()
    {
        foreach (var statement in prepared.Values)
        {
            statement.Dispose();
        }

        prepared.Clear();
        Array.Clear(recent);
    }

    private Statement Take(string sql, ReadOnlySpan<SqlValue> values)
    {
        ref var known = ref recent[RuntimeHelpers.GetHashCode(sql) % recent.Length];
        if (!ReferenceEquals(known.Sql, sql))
        {
            known = (sql, Prepare(sql));
        }

        // A query that is nested in itself needs a second statement, which is kept under the same SQL with a blank added.
        var statement = known.Statement;
        if (statement.IsInUse)
        {
            return Take(sql + " ", values);
        }

        if (statement.Bound.Length != values.Length)
        {
            throw new InvalidOperationException($"{values.Length} values do not match the parameters of: {sql}");
        }

        for (var index = 0; index < values.Length; index++)
        {
            if (!values[index].Repeats(statement.Bound[index]))
            {
                Check(values[index].BindTo(statement.Pointer, index + 1));
                statement.Bound[index] = values[index];
            }
        }

        statement.IsInUse = true;
        return statement;
    }

    private Statement Prepare(string sql)
    {
        if (!prepared.TryGetValue(sql, out var statement))
        {
            Check(raw.sqlite3_prepare_v2(Connection.Handle, sql, out var compiled));
            prepared[sql] = statement = new Statement(compiled);
        }

        return statement;
    }

    private bool Step(Statement statement)
    {
        stop.ThrowIfCancellationRequested();
        var result = Sqlite.Step(statement.Pointer);
        Check(result);
        statement.Row.Restart();
        return result == raw.SQLITE_ROW;
    }

    private void Check(int result)
    {
        if (result is not (raw.SQLITE_OK or raw.SQLITE_ROW or raw.SQLITE_DONE))
        {
            SqliteException.ThrowExceptionForRC(result, Connection.Handle);
        }
    }
}
