namespace SammsCycle.Batch.Threads;

internal static class OtherCore
{
    /// <summary>
    /// Does two things at once, which must share no connection. Both have ended when it returns or throws.
    /// </summary>
    public static void Beside(Action there, Action here)
    {
        var other = Task.Factory.StartNew(there, TaskCreationOptions.LongRunning);
        try
        {
            here();
        }
        finally
        {
            other.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing).GetAwaiter().GetResult();
        }

        other.GetAwaiter().GetResult();
    }
}
