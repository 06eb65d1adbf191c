using System.CommandLine;

namespace SammsCycle.Cli.Commands;

internal sealed class ExportCommand : SammsCommand
{
    private readonly Argument<string> kind =
        new("KIND") { Description = "Any kind that `load` takes, or levels, buys, violations and so on." };

    public ExportCommand()
        : base("export", "Writes a master file as CSV to standard output, in key order.") => Add(kind);

    public override ExitCode Run(Invocation call)
    {
        var file = MasterFileKinds.Find(call.Get(kind), _ => true);
        return call.Read((_, centre) =>
        {
            file.Export(centre, call.Out);
            return ExitCode.Finished;
        });
    }
}
