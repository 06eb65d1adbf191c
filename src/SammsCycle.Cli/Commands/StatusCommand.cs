using System.CommandLine;
using System.Text.Json;
using SammsCycle.Batch.Files;
using SammsCycle.Batch.Runs;
using SammsCycle.Cards;

namespace SammsCycle.Cli.Commands;

internal sealed class StatusCommand : SammsCommand
{
    private const int RunsShown = 8;

    private readonly Option<bool> json =
        new("--json") { Description = "Writes the status as JSON, with more of the runs." };

    public StatusCommand()
        : base("status", "Shows the runs, their steps and counts, the disk used, the open work and what to do next.") =>
        Add(json);

    public override void WarmUp()
    {
        StartUp.WarmUpPlans();
        Terminal.Table(TextWriter.Null, ["RUN"], [["00001"]]);
    }

    public override ExitCode Run(Invocation call) => call.Read((home, centre) =>
    {
        if (call.Get(json))
        {
            var status = HomeStatus.Of(home, centre, RunHistory.RunsInDetail);
            call.Out.WriteLine(JsonSerializer.Serialize(status, CliJson.Default.HomeStatus));
        }
        else
        {
            Print(call, HomeStatus.Of(home, centre, RunsShown));
        }

        return ExitCode.Finished;
    });

    private static string Describe(DiskStatus disk) =>
        $"Disk: {Disk.Describe(disk.Used)} used (database {Disk.Describe(disk.Database)}, "
        + $"checkpoints {Disk.Describe(disk.Checkpoints)}, archives {Disk.Describe(disk.Archives)}, "
        + $"runs {Disk.Describe(disk.Runs)}, outbox {Disk.Describe(disk.Outbox)})"
        + (disk.Free is { } free ? $"; {Disk.Describe(free)} free." : ".");

    private static void Print(Invocation call, HomeStatus status)
    {
        call.Out.WriteLine(
            $"Centre {status.Centre} in {status.Home}. "
            + $"{(status.LastCycle is { } last ? $"Last cycle {last:O}." : "No cycle has run.")}");
        if (status.Runs.Count > 0)
        {
            var latest =
                status.Runs.FirstOrDefault(run => run.State is not ("finished" or "superseded")) ?? status.Runs[^1];
            call.Out.WriteLine();
            call.Terminal.Table(["RUN", "STATE", "STEPS"], status.Runs.Select(run =>
                new[] { run.Folder, run.State, $"{run.Steps.Count(step => step.Finished)} of {run.Steps.Count}" }));
            var shown = latest.Steps.Where(step => !step.Finished || step.Counts.Count > 0).ToList();
            call.Out.WriteLine(
                $"\nSteps of {latest.Folder}, less {latest.Steps.Count - shown.Count} that had nothing to count:");
            call.Terminal.Table(["STEP", "AS OF", "MS", "COUNTS"], shown.Select(step => new[]
            {
                step.Name, $"{step.Date:O}", $"{step.Milliseconds}",
                step.Finished
                    ? RunReporter.Describe(step.Counts.Select(count => new StepCount(0, count.Key, count.Value)))
                    : "not run",
            }));
        }

        var cards = status.Cards;
        call.Out.WriteLine(
            $"\nCards: {cards.Read:N0} read = {cards.Posted:N0} posted + {cards.Violated:N0} violated + "
            + $"{cards.Held:N0} held + {cards.Queued:N0} queued.");
        call.Out.WriteLine($"Inbox: {Wording.Count(status.Inbox.Count, "file")} waiting.");
        call.Out.WriteLine(
            status.EarliestRerun is { } earliest ? $"A rerun can go back to {earliest}." : "There is no run to rerun.");
        call.Out.WriteLine($"The outbox ends at entry {status.OutboxLast}.");
        call.Out.WriteLine(Describe(status.Disk));
        call.Out.WriteLine("\nNext:");
        foreach (var advice in status.Next)
        {
            call.Out.WriteLine($"  {advice}");
        }
    }
}
