namespace SammsCycle.Tests.Support;

/// <summary>Where throwaway files live.</summary>
internal static class TemporaryFolders
{
    private const string MemoryDisk = "/dev/shm";

    // A container's memory disk may be as small as 64 MB.
    private const long RoomNeeded = 1L << 30;

    private static readonly bool HasMemoryDisk =
        Directory.Exists(MemoryDisk) && new DriveInfo(MemoryDisk).AvailableFreeSpace > RoomNeeded;

    /// <summary>
    /// A new folder on the memory disk, if the machine has one. The product syncs its files there as it does anywhere,
    /// but no test waits for it.
    /// </summary>
    public static string InMemory() =>
        HasMemoryDisk ? Directory.CreateDirectory($"{MemoryDisk}/samms-{Guid.NewGuid():N}").FullName : OnDisk();

    public static string OnDisk() => Directory.CreateTempSubdirectory("samms-").FullName;
}
