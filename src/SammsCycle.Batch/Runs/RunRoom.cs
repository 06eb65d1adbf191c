using SammsCycle.Batch.Configuration;
using SammsCycle.Batch.Files;
using SammsCycle.Batch.Storage;

namespace SammsCycle.Batch.Runs;

/// <summary>Estimates the disk that a run will take, so that it can be refused before it starts.</summary>
internal sealed class RunRoom(OpenHome open, IRunObserver observer)
{
    // A card's 81 bytes become records, their log, a spool, listings and cards to send.
    private const int BytesForADecksByte = 20;

    // A row is kept in the run's folder, in the database and in its log.
    private const int BytesForASheetsByte = 4;

    // A file of over a million cards is more likely to be set aside than posted.
    private const long LargestLikelyDeck = 80 * Disk.Megabyte;

    private long DatabaseBytes => Disk.SizeOf(open.Home.DatabaseFile);

    public void RequireForDecks(IEnumerable<string> decks) =>
        RequireForRun(decks.Sum(deck => Math.Min(Disk.SizeOf(deck), LargestLikelyDeck)) * BytesForADecksByte);

    public void RequireForLoad(string sheet) => RequireForRun(Disk.SizeOf(sheet) * BytesForASheetsByte);

    /// <summary>
    /// Going back takes a scratch copy. A trial takes another, whose room then goes to the superseded database. All of
    /// it passes through the log.
    /// </summary>
    public void RequireForRerun(IEnumerable<Run> replayed) => Require(
        new RoomNeeded(open.Home.Folder, DatabaseBytes),
        new RoomNeeded(open.Home.Checkpoints, 2 * DatabaseBytes),
        new RoomNeeded(open.Home.Runs, replayed.Sum(run => Disk.SizeOf(RunFolder.Of(open.Home, run).Path))));

    // Besides its checkpoint, a month-end may pass half of the database through the log or into an archive. The log
    // may still hold the earlier steps then.
    private void RequireForRun(long inputBytes) => Require(
        new RoomNeeded(
            open.Home.Folder, inputBytes + (DatabaseBytes / 2) + Math.Min(DatabaseBytes, Database.LongLogBytes)),
        new RoomNeeded(open.Home.Checkpoints, DatabaseBytes));

    private void Require(params RoomNeeded[] needs)
    {
        var reserve = open.Settings.Get(BatchSettings.DiskReserveMegabytes) * Disk.Megabyte;
        if (Disk.Shortage(reserve, needs) is not null)
        {
            // The operator may just have lowered what is kept, to make room.
            new Housekeeping(open, observer).Run();
        }

        if (Disk.Shortage(reserve, needs) is { } shortage)
        {
            throw new RefusedException(
                $"there is no room to start: {shortage}. Free some space, lower "
                + $"{BatchSettings.CheckpointsKept.Name} or set {BatchSettings.RunFoldersKept.Name}, and give the "
                + "same command");
        }
    }
}
