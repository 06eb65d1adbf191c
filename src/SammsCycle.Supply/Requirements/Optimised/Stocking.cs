using System.Runtime.CompilerServices;
using SammsCycle.Supply.Catalog;

namespace SammsCycle.Supply.Requirements;

/// <summary>The dollars of stock that one more line filled, and one buy saved, are each worth in a month.</summary>
internal readonly record struct Multipliers(double Worth, double BuyPrice)
{
    public double LogWorth { get; } = Math.Log2(Worth);
}

/// <summary>An optimised reorder point and order quantity, and what the model expects of them.</summary>
internal readonly record struct ServicePoint(
    long ReorderPoint, long Quantity, double Availability, double Stock, double MonthlyBuys);

/// <summary>What an item's choice depends on, apart from its demand.</summary>
/// <param name="Cost">Its cost, or the catalogue's typical one if it has none.</param>
/// <param name="LeadMonths">Its lead time.</param>
/// <param name="FloorPercent">The least availability that it may be given.</param>
/// <param name="Size">The quantities that can be ordered.</param>
/// <param name="ShelfLifeMonths">No order lasts longer than this, unless it is zero.</param>
/// <param name="FixedMonths">A manager or its group has fixed its cycle, so only the point is chosen.</param>
/// <param name="TypicalLine">If the target counts dollars, so many of them count as a line.</param>
internal sealed record StockingTerms(
    double Cost,
    double LeadMonths,
    int FloorPercent,
    OrderSize Size,
    int ShelfLifeMonths,
    int? FixedMonths,
    double? TypicalLine)
{
    public int LeadBand { get; } = DemandShape.LeadBandOf(LeadMonths);

    /// <summary>What each of its lines counts for, by its criticality.</summary>
    public double Weight { get; init; } = 1;

    /// <summary>After so many months without demand it is no longer bought for stock. Zero is never.</summary>
    public int IdleMonths { get; init; }

    public bool CountsDollars => TypicalLine is not null;

    public static bool HasFixedCycle(Item item) => item.HasFixedCycle || item.Pgc.Length > 0;

    /// <summary>From levels that have their lead time and cycle.</summary>
    public static StockingTerms Of(Levels levels, Typical typical, bool countsDollars) => new(
        levels.Item.Cost.IsZero ? typical.Cost : (double)levels.Item.Cost.Dollars,
        (double)levels.LeadTimeMonths,
        Math.Max(levels.Item.AvailabilityFloor, levels.Policy.WeaponSystemPercent),
        BuyRules.SizeOf(levels),
        levels.Item.ShelfLifeMonths,
        HasFixedCycle(levels.Item) ? levels.CycleMonths : null,
        countsDollars ? typical.Line : null)
    {
        Weight = levels.Item.Criticality.Weight,
        IdleMonths = levels.Item.IsCritical ? 0 : levels.Policy.IdleMonths,
    };

    /// <summary>An item that has never been asked for is idle once a year has shown that.</summary>
    public bool IsIdle(DemandRecord record) =>
        IdleMonths > 0 && FloorPercent == 0
        && record.QuietMonths >= (record.Demands == 0 ? Math.Min(12, IdleMonths) : IdleMonths);
}

/// <summary>One item's options. It takes the one with the least stock - worth x lines filled + price x buys.</summary>
internal sealed class Stocking
{
    private readonly ServiceCurve curve;
    private readonly double unitsInAStep;
    private readonly double stepCost;
    private readonly double logWeightInSteps;
    private readonly long? fixedQuantity;
    private readonly int first;
    private readonly int last;

    public Stocking(DemandPattern pattern, StockingTerms terms, bool isIdle = false)
    {
        IsIdle = isIdle;
        Key = KeyOf(pattern, terms);
        curve = ServiceCurve.Of(Key.Shape);
        unitsInAStep = curve.Step * Key.Scale;
        stepCost = unitsInAStep * terms.Cost;
        var monthly = Key.Shape.Chance * curve.MeanSize * Key.Scale;
        MonthlyWeight = terms.TypicalLine is { } line ? monthly * terms.Cost / line : Key.Shape.Chance * Key.Lines;
        logWeightInSteps = Math.Log2(terms.Weight * MonthlyWeight / stepCost);
        if (isIdle)
        {
            // Its only option is the first, which holds none.
            return;
        }

        fixedQuantity = terms.FixedMonths is { } months ? (long)Math.Round(months * monthly) : null;
        var least = fixedQuantity is { } cycle ? Math.Max(cycle, terms.Size.Covering(1)) : terms.Size.Covering(1);
        first = least <= 1 && fixedQuantity is null or 0 ? 0 : Nearest(least);
        last = (fixedQuantity, terms.ShelfLifeMonths) switch
        {
            (not null, _) => first,
            (_, > 0) => Math.Max(first, Array.FindLastIndex(curve.Quantities, Keeps)),
            _ => curve.Quantities.Length - 1,
        };

        bool Keeps(int steps) => steps * unitsInAStep <= terms.ShelfLifeMonths * monthly;
    }

    /// <summary>Two patterns with the same key have the same options.</summary>
    public (DemandShape Shape, double Scale, double Lines) Key { get; }

    /// <summary>It has been idle so long that it is bought only for backorders.</summary>
    public bool IsIdle { get; }

    /// <summary>Its demand in a month, in whatever the target counts.</summary>
    public double MonthlyWeight { get; }

    /// <summary>The options that a record gives. If nothing has changed, they are the last ones.</summary>
    public static Stocking Following(Stocking? last, DemandRecord record, DemandPattern pattern, StockingTerms terms)
    {
        var isIdle = terms.IsIdle(record);
        var isUnchanged = last?.IsIdle == isIdle && (isIdle || last.Key == KeyOf(pattern, terms));
        return isUnchanged ? last! : new Stocking(pattern, terms, isIdle);
    }

    public static (DemandShape Shape, double Scale, double Lines) KeyOf(DemandPattern pattern, StockingTerms terms)
    {
        var shape = DemandShape.Of(pattern, terms);
        return (shape, shape.ScaleFor(pattern), Math.Round(2 * pattern.Lines) / 2);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ServicePoint Choose(Multipliers multipliers)
    {
        var (band, worth) = ServiceCurve.BandOf(multipliers.LogWorth + logWeightInSteps);
        var places = curve.BestAt(band);
        var price = multipliers.BuyPrice / stepCost;
        var points = curve.Points;
        var best = first;
        var least = double.MaxValue;
        for (var option = first; option <= last; option++)
        {
            ref var point = ref points[places[option]];
            var cost = point.Stock - (worth * point.Availability) + (price * point.MonthlyBuys);
            if (cost < least)
            {
                (best, least) = (option, cost);
            }
        }

        return InUnits(curve.Quantities[best], points[places[best]]);
    }

    /// <summary>The choice at one worth and each of several prices, which have most of their work in common.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Choose(double logWorth, ReadOnlySpan<double> prices, Span<ServicePoint> choices)
    {
        var (band, worth) = ServiceCurve.BandOf(logWorth + logWeightInSteps);
        var quantities = curve.Quantities.AsSpan(first..(last + 1));
        var places = curve.BestAt(band)[first..];
        var points = curve.Points;
        Span<(double Stock, double Buys)> costs = stackalloc (double, double)[quantities.Length];
        for (var option = 0; option < costs.Length; option++)
        {
            ref var point = ref points[places[option]];
            costs[option] = (point.Stock - (worth * point.Availability), point.MonthlyBuys);
        }

        var previous = -1;
        for (var index = 0; index < prices.Length; index++)
        {
            var price = prices[index] / stepCost;
            var best = 0;
            var least = double.MaxValue;
            for (var option = 0; option < costs.Length; option++)
            {
                var cost = costs[option].Stock + (price * costs[option].Buys);
                if (cost < least)
                {
                    (best, least) = (option, cost);
                }
            }

            choices[index] = best == previous ? choices[index - 1] : InUnits(quantities[best], points[places[best]]);
            previous = best;
        }
    }

    /// <summary>The buys that any reorder point and order quantity would make in a month.</summary>
    public double MonthlyBuysOf(double point, double quantity)
    {
        var inALump = curve.MeanSize * Key.Scale;
        var onDemand = Key.Shape.Chance / Math.Max(1, 0.5 + (quantity / inALump));
        return onDemand + ServiceCurve.BuysOnRevision(point, quantity);
    }

    // Nearest by ratio: the first option that is closer to the quantity than the next one is.
    private int Nearest(long quantity)
    {
        var steps = quantity / unitsInAStep;
        var options = curve.Quantities;
        var index = 0;
        while (index + 1 < options.Length && (double)options[index] * options[index + 1] < steps * steps)
        {
            index++;
        }

        return index;
    }

    // The curve rounds demand to the nearest step, so it orders when half a step is left above the point.
    private ServicePoint InUnits(int quantity, in CurvePoint point)
    {
        var top = Units(point.Point + quantity);
        var reorderPoint = Math.Clamp(Units(point.Point + 0.5) - 1, 0, top);
        return new ServicePoint(
            reorderPoint,
            fixedQuantity is { } cycle ? Math.Max(cycle, Math.Min(1, top)) : top - reorderPoint,
            point.Availability,
            point.Stock * unitsInAStep,
            point.MonthlyBuys);
    }

    private long Units(double steps) =>
        (long)Math.Min(Math.Ceiling((steps * unitsInAStep) - 1e-6), BuyRules.MostQuantity);
}
