namespace SammsCycle.Batch.Files;

/// <summary>Finds out whether another program is using a file, as far as the operating system can tell.</summary>
internal static class FileUse
{
    private const int Attempts = 5;
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(40);

    /// <summary>Whether a lock keeps us from reading it, as Excel's does on Windows.</summary>
    public static bool IsLocked(string path) => Lasts(() => Probe(path, FileShare.Read, heedsWriters: false));

    /// <summary>Whether it has any lock on it, or is open for writing. It must then not be moved.</summary>
    public static bool IsBusy(string path) => Lasts(() => Probe(path, FileShare.None, heedsWriters: true));

    /// <summary>
    /// The files that change before they have been quiet for so long. This finds a writer that takes no lock, or that
    /// opens the file afresh for each line. It waits only if some file has changed within that time.
    /// </summary>
    public static HashSet<string> StillChanging(IEnumerable<string> paths, TimeSpan quiet)
    {
        var before = paths.ToDictionary(path => path, StampOf);
        var latest = before.Values.Select(stamp => stamp.Written).DefaultIfEmpty().Max();
        var age = DateTime.UtcNow - latest;
        if (age < quiet)
        {
            // Another machine's clock may put a file in the future.
            Thread.Sleep(age < TimeSpan.Zero ? quiet : quiet - age);
        }

        return [.. before.Keys.Where(path => StampOf(path) != before[path])];
    }

    private static Stamp StampOf(string path) =>
        new FileInfo(path) is { Exists: true } file ? new Stamp(file.Length, file.LastWriteTimeUtc) : default;

    // A virus scanner or an indexer holds a new file for a moment.
    private static bool Lasts(Func<bool> isInUse)
    {
        for (var attempt = 1; attempt < Attempts; attempt++)
        {
            if (!isInUse())
            {
                return false;
            }

            Thread.Sleep(Pause);
        }

        return isInUse();
    }

    private static bool Probe(string path, FileShare share, bool heedsWriters)
    {
        try
        {
            using var file = new FileStream(path, FileMode.Open, FileAccess.Read, share, bufferSize: 0);
            if (!OperatingSystem.IsMacOS())
            {
                // A record lock is a kind of its own, which opening the file does not notice.
                file.Lock(0, long.MaxValue);
                file.Unlock(0, long.MaxValue);
            }

            return SystemCalls.TryLock(file.SafeFileHandle, share) == LockOutcome.HeldElsewhere
                || (heedsWriters && SystemCalls.HasWriter(file.SafeFileHandle));
        }
        catch (Exception error) when (error is FileNotFoundException or UnauthorizedAccessException)
        {
            // Whoever reads it next will say what is wrong.
            return false;
        }
        catch (IOException)
        {
            return true;
        }
    }

    private readonly record struct Stamp(long Length, DateTime Written);
}
