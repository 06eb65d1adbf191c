using SammsCycle.Batch.Files;
using SammsCycle.Batch.Runs;
using SammsCycle.Batch.Sending;
using SammsCycle.Batch.Storage;

namespace SammsCycle.Batch;

/// <summary>
/// Copies a home to a folder that is then a home itself. The run lock keeps the files still, and does not hinder
/// readers. A marker lies in the copy until it is whole, so that an interrupted one is never taken for a home.
/// </summary>
internal sealed class Backup(OpenHome open, Home target, IRunObserver observer)
{
    private readonly Home source = open.Home;

    /// <summary>The first command that runs anything in a backup warns that its cards may have been sent.</summary>
    public static void WarnIfGoingOnFromOne(Home home, IRunObserver observer)
    {
        if (File.Exists(home.BackupNote))
        {
            observer.Warn(File.ReadAllText(home.BackupNote).Trim());
            File.Delete(home.BackupNote);
        }
    }

    /// <summary>Makes the copy, and returns the last sequence number in its outbox.</summary>
    /// <exception cref="RefusedException">The folder is in use, or its disk lacks room.</exception>
    public long Run()
    {
        RequireFreeFolder();
        new RunFolders(source).Settle(open.History);
        new Checkpoints(source).DeleteScratch();
        var entries = source.Folders.Where(Directory.Exists).SelectMany(EntriesIn).Append(source.SettingsFile).ToList();
        var files = entries.FindAll(File.Exists);

        Begin(files.Sum(Disk.SizeOf) + Database.FilesOf(source.DatabaseFile).Sum(Disk.SizeOf));
        observer.During("copying", () =>
        {
            foreach (var folder in entries.Where(Directory.Exists))
            {
                DurableFile.CreateFolder(InTarget(folder));
            }

            files.ForEach(Copy);
            open.Database.SaveCopy(target.DatabaseFile);
        });
        var lastEntry = new Outbox(source).End(open.History)?.Sequence ?? 0;
        DurableFile.WriteLines(target.BackupNote, [Note(lastEntry)]);
        DurableFile.Delete(target.BackupMarker);
        return lastEntry;
    }

    private static string Note(long sequence) =>
        $"this home is a backup, taken when the outbox ended at entry {sequence}. If the original sent cards after "
        + "that, this one may send them again; before passing any on, follow \"Going on from a backup\" in the runbook";

    private static IEnumerable<string> EntriesIn(string folder) =>
        Directory.GetFileSystemEntries(folder, "*", SearchOption.AllDirectories).Prepend(folder);

    private static bool IsWithin(string path, string folder) =>
        (path + Path.DirectorySeparatorChar).StartsWith(folder + Path.DirectorySeparatorChar, StringComparison.Ordinal);

    // A disk that is mounted for the purpose has a lost+found of its own.
    private IEnumerable<string> TargetEntries() => Directory.Exists(target.Folder)
        ? Directory.GetFileSystemEntries(target.Folder).Where(entry => Path.GetFileName(entry) != "lost+found")
        : [];

    private void RequireFreeFolder()
    {
        if (source.Folders.FirstOrDefault(folder => IsWithin(target.Folder, folder)) is { } copied)
        {
            throw new RefusedException(
                $"{target.Folder} is inside {copied}, which is to be copied; name another folder");
        }

        if (File.Exists(target.Folder) || (TargetEntries().Any() && !File.Exists(target.BackupMarker)))
        {
            throw new RefusedException($"{target.Folder} is in use; a backup needs a new or empty folder");
        }
    }

    // What an interrupted backup wrote is cleared first. Nothing else in the folder is touched.
    private void Begin(long bytes)
    {
        foreach (var folder in target.Folders)
        {
            DurableFile.DeleteFolder(folder);
        }

        if (Disk.Shortage(reserve: 0, new RoomNeeded(target.Folder, bytes)) is { } shortage)
        {
            throw new RefusedException($"there is no room for the backup: {shortage}");
        }

        DurableFile.CreateFolder(target.Folder);
        File.WriteAllText(target.BackupMarker, $"A backup of {source.Folder} was begun here, and has not finished.\n");
        SystemCalls.SyncFolder(target.Folder);
    }

    private void Copy(string file)
    {
        if (IsWithin(file, source.Inbox) && (!File.Exists(file) || FileUse.IsBusy(file)))
        {
            observer.Warn($"{file} is still arriving, and is left out");
            return;
        }

        DurableFile.Copy(file, InTarget(file));
        if (DurableFile.DigestOf(file) != DurableFile.DigestOf(InTarget(file)))
        {
            throw new IOException($"{InTarget(file)} does not read back as it was written");
        }
    }

    private string InTarget(string path) => Path.Combine(target.Folder, Path.GetRelativePath(source.Folder, path));
}
