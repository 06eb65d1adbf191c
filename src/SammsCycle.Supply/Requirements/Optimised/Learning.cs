namespace SammsCycle.Supply.Requirements;

/// <summary>
/// Goes through the catalogue's months in order, and fits what each item did next to what it had done before. So the
/// lessons of a month owe nothing to any later one.
/// </summary>
internal sealed class Learning
{
    private const double HalfLifeMonths = 24;

    // Each starts from a plain guess, which stands in a catalogue that is too small to say otherwise.
    private readonly Regression chance = new([0, 0.5, 0.5], strength: 3);
    private readonly Regression unseen = new([0.05], strength: 3);
    private readonly Regression size = new([0, 0, 0], strength: 10);
    private readonly Regression like = new([0, 0], strength: 1);
    private readonly Regression likeVariance = new([1], strength: 2);
    private readonly Regression variance = new([0.25, 0], strength: 4);

    /// <summary>The lessons as they stood at the end of each month.</summary>
    public static List<Lessons> ByMonth(IReadOnlyList<SampledItem> items, YearMonth first, YearMonth last)
    {
        var learning = new Learning();

        // Every month passes over every item, so what it needs of them is kept close together.
        var observed = items
            .Select(each => new Observed(each.Demand, each.Item.StartMonth, Lessons.LogCost(each.Cost), each.Weight))
            .ToArray();
        var lessons = new List<Lessons> { learning.EndMonth() };
        for (var month = first; month <= last; month += 1)
        {
            var known = month == first ? null : lessons[^1];
            foreach (var each in observed)
            {
                if (!(month < each.Starts))
                {
                    learning.Observe(known, each.Record, each.LogCost, each.Demand[month].Quantity, each.Weight);
                    each.Record.Add(each.Demand, month);
                }
            }

            lessons.Add(learning.EndMonth());
        }

        return lessons[1..];
    }

    private void Observe(Lessons? known, DemandRecord record, double logCost, long quantity, double weight)
    {
        var happened = quantity > 0 ? 1 : 0;
        if (record.Demands > 0)
        {
            chance.Add([1, record.Rate, record.RecentRate], happened, weight);
        }
        else if (known is not null)
        {
            unseen.Add([1], happened, weight);
        }

        if (quantity == 0)
        {
            return;
        }

        var actual = Math.Log(quantity);
        if (record.Demands > 0)
        {
            var error = actual - known!.NextSize(record, logCost);
            size.Add([1, record.RecentSize - record.Size, known.Pull(record, logCost)], actual - record.Size, weight);
            variance.Add([1, record.Size], error * error / Lessons.Widening(record), weight);
            return;
        }

        like.Add([1, logCost], actual, weight);
        if (known is not null)
        {
            likeVariance.Add([1], Math.Pow(actual - known.LikeSize(logCost), 2), weight);
        }
    }

    private Lessons EndMonth()
    {
        var chances = chance.Solve();
        var sizes = size.Solve();
        var likes = like.Solve();
        var variances = variance.Solve();
        var lessons = new Lessons(
            ChanceBase: chances[0], ChanceOfRecord: chances[1], ChanceOfRecent: chances[2], unseen.Solve()[0],
            SizeDrift: sizes[0], SizeOfRecent: sizes[1], SizeOfLike: sizes[2],
            LikeBase: likes[0], LikeSlope: likes[1], likeVariance.Solve()[0],
            VarianceBase: variances[0], VarianceSlope: variances[1]);
        foreach (var each in new[] { chance, unseen, size, like, likeVariance, variance })
        {
            each.Fade(Math.Pow(0.5, 1 / HalfLifeMonths));
        }

        return lessons;
    }

    private sealed record Observed(MonthlyDemand Demand, YearMonth? Starts, double LogCost, double Weight)
    {
        public DemandRecord Record { get; } = new();
    }
}
