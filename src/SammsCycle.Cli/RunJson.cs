using System.CommandLine;
using System.Text.Json;
using System.Text.Json.Serialization;
using SammsCycle.Batch;
using SammsCycle.Batch.Runs;

namespace SammsCycle.Cli;

/// <summary>
/// What a command that runs jobs has done, as one JSON object. It is written even if the command fails.
/// </summary>
internal sealed record RunJson(int ExitCode, string? Error, List<string> Warnings, List<RunJson.Finished> Runs)
{
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public ReplayReport? DryRun { get; init; }

    public static Option<bool> Option() =>
        new("--json") { Description = "Writes what was done as JSON, in place of the usual account." };

    /// <summary>As <see cref="RunReporter.Watch"/>, as JSON if asked.</summary>
    public static ExitCode Watch(Invocation call, bool asJson, Action<OpenHome, RunReporter> work)
    {
        if (!asJson)
        {
            return RunReporter.Watch(call, work);
        }
        var reporter = new RunReporter(call.Terminal with { Out = TextWriter.Null });
        try
        {
            var code = reporter.Watching(call, work);
            Write(call, reporter, code, error: null);
            return code;
        }
        catch (Exception error)
        {
            var (code, message) = Failure.Of(error);
            Write(call, reporter, code, message);
            throw;
        }
    }

    private static void Write(Invocation call, RunReporter reporter, ExitCode code, string? error)
    {
        var json = new RunJson((int)code, error, reporter.Warnings, reporter.Runs.ConvertAll(Finished.Of))
        {
            DryRun = reporter.DryRun,
        };
        call.Out.WriteLine(JsonSerializer.Serialize(json, CliJson.Default.RunJson));
        call.Out.Flush();
    }

    internal sealed record Finished(
        int Number,
        string Name,
        DateOnly Date,
        string Folder,
        int? Replaces,
        Dictionary<string, long> Counts,
        List<StepDone> Steps,
        List<string> Listings,
        int OutgoingCards,
        int RecalledCards,
        List<string> Messages)
    {
        public static Finished Of(RunSummary summary)
        {
            var (run, folder, plan, counts) = summary;
            var steps = plan.Steps.Select((step, position) =>
                new StepDone($"{step}", step.Date, Totals(counts.Where(count => count.Position == position))));
            return new Finished(
                run.Number,
                run.Name,
                run.Date,
                folder.Path,
                run.Replaces,
                Totals(counts),
                [.. steps],
                RunReporter.ListingsIn(folder),
                OutgoingCards: RunReporter.LinesIn(folder.Outgoing).Count(),
                RecalledCards: RunReporter.LinesIn(folder.Recall).Count(),
                Messages: [.. RunReporter.LinesIn(folder.Messages)]);
        }

        private static Dictionary<string, long> Totals(IEnumerable<StepCount> counts) =>
            counts.GroupBy(count => count.Name).ToDictionary(same => same.Key, same => same.Sum(count => count.Count));
    }

    internal sealed record StepDone(string Name, DateOnly Date, Dictionary<string, long> Counts);
}
