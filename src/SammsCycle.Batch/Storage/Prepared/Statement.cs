using SQLitePCL;

namespace SammsCycle.Batch.Storage;

/// <summary>A prepared statement, which is kept for the next time that the same SQL is run.</summary>
internal sealed class Statement(sqlite3_stmt compiled, string sql, TableWatch.Footprint footprint) : IDisposable
{
    public nint Pointer { get; private set; } = compiled.DangerousGetHandle();

    /// <summary>SQLite keeps a parameter until it is bound again, and from row to row most stay the same.</summary>
    public SqlValue[] Bound { get; } = new SqlValue[raw.sqlite3_bind_parameter_count(compiled)];

    public Row Row { get; } = new(compiled.DangerousGetHandle(), raw.sqlite3_column_count(compiled), sql);

    public TableWatch.Footprint Footprint { get; } = footprint;

    public bool IsInUse { get; set; }

    public long Runs { get; set; }

    public void Release()
    {
        _ = Sqlite.Reset(Pointer);
        IsInUse = false;
    }

    // SQLite treats a null statement as a harmless misuse, so a query that outlives its database fails instead of
    // crashing.
    public void Dispose()
    {
        Pointer = 0;
        compiled.Dispose();
    }
}
