using System.CommandLine;
using SammsCycle.Batch;
using SammsCycle.Batch.Files;

namespace SammsCycle.Cli.Commands;

internal sealed class BackupCommand : SammsCommand
{
    private readonly Argument<string> folder = new("DIR") { Description = "A new or empty folder." };

    public BackupCommand()
        : base("backup", "Copies the whole home to a folder that is then a home itself, and checks the copy.") =>
        Add(folder);

    public override ExitCode Run(Invocation call)
    {
        var copy = call.Get(folder) is { Length: > 0 } named
            ? new Home(named)
            : throw new RefusedException("DIR is empty; name a folder for the backup");
        var lastEntry = 0L;
        RunReporter.Watch(call, (home, reporter) => lastEntry = new Backup(home, copy, reporter).Run());
        if (Verification.Of(copy, call, withDecisions: false) != ExitCode.Finished)
        {
            call.Terminal.Error.WriteLine(
                $"samms: the copy in {copy.Folder} has faults. Keep your earlier backups, and run `samms verify` on "
                + "the home");
            return ExitCode.Failed;
        }

        call.Out.WriteLine(
            $"Backed up {call.Home.Folder} to {copy.Folder}: {Disk.Describe(Disk.SizeOf(copy.Folder))}. "
            + $"Its outbox ends at entry {lastEntry}.");
        return ExitCode.Finished;
    }
}
