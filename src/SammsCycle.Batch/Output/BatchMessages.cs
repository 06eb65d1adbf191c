namespace SammsCycle.Batch.Output;

/// <summary>The operator messages of the runner itself.</summary>
internal static class BatchMessages
{
    public static readonly CppMessage DeckRepeated = new(
        "USRB10", 1, "FILE {0} SET ASIDE: ITS CARDS ARE THOSE OF {1}, TAKEN IN ON {2:O}",
        "If the deck was sent twice, do nothing. To post it again, run the cycle with `--repost FILE`.");

    public static readonly CppMessage FileUnreadable = new(
        "USRB10", 2, "FILE {0} SET ASIDE: {1}",
        "Nothing in the file was posted. It is in the run's `input` folder; correct it and send it again.");

    public static readonly CppMessage DeckQueried = new(
        "USRB10", 3, "DECK TAKEN WITH A WARNING: {0}",
        "The cards were taken. Look at the file if the warning is a surprise.");

    public static readonly CppMessage DeckLeft = new(
        "USRB10", 4, "FILE {0} WAITS IN THE INBOX: {1}",
        "Nothing in the file was posted. Close it, or let its sender finish; the next cycle takes it.");

    public static readonly CppMessage CardHeld = new(
        "USRB20", 1, "CARD HELD AFTER A PROGRAM FAULT, {0} LINE {1}: {2}",
        "The card changed nothing and the night went on. Report the fault with `run.log`. "
        + "`samms held` lists held cards; `--release` queues them again and `--drop` makes them violations.");

    public static bool SetsAFileAside(string message) => IsOfARepeat(message) || IsOf(FileUnreadable, message);

    public static bool IsOfARepeat(string message) => IsOf(DeckRepeated, message);

    /// <summary>Whether a message that <see cref="SetsAFileAside"/> is about the file of this name.</summary>
    public static bool SetsAside(string message, string file) =>
        message.Contains($" FILE {file} SET ASIDE: ", StringComparison.Ordinal);

    /// <summary>Why such a message says that the file was set aside.</summary>
    public static string CauseOfSettingAside(string message) => message.Split(" SET ASIDE: ", 2)[^1].TrimEnd('.');

    private static bool IsOf(CppMessage kind, string message) => message.StartsWith(kind.Id, StringComparison.Ordinal);
}
