using System.CommandLine;
using SammsCycle.Batch.Replays;
using SammsCycle.Batch.Runs;
using SammsCycle.Supply;

namespace SammsCycle.Cli.Commands;

internal sealed class RestoreCommand : SammsCommand
{
    private readonly Option<bool> dryRun = DryRun.Option();

    public RestoreCommand()
        : base(
            "restore",
            "Rebuilds a lost, damaged or outdated database from the last sound checkpoint and the kept inputs.") =>
        Add(dryRun);

    public override ExitCode Run(Invocation call)
    {
        var reporter = new RunReporter(call.Terminal);
        var restore = new Restore(call.Home, SupplySystem.Batch, call.Settings, reporter, call.Terminal.Stop);
        if (call.Get(dryRun))
        {
            if (!restore.Show(preview => ReplayReport.Of(preview).WriteTo(call.Out)))
            {
                call.Out.WriteLine(
                    $"{call.Home.DatabaseFile} is sound, so no run would be replayed. Any that was interrupted would "
                    + "be resumed.\nNothing was changed.");
            }

            return ExitCode.Finished;
        }

        restore.Run();
        using var home = call.OpenToWrite();
        new Runner(home, reporter).FinishUnfinished();
        call.Out.WriteLine($"{home.Home.DatabaseFile} is sound.");
        return reporter.Conclude();
    }
}
