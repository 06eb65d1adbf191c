using System.Text.Json;
using SammsCycle.Batch.Files;

namespace SammsCycle.Batch.Runs;

/// <summary>
/// How much work of each kind waited when a run ended. Only a run changes the files, so until the next one `status`
/// need not count it again.
/// </summary>
internal sealed record OpenWork(string Program, DateOnly Date, IReadOnlyDictionary<string, long> Counts)
{
    /// <summary>The counts that this program made for that date; null if the folder has none.</summary>
    public static IReadOnlyDictionary<string, long>? Recorded(RunFolder folder, DateOnly date)
    {
        try
        {
            var work = JsonSerializer.Deserialize(File.ReadAllText(folder.OpenWork), BatchJson.Default.OpenWork);
            return work?.Program == RunPlan.ThisProgram && work.Date == date ? work.Counts : null;
        }
        catch (Exception error) when (error is JsonException or IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    public static void Record(RunFolder folder, DateOnly date, IReadOnlyDictionary<string, long> counts) =>
        DurableFile.Write(
            folder.OpenWork,
            writer => writer.WriteLine(
                JsonSerializer.Serialize(new OpenWork(RunPlan.ThisProgram, date, counts), BatchJson.Default.OpenWork)));
}
