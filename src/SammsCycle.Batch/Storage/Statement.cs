using SQLitePCL;

namespace SammsCycle.Batch.Storage;

/// <summary>A prepared statement, which a <see cref="Database"/> keeps for the next time that it runs the same SQL.</summary>
internal sealed class Statement(sqlite3_stmt compiled) : IDisposable
{
    public nint Pointer { get; private set; } = compiled.DangerousGetHandle();

    /// <summary>SQLite keeps a parameter until it is bound again, and from row to row most stay the same.</summary>
    public SqlValue[] Bound { get; } = new SqlValue[raw.sqlite3_bind_parameter_count(compiled)];

    public Row Row { get; } = new(compiled.DangerousGetHandle());

    public bool IsInUse { get; set; }

    public void Release()
    {
        _ = Sqlite.Reset(Pointer);
        IsInUse = false;
    }

    // SQLite treats a null statement as a harmless misuse, so a query that outlives its database fails instead of crashing.
    public void Dispose()
    {
        Pointer = 0;
        compiled.Dispose();
    }
}
