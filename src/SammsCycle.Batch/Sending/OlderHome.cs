using SammsCycle.Batch.Runs;

namespace SammsCycle.Batch.Sending;

/// <summary>
/// Version 0.1.0 had no outbox. A home that it wrote is given one that opens with the cards that stand, as far back as
/// its run folders are kept, so that whatever a later rerun recalls has been seen to be sent.
/// </summary>
internal static class OlderHome
{
    /// <summary>Where the outbox ends before it has begun: at the last run that 0.1.0 finished, if any.</summary>
    public static OutboxEnd EndOf(Home home, List<Run> runs) =>
        new(runs.FindLast(run => WasSentWithoutAnOutbox(RunFolder.Of(home, run), run))?.Number ?? 0, Sequence: 0);

    /// <summary>Begins the outbox, unless it has begun or nothing has been sent.</summary>
    public static void BeginOutbox(OpenHome open)
    {
        if (new Outbox(open.Home).End(open.History) is not null)
        {
            return;
        }

        var account = CardAccount.Of(open.Home, open.History);
        var runs = open.History.All().FindAll(run => run.Number <= account.End.Run);
        if (runs is not [.., var last])
        {
            return;
        }

        new Dispatch(open.Home).Deliver(RunFolder.Of(open.Home, last));
        var standing =
            from run in runs
            where !run.IsSuperseded && IsRecorded(run)
            from card in account.RecordedCardsOf(run)
            select new OutboxEntry(IsRecall: false, run.Number, card);
        using var undone = open.Database.Begin();
        var stillOut = account.RunsToRead.All(IsRecorded)
            ? account.SentBySupersededRuns(open.Database).TakeTheRest()
            : [];
        var entries = standing.Concat(stillOut.Select(card => new OutboxEntry(IsRecall: false, last.Number, card)));
        OutboxPart.Write(open.Home.Outbox, account.End, last.Number, entries, open.System.AddresseeOf);

        bool IsRecorded(Run run) => File.Exists(RunFolder.Of(open.Home, run).Produced);
    }

    private static bool WasSentWithoutAnOutbox(RunFolder folder, Run run) =>
        run.State != RunState.Open && folder.TryReadPlan()?.Inputs is null;
}
