using SammsCycle.Batch.Files;
using SammsCycle.Batch.Runs;
using SammsCycle.Batch.Storage;
using SammsCycle.Cards;

namespace SammsCycle.Batch.Sending;

/// <summary>
/// Sends the cards of a run, or of all the replays of a rerun at once, since only the last replay shows what must be
/// recalled first. The outbox's part and each run's card files are written out of sight in the last run's folder. The
/// part is moved into place first, and the card files follow it, so that each appears once and they always agree.
/// </summary>
internal sealed class Dispatch(Home home)
{
    /// <summary>Where a run's card files wait, in the folder of the last run that is sent with it.</summary>
    public static RunFolder Staged(RunFolder last, Run run) => new(Path.Combine(last.Unsent, run.Folder));

    /// <summary>
    /// Adds to the staged outgoing.txt and recall.txt their sheets and enclosures, and the outbox's part.
    /// </summary>
    public static void Describe(RunFolder last, CardAccount account, Database files, BatchSystem system)
    {
        var runs = account.Unsent;
        foreach (var staged in runs.Select(run => Staged(last, run)))
        {
            var cards = File.ReadLines(staged.Outgoing).Select(image => new Card(image));
            DurableFile.Write(staged.OutgoingSheet, writer => system.DescribeCards(files, cards, writer));
            foreach (var enclosure in cards.SelectMany(card => system.EnclosuresOf(files, card)))
            {
                DurableFile.Write(Path.Combine(staged.Enclosures, enclosure.Place), enclosure.Write);
            }
        }

        var own = Staged(last, runs[^1]);
        var recalls =
            from card in File.Exists(own.Recall) ? File.ReadLines(own.Recall) : []
            select new OutboxEntry(IsRecall: true, runs[^1].Number, card);
        var sends =
            from run in runs
            from card in File.ReadLines(Staged(last, run).Outgoing)
            select new OutboxEntry(IsRecall: false, run.Number, card);
        OutboxPart.Write(last.Unsent, account.End, runs[^1].Number, recalls.Concat(sends), system.AddresseeOf);
        DurableFile.WriteLines(own.OutboxNote, [Path.GetFileName(Directory.GetFiles(last.Unsent).Single())]);
    }

    /// <summary>Moves into place whatever a run has printed and staged, and has not yet moved.</summary>
    public void Deliver(RunFolder folder)
    {
        if (!Directory.Exists(folder.Work))
        {
            return;
        }

        folder.MovePrintedIntoPlace();
        if (Directory.Exists(folder.Unsent))
        {
            foreach (var part in Directory.GetFiles(folder.Unsent))
            {
                DurableFile.Move(part, Path.Combine(home.Outbox, Path.GetFileName(part)));
            }

            // An earlier attempt may have moved the part, and then failed to sync it.
            SystemCalls.SyncFolder(home.Outbox);
            MoveCardFiles(folder);
        }

        DurableFile.DeleteFolder(folder.Work);
    }

    /// <summary>Finishes a delivery that was interrupted after its cards had reached the outbox.</summary>
    public void FinishInterrupted(OutboxEnd end)
    {
        foreach (var (_, folder) in new RunFolders(home).Existing().Where(each => each.Number == end.Run))
        {
            Deliver(folder);
        }
    }

    private void MoveCardFiles(RunFolder last)
    {
        var runs = Directory.GetDirectories(last.Unsent)
            .Order(StringComparer.Ordinal)
            .Select(path => new RunFolder(path))
            .ToList();
        foreach (var staged in runs.Where(each => Directory.Exists(each.Enclosures)))
        {
            foreach (var file in Directory.GetFiles(staged.Enclosures, "*", SearchOption.AllDirectories))
            {
                DurableFile.Move(
                    file, Path.Combine(home.Runs, staged.Name, Path.GetRelativePath(staged.Enclosures, file)));
            }
        }

        string[] files =
        [
            .. runs.SelectMany(staged => new[] { staged.OutboxNote, staged.Recall }),
            .. runs.SelectMany(staged => new[] { staged.OutgoingSheet, staged.Outgoing }),
        ];
        foreach (var file in files.Where(File.Exists))
        {
            DurableFile.Move(file, Path.Combine(home.Runs, Path.GetRelativePath(last.Unsent, file)));
        }
    }
}
