namespace SammsCycle.Supply.Simulation;

/// <summary>Today's policy and a trial one over the same history.</summary>
/// <param name="Period">The months that were run.</param>
/// <param name="Runs">Each policy as it is set, and with its goal turned up and down, which traces its curve.</param>
/// <param name="Matched">The trial run with the least stock that fills as much as today's; null if none does.</param>
internal sealed record Comparison(SimulationPeriod Period, IReadOnlyList<SimulationRun> Runs, SimulationRun? Matched)
{
    private const int SettlingMonths = 12;

    /// <summary>Whether the trial's target counts dollars, so that the two are matched and charted by those.</summary>
    public bool CountsDollars { get; init; }

    /// <summary>How many items were replayed, if they are only a sample.</summary>
    public int? Sampled { get; init; }

    /// <summary>Why an optimised policy's target is not to be relied on.</summary>
    public IReadOnlyList<string> Doubts { get; init; } = [];

    public SimulationRun Today => Runs.First(run => run.IsAsSet);

    public SimulationRun Trial => Runs.Last(run => run.IsAsSet);

    /// <summary>Both policies as they are set, and the trial where it matches today's.</summary>
    public IEnumerable<SimulationRun> Headline =>
        Runs.Where(run => run.IsAsSet || ReferenceEquals(run, Matched)).OrderBy(run => !run.IsAsSet);

    public decimal? StockShare => Today.StockValue > 0 ? Matched?.StockValue / Today.StockValue : null;

    public LineChart Chart => new(
        new ChartAxis("average stock value", dollars => dollars >= 1e6 ? $"${dollars / 1e6:0.##}M" : $"${dollars:N0}")
        {
            StartsAtZero = true,
        },
        new ChartAxis($"{Counted} filled at once", percent => $"{percent:0.#}%"),
        [
            .. Runs.Where(run => run.TighterBudget is null).GroupBy(run => run.Policy).Select(runs => new ChartLine(
                runs.Key,
                [.. runs.Select(run => ((double)run.StockValue, (double)FillOf(run, CountsDollars)))],
                runs.ToList().FindIndex(run => run.IsAsSet))),
        ])
    {
        Title = "Service against stock; a large dot is the policy as set",
    };

    public string Verdict => (Matched, StockShare) switch
    {
        (null, _) => $"The trial does not fill as many {Counted} as today's policy. With its goal at the limit it "
            + $"fills {Runs.Where(run => run.Policy == Trial.Policy).Max(run => FillOf(run, CountsDollars)):0.0}%.",
        (_, null) => "Today's policy holds no stock of any value, so the two cannot be compared by value.",
        var (matched, share) =>
            $"To fill as many {Counted} as today's policy, the trial holds {share:0%} of its stock value. It then "
            + $"makes {matched.Score.Buys:N0} buys against {Today.Score.Buys:N0}, and fills "
            + $"{FillOf(matched, !CountsDollars):0.0}% of {(CountsDollars ? "lines" : "dollars")} against "
            + $"{FillOf(Today, !CountsDollars):0.0}%.",
    };

    /// <summary>What a reader must know before trusting the figures.</summary>
    public IEnumerable<string> Cautions()
    {
        if (Period.Months < SettlingMonths)
        {
            yield return $"Under {SettlingMonths} months were run, so the figures owe much to the opening stock.";
        }

        foreach (var doubt in Doubts)
        {
            yield return doubt;
        }

        if (Sampled is { } count)
        {
            var trial = Matched ?? Trial;
            var share = SimulationRun.Margin(of => 100 * of(trial).DollarMonths / Math.Max(1, of(Today).DollarMonths));
            yield return $"A sample of {count:N0} items was replayed, and scaled up. At 95%, the margin of lines "
                + $"filled is {LinesMargin(trial):0.0} points, and that of the trial's share of stock {share:0.0}.";
        }
    }

    public static decimal FillOf(SimulationRun run, bool inDollars) =>
        (inDollars ? run.Score.Dollars : run.Score.Lines).Percent;

    /// <summary>The figures of a run that fit on one line of a terminal.</summary>
    public static Columns<SimulationRun> Columns() => new Columns<SimulationRun>()
        .Text("policy", run => run.Policy)
        .Text("goal", run => run.Goal)
        .Text("as_set", run => run.IsAsSet ? "Y" : "N")
        .Number("lines_filled_percent", run => run.Availability, 2).Captioned("LINES %")
        .Number("units_filled_percent", run => run.Score.Units.Percent, 2).Captioned("UNITS %")
        .Number("average_wait_days", run => run.WaitDays, 1).Captioned("WAIT DAYS")
        .Number("average_stock_value", run => run.StockValue, 0).Captioned("STOCK VALUE")
        .Number("buys", run => (decimal)run.Score.Buys, 0)
        .Number("buy_value", run => (decimal)run.Score.BuyDollars, 0)
        .Number("dollars_filled_percent", run => run.Score.Dollars.Percent, 2).Captioned("DOLLARS %")
        .Number("dearest_tenth_filled_percent", run => run.Score.Dearest.Percent, 2).Captioned("DEAREST 10TH %");

    /// <summary>The same with a sample's margin, and then each scored year apart.</summary>
    public Columns<SimulationRun> AllColumns()
    {
        var columns = Columns()
            .Number("lines_margin_points", run => Sampled is null ? 0 : (decimal)LinesMargin(run), 2);
        foreach (var year in Enumerable.Range(0, Period.Years))
        {
            var name = $"year_{year + 1}";
            columns
                .Number($"{name}_lines_filled_percent", run => run.Year(year).Lines.Percent, 2)
                .Number($"{name}_dollars_filled_percent", run => run.Year(year).Dollars.Percent, 2)
                .Number($"{name}_average_stock_value", run => run.StockValueIn(year), 0)
                .Number($"{name}_buys", run => (decimal)run.Year(year).Buys, 0);
        }

        return columns;
    }

    private string Counted => CountsDollars ? "dollars" : "lines";

    private static double LinesMargin(SimulationRun run) => SimulationRun.Margin(of => (double)of(run).Lines.Percent);
}
