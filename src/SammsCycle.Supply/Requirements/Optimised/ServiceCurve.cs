using System.Collections.Concurrent;
using System.Runtime.CompilerServices;

namespace SammsCycle.Supply.Requirements;

/// <summary>A reorder point in steps, the share of demand that it fills at once, its stock and its buys.</summary>
internal readonly record struct CurvePoint(int Point, float Availability, float Stock, float MonthlyBuys);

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

    // A catalogue has thousands of curves. Each is built in this list, and keeps its points in one array.
    [ThreadStatic]
    private static List<CurvePoint>? draft;

    // Each option's points follow those of the one before. The last start is the end of them all.
    private readonly int[] starts;

    // For each band of worth, the place of each option's best point.
    private readonly ushort[] best;

    private ServiceCurve(DemandShape shape)
    {
        var demand = new LeadTimeDemand(shape);
        var floor = shape.FloorPercent / 100.0;
        Step = demand.Step;
        MeanSize = demand.MeanSize;
        var largest = Math.Max(1, (int)(Math.Max(2, MostMonthsInAnOrder * shape.Chance) * MeanSize / Step));
        var visits = Visits(demand, largest);

        Quantities = QuantitiesUpTo(largest, mayHoldNone: floor == 0);
        starts = new int[Quantities.Length + 1];
        var points = draft ??= [];
        points.Clear();
        for (var option = 0; option < Quantities.Length; option++)
        {
            AddOption(points, demand, visits.AsSpan(0, Quantities[option]), shape.Chance, floor);
            starts[option + 1] = points.Count;
        }

        Points = [.. points];
        best = BestPoints();
    }

    public double Step { get; }

    public double MeanSize { get; }

    /// <summary>The order quantity of each option in steps, from the smallest to the largest.</summary>
    public int[] Quantities { get; }

    /// <summary>Of each option in turn, the reorder points that fill the most for their stock.</summary>
    public CurvePoint[] Points { get; }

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
    public ReadOnlySpan<ushort> BestAt(int band) => best.AsSpan(band * Quantities.Length, Quantities.Length);

    public CurvePoint[] PointsOf(int option) => Points[starts[option]..starts[option + 1]];

    private static int[] QuantitiesUpTo(int largest, bool mayHoldNone)
    {
        List<int> quantities = mayHoldNone ? [0] : [];
        for (var size = 1.0; (int)size <= largest; size = Math.Max(size + 1, size * BetweenQuantities))
        {
            quantities.Add((int)size);
        }

        return [.. quantities];
    }

    private ushort[] BestPoints()
    {
        var places = new ushort[WorthBands * Quantities.Length];
        for (var option = 0; option < Quantities.Length; option++)
        {
            var place = starts[option];
            var last = starts[option + 1] - 1;
            for (var band = 0; band < WorthBands; band++)
            {
                while (place < last && Pays(Points[place], Points[place + 1], WorthOfBand[band]))
                {
                    place++;
                }

                places[(band * Quantities.Length) + option] = (ushort)place;
            }
        }

        return places;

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

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void AddOption(
        List<CurvePoint> points, LeadTimeDemand demand, ReadOnlySpan<double> visits, double chance, double floor)
    {
        var quantity = visits.Length;
        if (quantity == 0)
        {
            // It holds none, and buys for each backorder.
            points.Add(new CurvePoint(Point: 0, Availability: 0, Stock: 0, MonthlyBuys: (float)chance));
            return;
        }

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
        var start = points.Count;
        for (var point = 0; point <= Steps; point++)
        {
            var availability = demand.Filled[Steps] - unfilled[point];
            var stock = demand.OnHand[Steps] + (point + quantity - meanDepth - Steps) + overdrawn[point];
            if (availability >= floor || point == Steps)
            {
                var buys = (chance / demands) + BuysOnRevision(point + pastThePoint, quantity);
                Extend(points, start, new CurvePoint(point, (float)availability, (float)stock, (float)buys));
            }
        }
    }

    // Keeps the points from a start concave, so that each step along them is dearer than the last.
    private static void Extend(List<CurvePoint> points, int start, CurvePoint next)
    {
        if (points.Count > start && next.Availability - points[^1].Availability < 1e-6)
        {
            return;
        }

        while (points.Count > start + 1
            && points is [.., var before, var last]
            && (last.Availability - before.Availability) * (next.Stock - last.Stock)
            <= (next.Availability - last.Availability) * (last.Stock - before.Stock))
        {
            points.RemoveAt(points.Count - 1);
        }

        points.Add(next);
    }
}
