using SammsCycle.Supply.Requirements;

namespace SammsCycle.Supply.Simulation;

/// <summary>An item's recurring demand in one month.</summary>
internal readonly record struct DrawnMonth(long Quantity, long Lines);

/// <summary>Several ways in which demand may go. Every policy meets the same ones.</summary>
internal sealed class Futures
{
    private const int ItemYears = 40_000;
    private const int FewestDraws = 6;
    private const int MostDraws = 100;

    // For each item, each draw, and each calendar month.
    private readonly DrawnMonth[][][] months;

    private Futures(Opening opening, int draws, Func<OpeningItem, int, DrawnMonth[]> demandOf)
    {
        Opening = opening;
        Draws = draws;
        months = new DrawnMonth[opening.Items.Count][][];
        Parallel.For(0, months.Length, index =>
            months[index] = [.. Enumerable.Range(0, draws).Select(draw => demandOf(opening.Items[index], draw))]);
    }

    public Opening Opening { get; }

    public int Draws { get; }

    public DrawnMonth[][] Of(int item) => months[item];

    /// <summary>Chance evens out over many items, so a larger catalogue needs fewer draws.</summary>
    public static int DrawsFor(Opening opening) =>
        Math.Clamp(ItemYears / Math.Max(1, opening.Items.Count), FewestDraws, MostDraws);

    public static Futures Draw(Opening opening, int draws)
    {
        var odds = new DemandOdds(opening);
        return new Futures(opening, draws, (item, draw) => Draw(opening.Horizon, odds, item, draw, draws));
    }

    /// <summary>The one future that really followed.</summary>
    public static Futures Known(Opening opening, Func<OpeningItem, DrawnMonth[]> demandOf) =>
        new(opening, draws: 1, (item, _) => demandOf(item));

    // Each month is drawn from the item's record with the earlier drawn months in it. So a busy start makes for a busy
    // year, as it does with an item whose true rate is not known.
    private static DrawnMonth[] Draw(Horizon horizon, DemandOdds odds, OpeningItem item, int draw, int draws)
    {
        var position = item.Position;
        var record = position.Record!.Copy();
        var logCost = Lessons.LogCost(item.Sampled.Cost);
        var busyness = odds.Busyness(draw, draws);
        var months = new DrawnMonth[horizon.CalendarMonths];
        for (var index = 0; index < months.Length; index++)
        {
            var pattern = odds.PatternOf(record, logCost, hasStock: position.OnHand > 0);
            if (StockingFit.HasManagersQfd(position))
            {
                pattern = pattern.At((double)position.Schedule.Qfd / 3);
            }

            // The draws of a month are spread evenly, so that a few of them give a steady mean.
            var luck = (Luck.Of(position.Item.Nsn, index) + ((double)draw / draws)) % 1;
            if (Math.Min(1, busyness * pattern.Chance) is var chance && luck < chance)
            {
                var size = odds.SizeAt(share: luck / chance, pattern);
                var quantity = (long)Math.Clamp(Math.Round(size), 1, BuyRules.MostQuantity);
                months[index] = new DrawnMonth(quantity, Lines: Math.Min(quantity, (long)Math.Round(pattern.Lines)));
            }

            record.Add(months[index].Quantity, months[index].Lines);
        }

        return months;
    }
}
