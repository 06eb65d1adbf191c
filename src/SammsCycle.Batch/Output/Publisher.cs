using System.Collections.Concurrent;
using System.Collections.ObjectModel;
using SammsCycle.Batch.Configuration;
using SammsCycle.Batch.Files;
using SammsCycle.Batch.Jobs;
using SammsCycle.Batch.Runs;
using SammsCycle.Batch.Sending;
using SammsCycle.Batch.Storage;
using SammsCycle.Batch.Threads;
using SammsCycle.Listings;

namespace SammsCycle.Batch.Output;

/// <summary>
/// Turns a run's spools into its listings, outgoing cards and messages. They are printed out of sight, that fact is
/// committed, and only then is each moved into place. So outgoing.txt appears exactly once, and whole.
/// </summary>
internal sealed class Publisher(OpenHome open, Run run)
{
    private readonly Database database = open.Database;
    private readonly BatchSystem system = open.System;
    private readonly RunHistory history = open.History;
    private readonly RunFolder folder = RunFolder.Of(open.Home, run);
    private readonly RunFolder printed = new(RunFolder.Of(open.Home, run).Printed);

    /// <summary>A replay that others follow only records its cards. The last sends them all.</summary>
    public void Print(RunPlan plan)
    {
        DurableFile.DeleteFolder(printed.Path);
        DurableFile.DeleteFolder(folder.Unsent);
        var spooled = new Spooled(folder, plan);
        using var transaction = database.Begin();
        var account = history.Unfinished().Count == 1 ? CardAccount.Of(open.Home, history) : null;
        account?.WriteDifferences(
            database,
            cardsOf: each => each.Number == run.Number ? spooled.Cards : account.RecordedCardsOf(each),
            folderFor: each => Dispatch.Staged(folder, each));
        OtherCore.Beside(there: CopyLogIntoFile, here: () => PrintTheRest(plan, spooled, account));
        history.Advance(run, RunState.Printed);
        transaction.Commit();
    }

    public void Deliver()
    {
        new Dispatch(open.Home).Deliver(folder);
        using var transaction = database.Begin();
        history.Advance(run, RunState.Finished);
        if (new Outbox(open.Home).End(history) is { } end)
        {
            history.NoteOutboxEnd(end);
        }

        transaction.Commit();
    }

    private void RecordCards(Database files, Spooled spooled, CardAccount? account)
    {
        DurableFile.WriteLines(printed.Produced, spooled.Cards);
        DurableFile.WriteLines(printed.ProducedDigest, [DurableFile.DigestOf(printed.Produced)]);
        if (account is not null)
        {
            Dispatch.Describe(folder, account, files, system);
        }
    }

    private void CopyLogIntoFile()
    {
        using var beside = database.OpenBeside();
        beside.TryCopyLogIntoFile();
    }

    private void PrintTheRest(RunPlan plan, Spooled spooled, CardAccount? account)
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
                RecordCards(beside, spooled, account);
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
                listings[place] = PrintListing(files, spools, settings);
            }
        }
    }

    private PrintedListing PrintListing(Database files, IGrouping<string, Spool> spools, Settings settings)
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
