namespace SammsCycle.Supply.Simulation;

/// <summary>Finds the least stock with which a trial fills as much as today's policy. It adds to the runs.</summary>
internal sealed class Matching(PolicyReplay trial, List<SimulationRun> runs, SimulationRun today, bool inDollars)
{
    private const int Halvings = 4;
    private const int MostBudgetCuts = 4;

    // This far, a target is within a hundredth of a point of 100, and every safety level is at its cap.
    private const int MostEffort = 24;

    // Stock that is saved by buying more often is no saving, so optimised levels must keep about to today's buys.
    private const double BuysOverBudget = 1.1;

    /// <summary>Null if the trial does not fill as much even with its goal at the limit.</summary>
    public SimulationRun? Find()
    {
        var best = CloseIn(runs, budget: null);
        var allowed = trial.Budget * today.Score.Buys;
        var cut = best;
        for (var cuts = 0; cuts < MostBudgetCuts && trial.HasTarget && IsOver(cut, allowed); cuts++)
        {
            var budget = Math.Round((cut!.TighterBudget ?? trial.Budget) * Math.Sqrt(allowed / cut.Score.Buys), 2);
            List<SimulationRun> tighter = [trial.Run(cut.Effort, budget)];
            cut = CloseIn(tighter, budget);
        }

        if (cut is not { TighterBudget: not null } || IsOver(cut, allowed))
        {
            return best;
        }

        runs.Add(cut);
        return cut;
    }

    private static bool IsOver(SimulationRun? run, double allowed) =>
        allowed > 0 && run?.Score.Buys > BuysOverBudget * allowed;

    private bool Matches(SimulationRun run) =>
        Comparison.FillOf(run, inDollars) >= Comparison.FillOf(today, inDollars);

    // Turns the goal in growing steps until one run matches and another does not, and then halves the gap.
    private SimulationRun? CloseIn(List<SimulationRun> tried, double? budget)
    {
        var firstStep = budget is null ? 1 : 0.25;
        for (var step = firstStep; !tried.Exists(Matches) && tried.Max(run => run.Effort) < MostEffort; step *= 2)
        {
            tried.Add(trial.Run(Math.Min(MostEffort, tried.Max(run => run.Effort) + step), budget));
        }

        for (var step = firstStep; tried.TrueForAll(Matches) && step < MostEffort; step *= 2)
        {
            var least = tried.MinBy(run => run.Effort)!;
            var lower = trial.Run(least.Effort - step, budget);
            if (lower.StockValue == least.StockValue)
            {
                break;
            }

            tried.Add(lower);
        }

        for (var halving = 0; halving < Halvings && tried.Exists(Matches); halving++)
        {
            var enough = tried.Where(Matches).Min(run => run.Effort);
            if (tried.Where(run => run.Effort < enough).Max(run => (double?)run.Effort) is { } tooLittle
                && enough - tooLittle > 1.0 / (1 << Halvings))
            {
                tried.Add(trial.Run((enough + tooLittle) / 2, budget));
            }
        }

        return tried.Where(Matches).OrderBy(run => Math.Abs(run.Effort)).MinBy(run => run.StockValue);
    }
}
