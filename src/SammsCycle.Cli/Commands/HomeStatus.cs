using SammsCycle.Batch;
using SammsCycle.Batch.Files;
using SammsCycle.Batch.Intake;
using SammsCycle.Batch.Output;
using SammsCycle.Batch.Runs;
using SammsCycle.Batch.Sending;
using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Common;
using SammsCycle.Supply.Work;

namespace SammsCycle.Cli.Commands;

/// <summary>The bytes that each part of a home takes, and those left on its disk if the system can tell.</summary>
internal sealed record DiskStatus(
    long Database, long Checkpoints, long Archives, long Runs, long Inbox, long? Free, long Outbox)
{
    public long Used => Database + Checkpoints + Archives + Runs + Inbox + Outbox;

    public static DiskStatus Of(Home home) => new(
        Database: Batch.Storage.Database.FilesOf(home.DatabaseFile).Sum(Disk.SizeOf),
        Checkpoints: Disk.SizeOf(home.Checkpoints),
        Archives: Disk.SizeOf(home.Archive),
        Runs: Disk.SizeOf(home.Runs),
        Inbox: new Inbox(home).Waiting().Sum(Disk.SizeOf),
        Free: Disk.FreeIn(home.Folder),
        Outbox: Disk.SizeOf(home.Outbox));
}

/// <summary>What `status` shows, as text or as JSON.</summary>
internal sealed record HomeStatus(
    string Home,
    string Centre,
    DateOnly? LastCycle,
    string? EarliestRerun,
    IReadOnlyList<RunStatus> Runs,
    CardTotals Cards,
    IReadOnlyList<string> Inbox,
    IReadOnlyDictionary<string, long> OpenWork,
    IReadOnlyList<string> Next,
    DiskStatus Disk,
    long OutboxLast)
{
    public static HomeStatus Of(OpenHome open, Centre centre, int runsShown)
    {
        var all = open.History.All();
        var current = all.Find(run => run.State != RunState.Finished && !run.IsSuperseded);
        var isRunning = current is not null && RunLock.IsHeld(open.Home);
        var runs = all.TakeLast(runsShown).Select(run => RunStatus.Of(open, run, current, isRunning)).ToList();
        var counts = (current is null ? RecordedWork(open, all, centre.Date) : null) ?? WorkList.Counts(centre);
        var work = WorkList.Sources.Select(source => (source.Name, Count: counts[source.Name], source.Advice)).ToList();

        var next = new List<string>();
        if (open.Home.WhyLastNightFailed() is { } failure)
        {
            next.Add(failure);
        }
        if (current is not null)
        {
            next.Add(isRunning
                ? $"Run {current.Folder} is under way; wait for it."
                : $"Run {current.Folder} {current.Failure ?? "was interrupted"}. `{CommandFor(current)}` resumes it.");
        }

        if (runs is [.., var last] && last.Steps.Any(step => step.Counts.ContainsKey(StepOutput.SetAsideCount)))
        {
            next.Add($"The last run set a file aside; see {RunFolder.Of(open.Home, all[^1]).Messages}.");
        }

        next.AddRange(work.Where(each => each.Count > 0)
            .Select(each => $"{char.ToUpperInvariant(each.Name[0])}{each.Name[1..]}: {each.Count:N0}; {each.Advice}."));
        if (work.Exists(each => each.Count > 0))
        {
            next.Add("`samms work` lists all of it, most urgent first.");
        }
        if (current is null)
        {
            next.Add(Nir.HasItems(open.Database)
                ? "Put tonight's decks in the inbox, and run `samms cycle`."
                : "Load the catalogue with `samms load items FILE`.");
        }

        var checkpoints = new Checkpoints(open.Home);
        return new HomeStatus(
            open.Home.Folder,
            centre.Ric.Code,
            open.History.LastCycleDate(),
            all.Find(run => !run.IsSuperseded && checkpoints.Has(run))?.Folder,
            runs,
            new CardQueue(open.Database).Totals(),
            [.. new Inbox(open.Home).Waiting().Select(file => Path.GetFileName(file))],
            work.ToDictionary(each => each.Name, each => each.Count),
            next,
            DiskStatus.Of(open.Home),
            new Outbox(open.Home).End(open.History)?.Sequence ?? 0);
    }

    private static IReadOnlyDictionary<string, long>? RecordedWork(OpenHome open, List<Run> runs, DateOnly date) =>
        runs is [.., { IsSuperseded: false } last]
        && Batch.Runs.OpenWork.Recorded(RunFolder.Of(open.Home, last), date) is { } counts
        && WorkList.Sources.All(source => counts.ContainsKey(source.Name))
            ? counts
            : null;

    private static string CommandFor(Run run) => run.Kind switch
    {
        RunKind.Job => $"samms run {run.Name} --date {run.Date:O}",
        RunKind.Cycle => $"samms cycle --date {run.Date:O}",
        _ => "samms cycle",
    };
}
