namespace SammsCycle.Supply.Requirements;

/// <summary>
/// One item's stock after another through one window, under every pair of multipliers at once and under the default
/// rules. It keeps only lines filled and buys, and so can pass over the months in which nothing happens.
/// </summary>
internal sealed class ShadowStock(ReplayWindow window)
{
    private const int Pairs = Calibration.Pairs;

    private readonly long[] positions = new long[Pairs];

    // For each review, when it was and what each pair can count on a lead time later, with all demand so far added
    // back. There are at most two in a month: after its demand, and at its end.
    private readonly double[] times = new double[(2 * window.Months) + 1];
    private readonly long[][] covered = [.. Enumerable.Range(0, (2 * window.Months) + 1).Select(_ => new long[Pairs])];

    private int reviews;
    private int delivered;
    private long demanded;
    private double defaultPosition;

    public ReplayWindow Window { get; } = window;

    public ShadowSums[] Months { get; } = ShadowSums.For(window.Months + 1);

    /// <summary>Meets a month's demand, under the levels that the month began with.</summary>
    public void Meet(ItemPlan plan, YearMonth month, ServicePoint[] levels, DefaultLevels usual)
    {
        var (quantity, lines) = plan.Sampled.Demand[month];
        var index = month - Window.Opens;
        var time = index - 1 + Luck.DayOfDemand(plan.Sampled.Item.Nsn, month);
        while (delivered < reviews && times[delivered] + plan.Terms.LeadMonths <= time)
        {
            delivered++;
        }

        // Until a lead time has passed, the opening stock says more than the policy does.
        if (delivered > 0)
        {
            Score(plan, index, quantity, lines);
        }

        demanded += quantity;
        defaultPosition -= quantity;
        Review(plan, index, time, quantity, levels);
        ReviewDefault(plan, index, usual);
    }

    /// <summary>Ends a month, with the levels as they then stand.</summary>
    public void Close(ItemPlan plan, YearMonth month, ServicePoint[] levels, DefaultLevels usual, bool hasNewLevels)
    {
        var index = month - Window.Opens;
        if (index == 0)
        {
            Open(levels, usual);
            return;
        }

        if (hasNewLevels)
        {
            Review(plan, index, time: index, quantity: 0, levels);
        }

        ReviewDefault(plan, index, usual);
    }

    private void Open(ServicePoint[] levels, DefaultLevels usual)
    {
        demanded = 0;
        reviews = 1;
        delivered = 0;
        defaultPosition = Math.Round(usual.Point + (usual.Cycle / 2));
        for (var pair = 0; pair < Pairs; pair++)
        {
            covered[0][pair] = positions[pair] = levels[pair].ReorderPoint + ((levels[pair].Quantity + 1) / 2);
        }
    }

    private void ReviewDefault(ItemPlan plan, int index, in DefaultLevels usual)
    {
        if (defaultPosition <= usual.Point
            && (long)Math.Round(usual.Point - defaultPosition + usual.Cycle) is > 0 and var need)
        {
            defaultPosition += plan.Terms.Size.Covering(need);
            Months[index].DefaultBuys += plan.Sampled.Weight;
        }
    }

    private void Score(ItemPlan plan, int index, long quantity, long lines)
    {
        var month = Months[index];
        var counted = plan.Terms.TypicalLine is { } typical ? quantity * plan.Sampled.Cost / typical : lines;
        var weight = plan.Sampled.Weight * counted;
        var received = covered[delivered - 1];
        var filled = month.Filled;
        month.Demand += weight;
        month.Lines += plan.Sampled.Weight * lines;
        for (var pair = 0; pair < Pairs; pair++)
        {
            var onHand = received[pair] - demanded;
            if (onHand >= quantity)
            {
                filled[pair] += weight;
            }
            else if (lines > 1 && onHand > 0)
            {
                filled[pair] += weight * Math.Floor((double)onHand * lines / quantity) / lines;
            }
        }
    }

    private void Review(ItemPlan plan, int index, double time, long quantity, ServicePoint[] levels)
    {
        times[reviews] = time;
        var after = covered[reviews++];
        var buys = Months[index].Buys;
        var size = plan.Terms.Size;
        for (var pair = 0; pair < Pairs; pair++)
        {
            var position = positions[pair] - quantity;
            var top = levels[pair].ReorderPoint + levels[pair].Quantity;
            if (position <= levels[pair].ReorderPoint && position < top)
            {
                position += size.Covering(top - position);
                top = position;
                buys[pair] += plan.Sampled.Weight;
            }

            // Stock that is left over from higher levels will not be there for ever, so the target may not rely on it.
            positions[pair] = position;
            after[pair] = demanded + Math.Min(position, top);
        }
    }
}
