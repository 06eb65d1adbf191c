namespace SammsCycle.Batch.Configuration;

/// <summary>The settings of the batch runner itself.</summary>
internal static class BatchSettings
{
    public static readonly Setting<string> Ric = Setting.Text(
        "Ric", "S9T", "three capital letters or digits", text => text.Length == 3 && text.All(IsCodeCharacter),
        "The centre's routing identifier. Cards must be addressed to it, and it heads every listing.");

    public static readonly Setting<int> DayStartsAtHour = Setting.Whole(
        "DayStartsAtHour", 6, 0, 23, "Before this hour, local time, a run without `--date` still belongs to yesterday.");

    public static readonly Setting<int> CheckpointsKept = Setting.Whole(
        "CheckpointsKept", 30, 1, 10_000, "How many runs back a rerun can go. Each checkpoint is as large as the database.");

    public static readonly Setting<int> RunFoldersKept = Setting.Whole(
        "RunFoldersKept", 0, 0, 100_000,
        "How many of the latest runs keep their folders; 0 keeps all. A folder that a rerun could need is never deleted.");

    public static IReadOnlyList<Setting> All { get; } = [Ric, DayStartsAtHour, CheckpointsKept, RunFoldersKept];

    private static bool IsCodeCharacter(char character) => char.IsAsciiLetterUpper(character) || char.IsAsciiDigit(character);
}
