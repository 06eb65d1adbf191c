using SammsCycle.Supply.Demand;
using SammsCycle.Supply.Requirements;

namespace SammsCycle.Supply.Simulation;

/// <summary>What ties the catalogue together at the end of a month, in one run.</summary>
internal sealed record MonthsGoals(SafetyGoals Safety, StockingFit? Fit);

/// <summary>
/// One item under one policy. Forecasts do not depend on stock, so they are made once, each as of its month, and every
/// run of the policy then plays out the stock.
/// </summary>
internal sealed class ItemReplay(SampledItem sampled, LevelPolicy tables, ForecastPolicy method, ItemPlan? plan)
{
    private Step[] steps = [];
    private MonthOfDemand[] demand = [];

    public SampledItem Sampled { get; } = sampled;

    public bool IsDear { get; init; }

    /// <summary>Its levels are those that the plan chooses, with nothing that a forecast would change.</summary>
    public bool NeedsNoForecast { get; } =
        plan is { Terms.FixedMonths: null } && tables.Supply.SafetyLevelFactor == 1
        && !sampled.History.Any(stream => stream.Months.Exists(month => month.Returned > 0));

    public void Prepare(SimulationPeriod period, bool withForecasts)
    {
        demand =
        [
            .. Sampled.History.SelectMany(stream => stream.Months)
                .Where(month => month.Month >= period.From && month.Month <= period.To)
                .OrderBy(month => month.Month),
        ];
        if (!withForecasts)
        {
            return;
        }

        var item = Sampled.Item;
        var history = new KnownHistory(Sampled.History);
        var bare = new ItemPosition(item, null, new RequirementsSchedule(0, [], period.From));
        var forecast = ForecastRules.FromHistory(item, Sampled.History, period.From - 1, method);
        steps = new Step[period.Months + 1];
        steps[0] = NewStep();
        for (var index = 1; index < steps.Length; index++)
        {
            var next = ForecastRules.AtMonthEnd(item, forecast, history, period.From + index - 1, method);
            forecast = next ?? forecast;
            steps[index] = next is null ? steps[index - 1] : NewStep();
        }

        // Only optimised levels look at the forecast again. To keep it for every item and period is slow.
        Step NewStep()
        {
            var position = new ItemPosition(item, forecast, bare.Schedule with { Qfd = forecast?.Qfd ?? 0 });
            var basis = LevelRules.WithoutMargin(position, tables);
            return new Step(basis, Sampled.Weight) { Basis = plan is null ? basis with { Position = bare } : basis };
        }
    }

    /// <summary>Its share of the sums behind the variable safety level, from the month before the first on.</summary>
    public void AddTo(IReadOnlyList<SafetySums> months)
    {
        for (var index = 0; index < steps.Length; index++)
        {
            months[index].Add(Sampled.Item, steps[index].Share);
        }
    }

    public void Play(SimulationPeriod period, MonthsGoals[] goals, Score[] years)
    {
        var basis = plan?.Basis ?? steps[0].Basis;
        var levels = LevelsAt(period, goals, 0);
        var stock = new StockReplay(levels, (double)basis.LeadTimeMonths, plan?.Terms.Size ?? BuyRules.SizeOf(basis));
        Span<ItemScore> scores = stackalloc ItemScore[years.Length + 1];
        var next = 0;
        for (var index = 1; index < goals.Length; index++)
        {
            var month = period.From + index - 1;
            ref var score = ref scores[month < period.ScoredFrom ? years.Length : (month - period.ScoredFrom) / 12];
            if (next < demand.Length && demand[next].Month == month)
            {
                var time = index - 1 + Luck.DayOfDemand(Sampled.Item.Nsn, month);
                stock.Receive(time);
                for (; next < demand.Length && demand[next].Month == month; next++)
                {
                    stock.Issue(demand[next], ref score);
                }

                stock.Review(levels, time, ref score);
            }

            var isUnchanged = plan is null && steps[index] == steps[index - 1]
                && ReferenceEquals(goals[index].Safety, goals[index - 1].Safety);
            levels = isUnchanged ? levels : LevelsAt(period, goals, index);
            stock.Receive(index);
            stock.Review(levels, index, ref score);
            stock.CountAtMonthEnd(ref score);
        }

        for (var year = 0; year < years.Length; year++)
        {
            years[year] += Score.Of(scores[year], Sampled.Weight, Sampled.Cost, IsDear);
        }
    }

    private StockLevels LevelsAt(SimulationPeriod period, MonthsGoals[] goals, int index)
    {
        var month = period.From + index - 1;
        if (NeedsNoForecast)
        {
            return StockLevels.Of(plan![month].Choose(goals[index].Fit!.MultipliersFor(Sampled.Item)));
        }

        var step = steps[index];
        var goal = goals[index].Safety.For(Sampled.Item.IsGfm);
        if (plan is null)
        {
            return step.Under(goal);
        }

        var record = new MonthlyDemand(Sampled.Item, Sampled.History, month).Record();
        var position = step.Basis.Position with { Record = record };
        return StockLevels.Of(LevelRules.Compute(position, tables with { Goal = goal, Fit = goals[index].Fit }));
    }

    /// <summary>The levels that one forecast gives, as far as they are known without a backorder goal.</summary>
    private sealed class Step
    {
        private readonly VariableSafety? variable;
        private readonly decimal leadTimeDemand;
        private readonly double cost;
        private readonly double lineSize;
        private readonly StockLevels levels;

        // Many goals give no safety level at all, or one that is at its cap.
        private (double Factor, long Margin, long Point) last = (double.NaN, -1, 0);

        public Step(Levels basis, double weight)
        {
            var forecast = basis.Position.Forecast;
            var share = SafetySums.ShareOf(
                basis.Item, forecast?.State.Mad ?? 0, forecast?.Profile.AnnualFrequency ?? 0, basis.LeadTimeMonths);
            Share = new GroupSum(weight * share.DeviationValue, (long)Math.Round(weight * share.DemandLines));
            var isMinMax = MinMax.Applies(basis.Item, basis.Policy.IsMinMaxByDefault);
            variable = isMinMax ? null : SafetyLevels.Variable(basis);
            leadTimeDemand = basis.LeadTimeRequirement;
            cost = SafetyLevels.WeighedCost(basis.Item);
            lineSize = forecast?.Profile.RequisitionSize ?? 1;
            levels = StockLevels.Of(variable is null ? LevelRules.Compute(basis.Position, basis.Policy) : basis);
        }

        public required Levels Basis { get; init; }

        public GroupSum Share { get; }

        public StockLevels Under(SafetyGoal goal)
        {
            if (variable is not { } safety)
            {
                return levels;
            }

            var factor = Math.Max(0, SafetyLevels.Factor(safety.Deviation, cost, safety.CycleQuantity, lineSize, goal));
            if (factor != last.Factor)
            {
                var margin = SafetyLevels.Limited(safety with { Factor = factor }, leadTimeDemand).Rounded();
                last = (factor, margin, margin == last.Margin ? last.Point : LevelRules.PointWith(Basis, margin));
            }

            return levels with { ReorderPoint = last.Point };
        }
    }
}
