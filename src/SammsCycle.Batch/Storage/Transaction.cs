namespace SammsCycle.Batch.Storage;

/// <summary>A transaction that is rolled back when it is disposed without having been committed.</summary>
internal sealed class Transaction : IDisposable
{
    private readonly Database database;

    public Transaction(Database database, string begin)
    {
        this.database = database;
        database.Script(begin);
    }

    public void Commit()
    {
        KillPoint.Reach();
        database.Script("COMMIT");
        KillPoint.Reach();
    }

    public void Dispose()
    {
        // SQLite rolls back by itself after some errors, such as a full disk.
        if (database.InTransaction)
        {
            database.Script("ROLLBACK");
        }
    }
}
