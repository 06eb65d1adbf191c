using System.Runtime.InteropServices;
using System.Text;

namespace SammsCycle.Batch.Storage;

/// <summary>Writes and moves files so that a kill or a power cut leaves either the old state or the new one.</summary>
internal static class DurableFile
{
    private const string Unfinished = ".part";
    private const int BufferSize = 1 << 16;

    /// <summary>Has <paramref name="write"/> fill a temporary file, then syncs it and gives it its name.</summary>
    public static void Create(string path, Action<string> write)
    {
        var temporary = path + Unfinished;
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        File.Delete(temporary);
        try
        {
            write(temporary);
            using (var file = new FileStream(temporary, FileMode.Open, FileAccess.ReadWrite))
            {
                file.Flush(flushToDisk: true);
            }

            Rename(temporary, path);
        }
        finally
        {
            File.Delete(temporary);
        }
    }

    public static void Write(string path, Action<TextWriter> write) => Create(path, temporary =>
    {
        using var writer = new StreamWriter(temporary, append: false, new UTF8Encoding(false), BufferSize) { NewLine = "\n" };
        write(writer);
    });

    public static void WriteLines(string path, IEnumerable<string> lines) => Write(path, writer =>
    {
        foreach (var line in lines)
        {
            writer.WriteLine(line);
        }
    });

    /// <summary>Copies the bytes but not the permissions, so that a read-only source gives an ordinary copy.</summary>
    public static void Copy(string from, string to) => Create(to, temporary =>
    {
        using var source = File.OpenRead(from);
        using var target = File.Create(temporary);
        source.CopyTo(target);
    });

    /// <summary>Moves a file or a folder, and syncs both of the folders that change.</summary>
    public static void Move(string from, string to)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(to)!);
        try
        {
            Rename(from, to);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // The system names only one end of a move, which may be the one that is in order.
            throw new IOException($"{from} cannot be moved to {to}; both folders must be writable ({error.Message.TrimEnd('.')})", error);
        }

        SyncFolder(Path.GetDirectoryName(from)!);
    }

    public static void DeleteFolder(string path)
    {
        if (Directory.Exists(path))
        {
            Directory.Delete(path, recursive: true);
        }
    }

    public static void SyncFolder(string path)
    {
        // Windows journals its folders. On Unix .NET cannot open one, so the C library does.
        if (!OperatingSystem.IsWindows() && Open(Encoding.UTF8.GetBytes(path + '\0'), 0) is >= 0 and var folder)
        {
            _ = Sync(folder);
            _ = Close(folder);
        }
    }

    private static void Rename(string from, string to)
    {
        KillPoint.Reach();
        if (Directory.Exists(from))
        {
            Directory.Move(from, to);
        }
        else
        {
            File.Move(from, to, overwrite: true);
        }

        SyncFolder(Path.GetDirectoryName(to)!);
    }

    [DllImport("libc", EntryPoint = "open")]
    private static extern int Open(byte[] path, int flags);

    [DllImport("libc", EntryPoint = "fsync")]
    private static extern int Sync(int descriptor);

    [DllImport("libc", EntryPoint = "close")]
    private static extern int Close(int descriptor);
}
