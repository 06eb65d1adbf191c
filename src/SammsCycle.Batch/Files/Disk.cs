namespace SammsCycle.Batch.Files;

/// <summary>Bytes that are about to be written under a folder.</summary>
internal sealed record RoomNeeded(string Folder, long Bytes);

/// <summary>How much of the disk is used, and how much is free.</summary>
internal static class Disk
{
    public const long Megabyte = 1 << 20;

    private static readonly EnumerationOptions Everything =
        new() { RecurseSubdirectories = true, AttributesToSkip = 0 };

    /// <summary>The bytes in a file, or in all the files under a folder; none if it is not there.</summary>
    public static long SizeOf(string path)
    {
        try
        {
            return Directory.Exists(path)
                ? new DirectoryInfo(path).EnumerateFiles("*", Everything).Sum(LengthOf)
                : LengthOf(new FileInfo(path));
        }
        catch (DirectoryNotFoundException)
        {
            // A run that is under way has just cleared it.
            return 0;
        }
    }

    /// <summary>Null where the system cannot tell, as for a Windows share.</summary>
    public static long? FreeIn(string folder) => DriveOf(folder)?.AvailableFreeSpace;

    /// <summary>Says which disk lacks room, counting a reserve that must stay free; null if none does.</summary>
    public static string? Shortage(long reserve, params IEnumerable<RoomNeeded> needs)
    {
        // Folders may be links to other disks. Those whose disks are of one size are taken to share a disk.
        foreach (var disk in needs.GroupBy(need => DriveOf(need.Folder)?.TotalSize))
        {
            var folder = disk.First().Folder;
            var needed = disk.Sum(need => need.Bytes) + reserve;
            if (FreeIn(folder) is { } free && free < needed)
            {
                return $"the disk of {folder} has {Describe(free)} free, and about {Describe(needed)} is needed";
            }
        }

        return null;
    }

    public static string Describe(long bytes) =>
        bytes < 1024 * Megabyte ? $"{(double)bytes / Megabyte:N1} MB" : $"{(double)bytes / (1024 * Megabyte):N1} GB";

    private static long LengthOf(FileInfo file) => file.Exists ? file.Length : 0;

    private static DriveInfo? DriveOf(string folder)
    {
        if (!Directory.Exists(folder))
        {
            return Path.GetDirectoryName(folder) is { } parent ? DriveOf(parent) : null;
        }

        // Some virtual file systems report no size at all.
        var isShare = folder.StartsWith(@"\\", StringComparison.Ordinal);
        return !isShare && new DriveInfo(folder) is { TotalSize: > 0 } drive ? drive : null;
    }
}
