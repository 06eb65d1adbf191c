namespace SammsCycle.Batch.Configuration;

/// <summary>The settings of the batch runner itself.</summary>
internal static class BatchSettings
{
    public static readonly Setting<string> Ric = Setting.Text(
        "Ric", "S9T", "three capital letters or digits", text => text.Length == 3 && text.All(IsCodeCharacter),
        "The centre's routing identifier. Cards must be addressed to it, and it heads every listing.");

    public static readonly Setting<int> DayStartsAtHour = Setting.Whole(
        "DayStartsAtHour",
        6,
        0,
        23,
        "Before this hour, local time, a run without `--date` still belongs to yesterday.");

    public static readonly Setting<int> CheckpointsKept = Setting.Whole(
        "CheckpointsKept",
        30,
        1,
        10_000,
        "How many runs back a rerun can go, at least. Up to seven copies of the database serve them all.");

    public static readonly Setting<int> CheckpointEveryRunUpToMegabytes = Setting.Whole(
        "CheckpointEveryRunUpToMegabytes",
        64,
        0,
        10_000_000,
        "A database up to this size is copied before every run. A larger one is copied only before the runs whose "
        + "copies are kept, which makes a night shorter and a rerun longer.");

    public static readonly Setting<int> RunFoldersKept = Setting.Whole(
        "RunFoldersKept", 0, 0, 100_000,
        "How many of the latest runs keep their folders; 0 keeps all. "
        + "A folder that a rerun could need is never deleted.");

    public static readonly Setting<int> InboxQuietMilliseconds = Setting.Whole(
        "InboxQuietMilliseconds", 500, 0, 600_000,
        "How long a deck must have stood unchanged to be taken as whole. "
        + "Raise it for a slow sender that takes no lock.");

    public static readonly Setting<int> DiskReserveMegabytes = Setting.Whole(
        "DiskReserveMegabytes", 4, 0, int.MaxValue,
        "The disk that must be free beyond what a run is expected to need, or it does not start.");

    public static readonly Setting<int> ListingRowsPrinted = Setting.Whole(
        "ListingRowsPrinted",
        5_000,
        0,
        10_000_000,
        "The most rows in the text of a listing, which then has those of most value; 0 for all. Its CSV is always "
        + "whole.");

    public static IReadOnlyList<Setting> All { get; } =
    [
        Ric, DayStartsAtHour, CheckpointsKept, RunFoldersKept, InboxQuietMilliseconds, DiskReserveMegabytes,
        ListingRowsPrinted, CheckpointEveryRunUpToMegabytes,
    ];

    /// <summary>These say only when a run starts and what it keeps, so no replay's work depends on them.</summary>
    public static IReadOnlyList<Setting> Housekeeping { get; } =
    [
        DayStartsAtHour, CheckpointsKept, RunFoldersKept, InboxQuietMilliseconds, DiskReserveMegabytes,
        CheckpointEveryRunUpToMegabytes,
    ];

    private static bool IsCodeCharacter(char character) =>
        char.IsAsciiLetterUpper(character) || char.IsAsciiDigit(character);
}
