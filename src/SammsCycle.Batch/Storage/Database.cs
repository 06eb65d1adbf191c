using System.Data;
using Dapper;
using Microsoft.Data.Sqlite;
using SammsCycle.Batch.Files;
using SQLitePCL;

namespace SammsCycle.Batch.Storage;

/// <summary>The home's one SQLite file, open for writing. <see cref="DatabaseReader"/> has its queries.</summary>
internal sealed class Database : DatabaseReader
{
    /// <summary>In megabytes. A scan reads each page once, so more would only cost the time to fill it.</summary>
    public const int CacheForScans = 2;

    /// <summary>
    /// How much the log may hold after a commit before it is copied into the file. A night's steps change many of the
    /// same pages, so one copy after them all writes much less than one after each.
    /// </summary>
    public const long LongLogBytes = 1024 * Disk.Megabyte;

    private const int PageBytes = 8192;
    private const int MemoryStatistics = 9;
    private const int SpillStatementJournalAt = 26;

    private nint handle;

    // Each connection stays on one thread, so SQLite need not lock it for every call. The pages that a savepoint or a
    // statement may have to put back are kept in memory, not written to a file. All this must precede the first
    // connection.
    static Database()
    {
        Batteries_V2.Init();
        raw.sqlite3_config(raw.SQLITE_CONFIG_MULTITHREAD);
        raw.sqlite3_config(MemoryStatistics, 0);
        raw.sqlite3_config(SpillStatementJournalAt, -1);
    }

    private Database(string path, SqliteOpenMode mode, CancellationToken stop)
        : base(ConnectionTo(path, mode), stop)
    {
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

    /// <summary>
    /// For a statement that must not heed a request to stop, or whose columns are not known beforehand.
    /// </summary>
    public new SqliteConnection Connection
    {
        get
        {
            Statements.Held.WriteAll();
            return base.Connection;
        }
    }

    public long LastInsertedId => raw.sqlite3_last_insert_rowid(base.Connection.Handle);

    public bool InTransaction => raw.sqlite3_get_autocommit(base.Connection.Handle) == 0;

    /// <summary>A database file, and the two that SQLite keeps beside it while it is open.</summary>
    public static string[] FilesOf(string path) => [path, $"{path}-wal", $"{path}-shm"];

    /// <summary>Opens a file that exists. Statements give up soon after <paramref name="stop"/> is signalled.</summary>
    public static Database Open(string path, CancellationToken stop = default) =>
        new(path, SqliteOpenMode.ReadWrite, stop);

    /// <summary>Another connection, for another thread. It sees the files as they were last committed.</summary>
    public Database OpenBeside(int cacheMegabytes = CacheForScans)
    {
        var beside = Open(base.Connection.DataSource, Stop);
        beside.Archives.Folder = Archives.Folder;
        beside.Archives.ScratchFolder = Archives.ScratchFolder;
        beside.Script($"PRAGMA cache_size = -{cacheMegabytes * 1024}");
        return beside;
    }

    /// <summary>Opens a file that never changes. Many may be open at once, so each has a small cache.</summary>
    public static Database OpenReadOnly(string path)
    {
        var database = new Database(path, SqliteOpenMode.ReadOnly, CancellationToken.None);
        database.Script($"PRAGMA cache_size = -{CacheForScans * 1024}");
        return database;
    }

    /// <summary>Creates or opens a temporary file, which the caller will sync and rename when it is whole.</summary>
    public static Database CreateUnjournalled(string path)
    {
        var database = new Database(path, SqliteOpenMode.ReadWriteCreate, CancellationToken.None);
        database.Script("PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF; PRAGMA cache_size = -16384");
        return database;
    }

    public static Database Create(string path)
    {
        var database = new Database(path, SqliteOpenMode.ReadWriteCreate, CancellationToken.None);
        database.Script($"PRAGMA page_size = {PageBytes}; PRAGMA journal_mode = WAL");
        return database;
    }

    /// <summary>Runs one ordinary statement, and returns the number of rows that it changed.</summary>
    public int Execute(string sql, object? parameters = null)
    {
        Stop.ThrowIfCancellationRequested();
        return Connection.Execute(sql, StoredForms.ParametersOf(sql, parameters), commandType: CommandType.Text);
    }

    /// <summary>
    /// Like <see cref="Execute"/>, for a statement that runs for each card or item. Parameters are ?1, ?2 and so on.
    /// </summary>
    public int HotExecute(string sql, params ReadOnlySpan<SqlValue> values)
    {
        Statements.Run(sql, values);
        return Sqlite.Changes(handle);
    }

    /// <summary>
    /// Like <see cref="HotExecute"/>, for one of many rows that are written together. The row may wait until its table
    /// is next wanted, so a fault in it may show only then. The caller must be in a transaction.
    /// </summary>
    public void HotAdd(Batched statement, params ReadOnlySpan<SqlValue> row) => Statements.Held.Add(statement, row);

    /// <summary>Runs any number of statements that take no parameters.</summary>
    public void Script(string sql) => Connection.Execute(sql, commandType: CommandType.Text);

    /// <summary>Begins a transaction that writes. It is rolled back unless it is committed.</summary>
    public Transaction Begin() => new(this, Statements.Held, "BEGIN IMMEDIATE");

    /// <summary>Marks a point within a transaction. Whatever follows is undone unless it is kept.</summary>
    public Savepoint Savepoint() => new(this, Statements);

    /// <summary>Holds one consistent view of the files while a run goes on changing them.</summary>
    public Transaction Snapshot() => new(this, Statements.Held, "BEGIN");

    /// <summary>
    /// Replaces a table's rows with those of its namesake in an attached database of the same format.
    /// </summary>
    public void ReplaceTable(string table, string schema) =>
        Script($"DELETE FROM main.{table}; INSERT INTO main.{table} SELECT * FROM {schema}.{table}");

    /// <summary>
    /// Gives the disk back what is no longer used, as after the first archive of an old home. Less than that is left
    /// for new records to fill.
    /// </summary>
    public void ShrinkIfHalfEmpty()
    {
        if (2 * Single<long>("PRAGMA freelist_count") > Single<long>("PRAGMA page_count"))
        {
            Script("VACUUM");
        }
    }

    /// <summary>Says whether the file now holds every commit. It waits for no reader that is in the way.</summary>
    public bool TryCopyLogIntoFile() => HotFind("PRAGMA wal_checkpoint(PASSIVE)", row =>
    {
        var isBusy = row.Long() != 0;
        var logged = row.Long();
        var copied = row.Long();
        return !isBusy && copied == logged;
    });

    /// <summary>Replaces the whole of another database with this one, in one transaction of the other's.</summary>
    public void CopyOver(Database other) => Connection.BackupDatabase(other.Connection);

    /// <summary>
    /// Writes a copy that appears under its name only when it is whole and on the disk. The caller has the run lock.
    /// </summary>
    public void SaveCopy(string path) => DurableFile.Create(path, temporary =>
    {
        // The system copies a file faster than SQLite does, but a reader may be keeping the last commits out of it, in
        // the log.
        if (TryCopyLogIntoFile())
        {
            CopyFile(temporary);
            return;
        }

        using var copy = CreateUnjournalled(temporary);
        CopyOver(copy);
    });

    private static SqliteConnection ConnectionTo(string path, SqliteOpenMode mode) =>
        new(new SqliteConnectionStringBuilder { DataSource = path, Mode = mode, Pooling = false }.ToString());

    private void Connect()
    {
        Connection.Open();
        handle = Connection.Handle!.DangerousGetHandle();
        Watch.Attach(Connection.Handle);
        Script(
            $"""
            PRAGMA busy_timeout = 30000; PRAGMA foreign_keys = ON; PRAGMA synchronous = FULL;
            PRAGMA cache_size = -163840; PRAGMA wal_autocheckpoint = {LongLogBytes / PageBytes}
            """);
    }

    // To close any other handle on the file would release this process's locks on it, so the connection is closed
    // meanwhile.
    private void CopyFile(string to)
    {
        var from = Connection.DataSource;
        Statements.Clear();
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
}
