namespace SammsCycle.Batch.Storage;

/// <summary>
/// Something small and seldom changed, such as a policy table, that is read once and then kept. It goes stale by
/// itself: when any table that it was read from is written, when a savepoint is rolled back, and when the transaction
/// ends.
/// </summary>
internal sealed class Remembered<T>(Func<DatabaseReader, T> read)
{
    public T In(DatabaseReader db) => db.Watch.TryRecall(this, out T value) ? value : ReadAfresh(db);

    private T ReadAfresh(DatabaseReader db) => db.Watch.Remember(this, () => read(db));
}

/// <summary>
/// A <see cref="Remembered{T}"/> value for each key. Whatever else the value depends on, such as the date and the
/// settings, must be part of the key.
/// </summary>
internal sealed class Remembered<TKey, T>(Func<DatabaseReader, TKey, T> read)
{
    public T In(DatabaseReader db, TKey key) =>
        db.Watch.TryRecall((this, key), out T value) ? value : ReadAfresh(db, key);

    private T ReadAfresh(DatabaseReader db, TKey key) => db.Watch.Remember((this, key), () => read(db, key));
}
