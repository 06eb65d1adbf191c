using SammsCycle.Batch.Archives;
using SammsCycle.Batch.Runs;
using SammsCycle.Supply.Gfm;
using SammsCycle.Supply.Requisitions;
using SammsCycle.Supply.Returns;

namespace SammsCycle.Supply.Retention;

/// <summary>
/// Frees the document numbers whose year has come round again, so that a new document is not taken for a duplicate of
/// one that was finished ten years before. Whatever is still open keeps its number.
/// </summary>
internal static class FreeingNumbers
{
    public static void Run(Centre centre)
    {
        var db = centre.Db;
        var longAgo = centre.Date.AddYears(-ReusedNumbers.LeastYears);
        if (!(RunHistory.FirstDate(db) < longAgo))
        {
            return;
        }

        // The nights do this much sooner, but years of month-ends may be caught up with no night between them.
        ActiveFile.MoveLimit(db, centre.Date, closedBefore: longAgo);

        // Archived requisitions stay in their files, and in exports. They are only no longer found by their numbers.
        var numbers = ReusedNumbers.On(centre.Date);
        ArchiveCatalog.ForgetKeys(db, numbers.IsFormerUseSql(yddd: "key", day: "cutoff"));
        var dropped = OwnOrderFile.DropFinished(db, numbers)
            + GfmRequests.DropFinished(db, numbers)
            + ReturnsFile.DropFinished(db, numbers)
            + OfferFile.DropFinished(db, numbers)
            + SpecialPrograms.DropFinished(db, numbers);
        centre.Output.Count("finished records dropped to free their numbers", dropped);
    }
}
