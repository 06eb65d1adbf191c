using System.CommandLine;
using SammsCycle.Batch;
using SammsCycle.Supply.Simulation;

namespace SammsCycle.Cli.Commands;

internal sealed class BudgetCommand : SammsCommand
{
    private readonly Option<bool> csv = new("--csv")
    {
        Description = "Writes every figure as CSV: in all, by manager and by fund code, unless --by chooses.",
    };

    private readonly Option<string?> by = new("--by")
    {
        Description = "Gives the figures by `manager` or by `fund-code`, or for `all` together.",
        HelpName = "GROUP",
    };

    public BudgetCommand()
        : base("budget", "Gives the money that buys will take, by quarter and fiscal year, with its range.")
    {
        Add(csv);
        Add(by);
    }

    public override ExitCode Run(Invocation call)
    {
        var grouping = GroupingOf(call.Get(by));
        return call.Read((_, centre) =>
        {
            Budget budget = null!;
            new RunReporter(call.Terminal).During("budgeting", progress => budget = Budget.Of(centre, progress));
            if (call.Get(csv))
            {
                string[] groupings = grouping is null
                    ? [BudgetReport.ByNothing, BudgetReport.ByManager, BudgetReport.ByFundCode]
                    : [grouping];
                var lines = groupings.SelectMany(each => BudgetReport.Lines(budget, each));
                BudgetReport.Columns(budget).WriteCsv(call.Out, lines);
                return ExitCode.Finished;
            }

            call.Out.WriteLine(BudgetReport.Heading(budget));
            ShowTables(call, budget, grouping ?? BudgetReport.ByNothing);
            foreach (var note in BudgetReport.Notes(budget, centre))
            {
                call.Out.WriteLine($"\n{note}");
            }

            return ExitCode.Finished;
        });
    }

    private static string? GroupingOf(string? typed) => typed?.ToLowerInvariant() switch
    {
        null => null,
        "all" => BudgetReport.ByNothing,
        "manager" or "orc" => BudgetReport.ByManager,
        "fund-code" or "fund_code" or "fund" => BudgetReport.ByFundCode,
        _ => throw new RefusedException($"--by \"{typed}\" is not manager, fund-code or all"),
    };

    private static void ShowTables(Invocation call, Budget budget, string grouping)
    {
        foreach (var group in BudgetReport.Lines(budget, grouping).GroupBy(line => line.Group))
        {
            call.Out.WriteLine(grouping switch
            {
                BudgetReport.ByManager => $"\nManager {group.Key}",
                BudgetReport.ByFundCode => group.Key.Length > 0 ? $"\nFund code {group.Key}" : "\nNo fund code",
                _ => "",
            });
            call.Terminal.Table(MoneyPlan.Stages.SelectMany(CaptionsOf).Prepend("\nPERIOD"), group.Select(CellsOf));
        }
    }

    private static string[] CaptionsOf(Stage stage) =>
        [$"{stage}\nstratified".ToUpperInvariant(), "\nEXPECTED", "\nRANGE"];

    private static IEnumerable<string> CellsOf(BudgetLine line)
    {
        yield return line.Period.Name;
        foreach (var stage in MoneyPlan.Stages)
        {
            var (mean, _, high) = line.Expected(stage);
            yield return $"{line.Stratified(stage):N0}";
            yield return $"{mean:N0}";
            yield return $"±{high - mean:N0}";
        }
    }
}
