using SammsCycle.Batch.Storage;

namespace SammsCycle.Batch.Intake;

/// <summary>Where decks arrive. A sender writes NAME.tmp or NAME.part and renames it when it is whole.</summary>
internal sealed class Inbox(Home home)
{
    public IReadOnlyList<string> Waiting() =>
        Directory.Exists(home.Inbox) ? [.. Directory.GetFiles(home.Inbox).Where(IsReady).Order(StringComparer.Ordinal)] : [];

    /// <summary>
    /// Moves the waiting files into a run's input folder. A file is in one place or the other, whenever the process dies.
    /// </summary>
    public void MoveTo(string folder)
    {
        foreach (var file in Waiting())
        {
            DurableFile.Move(file, FreePath(folder, Path.GetFileName(file)));
        }
    }

    /// <summary>A path in the folder that overwrites nothing.</summary>
    public static string FreePath(string folder, string name) =>
        Enumerable.Range(1, int.MaxValue)
            .Select(copy =>
                Path.Combine(folder, copy == 1 ? name : $"{Path.GetFileNameWithoutExtension(name)}~{copy}{Path.GetExtension(name)}"))
            .First(path => !Path.Exists(path));

    private static bool IsReady(string path) =>
        Path.GetFileName(path) is not (['.', ..] or ['~', '$', ..])
            && Path.GetExtension(path).ToLowerInvariant() is not (".tmp" or ".part");
}
