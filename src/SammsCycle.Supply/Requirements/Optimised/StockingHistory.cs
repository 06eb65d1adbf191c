using SammsCycle.Supply.Demand;

namespace SammsCycle.Supply.Requirements;

/// <summary>The catalogue's median line of demand and median cost, in dollars. They set the scale of things.</summary>
internal sealed record Typical(double Line, double Cost);

/// <summary>An optimised item's options as they stood at the end of each month.</summary>
internal sealed class ItemPlan(SampledItem sampled, Levels basis, StockingTerms terms, SmoothingPolicy smoothing)
{
    private Stocking[] options = [];
    private YearMonth start;

    public SampledItem Sampled { get; } = sampled;

    /// <summary>Its lead time and policy, with no forecast.</summary>
    public Levels Basis { get; } = basis;

    public StockingTerms Terms { get; } = terms;

    public SmoothingPolicy Smoothing { get; } = smoothing;

    /// <summary>The same object as the month before, unless the options have changed.</summary>
    public Stocking this[YearMonth month] => options[month - start];

    /// <summary>Works out the options, unless that has been done.</summary>
    public void WorkOut(StockingHistory catalogue)
    {
        if (options.Length > 0)
        {
            return;
        }

        start = catalogue.Start;
        options = new Stocking[catalogue.Last - start + 1];
        var record = new DemandRecord();
        var logCost = Lessons.LogCost(Sampled.Cost);
        Stocking? current = null;
        for (var month = catalogue.First; month <= catalogue.Last; month += 1)
        {
            record.Add(Sampled.Demand, month);
            if (month >= start)
            {
                var pattern = catalogue.LessonsOf(month).PatternOf(record, logCost);
                current = Stocking.Following(current, record, pattern, Terms);
                options[month - start] = current;
            }
        }
    }
}

/// <summary>
/// The optimised method over a catalogue's past: what it would have known at the end of each month, and how it would
/// have done. A night takes the last month's fit, and a simulation takes each month's in turn.
/// </summary>
internal sealed class StockingHistory
{
    private const int MonthsForScale = 3;

    private readonly List<Lessons> lessons;
    private readonly IEnumerable<ItemPlan> plans;
    private readonly bool countsDollars;

    /// <param name="policy">The tables and settings.</param>
    /// <param name="items">The catalogue. All of it is learnt from, and its optimised items are replayed.</param>
    /// <param name="firstFit">The first month at whose end a fit will be asked for.</param>
    /// <param name="last">The last such month.</param>
    public StockingHistory(CentreView policy, IReadOnlyList<SampledItem> items, YearMonth firstFit, YearMonth last)
    {
        countsDollars = OptimisedLevels.CountsDollars(policy.Settings);
        Last = last;
        First = items.Where(each => each.History.Count > 0)
            .Aggregate(firstFit, (first, each) => YearMonth.Min(first, each.Demand.First));
        Windows = ReplayWindow.For(First, firstFit, last);
        Typical = TypicalOf(items);
        lessons = Learning.ByMonth(items, First, last);
        var byDefault = OptimisedLevels.IsDefault(policy.Settings);
        plans = items.Where(each => OptimisedLevels.Applies(each.Item, byDefault)).Select(PlanOf);

        ItemPlan PlanOf(SampledItem each)
        {
            var position = new ItemPosition(each.Item, null, new RequirementsSchedule(0, [], last + 1));
            var basis = LevelRules.WithoutMargin(position, LevelPolicy.FromTables(policy, each.Item));
            var terms = StockingTerms.Of(basis, Typical, countsDollars);
            return new ItemPlan(each, basis, terms, ForecastPolicies.For(policy, each.Item).Smoothing);
        }
    }

    /// <summary>Where the catalogue's history begins.</summary>
    public YearMonth First { get; }

    public List<ReplayWindow> Windows { get; }

    /// <summary>The month at whose end the first replay opens.</summary>
    public YearMonth Start => Windows[0].Opens;

    public YearMonth Last { get; }

    public Typical Typical { get; }

    public List<ItemPlan> Plans => field ??= [.. plans];

    // The replay is most of the work, and rates that are given need none.
    private Calibration Calibration => field ??= new Calibration(this);

    /// <summary>For one fit, at the end of the last month that is known.</summary>
    public static StockingHistory UpToNow(CentreView centre, List<SampledItem> items)
    {
        var known = items.FindAll(each => each.Demand.First <= each.Demand.Last);
        var last = known.Count > 0 ? known.Max(each => each.Demand.Last) : centre.OpenMonth - 1;
        return new StockingHistory(centre, items, last, last);
    }

    public Lessons LessonsOf(YearMonth month) => lessons[month - First];

    /// <summary>The fit for a target from 0 to 1 and a budget of buys, which owes nothing to any later month.</summary>
    public StockingFit FitAt(YearMonth month, double target, double budget) =>
        new(LessonsOf(month), Typical, countsDollars, Calibration.Solve(month, target, budget));

    /// <summary>The fit for rates that are given, and not found from a target.</summary>
    public StockingFit FitAt(YearMonth month, GivenRates rates) =>
        new(LessonsOf(month), Typical, countsDollars, new Calibrated(rates.Ordinary, Reached: 0, Evidence: 0))
        {
            Given = rates,
        };

    // Only the months before any replay are looked at.
    private Typical TypicalOf(IReadOnlyList<SampledItem> items)
    {
        var cost = MedianOf([.. items.Select(each => each.Cost)], otherwise: 1);
        var lines = new List<double>();
        for (var month = YearMonth.Max(First, Start - MonthsForScale + 1); month <= Start; month += 1)
        {
            lines.AddRange(items.Select(each =>
                each.Cost * each.Demand[month].Quantity / Math.Max(1, each.Demand[month].Lines)));
        }

        return new Typical(MedianOf(lines, otherwise: cost), cost);
    }

    private static double MedianOf(List<double> values, double otherwise)
    {
        values.RemoveAll(value => value == 0);
        values.Sort();
        return values.Count == 0 ? otherwise : values[values.Count / 2];
    }
}
