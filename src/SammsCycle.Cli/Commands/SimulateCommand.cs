using System.CommandLine;
using SammsCycle.Batch;
using SammsCycle.Supply;
using SammsCycle.Supply.Common;
using SammsCycle.Supply.Requirements;
using SammsCycle.Supply.Simulation;

namespace SammsCycle.Cli.Commands;

internal sealed class SimulateCommand : SammsCommand
{
    private const int LeastSample = 100;

    private readonly Option<YearMonth?> from = MonthOption(
        "--from",
        "The first month to run. Earlier history is only learnt from.");
    private readonly Option<YearMonth?> scoreFrom = MonthOption("--score-from", "The first month to score.");
    private readonly Option<YearMonth?> to = MonthOption("--to", "The last month to run.");

    private readonly Option<string?> deck = new("--trial")
    {
        Description = "A ZTA deck that the trial policy posts.",
        HelpName = "FILE",
    };

    private readonly Option<string[]> set = new("--set")
    {
        Description = "A setting of the trial policy.",
        HelpName = "NAME=VALUE",
    };

    private readonly Option<bool> csv = new("--csv")
    {
        Description = "Writes every run as CSV, in place of the table and chart.",
    };

    private readonly Option<string?> chart = new("--chart")
    {
        Description = "Also draws the chart in an SVG file.",
        HelpName = "FILE",
    };

    private readonly Option<int?> sample = new("--sample")
    {
        Description = $"Replays a sample of this many items; 0 takes all. {OptimisedLevels.SampleSize} unless given.",
        HelpName = "N",
    };

    public SimulateCommand()
        : base(
            "simulate",
            "Replays the home's history under today's policy and a trial one. With no trial given, it tries the other "
            + "reorder method."
        )
    {
        foreach (var option in new Option[] { from, scoreFrom, to, deck, set, csv, chart, sample })
        {
            Add(option);
        }
    }

    public override ExitCode Run(Invocation call) => call.Read((_, centre) =>
    {
        var trialDeck = call.Get(deck) is { } path && !File.Exists(path)
            ? throw new RefusedException($"{path}: there is no such file")
            : call.Get(deck);
        var otherMethod = OptimisedLevels.IsDefault(centre.Settings)
            ? OptimisedLevels.Manual
            : OptimisedLevels.Optimised;
        var changes = call.Get(set) ?? [];
        if (changes.Length == 0 && trialDeck is null)
        {
            changes = [$"{OptimisedLevels.Method.Name}={otherMethod}"];
        }

        // A target can be tried only in place of the rates that an adopted policy gives.
        var target = OptimisedLevels.TargetAvailability.Name;
        if (changes.Any(each => each.StartsWith(target, StringComparison.OrdinalIgnoreCase)))
        {
            changes = [$"{GivenRates.WorthSetting.Name}=0", .. changes];
        }

        var settings = changes.Aggregate(
            centre.Settings,
            (each, change) => each.With(change, SupplySystem.Batch.Settings));
        var period = Simulator.PeriodOf(centre.Db, call.Get(from), call.Get(scoreFrom), call.Get(to));
        var mostItems = call.Get(sample) ?? OptimisedLevels.SampleSize;
        if (mostItems is < 0 or (> 0 and < LeastSample))
        {
            throw new RefusedException($"--sample is 0, for every item, or at least {LeastSample}");
        }

        Comparison? comparison = null;
        new RunReporter(call.Terminal).During("simulating", progress => comparison = Simulator.Compare(
            centre, period, settings, trialDeck, new SimulationOptions { MostItems = mostItems, Progress = progress }));
        Show(call, centre, comparison!);
        return ExitCode.Finished;
    });

    private static IEnumerable<string[]> YearsOf(Comparison comparison) =>
        from year in Enumerable.Range(0, comparison.Period.Years)
        from run in comparison.Headline
        let months = comparison.Period.Year(year)
        let score = run.Year(year)
        select new[]
        {
            $"{months.First} to {months.Last}", run.Policy, run.Goal, $"{score.Lines.Percent:F2}",
            $"{score.Dollars.Percent:F2}", $"{run.StockValueIn(year):F0}", $"{score.Buys:F0}",
        };

    private void Show(Invocation call, CentreView centre, Comparison comparison)
    {
        var period = comparison.Period;
        if (call.Get(chart) is { } file)
        {
            File.WriteAllText(file, comparison.Chart.ToSvg());
        }

        if (call.Get(csv))
        {
            comparison.AllColumns().WriteCsv(call.Out, comparison.Runs);
            return;
        }

        call.Out.WriteLine(
            $"Ran {period.From} to {period.To}, and scored {comparison.Today.Score.Lines.Asked:N0} demand lines from "
            + $"{period.ScoredFrom}. Percentages are of demand filled at once.\n");
        var columns = Comparison.Columns();
        call.Terminal.Table(columns.All.Select(column => column.Caption), comparison.Headline.Select(columns.CellsOf));
        call.Out.WriteLine();
        call.Terminal.Table(
            ["YEAR", "POLICY", "GOAL", "LINES %", "DOLLARS %", "STOCK VALUE", "BUYS"], YearsOf(comparison));
        call.Out.WriteLine();
        foreach (var paragraph in comparison.Cautions().Prepend(comparison.Verdict))
        {
            call.Out.WriteLine($"{paragraph}\n");
        }

        call.Out.WriteLine(string.Join('\n', comparison.Chart.ToText(['o', 'x'])));
        call.Out.WriteLine(
            "O is today's policy and X the trial. Small letters are the same policies with their goals turned up and "
            + "down.");
        Advice.For(centre, comparison).ForEach(advice => call.Out.WriteLine($"\n{advice}"));
    }
}
