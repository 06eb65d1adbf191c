using System.Collections.Concurrent;
using System.Collections.ObjectModel;
using SammsCycle.Batch.Configuration;
using SammsCycle.Batch.Jobs;
using SammsCycle.Batch.Runs;
using SammsCycle.Batch.Storage;
using SammsCycle.Cards;
using SammsCycle.Listings;

namespace SammsCycle.Batch.Output;

/// <summary>
/// Turns a run's spools into its listings, outgoing cards and messages. They are printed out of sight, that fact is
/// committed, and only then is each moved into place. So outgoing.txt appears exactly once, and whole.
/// </summary>
internal sealed class Publisher(Database database, RunFolder folder)
{
    private readonly RunFolder printed = new(folder.Printed);
    private readonly RunHistory history = new(database);

    public void Print(Run run, RunPlan plan, BatchSystem system, bool endsRerun)
    {
        DurableFile.DeleteFolder(printed.Path);
        var spooled = new Spooled(folder, plan);
        using var transaction = database.Begin();
        var sent = new SentCards(database);
        var unsent = run.Replaces is null ? spooled.Cards : spooled.Cards.Where(card => !sent.Take(card));
        DurableFile.WriteLines(printed.Outgoing, unsent);
        if (endsRerun)
        {
            DurableFile.WriteLines(printed.Recall, sent.TakeTheRest());
        }

        OtherCore.Beside(there: CopyLogIntoFile, here: () => PrintTheRest(run, plan, system, spooled));
        history.Advance(run, RunState.Printed);
        transaction.Commit();
    }

    public void Deliver(Run run)
    {
        folder.MovePrintedIntoPlace();
        using var transaction = database.Begin();
        history.Advance(run, RunState.Finished);
        transaction.Commit();
    }

    private void DescribeCards(Database files, BatchSystem system, Spooled spooled)
    {
        var outgoing = File.ReadLines(printed.Outgoing).Select(image => new Card(image));
        DurableFile.Write(printed.OutgoingSheet, writer => system.DescribeCards(files, outgoing, writer));
        DurableFile.WriteLines(printed.Produced, spooled.Cards);
    }

    private void CopyLogIntoFile()
    {
        using var beside = database.OpenBeside();
        beside.TryCopyLogIntoFile();
    }

    private void PrintTheRest(Run run, RunPlan plan, BatchSystem system, Spooled spooled)
    {
        var settings = new Settings(plan.Settings);
        using var unread = StepOutput.Discarded();
        var context = new StepContext(database, run.Date, settings, unread);
        var unprinted = new ConcurrentQueue<(int, IGrouping<string, Spool>)>(spooled.Listings.Index());
        var listings = new PrintedListing[unprinted.Count];
        IReadOnlyDictionary<string, long> work = ReadOnlyDictionary<string, long>.Empty;
        OtherCore.Beside(
            there: () =>
            {
                using var beside = database.OpenBeside();
                using var snapshot = beside.Snapshot();
                DescribeCards(beside, system, spooled);
                PrintWhatIsLeft(beside);
            },
            here: () =>
            {
                work = system.CountWork(context);
                PrintWhatIsLeft(database);
            });

        OpenWork.Record(printed, run.Date, work);
        var report = new RunReport(run.Folder, plan.Steps, history.CountsOf(run), listings, spooled.Messages, work);
        DurableFile.Write(printed.Report, writer => system.Report(context, report, writer));
        DurableFile.WriteLines(printed.Messages, spooled.Messages);

        void PrintWhatIsLeft(Database files)
        {
            while (unprinted.TryDequeue(out var next))
            {
                var (place, spools) = next;
                listings[place] = PrintListing(files, system, spools, settings);
            }
        }
    }

    private PrintedListing PrintListing(
        Database files, BatchSystem system, IGrouping<string, Spool> spools, Settings settings)
    {
        var listing = system.Listings.SingleOrDefault(each => each.Number == spools.Key)
            ?? throw new InvalidOperationException($"listing {spools.Key} is not registered");
        var path = Path.Combine(printed.Listings, listing.Number);
        var added = system.AddedColumns(files, listing.Columns);
        var centre = settings.Get(BatchSettings.Ric);
        var most = settings.Get(BatchSettings.ListingRowsPrinted);
        PrintedListing? result = null;
        DurableFile.Write($"{path}.txt", text => DurableFile.Write(
            $"{path}.csv",
            data => result = ListingPrinter.Print(listing, [.. spools], added, centre, text, data, most)));
        return result!;
    }
}
