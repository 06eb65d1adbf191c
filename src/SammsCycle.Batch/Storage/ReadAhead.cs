using System.Collections.Concurrent;

namespace SammsCycle.Batch.Storage;

/// <summary>Puts a second core to work: one thread produces a sequence, a few batches ahead of the thread that uses it.</summary>
internal static class ReadAhead
{
    private const int BatchSize = 256;
    private const int BatchesAhead = 4;

    /// <summary>The same items in the same order. The source must share nothing that the caller changes, a connection included.</summary>
    public static IEnumerable<T> OnAnotherThread<T>(this IEnumerable<T> source)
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
                foreach (var batch in source.Chunk(BatchSize))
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
