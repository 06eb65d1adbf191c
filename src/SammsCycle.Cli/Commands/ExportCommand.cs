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

            // Columns that came after a release go after the part numbers, which then keep their place.
            var (released, all) = (file.Exported.Count(column => !column.FollowsDate), file.Exported.Count);
            var csv = new CsvTable(call.Out, InOrder([.. file.Exported, .. added.Select(each => each.Column)]));
            foreach (var row in file.Rows(centre))
            {
                csv.Write(InOrder(AddedColumn.Extend(row, added)));
            }

            return ExitCode.Finished;

            T[] InOrder<T>(T[] cells) =>
                released == all ? cells : [.. cells[..released], .. cells[all..], .. cells[released..all]];
        });
    }
}
