using SammsCycle.Batch;
using SammsCycle.Batch.Configuration;
using SammsCycle.Batch.Intake;
using SammsCycle.Batch.Jobs;
using SammsCycle.Batch.Output;
using SammsCycle.Cards.Decks;
using SammsCycle.Supply.Demand;
using SammsCycle.Supply.Policy;
using SammsCycle.Supply.Requirements;
using SammsCycle.Supply.Violations;

namespace SammsCycle.Supply.Simulation;

/// <summary>How a comparison is made.</summary>
internal sealed record SimulationOptions
{
    /// <summary>A larger catalogue is sampled. Zero takes every item.</summary>
    public int MostItems { get; init; } = OptimisedLevels.SampleSize;

    /// <summary>Whether each policy's curve is traced, or only what the verdict needs is run.</summary>
    public bool TracesCurves { get; init; } = true;

    /// <summary>Is told what is being done.</summary>
    public Action<string> Progress { get; init; } = _ => { };
}

/// <summary>Compares policies on a home's own history. It changes nothing in the home.</summary>
internal static class Simulator
{
    private const int UsualMonths = 36;
    private const int MonthsToLearn = 3;
    private const int FewestMonths = MonthsToLearn + 1;

    private static readonly double[] Efforts = [-4, -3, -2, -1, 0, 1, 2, 3, 4];

    /// <summary>
    /// Fills in the months that are not given: the last three years or half the history, with the first third not
    /// scored.
    /// </summary>
    public static SimulationPeriod PeriodOf(DatabaseReader db, YearMonth? from, YearMonth? scoredFrom, YearMonth? to)
    {
        var (first, loaded) = ScfDemandHistory.LoadedSpan(db)
            ?? throw new RefusedException(
                "the home has no demand history to replay; load some with `samms load demand`");
        var last = YearMonth.Max(loaded, ScfForecasts.LastClosedMonth(db) ?? loaded);
        if (last - first + 1 < FewestMonths)
        {
            throw new RefusedException(
                $"the history runs from {first} to {last}, and a replay needs at least {FewestMonths} months");
        }

        var end = to ?? last;
        var start =
            from ?? YearMonth.Max(first + MonthsToLearn, end - Math.Min(UsualMonths, (end - first + 1) / 2) + 1);
        var period = new SimulationPeriod(start, scoredFrom ?? start + ((end - start + 1) / 3), end);
        return start - first >= MonthsToLearn && start <= period.ScoredFrom && period.ScoredFrom <= end && end <= last
            ? period
            : throw new RefusedException(
                $"the history runs from {first} to {last}; --from, --score-from and --to must lie in that order within "
                + "it, after a quarter to learn from");
    }

    public static Comparison Compare(
        CentreView centre,
        SimulationPeriod period,
        Settings trialSettings,
        string? trialDeck,
        SimulationOptions? options = null)
    {
        options ??= new SimulationOptions();
        if (trialDeck is null)
        {
            return Compare(centre, centre.Under(trialSettings), period, options);
        }

        using var scratch = Database.Create(":memory:");
        using var output = StepOutput.Discarded();
        var context = new StepContext(scratch, centre.Date, trialSettings, output);
        return Compare(centre, TrialPolicy(centre.Db, context, trialDeck), period, options);
    }

    private static Comparison Compare(
        CentreView centre, CentreView trialPolicy, SimulationPeriod period, SimulationOptions options)
    {
        options.Progress("reading the history");
        var sample = ItemSample.Take(
            centre, options.MostItems, (item, history) => new MonthlyDemand(item, history, period.To));
        var efforts = options.TracesCurves ? Efforts : [0];

        var (todays, todaysDoubt) = TraceToday();
        if (todays[0].Score.Lines.Asked == 0)
        {
            throw new RefusedException(
                $"no replayed item has demand from {period.ScoredFrom} to {period.To}; score other months");
        }

        var (trial, trials) = Trace("trial", trialPolicy);
        var inDollars = OptimisedLevels.CountsDollars(trialPolicy.Settings);
        options.Progress("matching the trial to today's availability");
        var matched = new Matching(trial, trials, todays.Single(run => run.IsAsSet), inDollars).Find();
        return new Comparison(period, [.. todays, .. trials.OrderBy(run => run.Effort)], matched)
        {
            CountsDollars = inDollars,
            Sampled = sample.Exists(each => each.Weight > 1) ? sample.Count : null,
            Doubts =
            [
                .. new[] { (Name: "today's policy", Doubt: todaysDoubt), (Name: "the trial", trial.Doubt) }
                    .Where(each => each.Doubt is not null)
                    .Select(each => $"For {each.Name}, {each.Doubt}."),
            ],
        };

        // Today's replay is large, and is let go before the trial's is made.
        (List<SimulationRun>, string?) TraceToday()
        {
            var (replay, runs) = Trace("today", centre);
            return (runs, replay.Doubt);
        }

        (PolicyReplay, List<SimulationRun>) Trace(string name, CentreView policy)
        {
            options.Progress($"{name}: learning from {sample.Count:N0} items");
            var replay = new PolicyReplay(name, policy, sample, period);
            options.Progress($"{name}: replaying {period.Months} months");
            return (replay, replay.Run(efforts));
        }
    }

    // The trial deck is posted to a copy of the policy tables, by the step that would post it for real.
    private static Centre TrialPolicy(DatabaseReader home, StepContext scratch, string deck)
    {
        var db = scratch.Database;
        OpenHome.Upgrade(db, SupplySystem.Batch, scratch.Settings);
        var trial = new Centre(scratch);
        foreach (var table in SupplySystem.PolicyTables)
        {
            PolicyFile.Records(home, table.Number)
                .ForEach(card => PolicyFile.Save(
                    trial.Db, table.KeyOf(card), card, PolicyFile.IsAsShipped(home, table.KeyOf(card))));
        }

        var queue = new CardQueue(db);
        var name = Path.GetFileName(deck);
        queue.Add(
            queue.OpenDeck(name, scratch.Date),
            Deck.Read(deck, SupplySystem.Layouts, new DeckOptions(trial.Ric.Code)));
        SupplySystem.PostingSteps.Single(step => step.Name == PolicySubsystem.Update).Run(scratch);
        var faults = ViolationFile.After(db, 0)
            .SelectMany(violation => violation.Lines)
            .Select(line => $"{name} line {line.Violation.Line}: violation {line.Fault.Code}, {line.Fault.Message}")
            .Concat(
                queue.Waiting(["___"])
                    .Select(card => $"{name} line {card.Line}: a trial deck takes policy cards only"))
            .ToList();
        if (faults.Count > 0)
        {
            throw new BadFileException(string.Join('\n', faults));
        }

        return new Centre(scratch);
    }
}
