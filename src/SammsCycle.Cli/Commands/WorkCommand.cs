using System.CommandLine;
using SammsCycle.Batch;
using SammsCycle.Cards;
using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Common;
using SammsCycle.Supply.Work;

namespace SammsCycle.Cli.Commands;

internal sealed class WorkCommand : SammsCommand
{
    private const int MostShown = 100;

    private readonly Option<string?> orc = new("--orc") { Description = "Only this manager's.", HelpName = "XX" };

    private readonly Option<string?> kind = new("--kind")
    {
        Description = $"Only one kind: {Wording.Either(WorkKind.All.Select(each => each.Code))}.",
        HelpName = "K",
    };

    private readonly Option<bool> csv = new("--csv")
    {
        Description = "Writes it all as a sheet. Fill in actions, and put it in the inbox.",
    };

    private readonly Option<bool> all = new("--all") { Description = "Also what has been dismissed or put off." };

    public WorkCommand()
        : base("work", "Lists all that needs a person, most urgent first.")
    {
        Add(orc);
        Add(kind);
        Add(csv);
        Add(all);
    }

    public override ExitCode Run(Invocation call)
    {
        var filter = new WorkFilter(KindOf(call.Get(kind)), OrcOf(call.Get(orc))) { WithSetAside = call.Get(all) };
        return call.Read((home, centre) =>
        {
            if (call.Get(csv))
            {
                WorkSheet.Columns(home.History.LastNumber())
                    .WriteCsv(call.Out, WorkLine.Of(centre, WorkList.Rows(centre, filter)));
            }
            else
            {
                Print([.. WorkLine.Of(centre, WorkList.Rows(centre, filter, MostShown + 1))], call.Out);
            }
            return ExitCode.Finished;
        });
    }

    private static WorkKind? KindOf(string? typed) => typed?.ToLowerInvariant() switch
    {
        null => null,
        var code when WorkKind.All.Contains(new WorkKind(code)) => new WorkKind(code),
        _ => throw new RefusedException(
            $"--kind \"{typed}\" is not {Wording.Either(WorkKind.All.Select(each => each.Code))}"),
    };

    private static string? OrcOf(string? typed) => typed is null || HouseFields.IsOrc(typed.ToUpperInvariant())
        ? typed?.ToUpperInvariant()
        : throw new RefusedException($"--orc \"{typed}\" is not two letters or digits other than I and O");

    private static bool IsKnownByPartNumber(WorkRow row) =>
        row is { Nsn: { } nsn, PartNumber.Length: > 0 } && PartNumbers.IsLocal(nsn);

    private static void Print(List<WorkLine> lines, TextWriter output)
    {
        if (lines.Count == 0)
        {
            output.WriteLine("Nothing needs a person.");
            return;
        }
        var heading = lines.Exists(line => IsKnownByPartNumber(line.Row)) ? "ITEM" : "NSN";
        output.WriteLine($"{"KIND",-12} ORC {heading,-16} {"SINCE",-10} {"QUANTITY",11} {"VALUE",16}  NAME");
        foreach (var (row, _, reason) in lines.Take(MostShown))
        {
            var number = IsKnownByPartNumber(row) ? row.PartNumber : $"{row.Nsn}";
            string[] names = IsKnownByPartNumber(row) ? [row.Label.Title] : [row.PartNumber, row.Name];
            var name = string.Join(' ', names.Distinct()).Trim().ReplaceLineEndings(" ")
                + (row.Criticality == Criticality.NotGiven ? "" : $" ({row.Criticality} criticality)");
            output.WriteLine(
                $"{row.Kind,-12} {row.Orc,-3} {number,-16} {row.Since,-10:O} {row.Quantity,11:N0} "
                + $"{$"${row.Value:N2}",16}  {name}".TrimEnd());
            output.WriteLine($"    {reason}");
        }
        output.WriteLine(lines.Count > MostShown ? $"\nThese are the first {MostShown}." : "");
        output.WriteLine("To decide: `samms work --csv > work.csv`, fill in its actions, and put it in the inbox.");
    }
}
