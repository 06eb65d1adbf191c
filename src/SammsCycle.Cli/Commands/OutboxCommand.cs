using System.CommandLine;
using SammsCycle.Batch;
using SammsCycle.Batch.Sending;

namespace SammsCycle.Cli.Commands;

internal sealed class OutboxCommand : SammsCommand
{
    private readonly Option<string?> after = new("--after")
    {
        Description = "The last sequence number that has been handled. Without it, the outbox from its start.",
        HelpName = "N",
    };

    public OutboxCommand()
        : base("outbox", "Writes every card that the home has sent or recalled, as one numbered stream of CSV.") =>
        Add(after);

    public override ExitCode Run(Invocation call)
    {
        var sequence = call.Get(after) is { } text ? SequenceIn(text) : 0;
        var outbox = new Outbox(call.Home);
        outbox.WriteAfter(sequence, EndOf(outbox, call), call.Out);
        return ExitCode.Finished;
    }

    // An empty value is refused too: it is what a script passes when it has lost its place.
    private static long SequenceIn(string text) => long.TryParse(text, out var sequence) && sequence >= 0
        ? sequence
        : throw new RefusedException(
            $"--after \"{text}\" is not a sequence number; give the last that was handled, or 0 for none");

    // The outbox outlasts the database, so it can be read while a restore is still to be done.
    private static OutboxEnd EndOf(Outbox outbox, Invocation call)
    {
        var inFiles = outbox.End(history: null);
        if (inFiles is not null && !File.Exists(call.Home.DatabaseFile))
        {
            call.Home.RefuseUnfinishedBackup();
            return inFiles.Value;
        }

        try
        {
            using var home = call.OpenToRead();
            return outbox.End(home.History) ?? default;
        }
        catch (UnsoundDatabaseException) when (inFiles is not null)
        {
            return inFiles.Value;
        }
    }
}
