using System.Collections.Concurrent;

namespace SammsCycle.Batch.Threads;

/// <summary>
/// Puts a second core to work: one thread produces a sequence, a few batches ahead of the thread that uses it.
/// </summary>
internal static class ReadAhead
{
    private const int BatchSize = 256;
    private const int BatchesAhead = 2;

    /// <summary>
    /// Like Select, with the function run on other threads while this one reads on. The function must be pure.
    /// </summary>
    public static IEnumerable<TResult> SelectOnAnotherThread<T, TResult>(
        this IEnumerable<T> source, Func<T, TResult> compute)
    {
        var running = new Queue<Task<TResult[]>>();
        using var batches = source.Chunk(BatchSize).GetEnumerator();
        for (var hasMore = true; hasMore || running.Count > 0;)
        {
            while (running.Count < BatchesAhead && (hasMore = hasMore && batches.MoveNext()))
            {
                var batch = batches.Current;
                running.Enqueue(Task.Run(() => Array.ConvertAll(batch, item => compute(item))));
            }

            foreach (var result in running.TryDequeue(out var next) ? next.GetAwaiter().GetResult() : [])
            {
                yield return result;
            }
        }
    }

    /// <summary>
    /// The same items in the same order. The source must share nothing that the caller changes, a connection included.
    /// </summary>
    public static IEnumerable<T> OnAnotherThread<T>(this IEnumerable<T> source, int batchSize = BatchSize)
    {
        using var abandoned = new CancellationTokenSource();
        using var batches = new BlockingCollection<T[]>(BatchesAhead);
        var producer = Task.Factory.StartNew(Produce, TaskCreationOptions.LongRunning);
        try
        {
            foreach (var batch in batches.GetConsumingEnumerable())
            {
                foreach (var item in batch)
                {
                    yield return item;
                }
            }

            producer.GetAwaiter().GetResult();
        }
        finally
        {
            abandoned.Cancel();
            producer.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing).GetAwaiter().GetResult();
        }

        void Produce()
        {
            try
            {
                foreach (var batch in source.Chunk(batchSize))
                {
                    batches.Add(batch, abandoned.Token);
                }
            }
            finally
            {
                batches.CompleteAdding();
            }
        }
    }
}
