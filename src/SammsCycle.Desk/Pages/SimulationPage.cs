using System.Globalization;
using Microsoft.AspNetCore.Http;
using SammsCycle.Batch;
using SammsCycle.Supply.Requirements;
using SammsCycle.Supply.Simulation;

namespace SammsCycle.Desk;

/// <summary>
/// Opens on the outlook. Given a target, it tries optimised levels on the home's own history, as `simulate` does.
/// </summary>
internal static class SimulationPage
{
    public static Answer Show(Visit visit, HomeFiles files)
    {
        var settings = files.Centre.Settings;
        var typed = visit["target"];
        var measure = visit["measure"] is "" ? settings.Get(OptimisedLevels.Measure) : visit["measure"];
        var countsDollars = measure == OptimisedLevels.Dollars;
        var shown = typed is "" ? $"{settings.Get(OptimisedLevels.TargetAvailability)}" : typed;
        var form = Templates.Fill("target", new { visit.Key, Target = shown, CountsDollars = countsDollars });
        if (typed is "")
        {
            return OutlookPage.Of(visit, files, targetForm: form).For(visit, files);
        }

        var page = new Page("Try a target", "Simulate", [form]);
        try
        {
            var target = decimal.TryParse(typed.TrimEnd('%'), NumberStyles.Float, null, out var percent)
                ? percent
                : throw new RefusedException($"\"{typed}\" is not a percentage");
            var comparison = TargetTrial.Run(files.Centre, target, countsDollars);
            List<Remark> remarks =
            [
                new(VerdictOf(comparison, target)),
                .. comparison.Cautions().Select(text => new Remark(text, IsWarning: true)),
            ];
            return (page with { Remarks = remarks, Parts = [form, .. Results(comparison, target, measure)] })
                .For(visit, files);
        }
        catch (RefusedException refusal)
        {
            return page.Refusing(StatusCodes.Status422UnprocessableEntity, refusal.Message).For(visit, files);
        }
    }

    // It is first about the target that was asked for, and only then about the one that matches today's service.
    private static string VerdictOf(Comparison comparison, decimal target)
    {
        var (today, trial) = (comparison.Today, comparison.Trial);
        var counted = comparison.CountsDollars ? "dollars" : "lines";
        var stock = today.StockValue > 0
            ? $"{trial.StockValue / today.StockValue:0%} of today's stock value"
            : $"${trial.StockValue:N0} of stock";
        var asked = $"A target of {target}% holds {stock}, and fills {FillOf(trial):0.0}% of {counted} against "
            + $"today's {FillOf(today):0.0}%.";
        return comparison switch
        {
            { Matched: null } => $"{asked} No target fills as many {counted} as today's policy.",
            { Matched: { IsAsSet: false } other, StockShare: { } share } =>
                $"{asked} Another goal ({other.Goal}) fills as many {counted} as today for {share:0%} of its stock.",
            _ => asked,
        };

        decimal FillOf(SimulationRun run) => Comparison.FillOf(run, comparison.CountsDollars);
    }

    private static string NameOf(SimulationRun run, Comparison comparison) => run switch
    {
        _ when ReferenceEquals(run, comparison.Today) => "Today's policy",
        { IsAsSet: true } => "Your target",
        _ => "The goal that matches today's service",
    };

    private static string[] Results(Comparison comparison, decimal target, string measure) =>
    [
        Part.Charts([comparison.Chart.ToSvg()]),
        Part.Table(
            $"Scored from {comparison.Period.ScoredFrom} to {comparison.Period.To}",
            ["Policy", "Goal", "Lines filled, %", "Dollars filled, %", "Dearest tenth, %", "Average stock", "Buys"],
            comparison.Headline.Select(run => new[]
            {
                NameOf(run, comparison), run.Goal,
                Cell.Number(run.Availability), Cell.Number(run.Score.Dollars.Percent),
                Cell.Number(run.Score.Dearest.Percent), Cell.Dollars(run.StockValue),
                Cell.Number(Math.Round((decimal)run.Score.Buys)),
            })),
        Part.Links(
            $"To buy by it, set {OptimisedLevels.Method.Name} to {OptimisedLevels.Optimised}, "
            + $"{OptimisedLevels.TargetAvailability.Name} to {target} and {OptimisedLevels.Measure.Name} to {measure} "
            + "in the home's appsettings.json."),
    ];
}
