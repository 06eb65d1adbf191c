using System.Diagnostics;
using SammsCycle.Batch.Configuration;
using SammsCycle.Batch.Files;
using SammsCycle.Batch.Intake;
using SammsCycle.Batch.Output;
using SammsCycle.Batch.Sending;
using SammsCycle.Batch.Storage;
using SammsCycle.Batch.Threads;
using SammsCycle.Cards;
using Serilog;

namespace SammsCycle.Batch.Runs;

/// <summary>Takes one run from wherever it stands to its end: checkpoint, steps, printing, delivery.</summary>
internal sealed class RunExecution(OpenHome open, Run run, IRunObserver observer)
{
    private const string LogLine = "{Timestamp:yyyy-MM-dd HH:mm:ss.fff} {Level:u3} {Message:lj}{NewLine}{Exception}";

    private readonly RunFolder folder = RunFolder.Of(open.Home, run);
    private string activity = "start";

    /// <inheritdoc cref="StepRunner.RefusesBadFile"/>
    public bool RefusesBadFile { get; init; }

    // The plan in the run's folder is kept true to what the run does, because a replay works from it.
    private RunPlan Plan
    {
        get => field ??= folder.ReadPlan();
        set
        {
            folder.WritePlan(value);
            field = value;
        }
    }

    /// <exception cref="RunFailedException">The run stopped; calling this again resumes it.</exception>
    public RunSummary Finish()
    {
        _ = Plan;
        var publisher = new Publisher(open, run);
        using var log = new LoggerConfiguration().WriteTo.File(folder.Log, outputTemplate: LogLine).CreateLogger();
        try
        {
            var sentWithIt = CardAccount.Of(open.Home, open.History).Unsent.Where(each => each.Number < run.Number);
            if (run.State == RunState.Open)
            {
                RunSteps(log);
                Do("listings", () => publisher.Print(Plan), log);
            }

            Do("delivery", publisher.Deliver, log);
            return new RunSummary(run, folder, Plan, open.History.CountsOf(run))
            {
                SentWithIt = [.. sentWithIt.Select(each => RunFolder.Of(open.Home, each))],
            };
        }
        catch (Exception error) when (!(error is BadFileException && RefusesBadFile))
        {
            throw Failure(error, log);
        }
    }

    private void RunSteps(ILogger log)
    {
        var done = open.History.StepsDone(run);
        log.Information(
            "{Action} {Folder} at step {Position} of {Steps}",
            done == 0 ? "Starting" : "Resuming",
            run.Folder,
            done + 1,
            Plan.Steps.Count);
        var checkpoints = new Checkpoints(open.Home);
        var housekeeping = new Housekeeping(open, observer);
        var isReplay = run.Checkpoint != run.Number;
        if (done == 0 && (isReplay ? !checkpoints.Has(run) : housekeeping.WantsCopyBefore(run)))
        {
            Do("checkpoint", () => checkpoints.Take(open.Database, run.Checkpoint), log);
        }

        DurableFile.CreateFolder(folder.Work);
        RecordSettings(done);
        var steps = new StepRunner(open.System, open.Database, run, Plan, folder)
        {
            Log = log,
            Warn = observer.Warn,
            RefusesBadFile = RefusesBadFile,
            OnSetAside = RecordSetAside,
        };
        OtherCore.Beside(housekeeping.PackingBefore(run), () =>
        {
            foreach (var (position, step) in Plan.Steps.Index().Skip(done))
            {
                Do(step.ToString(), () => RunStep(steps, position), log);
            }
        });
        RecordInputs();
    }

    private void RunStep(StepRunner steps, int position)
    {
        var left = Plan.Steps[position].EmptiesInbox && Plan.CollectsDecks ? CollectDecks() : [];
        RecordInputs();
        steps.Run(position, folder.InputsOf(Plan), left);
    }

    // An intake that is resumed takes in more, so its record is dropped first: the folder then says what it has.
    private List<LeftDeck> CollectDecks()
    {
        if (Plan.Inputs is not null)
        {
            Plan = Plan with { Inputs = null };
        }

        var quiet = TimeSpan.FromMilliseconds(open.Settings.Get(BatchSettings.InboxQuietMilliseconds));
        return new Inbox(open.Home).MoveTo(folder, quiet);
    }

    // An operator may change a setting, or the program, before resuming.
    private void RecordSettings(int done)
    {
        var current = open.Settings.Values;
        var hasSameSettings = current.Count == Plan.Settings.Count
            && current.All(pair => Plan.Settings.GetValueOrDefault(pair.Key) == pair.Value);
        if (!hasSameSettings || Plan.Program != RunPlan.ThisProgram)
        {
            var isOneProgramsWork = done == 0 || Plan.Program == RunPlan.ThisProgram;
            Plan = Plan.WithSettingsFixed(done) with
            {
                Settings = current,
                Program = isOneProgramsWork ? RunPlan.ThisProgram : null,
            };
        }
    }

    private void RecordInputs()
    {
        if (Plan.Inputs is null)
        {
            Plan = Plan with { Inputs = KeptInput.Of(folder, Plan) };
        }
    }

    private void RecordSetAside(IReadOnlyDictionary<string, string> messages) => Plan = Plan with
    {
        Inputs =
        [
            .. KeptInput.Of(folder, Plan)
                .Select(input => input with { SetAside = input.SetAside ?? messages.GetValueOrDefault(input.Name) }),
        ],
    };

    private void Do(string name, Action work, ILogger log)
    {
        activity = name;
        var clock = Stopwatch.StartNew();
        log.Information("{Activity} starts", name);
        observer.During(name, work);
        log.Information("{Activity} took {Milliseconds} ms", name, clock.ElapsedMilliseconds);
    }

    private RunFailedException Failure(Exception error, ILogger log)
    {
        var failure = $"stopped at {activity}: {StorageFaults.Describe(error)}";
        log.Error(error, "Run {Failure}", failure);
        try
        {
            open.History.RecordFailure(run, failure);
        }
        catch (Exception second) when (StorageFaults.IsEnvironmental(second))
        {
            log.Error(second, "The failure could not be recorded in the database");
        }

        return new RunFailedException(
            $"run {run.Folder} {failure}. Finished steps stand, and the same command resumes it. "
            + $"The details are in {folder.Log}",
            error);
    }
}
