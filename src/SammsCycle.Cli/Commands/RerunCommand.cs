using System.CommandLine;
using SammsCycle.Batch.Replays;

namespace SammsCycle.Cli.Commands;

internal sealed class RerunCommand : SammsCommand
{
    private readonly Argument<string> run = new("RUN") { Description = "The run's number, or its folder's name." };
    private readonly Option<string?> from =
        new("--from")
        {
            Description = "The step or job to go back to. Without it, the run's start.",
            HelpName = "STEP",
        };
    private readonly Option<string[]> with = new("--with")
    {
        Description = "Adds a deck at that point, or puts a correction in place of a loaded or imported file.",
        HelpName = "FILE",
    };
    private readonly Option<string[]> without = new("--without")
    {
        Description = "Withdraws one file: that run's, or else the only later one. RUN:NAME says which.",
        HelpName = "NAME",
    };
    private readonly Option<DateOnly?> date = DateOption("Corrects the date of the last cycle.");
    private readonly Option<bool> dryRun = DryRun.Option();
    private readonly Option<bool> json = RunJson.Option();

    public RerunCommand()
        : base("rerun", "Goes back to a checkpoint and runs forward again. No card is sent twice.")
    {
        Add(run);
        Add(from);
        Add(with);
        Add(without);
        Add(date);
        Add(dryRun);
        Add(json);
    }

    public override ExitCode Run(Invocation call)
    {
        var request = new RerunRequest(call.Get(run), call.Get(from))
        {
            With = call.Get(with) ?? [],
            Without = call.Get(without) ?? [],
            Date = call.Get(date),
        };
        return RunJson.Watch(call, call.Get(json), (home, reporter) =>
        {
            var rerun = new Rerun(home, reporter);
            if (call.Get(dryRun))
            {
                rerun.Show(request, reporter.Show);
            }
            else
            {
                rerun.Run(request);
            }
        });
    }
}
