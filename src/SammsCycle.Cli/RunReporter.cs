using SammsCycle.Batch;
using SammsCycle.Batch.Replays;
using SammsCycle.Batch.Runs;
using SammsCycle.Cards;
using Spectre.Console;

namespace SammsCycle.Cli;

/// <summary>
/// Shows a run's progress on a terminal, and says what each finished run did and where its output lies.
/// </summary>
internal sealed class RunReporter(Terminal terminal) : IRunObserver
{
    private const int MostCardsShown = 20;

    public List<RunSummary> Runs { get; } = [];

    public List<string> Warnings { get; } = [];

    public ReplayReport? DryRun { get; private set; }

    /// <summary>Does something with the home locked, and gives the exit code that its runs call for.</summary>
    public static ExitCode Watch(Invocation call, Action<OpenHome, RunReporter> work) =>
        new RunReporter(call.Terminal).Watching(call, work);

    public static List<string> ListingsIn(RunFolder folder) =>
    [
        .. Directory.GetFiles(folder.Listings, "*.txt")
            .Select(file => Path.GetFileNameWithoutExtension(file))
            .Order(StringComparer.Ordinal),
    ];

    public static IEnumerable<string> LinesIn(string file) => File.Exists(file) ? File.ReadLines(file) : [];

    public ExitCode Watching(Invocation call, Action<OpenHome, RunReporter> work)
    {
        using var home = call.OpenToWrite();
        work(home, this);
        return Conclude();
    }

    public static string Describe(IEnumerable<StepCount> counts) =>
        string.Join(
            ", ",
            counts.GroupBy(count => count.Name).Select(same => $"{same.Key} {same.Sum(count => count.Count):N0}"));

    public void During(string activity, Action work) => During(activity, _ => work());

    /// <summary>The same, for work that says how it is getting on.</summary>
    public void During(string activity, Action<Action<string>> work)
    {
        if (terminal.ShowsProgress)
        {
            AnsiConsole.Create(new AnsiConsoleSettings { Out = new AnsiConsoleOutput(Console.Error) }).Status()
                .Start(Markup.Escape(activity), status => work(stage => status.Status(Markup.Escape(stage))));
        }
        else
        {
            work(_ => { });
        }
    }

    public void Warn(string text)
    {
        Warnings.Add(text);
        terminal.Error.WriteLine($"samms: warning: {text}");
    }

    public void Show(Preview preview)
    {
        DryRun = ReplayReport.Of(preview);
        DryRun.WriteTo(terminal.Out);
    }

    public void GoingBack(ReplayPlan plan)
    {
        foreach (var file in plan.Withdrawn)
        {
            terminal.Out.WriteLine($"Withdrew {file.Name} from run {file.Run.Folder}.");
        }

        foreach (var file in plan.Added)
        {
            terminal.Out.WriteLine($"Added {file.Name} to run {file.Run.Folder}.");
        }

        terminal.Out.Flush();
    }

    public void Finished(RunSummary summary)
    {
        var run = summary.Run;
        var folder = summary.Folder;
        Runs.Add(summary);
        terminal.Out.WriteLine(
            $"Finished {folder.Path}{(run.Replaces is { } replaced ? $" in place of run {replaced}" : "")}");
        var byJob = summary.Counts.GroupBy(count => JobOf(summary.Plan.Steps[(int)count.Position]));
        foreach (var job in byJob)
        {
            var asOf = job.Key.Date == run.Date ? "" : $" as of {job.Key.Date:O}";
            terminal.Out.WriteLine($"  {job.Key.Name}{asOf}: {Describe(job)}");
        }

        var listings = ListingsIn(folder);
        string[] outputs =
        [
            listings.Count > 0 ? $"listings {string.Join(' ', listings)}" : "",
            LinesIn(folder.Outgoing).Count() is > 0 and var cards ? Wording.Count(cards, "outgoing card") : "",
            LinesIn(folder.Messages).Count() is > 0 and var messages ? Wording.Count(messages, "operator message") : "",
        ];
        if (outputs.Any(output => output.Length > 0))
        {
            terminal.Out.WriteLine($"  output: {string.Join("; ", outputs.Where(output => output.Length > 0))}");
        }

        terminal.Out.Flush();
    }

    public ExitCode Conclude()
    {
        var replays = Runs.FindAll(summary => summary.Run.Replaces is not null);
        if (replays is [.., var last])
        {
            ListCards($"Cards to recall, in {last.Folder.Recall}", LinesIn(last.Folder.Recall));
            ListCards(
                "New cards to send, in each replayed run's outgoing.txt",
                last.SentWithIt.Append(last.Folder).SelectMany(folder => LinesIn(folder.Outgoing)));
            terminal.Out.WriteLine(
                "Any outgoing.txt of a superseded run that has not gone yet must still be sent, before these.\n"
                + "`samms outbox --after N` has every card and recall once, in the order in which to pass them on.");
        }

        return Runs.Exists(summary => summary.SetFilesAside) ? ExitCode.FileSetAside : ExitCode.Finished;
    }

    private static (string Name, DateOnly Date) JobOf(PlannedStep step) => (step.Job ?? step.Step, step.Date);

    private void ListCards(string heading, IEnumerable<string> cards)
    {
        var count = cards.Count();
        terminal.Out.WriteLine(
            $"{heading}: {count:N0}{(count > MostCardsShown ? $"; the first {MostCardsShown} follow" : "")}");
        foreach (var card in cards.Take(MostCardsShown))
        {
            terminal.Out.WriteLine($"  {card.TrimEnd()}");
        }
    }
}
