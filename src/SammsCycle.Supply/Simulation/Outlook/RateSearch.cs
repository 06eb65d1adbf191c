using SammsCycle.Supply.Requirements;

namespace SammsCycle.Supply.Simulation;

/// <summary>What advice must reach: percentages of lines and of critical lines, within a number of buys.</summary>
internal sealed record Bar(double Lines, double Critical, double MostBuys)
{
    public bool IsMetBy(Outcome outcome) =>
        outcome.Lines.Mean >= Lines && outcome.Critical.Mean >= Critical && outcome.Buys.Mean <= MostBuys;
}

/// <summary>
/// Finds the lowest rates that meet a bar, which are those that spend least. Each rate chiefly moves one figure: the
/// worth of a line moves the lines filled, and the price of a buy the buys. So they are set in turn, a few times over.
/// </summary>
/// <param name="play">Gives the outcome of some rates.</param>
/// <param name="bar">What is to be reached.</param>
/// <param name="typicalLine">The value of a typical line of demand. Rates are reckoned in doublings of it.</param>
internal sealed class RateSearch(Func<GivenRates, Outcome> play, Bar bar, double typicalLine)
{
    private const int MostRounds = 4;
    private const double Lowest = -4;
    private const double Highest = 20;
    private const double Resolution = 1.0 / 32;
    private const double PointsCloseEnough = 0.05;

    // Real years make more buys than foretold as often as fewer, so the aim is somewhat under the limit.
    private const double ShareOfBuysAimedAt = 0.975;
    private const double ShareOfBuysCloseEnough = 0.01;

    private readonly Dictionary<GivenRates, Outcome> played = [];

    /// <summary>Null if no rates meet the bar.</summary>
    public (GivenRates Rates, Outcome Outcome)? Find()
    {
        var at = ForLines(new Place(Worth: 5, CriticalWorth: Lowest, Price: 2));
        for (var round = 0; round < MostRounds && (round == 0 || !IsSettled(at)); round++)
        {
            var price = Least(each => SpareBuys(at with { Price = each }), at.Price, ShareOfBuysCloseEnough);
            at = ForLines(at with { Price = price });
        }

        var cheapest = played.Where(each => bar.IsMetBy(each.Value)).OrderBy(each => each.Value.Spend.Mean);
        var rates = bar.IsMetBy(OutcomeOf(at)) ? RatesOf(at) : cheapest.FirstOrDefault().Key;
        return rates is null ? null : (rates, played[rates]);
    }

    /// <summary>
    /// The least place at which a rising slack is not negative, or the highest place if there is none. A slack within
    /// the tolerance ends the search.
    /// </summary>
    public static double Least(Func<double, double> slackAt, double start, double tolerance)
    {
        (double Place, double Slack)? under = null;
        (double Place, double Slack)? enough = null;
        var place = start;
        for (var step = 0.5; ; step *= 2)
        {
            var slack = slackAt(place);
            under = slack < 0 ? (place, slack) : under;
            enough = slack < 0 ? enough : (place, slack);
            if ((slack > 0 && slack <= tolerance) || (slack < 0 ? place >= Highest : place <= Lowest))
            {
                return place;
            }

            if (under is not { } low || enough is not { } high)
            {
                place = Math.Clamp(slack < 0 ? place + step : place - step, Lowest, Highest);
            }
            else if (high.Place - low.Place <= Resolution)
            {
                return high.Place;
            }
            else
            {
                // The crossing is read off a straight line, but kept from the ends so that the gap always narrows.
                var share = ((tolerance / 2) - low.Slack) / (high.Slack - low.Slack);
                place = double.Lerp(low.Place, high.Place, Math.Clamp(share, 0.15, 0.85));
            }
        }
    }

    private bool IsSettled(Place at) =>
        SpareBuys(at) is var spare && spare >= -ShareOfBuysCloseEnough
        && (spare <= 2 * ShareOfBuysCloseEnough || at.Price == Lowest);

    // Critical lines get a worth of their own only where the common one leaves too few of them filled.
    private Place ForLines(Place at)
    {
        at = ForAllLines(at);
        if (OutcomeOf(at).Critical.Mean >= bar.Critical && at.CriticalWorth <= at.Worth)
        {
            return at;
        }

        var critical = Least(SpareCriticalLines, Math.Max(at.Worth, at.CriticalWorth), PointsCloseEnough);
        return ForAllLines(at with { CriticalWorth = critical });

        double SpareCriticalLines(double worth) =>
            OutcomeOf(at with { Worth = worth, CriticalWorth = worth }).Critical.Mean - bar.Critical;
    }

    private Place ForAllLines(Place at) => at with
    {
        Worth = Least(each => OutcomeOf(at with { Worth = each }).Lines.Mean - bar.Lines, at.Worth, PointsCloseEnough),
    };

    private double SpareBuys(Place at) => ShareOfBuysAimedAt - (OutcomeOf(at).Buys.Mean / Math.Max(1e-9, bar.MostBuys));

    private Outcome OutcomeOf(Place at) =>
        RatesOf(at) is var rates && played.TryGetValue(rates, out var known) ? known : played[rates] = play(rates);

    private GivenRates RatesOf(Place at) => GivenRates.Near(
        InDollars(at.Worth), at.CriticalWorth > at.Worth ? InDollars(at.CriticalWorth) : 0, InDollars(at.Price));

    private double InDollars(double doublings) => typicalLine * Math.Pow(2, doublings);

    private readonly record struct Place(double Worth, double CriticalWorth, double Price);
}
