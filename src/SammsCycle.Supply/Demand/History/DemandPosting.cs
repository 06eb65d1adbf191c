namespace SammsCycle.Supply.Demand;

/// <summary>Posts customers' demand to the history, and takes it back.</summary>
internal static class DemandPosting
{
    /// <summary>Adds to a month's demand. Negative figures take demand back, though never below zero.</summary>
    public static void Add(Database db, DemandSource source, YearMonth month, long quantity, long frequency)
    {
        var stream = DemandHistory.Find(db, source) ?? new DemandStream(month, null, []);
        var index = stream.Months.FindLastIndex(each => each.Month <= month);
        if (index < 0 || stream.Months[index].Month != month)
        {
            stream.Months.Insert(++index, new MonthOfDemand(month, 0, 0));
        }

        var old = stream.Months[index];
        stream.Months[index] =
            old with { Quantity = Math.Max(0, old.Quantity + quantity), Frequency = Math.Max(0, old.Frequency + frequency) };
        DemandHistory.Save(db, source, stream with { First = YearMonth.Min(stream.First, month) });
    }
}
