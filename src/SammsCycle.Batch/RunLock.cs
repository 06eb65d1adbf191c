namespace SammsCycle.Batch;

/// <summary>An operating-system lock on the home. It goes with the process, so a killed run needs no repair.</summary>
internal sealed class RunLock : IDisposable
{
    private const int Attempts = 5;
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(40);

    private readonly FileStream file;

    private RunLock(FileStream file) => this.file = file;

    /// <exception cref="HomeBusyException">Another run has it.</exception>
    public static RunLock Take(Home home)
    {
        // `status` takes the lock for an instant, to see whether a run is alive. That must not turn a real run away.
        for (var attempt = 0; attempt < Attempts; attempt++)
        {
            if (TryTake(home) is { } taken)
            {
                return taken;
            }

            Thread.Sleep(Pause);
        }

        throw new HomeBusyException($"another run holds {home.Folder}; `samms status` shows it. Nothing was changed");
    }

    public static bool IsHeld(Home home)
    {
        if (!File.Exists(home.LockFile))
        {
            return false;
        }

        using var taken = TryTake(home);
        return taken is null;
    }

    public void Dispose() => file.Dispose();

    private static RunLock? TryTake(Home home)
    {
        try
        {
            return new RunLock(new FileStream(home.LockFile, FileMode.OpenOrCreate, FileAccess.Read, FileShare.None));
        }
        catch (IOException) when (File.Exists(home.LockFile))
        {
            return null;
        }
    }
}
