using SammsCycle.Batch;
using SammsCycle.Batch.Configuration;
using SammsCycle.Supply.Demand;
using SammsCycle.Supply.Requirements;

namespace SammsCycle.Supply.Simulation;

/// <summary>Makes a home's outlook, and finds the policy to advise. It changes nothing in the home.</summary>
internal sealed class Adviser
{
    /// <summary>A larger catalogue is sampled.</summary>
    public const int MostItems = 8000;

    /// <summary>Stock that is saved by buying much more often is no saving.</summary>
    public const double MostShareOfBuys = 1.25;

    private const int IdleMonths = 24;
    private const double ShareOfSpendWorthAChange = 0.98;
    private const int WeeksInAYear = 52;

    private readonly CentreView centre;
    private readonly Opening opening;
    private readonly Futures thisYear;
    private readonly Futures nextYear;
    private readonly List<Allowance> allowances;

    private Adviser(CentreView centre, Opening opening)
    {
        this.centre = centre;
        this.opening = opening;
        allowances = Allowance.In(centre, opening.Horizon);
        var draws = Futures.DrawsFor(opening);
        var twoYears = opening.Horizon with { Months = 24, FirstMonthScored = 12 };
        thisYear = Futures.Draw(opening, draws);

        // Only its lines are reported, and they need fewer draws than money does.
        nextYear = Futures.Draw(opening with { Horizon = twoYears }, draws / 3);
    }

    /// <exception cref="RefusedException">The home has no demand to go by.</exception>
    public static Outlook OutlookOf(CentreView centre, Action<string>? progress = null)
    {
        progress ??= _ => { };
        progress("reading the history");
        var horizon = Horizon.Of(centre);
        var opening = Opening.Read(centre, horizon, MostItems);
        if (!opening.HasHistory)
        {
            throw new RefusedException(
                "no stocked item has a whole month of demand history to foretell from; import a sheet that has some, "
                + "or load it with `samms load demand`");
        }

        return new Adviser(centre.On(horizon.Start), opening).Advise(progress);
    }

    /// <summary>What a policy's optimised items go by; null if it has none.</summary>
    public static StockingFit? FitOf(CentreView policy, Opening opening) => GivenRates.In(policy.Settings) switch
    {
        _ when !OptimisedLevels.IsInUse(policy) => null,
        { } rates => opening.Past.FitAt(opening.LastKnown, rates) with
        {
            CountsDollars = OptimisedLevels.CountsDollars(policy.Settings),
        },
        null => OptimisedLevels.Fit(policy),
    };

    private static Settings Changed(Settings settings, params string[] changes) =>
        changes.Aggregate(settings, (each, change) => each.With(change, SupplySystem.Batch.Settings));

    // Buys are shown as whole numbers, and in a small home the limit must hold for those as well.
    private static double MostBuysBeside(double buys) =>
        Math.Min(MostShareOfBuys * buys, Math.Floor(MostShareOfBuys * Math.Round(buys)) + 0.49);

    private Outlook Advise(Action<string> progress)
    {
        progress("playing today's policy");
        var own = OwnPolicies();
        var toBeat = own.OrderByDescending(row => row.Outcome.Lines.Mean).ThenBy(row => row.Outcome.Spend.Mean).First();
        var critical = own.Max(row => row.Outcome.Critical.Mean);
        var bar = new Bar(toBeat.Outcome.Lines.Mean, critical, MostBuysBeside(toBeat.Outcome.Buys.Mean));

        // A centre that is running has little to buy on any one morning, so it is allowed a usual week's buys.
        var firstBuys = (long)Math.Ceiling(Math.Max(
            Math.Min(toBeat.Outcome.FirstBuys.Mean, own[^1].Outcome.FirstBuys.Mean),
            toBeat.Outcome.Buys.Mean / WeeksInAYear));

        progress("looking for a better one");
        var settings = OptimisedSettings();
        var typical = opening.Past.Typical.Line;
        var usualRates = GivenRates.Near(worth: 32 * typical, criticalWorth: 0, buyPrice: 4 * typical);
        var optimised = Prepared(settings, FitAt(usualRates));
        var found = new RateSearch(rates => optimised.ThisYear.Play(rates, firstBuys), bar, typical).Find();
        var advised = found is var (best, outcome)
            && outcome.Spend.Mean < ShareOfSpendWorthAChange * toBeat.Outcome.Spend.Mean
            ? RowOf(Outlook.Advised, best)
            : toBeat with { Policy = Outlook.Advised };
        var middle = found?.Rates ?? usualRates;
        var beside = Outlook.Neighbours.Select(each => RowOf(each.Name, middle.Times(each.Worth)));

        progress("checking it on the last year");
        var hindsight = Hindsight.Of(opening, centre.Under(advised.Settings), FitOf(advised.Settings));
        return new Outlook(opening.Horizon, [.. own, advised, .. beside, .. WithOtherFunds(own[0])], toBeat, hindsight)
        {
            Allowances = allowances,
            Adopted = Adoption.Describe(centre),
            MissingSheets = Opening.MissingSheets(centre.Db),
            MonthsOfHistory = opening.LastKnown - opening.Past.First + 1,
            Sampled = opening.IsSample ? opening.Items.Count : null,
        };

        OutlookRow RowOf(string name, GivenRates rates) =>
            optimised.Row(name, Changed(settings, rates.ToSettings()), rates, firstBuys);
    }

    // Today's policy, and last the planner's min and max if there are any.
    private List<OutlookRow> OwnPolicies()
    {
        var today = Played(Outlook.Today, centre.Settings);
        if (!opening.Items.Exists(each => each.Position.Item.Min is not null))
        {
            return [today];
        }

        var minMax = MinMax.IsDefault(centre.Settings)
            ? today with { Policy = MinMax.Name }
            : Played(MinMax.Name, Changed(centre.Settings, $"{OptimisedLevels.Method.Name}={MinMax.Name}"));
        return [today, minMax];

        OutlookRow Played(string name, Settings settings) => Prepared(settings, FitOf(settings)).Row(name, settings);
    }

    private TwoYears Prepared(Settings settings, StockingFit? fit) => new(
        new PolicyAhead(centre.Under(settings), thisYear, fit),
        new PolicyAhead(centre.Under(settings), nextYear, fit),
        allowances);

    private Settings OptimisedSettings()
    {
        var settings = Changed(
            centre.Settings,
            $"{OptimisedLevels.Method.Name}={OptimisedLevels.Optimised}",
            $"{OptimisedLevels.Measure.Name}={OptimisedLevels.Lines}",
            $"{OptimisedLevels.IdleMonths.Name}={IdleMonths}");
        return Advice.GainFromAutomaticForecasts(centre, opening.LastKnown) is null
            ? settings
            : Changed(settings, $"{ForecastPolicies.IsAutomatic.Name}=true");
    }

    private StockingFit FitAt(GivenRates rates) =>
        opening.Past.FitAt(opening.LastKnown, rates) with { CountsDollars = false };

    private StockingFit? FitOf(Settings settings) => FitOf(centre.Under(settings), opening);

    // Today's policy with a tenth less money, and with a tenth more.
    private IEnumerable<OutlookRow> WithOtherFunds(OutlookRow today)
    {
        var played = allowances.Count > 0 ? new PolicyAhead(centre, thisYear, FitOf(centre.Settings)) : null;
        return from change in played is null ? [] : Outlook.OtherFunds
               let changed = allowances.ConvertAll(each => each with { Dollars = change.Share * each.Dollars })
               select today with { Policy = change.Name, WithinFunds = played!.PlayWithin(changed) };
    }

    private sealed record TwoYears(PolicyAhead ThisYear, PolicyAhead NextYear, List<Allowance> Allowances)
    {
        public OutlookRow Row(string name, Settings settings, GivenRates? rates = null, long? firstBuys = null) =>
            new(name, settings, ThisYear.Play(rates, firstBuys), NextYear.Play(rates, firstBuys).Lines.Mean)
            {
                FirstBuysAllowed = firstBuys,
                WithinFunds = Allowances.Count > 0 ? ThisYear.PlayWithin(Allowances, rates, firstBuys) : null,
            };
    }
}
