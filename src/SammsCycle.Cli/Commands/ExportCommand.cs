using System.CommandLine;
using SammsCycle.Listings;
using SammsCycle.Supply;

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
            var added = SupplySystem.AddedColumns(centre.Db, file.Exported);
            var csv = new CsvTable(call.Out, [.. file.Exported, .. added.Select(each => each.Column)]);
            foreach (var row in file.Rows(centre))
            {
                csv.Write(AddedColumn.Extend(row, added));
            }

            return ExitCode.Finished;
        });
    }
}
