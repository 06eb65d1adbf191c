using System.Diagnostics;

namespace SammsCycle.Batch.Files;

/// <summary>
/// Marks each moment at which the state on disk changes. With SAMMS_KILL_AT=n the process kills itself at the nth,
/// which lets a test prove recovery from every one of them.
/// </summary>
internal static class KillPoint
{
    private static int remaining =
        int.TryParse(Environment.GetEnvironmentVariable("SAMMS_KILL_AT"), out var nth) ? nth : 0;

    public static void Reach()
    {
        if (remaining > 0 && Interlocked.Decrement(ref remaining) == 0)
        {
            using var self = Process.GetCurrentProcess();
            self.Kill();
            Thread.Sleep(Timeout.Infinite);
        }
    }
}
