using System.Security.Cryptography;
using System.Text;

namespace SammsCycle.Batch.Files;

/// <summary>
/// Writes and moves files so that a kill or a power cut leaves either the old state or the new one. A sync that fails
/// is an <see cref="IOException"/>.
/// </summary>
internal static class DurableFile
{
    public const string Unfinished = ".part";

    private const int BufferSize = 1 << 15;

    /// <summary>Has <paramref name="write"/> fill a temporary file, then syncs it and gives it its name.</summary>
    public static void Create(string path, Action<string> write)
    {
        var temporary = path + Unfinished;
        CreateFolder(Path.GetDirectoryName(path)!);
        File.Delete(temporary);
        try
        {
            write(temporary);
            Sync(temporary);
            Move(temporary, path);
        }
        finally
        {
            File.Delete(temporary);
        }
    }

    public static void Write(string path, Action<TextWriter> write) => Create(path, temporary =>
    {
        using var writer = new StreamWriter(temporary, append: false, new UTF8Encoding(false), BufferSize);
        writer.NewLine = "\n";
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

    /// <summary>
    /// Moves a file or a folder. A file that goes to another file system is copied whole and then deleted, so a kill
    /// may leave it in both places.
    /// </summary>
    public static void Move(string from, string to)
    {
        if (TryRename(from, to))
        {
            return;
        }

        if (Directory.Exists(from))
        {
            throw new IOException($"{from} cannot be moved to {to}; both must be on one file system");
        }

        Copy(from, to);
        Delete(from);
    }

    /// <summary>
    /// Moves in one stroke, and syncs both folders. False, with nothing moved, between two file systems.
    /// </summary>
    public static bool TryRename(string from, string to)
    {
        var oldFolder = Path.GetDirectoryName(from)!;
        var newFolder = Path.GetDirectoryName(to)!;
        CreateFolder(newFolder);
        KillPoint.Reach();
        try
        {
            if (!SystemCalls.TryRename(from, to))
            {
                return false;
            }
        }
        catch (IOException error)
        {
            throw new IOException(
                $"{from} cannot be moved to {to}; both folders must be writable ({error.Message.TrimEnd('.')})", error);
        }

        SystemCalls.SyncFolder(newFolder);
        if (oldFolder != newFolder)
        {
            SystemCalls.SyncFolder(oldFolder);
        }

        return true;
    }

    /// <summary>Deletes a file for good, where its return after a power cut would do harm.</summary>
    public static void Delete(string path)
    {
        KillPoint.Reach();
        File.Delete(path);
        SystemCalls.SyncFolder(Path.GetDirectoryName(path)!);
    }

    /// <summary>Makes a folder and any missing parents, each of which then outlasts a power cut.</summary>
    public static void CreateFolder(string path)
    {
        if (!Directory.Exists(path) && Path.GetDirectoryName(Path.GetFullPath(path)) is { } parent)
        {
            CreateFolder(parent);
            Directory.CreateDirectory(path);
            SystemCalls.SyncFolder(parent);
        }
    }

    public static void DeleteFolder(string path)
    {
        if (Directory.Exists(path))
        {
            Directory.Delete(path, recursive: true);
        }
    }

    public static void Sync(string path)
    {
        using var file = File.OpenHandle(path, FileMode.Open, FileAccess.ReadWrite);
        SystemCalls.Sync(file, path);
    }

    /// <summary>The SHA-256 of a file's bytes, in hexadecimal.</summary>
    public static string DigestOf(string path)
    {
        using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, BufferSize);
        return Convert.ToHexStringLower(SHA256.HashData(file));
    }

    /// <summary>A path in the folder that overwrites nothing.</summary>
    public static string FreePath(string folder, string name)
    {
        var path = Path.Combine(folder, name);
        for (var copy = 2; Path.Exists(path); copy++)
        {
            path = Path.Combine(folder, $"{Path.GetFileNameWithoutExtension(name)}~{copy}{Path.GetExtension(name)}");
        }

        return path;
    }
}
