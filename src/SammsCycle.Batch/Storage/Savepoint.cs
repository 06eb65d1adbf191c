namespace SammsCycle.Batch.Storage;

/// <summary>A part of a transaction that is undone when it is disposed without having been kept.</summary>
internal sealed class Savepoint : IDisposable
{
    private readonly Database database;
    private readonly PreparedStatements statements;
    private bool isKept;

    public Savepoint(Database database, PreparedStatements statements)
    {
        this.database = database;
        this.statements = statements;
        statements.Held.WriteAll();
        statements.Run("SAVEPOINT part", []);
    }

    public void Keep()
    {
        statements.Held.WriteAll();
        statements.Run("RELEASE part", []);
        isKept = true;
    }

    public void Dispose()
    {
        if (isKept)
        {
            return;
        }

        statements.Held.Discard();

        // SQLite rolls back the whole transaction by itself after some errors, such as a full disk.
        if (database.InTransaction)
        {
            database.Script("ROLLBACK TO part; RELEASE part");
        }
    }
}
