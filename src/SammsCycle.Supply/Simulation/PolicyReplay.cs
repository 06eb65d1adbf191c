using SammsCycle.Supply.Demand;
using SammsCycle.Supply.Requirements;

namespace SammsCycle.Supply.Simulation;

/// <summary>Replays a catalogue's history under one policy, with its goal as it is set or turned up or down.</summary>
internal sealed class PolicyReplay
{
    private const double DearestShare = 0.1;

    private readonly string name;
    private readonly CentreView policy;
    private readonly SimulationPeriod period;
    private readonly StockingHistory? stocking;
    private readonly List<ItemReplay> items;
    private readonly List<SafetyGoals> safety;

    public PolicyReplay(string name, CentreView policy, List<SampledItem> sample, SimulationPeriod period)
    {
        this.name = name;
        this.policy = policy;
        this.period = period;
        stocking = sample.Exists(each => OptimisedLevels.Applies(each.Item, IsOptimised))
            ? new StockingHistory(policy, sample, period.From - 1, period.To)
            : null;
        var plans = stocking?.Plans.ToDictionary(plan => plan.Sampled.Item.Nsn) ?? [];
        var dear = LeastDearCost(sample);
        items = sample.ConvertAll(each => new ItemReplay(
            each,
            LevelPolicy.FromTables(policy, each.Item) with { EmergencyFactor = 0 },
            ForecastPolicies.For(policy, each.Item),
            plans.GetValueOrDefault(each.Item.Nsn))
        {
            IsDear = each.Cost >= dear,
        });

        // One variable safety level needs the forecasts of the whole catalogue, for its sums.
        var needsSums = sample.Exists(each => SafetyLevels.IsVariable(each.Item) && !plans.ContainsKey(each.Item.Nsn));
        ItemSample.InParts(items, part =>
        {
            foreach (var item in part)
            {
                item.Prepare(period, withForecasts: needsSums || !item.NeedsNoForecast);
                plans.GetValueOrDefault(item.Sampled.Item.Nsn)?.WorkOut(stocking!);
            }

            return part;
        });
        var sums = Enumerable.Range(0, period.Months + 1).Select(_ => new SafetySums()).ToList();
        items.ForEach(item => item.AddTo(sums));
        safety = sums.ConvertAll(month => SafetyGoals.From(month, policy));
    }

    public bool IsOptimised => OptimisedLevels.IsDefault(policy.Settings);

    /// <summary>It is optimised to a target and a budget of buys, and not at rates that are given.</summary>
    public bool HasTarget => IsOptimised && GivenRates.In(policy.Settings) is null;

    /// <summary>Its buys for each that the default rules would make, as it is set.</summary>
    public double Budget => OptimisedLevels.Budget(policy.Settings);

    /// <summary>Why its target is not to be relied on, as that stood when the scoring began.</summary>
    public string? Doubt =>
        stocking is null
            ? null
            : OptimisedLevels.FitAt(stocking, period.ScoredFrom - 1, policy.Settings).Doubt(Target(0));

    /// <summary>
    /// Each step of effort quarters the backorder goal, and takes a third off the shortfall from full availability.
    /// </summary>
    public SimulationRun Run(double effort, double? tighterBudget = null) => Run([effort], tighterBudget)[0];

    /// <summary>Several efforts at once, so that each item's figures are fetched from memory only once.</summary>
    public List<SimulationRun> Run(IReadOnlyList<double> efforts, double? tighterBudget = null)
    {
        var goals = efforts.Select(effort => GoalsFor(effort, tighterBudget ?? Budget)).ToList();
        var parts = ItemSample.InParts(items, part =>
        {
            var runs = goals.ConvertAll(_ => new Score[period.Years]);
            foreach (var item in part)
            {
                for (var run = 0; run < runs.Count; run++)
                {
                    item.Play(period, goals[run], runs[run]);
                }
            }

            return runs;
        });
        var budget = tighterBudget is null ? "" : $", buys {tighterBudget:0%}";
        return
        [
            .. efforts.Select((effort, run) =>
                new SimulationRun(name, effort, Describe(effort) + budget, [.. parts.Select(part => part[run])], period)
                {
                    TighterBudget = tighterBudget,
                    TargetPercent = HasTarget ? 100 * Target(effort) : null,
                }),
        ];
    }

    private MonthsGoals[] GoalsFor(double effort, double budget)
    {
        var goals = new MonthsGoals[safety.Count];
        var rates = RatesAt(effort);
        for (var index = 0; index < goals.Length; index++)
        {
            var month = period.From + index - 1;
            var isUnchanged = index > 0 && safety[index] == safety[index - 1];
            goals[index] = new MonthsGoals(
                isUnchanged ? goals[index - 1].Safety : safety[index].Scaled(Math.Pow(4, -effort)),
                rates is null ? stocking?.FitAt(month, Target(effort), budget) : stocking?.FitAt(month, rates));
        }

        return goals;
    }

    private static double LeastDearCost(List<SampledItem> sample)
    {
        var left = DearestShare * sample.Sum(each => each.Weight);
        var last = sample.OrderByDescending(each => each.Cost).FirstOrDefault(each => (left -= each.Weight) <= 0);
        return last?.Cost ?? 0;
    }

    private double Target(double effort) =>
        Math.Max(0, 1 - ((1 - OptimisedLevels.Target(policy.Settings)) * Math.Pow(2.0 / 3, effort)));

    private GivenRates? RatesAt(double effort) => GivenRates.In(policy.Settings)?.Times(Math.Pow(2, effort));

    private string Describe(double effort) => (IsOptimised, RatesAt(effort)) switch
    {
        (false, _) => $"manual, backorder goal x {Math.Pow(4, -effort).ToString(effort > 4 ? "0.#E0" : "0.###")}",
        (_, { } rates) => $"optimised, a line worth ${rates.Worth:#,0.##}",
        _ => $"optimised, target {100 * Target(effort):0.0}%"
            + (OptimisedLevels.CountsDollars(policy.Settings) ? " of dollars" : ""),
    };
}
