using SammsCycle.Batch.Intake;
using SammsCycle.Batch.Jobs;
using SammsCycle.Batch.Replays;
using SammsCycle.Cards;

namespace SammsCycle.Batch.Runs;

/// <summary>A request to run the cycle, or one job, for a date.</summary>
internal sealed record RunRequest(DateOnly Date, string? Job = null)
{
    public bool CatchUp { get; init; }

    /// <summary>Decks to post although they have been posted before: names in the inbox, or paths.</summary>
    public IReadOnlyList<string> Repost { get; init; } = [];
}

/// <summary>Starts runs. Whatever an earlier command left unfinished is finished first, in order.</summary>
internal sealed class Runner(OpenHome open, IRunObserver observer)
{
    private const string CycleName = "cycle";

    private readonly RunFolders folders = new(open.Home);
    private readonly Checkpoints checkpoints = new(open.Home);
    private readonly Inbox inbox = new(open.Home);
    private readonly RunRoom room = new(open, observer);

    public void Run(RunRequest request)
    {
        var jobs = JobBook.Read(open.System, open.Home);
        var job = request.Job is null ? null : jobs.Named(request.Job);
        BusinessCalendar.Check(request.Date, open.History.LastCycleDate(), request.CatchUp);
        var kind = job is null ? RunKind.Cycle : RunKind.Job;
        var name = job?.Name ?? CycleName;
        folders.Settle(open.History);
        var resumed = open.History.Unfinished().LastOrDefault() is { } last
            && (last.Kind, last.Name, last.Date) == (kind, name, request.Date)
            ? RunFolder.Of(open.Home, last).ReadPlan()
            : null;
        var repost = request.Repost.Where(file => resumed?.Repost?.Contains(Path.GetFileName(file)) != true).ToList();
        var copies = repost.Where(file => !IsInInbox(file)).Select(FindDeck).ToList();

        FinishUnfinished();
        if (resumed is not null && repost.Count == 0 && inbox.Waiting().Count == 0)
        {
            return;
        }

        room.RequireForDecks(inbox.Waiting().Concat(copies));
        var due = job is null
            ? BusinessCalendar.DueOn(request.Date, open.History.LastCycleDate(), jobs)
            : [(job, request.Date)];
        var plan = new RunPlan(kind, name, request.Date, PlannedStep.For(due, request.Date), open.Settings.Values)
        {
            Repost = [.. repost.Select(file => Path.GetFileName(file))],
        };
        Finish(new RunExecution(open, Start(plan, copies), observer));
    }

    /// <summary>Runs a load step on a file. If the file is refused, no trace of the run is left.</summary>
    public void Load(string step, string file, IReadOnlyList<string> options)
    {
        if (!File.Exists(file))
        {
            throw new RefusedException($"{file}: there is no such file");
        }

        InputLimits.RequireAtMost(file, InputLimits.SheetBytes);
        FinishUnfinished();
        room.RequireForLoad(file);
        var date = open.History.CurrentDate() ?? BusinessCalendar.BeforeFirstRun;
        var load = new PlannedStep(null, step, date)
        {
            Files = [Path.GetFileName(file)],
            Options = options.Count > 0 ? options : null,
        };
        var run = Start(new RunPlan(RunKind.Load, step, date, [load], open.Settings.Values), [file]);
        try
        {
            Finish(new RunExecution(open, run, observer) { RefusesBadFile = true });
        }
        catch (BadFileException)
        {
            folders.Withdraw(run);
            open.History.Remove(run);
            folders.Settle(open.History);
            checkpoints.Delete(run.Checkpoint);
            checkpoints.TakeAfterAnotherVersion(open.Database);
            throw;
        }
    }

    /// <summary>Runs one step by itself, as a run of its own, on the date that the files stand at.</summary>
    public void RunStep(string step)
    {
        FinishUnfinished();
        var date = open.History.CurrentDate() ?? throw new RefusedException("no cycle or job has run in this home yet");
        room.RequireForDecks([]);
        var plan = new RunPlan(RunKind.Job, step, date, [new PlannedStep(null, step, date)], open.Settings.Values);
        Finish(new RunExecution(open, Start(plan, []), observer));
    }

    /// <exception cref="RefusedException">Something that an interrupted run needs has gone since.</exception>
    public void FinishUnfinished()
    {
        folders.Settle(open.History);
        ReplayCheck.RequireToResume(open);
        FinishPlanned();
    }

    /// <summary>Runs what has been planned and checked. A replay's cards are known once the last has run.</summary>
    public void FinishPlanned()
    {
        folders.Settle(open.History);
        Backup.WarnIfGoingOnFromOne(open.Home, observer);
        var finished = new List<RunSummary>();
        try
        {
            foreach (var run in open.History.Unfinished())
            {
                finished.Add(new RunExecution(open, run, observer).Finish());
                ClearUp();
            }
        }
        finally
        {
            finished.ForEach(observer.Finished);
        }
    }

    private Run Start(RunPlan plan, IEnumerable<string> files)
    {
        var number = folders.NextNumber(open.History.All());
        folders.Prepare(number, plan, files.Select(RunInput.Of));
        using var transaction = open.Database.Begin();
        var run = open.History.Add(number, plan);
        transaction.Commit();
        folders.Settle(open.History);
        return run;
    }

    private void Finish(RunExecution execution)
    {
        observer.Finished(execution.Finish());
        ClearUp();
    }

    private void ClearUp() => observer.During("clearing up", new Housekeeping(open, observer).Run);

    private bool IsInInbox(string file) => File.Exists(Path.Combine(open.Home.Inbox, Path.GetFileName(file)));

    // A deck that was set aside lies in an earlier run's input folder, and need not be sent again to be reposted.
    private string FindDeck(string file) =>
        Enumerable.Reverse(folders.Existing())
            .Select(each => each.Folder.InputFile(Path.GetFileName(file)))
            .Prepend(file)
            .FirstOrDefault(File.Exists)
        ?? throw new RefusedException(
            $"--repost {file}: there is no such file, in the inbox or in any run's input folder");
}
