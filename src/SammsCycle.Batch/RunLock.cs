using SammsCycle.Batch.Files;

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

    // .NET's own lock is silently left out when DOTNET_SYSTEM_IO_DISABLEFILELOCKING is set, so we ask the system too.
    private static RunLock? TryTake(Home home)
    {
        if (TryOpen(home.LockFile) is not { } file)
        {
            return null;
        }

        var outcome = SystemCalls.TryLock(file.SafeFileHandle, FileShare.None);
        if (outcome == LockOutcome.Taken)
        {
            return new RunLock(file);
        }

        file.Dispose();
        return outcome == LockOutcome.HeldElsewhere
            ? null
            : throw new RefusedException(
                $"{home.LockFile} cannot be locked, so two runs could not be kept apart; "
                + "move the home to a local disk");
    }

    // A network file system locks only what is open for writing, but the file may be another user's.
    private static FileStream? TryOpen(string path, FileAccess access = FileAccess.ReadWrite)
    {
        try
        {
            return new FileStream(path, FileMode.OpenOrCreate, access, FileShare.None);
        }
        catch (UnauthorizedAccessException) when (access == FileAccess.ReadWrite)
        {
            return TryOpen(path, FileAccess.Read);
        }
        catch (IOException) when (File.Exists(path))
        {
            return null;
        }
    }
}
