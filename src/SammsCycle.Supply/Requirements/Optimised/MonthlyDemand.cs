using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Demand;

namespace SammsCycle.Supply.Requirements;

/// <summary>A family's recurring demand from all its sources, month by month.</summary>
internal sealed class MonthlyDemand
{
    private readonly (long Quantity, long Lines)[] months;

    public MonthlyDemand(Item item, IReadOnlyList<DemandStream> history, YearMonth last)
    {
        Last = last;
        First = history.Aggregate(last + 1, (first, stream) => YearMonth.Min(first, stream.First));
        First = YearMonth.Max(First, item.StartMonth ?? First);
        months = new (long, long)[Math.Max(0, last - First + 1)];
        foreach (var stream in history)
        {
            foreach (var month in stream.Months)
            {
                if (month.Month >= First && month.Month <= last)
                {
                    months[month.Month - First].Quantity += month.Quantity;
                    months[month.Month - First].Lines += LinesIn(month);
                }
            }
        }
    }

    public YearMonth First { get; }

    public YearMonth Last { get; }

    /// <summary>Nothing, outside the months that are known.</summary>
    public (long Quantity, long Lines) this[YearMonth month] =>
        month >= First && month <= Last ? months[month - First] : default;

    public static long LinesIn(MonthOfDemand month) => Math.Min(Math.Max(1, month.Frequency), month.Quantity);

    /// <summary>The months that have closed or were loaded, with any unknown ones between them taken out.</summary>
    public static MonthlyDemand Known(
        Item item, IReadOnlyList<DemandStream> history, YearMonth closed, DateOnly? firstRun)
    {
        var last = history.Aggregate(closed, (end, stream) => YearMonth.Max(end, stream.LoadedThrough ?? default));
        return new MonthlyDemand(item, KnownHistory.Of(history, item.StartMonth, firstRun, last).Streams, last);
    }

    public DemandRecord Record()
    {
        var record = new DemandRecord();
        for (var month = First; month <= Last; month += 1)
        {
            record.Add(this, month);
        }

        return record;
    }
}

/// <summary>What an item's own months have shown so far. A size is the logarithm of a month's demand.</summary>
internal sealed class DemandRecord
{
    private const double RecentHalfLife = 4;

    // History that was posted here starts with its first demand, which must not look like a demand every month.
    private const int FewestMonths = 3;

    private static readonly double Fading = Math.Pow(0.5, 1 / RecentHalfLife);

    private double recentMonths;
    private double recentDemands;
    private double recentSizes;
    private double sizes;
    private double sizeSquares;
    private long lines;

    public int Months { get; private set; }

    /// <summary>The months that had demand.</summary>
    public int Demands { get; private set; }

    /// <summary>The months since its last demand, or all of them if it has had none.</summary>
    public int QuietMonths { get; private set; }

    public double Rate => (double)Demands / Math.Max(FewestMonths, Months);

    public double RecentRate => Months < FewestMonths ? Rate : recentDemands / recentMonths;

    public double Size => sizes / Demands;

    public double RecentSize => recentSizes / recentDemands;

    /// <summary>The sum of the squared differences of the sizes from their mean.</summary>
    public double Scatter => Math.Max(0, sizeSquares - (Demands * Size * Size));

    public double LinesInADemand => Demands == 0 ? 1 : (double)lines / Demands;

    public DemandRecord Copy() => (DemandRecord)MemberwiseClone();

    public void Add(MonthlyDemand history, YearMonth month)
    {
        if (month >= history.First)
        {
            Add(history[month].Quantity, history[month].Lines);
        }
    }

    public void Add(long quantity, long itsLines)
    {
        Months++;
        QuietMonths = quantity > 0 ? 0 : QuietMonths + 1;
        recentMonths = (recentMonths * Fading) + 1;
        recentDemands *= Fading;
        recentSizes *= Fading;
        if (quantity > 0)
        {
            var size = Math.Log(quantity);
            Demands++;
            lines += itsLines;
            sizes += size;
            sizeSquares += size * size;
            recentDemands++;
            recentSizes += size;
        }
    }
}
