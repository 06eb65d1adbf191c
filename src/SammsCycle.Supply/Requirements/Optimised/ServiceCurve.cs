using System.Collections.Concurrent;

namespace SammsCycle.Supply.Requirements;

/// <summary>A reorder point in steps, the share of demand that it fills at once, its stock and its buys.</summary>
internal readonly record struct CurvePoint(int Point, float Availability, float Stock, float MonthlyBuys);

/// <summary>An order quantity in steps, and those of its reorder points that fill the most for their stock.</summary>
internal sealed record OrderOption(int Quantity, CurvePoint[] Points);

/// <summary>What each pair of a reorder point and an order quantity would do for items of one shape.</summary>
internal sealed class ServiceCurve
{
    private const int Steps = LeadTimeDemand.Steps;
    private const int MostMonthsInAnOrder = 48;
    private const double BetweenQuantities = 1.6;
    private const double MonthsToRestocking = 48;
    private const double MonthsForAPointToDouble = 24;
    private const int MostKept = 30_000;

    // The worth of filling all demand, in steps of stock, is taken in bands. Outside these it changes no choice.
    private const int BandsToADoubling = 4;
    private const int LowestDoubling = -4;
    private const int WorthBands = 28 * BandsToADoubling;

    private static readonly double[] WorthOfBand =
    [
        .. Enumerable.Range(0, WorthBands)
            .Select(band => Math.Pow(2, LowestDoubling + ((double)band / BandsToADoubling))),
    ];

    private static readonly ConcurrentDictionary<DemandShape, ServiceCurve> Known = [];
    private static int made;

    // For each band of worth, the best point of each option.
    private readonly byte[] best;

    private ServiceCurve(DemandShape shape)
    {
        var demand = new LeadTimeDemand(shape);
        var floor = shape.FloorPercent / 100.0;
        Step = demand.Step;
        MeanSize = demand.MeanSize;
        var largest = Math.Max(1, (int)(Math.Max(2, MostMonthsInAnOrder * shape.Chance) * MeanSize / Step));
        var visits = Visits(demand, largest);

        // To hold none, and buy for each backorder, is an option too.
        List<OrderOption> options = floor > 0 ? [] : [new(0, [new(0, 0, 0, (float)shape.Chance)])];
        for (var size = 1.0; (int)size <= largest; size = Math.Max(size + 1, size * BetweenQuantities))
        {
            options.Add(OptionOf(demand, visits.AsSpan(0, (int)size), shape.Chance, floor));
        }

        Options = [.. options];
        best = BestPoints(Options);
    }

    public double Step { get; }

    public double MeanSize { get; }

    /// <summary>From the smallest quantity to the largest.</summary>
    public OrderOption[] Options { get; }

    public static ServiceCurve Of(DemandShape shape) => Known.GetOrAdd(shape, Make);

    /// <summary>
    /// The buys in a month that come of a change in the levels, and not of demand. An item has to be stocked afresh
    /// now and then, and a point that creeps up soon overtakes a small quantity.
    /// </summary>
    public static double BuysOnRevision(double point, double quantity) =>
        (1 / MonthsToRestocking) + Math.Min(1, point / MonthsForAPointToDouble / quantity);

    /// <summary>The band that a worth falls in, given its logarithm to base two, and the worth of that band.</summary>
    public static (int Band, double Worth) BandOf(double logWorth)
    {
        var band = (int)Math.Clamp(((logWorth - LowestDoubling) * BandsToADoubling) + 0.5, 0, WorthBands - 1);
        return (band, WorthOfBand[band]);
    }

    /// <summary>For each option, the place of the furthest point whose last step of stock pays at a worth.</summary>
    public ReadOnlySpan<byte> BestAt(int band) => best.AsSpan(band * Options.Length, Options.Length);

    private static byte[] BestPoints(OrderOption[] options)
    {
        var best = new byte[WorthBands * options.Length];
        for (var option = 0; option < options.Length; option++)
        {
            var points = options[option].Points;
            var place = 0;
            for (var band = 0; band < WorthBands; band++)
            {
                while (place + 1 < points.Length && Pays(points[place], points[place + 1], WorthOfBand[band]))
                {
                    place++;
                }

                best[(band * options.Length) + option] = (byte)place;
            }
        }

        return best;

        static bool Pays(in CurvePoint from, in CurvePoint to, double worth) =>
            worth * (to.Availability - from.Availability) > to.Stock - from.Stock;
    }

    private static ServiceCurve Make(DemandShape shape)
    {
        if (Interlocked.Increment(ref made) % MostKept == 0)
        {
            Known.Clear();
        }

        return new ServiceCurve(shape);
    }

    // Every buy restores the position to its top. Demand then takes it down in lumps, so between two buys each lower
    // position is visited only so often.
    private static double[] Visits(LeadTimeDemand demand, int depths)
    {
        var visits = new double[depths];
        for (var depth = 0; depth < depths; depth++)
        {
            var arrivals = depth == 0 ? 1.0 : 0;
            for (var size = 1; size <= depth && depth <= Steps; size++)
            {
                arrivals += demand.Sizes[size] * visits[depth - size];
            }

            var leaving = Math.Max(1e-6, 1 - demand.Sizes[0]);
            visits[depth] = depth <= Steps ? arrivals / leaving : demand.Step / demand.MeanSize;
        }

        return visits;
    }

    private static OrderOption OptionOf(LeadTimeDemand demand, ReadOnlySpan<double> visits, double chance, double floor)
    {
        var quantity = visits.Length;
        var demands = 0.0;
        var meanDepth = 0.0;
        for (var depth = 0; depth < quantity; depth++)
        {
            demands += visits[depth];
            meanDepth += visits[depth] * depth;
        }

        meanDepth /= demands;

        // Beyond the grid a further step fills no more and stays on the shelf, so only those within it are summed.
        Span<double> unfilled = stackalloc double[Steps + 1];
        Span<double> overdrawn = stackalloc double[Steps + 1];
        for (var above = 1; above <= Math.Min(Steps, quantity); above++)
        {
            var often = visits[quantity - above] / demands;
            Series.AddTo(unfilled, often, demand.Unfilled.AsSpan(above));
            Series.AddTo(overdrawn, often, demand.Overdrawn.AsSpan(above));
        }

        var pastThePoint = demand.Step == 1 ? 0 : 0.5;
        var points = new List<CurvePoint>(Steps + 1);
        for (var point = 0; point <= Steps; point++)
        {
            var availability = demand.Filled[Steps] - unfilled[point];
            var stock = demand.OnHand[Steps] + (point + quantity - meanDepth - Steps) + overdrawn[point];
            if (availability >= floor || point == Steps)
            {
                var buys = (chance / demands) + BuysOnRevision(point + pastThePoint, quantity);
                Extend(points, new CurvePoint(point, (float)availability, (float)stock, (float)buys));
            }
        }

        return new OrderOption(quantity, [.. points]);
    }

    // Keeps the points concave, so that each step along them is dearer than the last.
    private static void Extend(List<CurvePoint> points, CurvePoint next)
    {
        if (points.Count > 0 && next.Availability - points[^1].Availability < 1e-6)
        {
            return;
        }

        while (points is [.., var before, var last]
            && (last.Availability - before.Availability) * (next.Stock - last.Stock)
            <= (next.Availability - last.Availability) * (last.Stock - before.Stock))
        {
            points.RemoveAt(points.Count - 1);
        }

        points.Add(next);
    }
}
