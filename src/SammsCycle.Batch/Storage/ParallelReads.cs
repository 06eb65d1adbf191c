using Microsoft.Data.Sqlite;
using SammsCycle.Batch.Threads;
using SQLitePCL;

namespace SammsCycle.Batch.Storage;

/// <summary>
/// Reads on other threads for a transaction that goes on writing. Each has a connection of its own that cannot write.
/// It sees only what has been committed, so it refuses any table that the transaction had written before the call.
/// </summary>
internal static class ParallelReads
{
    private const int CacheForLookups = 24;

    extension(Database db)
    {
        public IEnumerable<T> ReadAhead<T>(Func<DatabaseReader, IEnumerable<T>> read) =>
            Beside(db, db.Watch.Uncommitted, Database.CacheForScans, read).OnAnotherThread();

        /// <summary>
        /// Reads blocks on two threads, and hands their results out in order. What the caller writes for one block must
        /// not bear on another. So a block may as well be read here, as it is if it is the only one, or if it needs a
        /// table that the threads refuse.
        /// </summary>
        /// <param name="blocks">The parts of the work, such as ranges of keys.</param>
        /// <param name="readerOf">Makes, once for each connection, the function that reads a block.</param>
        public IEnumerable<T> ReadInBlocks<TBlock, T>(
            IReadOnlyList<TBlock> blocks, Func<DatabaseReader, Func<TBlock, IEnumerable<T>>> readerOf)
        {
            var stale = db.Watch.Uncommitted;
            var readHere = readerOf(db);
            return blocks.Count < 2 ? [.. blocks.SelectMany(readHere)] : InTurn();

            IEnumerable<T> InTurn()
            {
                using var even = EveryOther(0).GetEnumerator();
                using var odd = EveryOther(1).GetEnumerator();
                foreach (var (index, block) in blocks.Index())
                {
                    var thread = index % 2 == 0 ? even : odd;
                    foreach (var result in thread.MoveNext() ? thread.Current : [.. readHere(block)])
                    {
                        yield return result;
                    }
                }
            }

            IEnumerable<List<T>> EveryOther(int first)
            {
                var own = blocks.Where((_, index) => index % 2 == first);
                return Beside(db, stale, CacheForLookups, files => UntilRefused(own, readerOf(files)))
                    .OnAnotherThread(batchSize: 1);
            }
        }
    }

    private static IEnumerable<List<T>> UntilRefused<TBlock, T>(
        IEnumerable<TBlock> blocks, Func<TBlock, IEnumerable<T>> read)
    {
        return blocks.Select(TryRead).TakeWhile(results => results is not null).OfType<List<T>>();

        List<T>? TryRead(TBlock block)
        {
            try
            {
                return [.. read(block)];
            }
            catch (SqliteException error) when (error.SqliteErrorCode == raw.SQLITE_AUTH)
            {
                return null;
            }
        }
    }

    private static IEnumerable<T> Beside<T>(
        Database db, IReadOnlySet<string> stale, int cacheMegabytes, Func<DatabaseReader, IEnumerable<T>> read)
    {
        using var beside = db.OpenBeside(cacheMegabytes);
        beside.Script("PRAGMA query_only = ON");
        beside.Watch.Bar(stale);
        using var snapshot = beside.Snapshot();
        foreach (var item in read(beside))
        {
            yield return item;
        }

        db.CountStatementsOf(beside);
    }
}
