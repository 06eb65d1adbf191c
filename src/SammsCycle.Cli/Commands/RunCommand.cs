using System.CommandLine;

namespace SammsCycle.Cli.Commands;

internal sealed class RunCommand : CycleCommand
{
    private readonly Argument<string> job = new("JOB") { Description = "A name from `samms jobs`." };

    public RunCommand()
        : base("run", "Runs one job, whatever the calendar says. Cards for other jobs stay queued.") => Add(job);

    protected override string? JobOf(Invocation call) => call.Get(job);
}
