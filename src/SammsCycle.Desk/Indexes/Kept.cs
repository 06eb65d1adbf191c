namespace SammsCycle.Desk;

/// <summary>
/// Something that takes a large centre seconds to read, and so is kept in memory until the files change. While it is
/// being read again, pages go on with the old one.
/// </summary>
internal sealed class Kept<T>(Office office, Func<HomeFiles, T> read)
{
    private static readonly TimeSpan AMoment = TimeSpan.FromMilliseconds(80);

    private readonly Lock gate = new();
    private Reading? last;
    private Task<Reading>? next;

    /// <summary>How long a page waits for the new one, unless a run is under way and will soon outdate it.</summary>
    public TimeSpan Patience { get; init; } = AMoment;

    public (T Value, bool IsCurrent) For(HomeFiles files)
    {
        var patience = files.Unfinished.Count == 0 ? Patience : AMoment;
        var best = Await(files, patience, out var hasJoinedAnother);

        // A reading that another page began may be from before the last run.
        best = hasJoinedAnother ? Await(files, patience, out _) : best;
        return (best.Value, best.Stamp == files.Stamp);
    }

    private Reading Await(HomeFiles files, TimeSpan patience, out bool hasJoinedAnother)
    {
        Reading? known;
        Task<Reading> reading;
        bool joins;
        hasJoinedAnother = false;
        lock (gate)
        {
            known = last;
            if (known?.Stamp == files.Stamp)
            {
                return known;
            }
            joins = next is { IsCompleted: false };
            reading = joins ? next! : next = Task.Run(() => office.Read(Read));
        }
        if (known is not null && Task.WaitAny([reading], patience) < 0)
        {
            return known;
        }
        hasJoinedAnother = joins;
        return reading.GetAwaiter().GetResult();
    }

    private Reading Read(HomeFiles files)
    {
        var reading = new Reading(files.Stamp, read(files));
        lock (gate)
        {
            return last = reading;
        }
    }

    private sealed record Reading(string Stamp, T Value);
}
