using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace SammsCycle.Batch.Files;

internal enum LockOutcome
{
    Taken,
    HeldElsewhere,

    /// <summary>The file system has no locks.</summary>
    Unsupported,
}

/// <summary>
/// What .NET does not promise: a sync whose failure is reported, a rename that never turns into a copy, and a lock that
/// no environment variable turns off.
/// </summary>
internal static partial class SystemCalls
{
    private const string CLibrary = "libc";

    private const int Interrupted = 4;
    private const int OtherDevice = 18;
    private const int InvalidArgument = 22;
    private const int WindowsOtherDevice = 17;

    private const int ReadOnly = 0;
    private const int SharedLock = 1;
    private const int ExclusiveLock = 2;
    private const int WithoutWaiting = 4;

    private const int SetSignal = 10;
    private const int SetLease = 1024;
    private const int ReadLease = 0;
    private const int NoLease = 2;
    private const int IgnoredSignal = 23;

    private const int ReplaceExisting = 1;
    private const int WriteThrough = 8;

    private static readonly int WouldBlock = OperatingSystem.IsLinux() ? 11 : 35;
    private static readonly int NotSupported = OperatingSystem.IsLinux() ? 95 : 45;

    /// <exception cref="IOException">The disk did not take what was written.</exception>
    public static void Sync(SafeFileHandle file, string path)
    {
        if (!OperatingSystem.IsWindows())
        {
            SyncDescriptor(file, path);
        }

        // Windows and macOS each have a call of their own, which .NET makes.
        if (!OperatingSystem.IsLinux())
        {
            RandomAccess.FlushToDisk(file);
        }
    }

    /// <summary>
    /// Puts a folder's list of names on the disk. Windows journals its folders, and needs no such call.
    /// </summary>
    public static void SyncFolder(string path)
    {
        if (!OperatingSystem.IsWindows())
        {
            var descriptor = Open(path, ReadOnly);
            using var folder = descriptor >= 0
                ? new SafeFileHandle(descriptor, ownsHandle: true)
                : throw NotSynced(path, Marshal.GetLastPInvokeError());
            SyncDescriptor(folder, path);
        }
    }

    /// <summary>
    /// Renames in one stroke, over any file of the new name. False if that is on another file system.
    /// </summary>
    public static bool TryRename(string from, string to)
    {
        var isRenamed = OperatingSystem.IsWindows()
            ? MoveFile(Unlimited(from), Unlimited(to), ReplaceExisting | WriteThrough)
            : Rename(from, to) == 0;
        if (isRenamed)
        {
            return true;
        }

        var error = Marshal.GetLastPInvokeError();
        var otherDevice = OperatingSystem.IsWindows() ? WindowsOtherDevice : OtherDevice;
        return error == otherDevice ? false : throw new IOException(Marshal.GetPInvokeErrorMessage(error));
    }

    /// <summary>
    /// Locks a file until it is closed. On Windows the way in which it was opened has already done so.
    /// </summary>
    public static LockOutcome TryLock(SafeFileHandle file, FileShare share)
    {
        var kind = share == FileShare.None ? ExclusiveLock : SharedLock;
        if (OperatingSystem.IsWindows() || Lock(file, kind | WithoutWaiting) == 0)
        {
            return LockOutcome.Taken;
        }

        return Marshal.GetLastPInvokeError() == WouldBlock ? LockOutcome.HeldElsewhere : LockOutcome.Unsupported;
    }

    /// <summary>
    /// Linux refuses a read lease on a file that anyone has open for writing. It answers only the file's owner or root,
    /// so false means that no writer is known.
    /// </summary>
    public static bool HasWriter(SafeFileHandle file)
    {
        // A writer who came during the lease would have us sent a signal, and the usual one would end the process.
        if (!OperatingSystem.IsLinux() || Control(file, SetSignal, IgnoredSignal) != 0)
        {
            return false;
        }

        if (Control(file, SetLease, ReadLease) != 0)
        {
            return Marshal.GetLastPInvokeError() == WouldBlock;
        }

        Control(file, SetLease, NoLease);
        return false;
    }

    private static void SyncDescriptor(SafeFileHandle file, string path)
    {
        int error;
        do
        {
            error = FileSync(file) == 0 ? 0 : Marshal.GetLastPInvokeError();
        }
        while (error == Interrupted);

        var fileSystemNeverSyncs = error == InvalidArgument || error == NotSupported;
        if (error != 0 && !fileSystemNeverSyncs)
        {
            throw NotSynced(path, error);
        }
    }

    private static IOException NotSynced(string path, int error) => new(
        $"{path} could not be synced ({Marshal.GetPInvokeErrorMessage(error)}); the disk may be full or failing");

    // Without this prefix, Windows refuses a path of over 260 characters.
    private static string Unlimited(string path) => Path.GetFullPath(path) switch
    {
        ['\\', '\\', '?' or '.', ..] and var device => device,
        ['\\', '\\', .. var share] => $@"\\?\UNC\{share}",
        var local => $@"\\?\{local}",
    };

    [LibraryImport(CLibrary, EntryPoint = "open", SetLastError = true, StringMarshalling = StringMarshalling.Utf8)]
    private static partial int Open(string path, int flags);

    [LibraryImport(CLibrary, EntryPoint = "fsync", SetLastError = true)]
    private static partial int FileSync(SafeFileHandle file);

    [LibraryImport(CLibrary, EntryPoint = "rename", SetLastError = true, StringMarshalling = StringMarshalling.Utf8)]
    private static partial int Rename(string from, string to);

    [LibraryImport(CLibrary, EntryPoint = "flock", SetLastError = true)]
    private static partial int Lock(SafeFileHandle file, int operation);

    [LibraryImport(CLibrary, EntryPoint = "fcntl", SetLastError = true)]
    private static partial int Control(SafeFileHandle file, int command, int argument);

    [LibraryImport(
        "kernel32", EntryPoint = "MoveFileExW", SetLastError = true, StringMarshalling = StringMarshalling.Utf16)]
    [return: MarshalAs(UnmanagedType.Bool)]
    private static partial bool MoveFile(string from, string to, int flags);
}
