using System.Data;
using System.Runtime.InteropServices;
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
    private readonly Dictionary<string, sqlite3_stmt?> idle = [];
    private readonly CancellationToken stop;

    private Database(string path, SqliteOpenMode mode, CancellationToken stop)
    {
        this.stop = stop;
        Connection = new SqliteConnection(new SqliteConnectionStringBuilder { DataSource = path, Mode = mode, Pooling = false }.ToString());
        try
        {
            Connection.Open();
            Script("PRAGMA busy_timeout = 30000; PRAGMA foreign_keys = ON; PRAGMA synchronous = FULL; PRAGMA cache_size = -65536");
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

    public static Database Create(string path)
    {
        var database = new Database(path, SqliteOpenMode.ReadWriteCreate, CancellationToken.None);
        database.Script("PRAGMA page_size = 16384; PRAGMA journal_mode = WAL");
        return database;
    }

    /// <summary>Runs one statement, and returns the number of rows that it changed.</summary>
    public int Run(string sql, params ReadOnlySpan<SqlValue> values)
    {
        var statement = Take(sql, values);
        try
        {
            Step(statement);
            return raw.sqlite3_changes(Connection.Handle);
        }
        finally
        {
            GiveBack(sql, statement);
        }
    }

    /// <summary>Streams a query's rows. Meanwhile, change only those rows of its table that it has already passed.</summary>
    public IEnumerable<T> Read<T>(string sql, Func<Row, T> read, params SqlValue[] values)
    {
        var statement = Take(sql, values);
        try
        {
            var row = new Row(statement);
            while (Step(statement))
            {
                row.Restart();
                yield return read(row);
            }
        }
        finally
        {
            GiveBack(sql, statement);
        }
    }

    /// <summary>The first row, or the default if there is none.</summary>
    public T? First<T>(string sql, Func<Row, T> read, params ReadOnlySpan<SqlValue> values)
    {
        var statement = Take(sql, values);
        try
        {
            return Step(statement) ? read(new Row(statement)) : default;
        }
        finally
        {
            GiveBack(sql, statement);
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

    /// <summary>Writes a copy that appears under its name only when it is whole and on the disk.</summary>
    public void SaveCopy(string path) => DurableFile.Create(path, temporary =>
    {
        // SQLite makes the copy, because closing any other handle on the live file would release this process's locks on it.
        using var copy = new Database(temporary, SqliteOpenMode.ReadWriteCreate, CancellationToken.None);
        copy.Script("PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF; PRAGMA cache_size = -2048");
        CopyOver(copy);
    });

    public void Dispose()
    {
        foreach (var statement in idle.Values)
        {
            statement?.Dispose();
        }

        idle.Clear();
        Connection.Dispose();
    }

    private sqlite3_stmt Take(string sql, ReadOnlySpan<SqlValue> values)
    {
        // A statement leaves the cache while it is in use, so that a query can be nested in itself.
        ref var slot = ref CollectionsMarshal.GetValueRefOrAddDefault(idle, sql, out _);
        var statement = slot;
        slot = null;
        if (statement is null)
        {
            Check(raw.sqlite3_prepare_v2(Connection.Handle, sql, out statement));
        }

        if (raw.sqlite3_bind_parameter_count(statement) != values.Length)
        {
            statement.Dispose();
            throw new InvalidOperationException($"{values.Length} values do not match the parameters of: {sql}");
        }

        for (var index = 0; index < values.Length; index++)
        {
            Check(values[index].BindTo(statement, index + 1));
        }

        return statement;
    }

    private void GiveBack(string sql, sqlite3_stmt statement)
    {
        raw.sqlite3_reset(statement);
        ref var slot = ref CollectionsMarshal.GetValueRefOrAddDefault(idle, sql, out _);
        slot?.Dispose();
        slot = statement;
    }

    private bool Step(sqlite3_stmt statement)
    {
        stop.ThrowIfCancellationRequested();
        var result = raw.sqlite3_step(statement);
        Check(result);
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
