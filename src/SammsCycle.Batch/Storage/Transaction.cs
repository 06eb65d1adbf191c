using SammsCycle.Batch.Files;

namespace SammsCycle.Batch.Storage;

/// <summary>A transaction that is rolled back when it is disposed without having been committed.</summary>
internal sealed class Transaction : IDisposable
{
    private readonly Database database;
    private readonly HeldRows held;

    public Transaction(Database database, HeldRows held, string begin)
    {
        this.database = database;
        this.held = held;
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
        held.Discard();

        // SQLite rolls back by itself after some errors, such as a full disk.
        if (database.InTransaction)
        {
            database.Script("ROLLBACK");
        }
    }
}
