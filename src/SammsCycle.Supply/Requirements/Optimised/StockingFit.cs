using SammsCycle.Supply.Catalog;

namespace SammsCycle.Supply.Requirements;

/// <summary>An item's optimised levels, and what they were chosen from.</summary>
internal sealed record OptimisedChoice(DemandRecord Record, DemandPattern Pattern, ServicePoint Point)
{
    public required Stocking Options { get; init; }

    public bool IsAtManagersQfd { get; init; }
}

/// <summary>All of the catalogue that one item's optimised levels depend on.</summary>
internal sealed record StockingFit(Lessons Lessons, Typical Typical, bool CountsDollars, Calibrated Calibration)
{
    private const double MissWorthTelling = 0.01;

    /// <summary>The rates, if the settings give them in place of a target.</summary>
    public GivenRates? Given { get; init; }

    /// <summary>Whether its rate of demand is a figure that somebody has given, and not its history's.</summary>
    public static bool HasManagersQfd(ItemPosition position) =>
        position.Schedule.Qfd > 0
        && (position.Item.Qfd is not null || position.Item.QfdInhibit.Inhibits
            || position.Record is not { Demands: > 0 });

    public Multipliers MultipliersFor(Item item) => Given?.For(item) ?? Calibration.Multipliers;

    /// <summary>
    /// From levels that have their lead time and cycle. Null for an item that has only program requirements to go by,
    /// or whose manager holds its QFD at zero.
    /// </summary>
    public OptimisedChoice? Choose(Levels levels)
    {
        var position = levels.Position;
        var record = position.Record ?? new DemandRecord();
        if (record.Demands == 0 && position.Schedule.Program.Count > 0)
        {
            return null;
        }

        var pattern = Lessons.PatternOf(record, Lessons.LogCost((double)levels.Item.Cost.Dollars));
        var hasManagersQfd = HasManagersQfd(position);
        if (hasManagersQfd)
        {
            pattern = pattern.At((double)position.Schedule.Qfd / 3);
        }
        else if (levels.Item.QfdInhibit.Inhibits)
        {
            return null;
        }

        var terms = StockingTerms.Of(levels, Typical, CountsDollars);
        var options = new Stocking(pattern, terms, isIdle: !hasManagersQfd && terms.IsIdle(record));
        return new OptimisedChoice(record, pattern, options.Choose(MultipliersFor(levels.Item)))
        {
            Options = options,
            IsAtManagersQfd = hasManagersQfd,
        };
    }

    /// <summary>Why the target is not to be relied on; null if it is.</summary>
    public string? Doubt(double target) => Calibration switch
    {
        _ when Given is not null => null,
        { Evidence: < Requirements.Calibration.LinesOfTheModel } =>
            $"the history is too short to check the target: it rests on {Calibration.Evidence:N0} lines and a model",
        _ when Calibration.Reached < target - MissWorthTelling =>
            $"the target cannot be reached: the most that any levels filled in the past is {Calibration.Reached:0.0%}",
        _ when Calibration.Reached > Requirements.Calibration.HighestAim(target) + MissWorthTelling =>
            $"the target is exceeded: floors and the budget of buys alone filled {Calibration.Reached:0.0%}",
        _ => null,
    };
}
