namespace SammsCycle.Supply.Requirements;

/// <summary>The multipliers for a target, what they reached in the replay, and how many lines that rests on.</summary>
internal sealed record Calibrated(Multipliers Multipliers, double Reached, double Evidence);

/// <summary>
/// Finds the multipliers that would have met a target within the budget of buys. A grid of them is replayed over the
/// recent past, and the answer is read between its points.
/// </summary>
internal sealed class Calibration
{
    public const int Pairs = Worths * Prices;

    /// <summary>The model's own expectation counts as this many lines, which matters only in a short history.</summary>
    public const int LinesOfTheModel = 100;

    private const int Worths = 12;
    private const int Prices = 8;
    private const double BetweenPoints = 4;
    private const double MostAllowance = 0.1;

    private readonly double typicalLine;
    private readonly Dictionary<YearMonth, Past> pasts = [];

    public Calibration(StockingHistory history)
    {
        typicalLine = history.Typical.Line;
        double[] logWorths = [.. Enumerable.Range(0, Worths).Select(point => Math.Log2(WorthAt(point)))];
        double[] prices = [.. Enumerable.Range(0, Prices).Select(point => PriceAt(point))];
        var parts = ItemSample.InParts(history.Plans, plans =>
        {
            var replay = new ShadowReplay(history.Windows, logWorths, prices);
            foreach (var plan in plans)
            {
                plan.WorkOut(history);
                replay.Add(plan);
            }

            return replay;
        });
        foreach (var (index, window) in history.Windows.Index())
        {
            var expected = Total(parts.Select(part => part.Expected[index]));
            var months = ShadowSums.For(window.Months + 1);
            foreach (var (played, sums) in parts.SelectMany(part => part.Stocks[index].Months.Index()))
            {
                months[played].Add(sums);
            }

            for (var month = window.FirstFit; month <= window.LastFit; month += 1)
            {
                ShadowSums[] scored = [.. months[..(month - window.Opens + 1)].TakeLast(window.ScoredMonths)];
                var total = Total(scored);
                pasts[month] = new Past(scored, total, Evidence: total.Lines);
                total.Add(expected, expected.Lines > 0 ? LinesOfTheModel / expected.Lines : 0);
            }
        }
    }

    /// <summary>
    /// An unsteady past is a poor guide, so the aim is above the target by its standard error. That allowance is at
    /// most a tenth of what the target leaves unfilled.
    /// </summary>
    public static double HighestAim(double target) => target + (MostAllowance * (1 - target));

    /// <param name="month">The last month that may be looked at.</param>
    /// <param name="target">The availability, from 0 to 1.</param>
    /// <param name="budget">The buys that are allowed, for each that the default rules would make.</param>
    public Calibrated Solve(YearMonth month, double target, double budget)
    {
        var past = pasts[month];
        var unsteadiness = ShadowSums.StandardError(past.Months, Place(past.Total, target, budget).NearestPair);
        var aim = Math.Min(target + unsteadiness, HighestAim(target));
        var (worth, price, reached) = Place(past.Total, aim, budget);
        return new Calibrated(new Multipliers(WorthAt(worth), PriceAt(price)), reached, past.Evidence);
    }

    private static GridPlace Place(ShadowSums sums, double target, double budget)
    {
        var allowed = Math.Log(Math.Max(1e-9, budget * sums.DefaultBuys));
        var columns = Enumerable.Range(0, Prices).Select(price => MeetTarget(sums, price, target)).ToList();

        // A dearer buy means fewer of them. Where none is few enough, the dearest is the nearest.
        var price = Crossing([.. columns.Select(each => -each.LogBuys)], -allowed);
        return new GridPlace(
            Between([.. columns.Select(each => each.Worth)], price),
            price,
            Between([.. columns.Select(each => each.Reached)], price));
    }

    private static ShadowSums Total(IEnumerable<ShadowSums> parts)
    {
        var total = new ShadowSums();
        foreach (var part in parts)
        {
            total.Add(part);
        }

        return total;
    }

    private static (double Worth, double LogBuys, double Reached) MeetTarget(ShadowSums sums, int price, double target)
    {
        var pairs = Enumerable.Range(0, Worths).Select(worth => (worth * Prices) + price).ToList();
        double[] odds = [.. pairs.Select(pair => LogOdds(sums.Demand > 0 ? sums.Filled[pair] / sums.Demand : 1))];

        // Stock that filled nothing more in the past is not bought for a target that was out of reach.
        var worth = Crossing(odds, Math.Min(LogOdds(target), odds.Max()));
        return (
            worth,
            Between([.. pairs.Select(pair => Math.Log(Math.Max(1e-9, sums.Buys[pair])))], worth),
            1 / (1 + Math.Exp(-Between(odds, worth))));
    }

    /// <summary>Where rising values first reach a level, counted in points of the grid.</summary>
    private static double Crossing(double[] values, double level) =>
        Array.FindIndex(values, value => value >= level) switch
        {
            < 0 => values.Length - 1,
            0 => 0,
            var above => above - ((values[above] - level) / (values[above] - values[above - 1])),
        };

    private static double Between(double[] values, double place)
    {
        var below = Math.Min((int)place, values.Length - 2);
        return double.Lerp(values[below], values[below + 1], place - below);
    }

    private static double LogOdds(double share)
    {
        var bounded = Math.Clamp(share, 1e-5, 1 - 1e-5);
        return Math.Log(bounded / (1 - bounded));
    }

    private double WorthAt(double point) => typicalLine * Math.Pow(BetweenPoints, point - 1);

    private double PriceAt(double point) => typicalLine * Math.Pow(BetweenPoints, point - 2);

    /// <summary>The months that a fit scores, their sum with the model's share, and the lines in them.</summary>
    private sealed record Past(ShadowSums[] Months, ShadowSums Total, double Evidence);

    /// <summary>A place between the points of the grid, and the share that was filled there.</summary>
    private readonly record struct GridPlace(double Worth, double Price, double Reached)
    {
        public int NearestPair => ((int)Math.Round(Worth) * Prices) + (int)Math.Round(Price);
    }
}
