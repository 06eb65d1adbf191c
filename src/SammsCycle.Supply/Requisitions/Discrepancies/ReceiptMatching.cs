using SammsCycle.Supply.Stock;

namespace SammsCycle.Supply.Requisitions;

/// <summary>
/// Tells the receipt that a depot reports from the other deliveries under the same document. The appendix has a clerk
/// match them by eye, so these rules are ours.
/// </summary>
internal static class ReceiptMatching
{
    /// <summary>How long after the month of activity a receipt of that month may still be posted.</summary>
    private const int DaysToPost = 10;

    /// <summary>What was posted in the month of activity, or just after. With no month, all of it.</summary>
    public static List<Movement> During(YearMonth? month, IEnumerable<HistoryEntry> history) =>
        Since(month, history.Where(entry => !IsLater(entry, month) || entry.Movement.IsReversal));

    /// <summary>Whether a posting falls in the month of activity, or just after.</summary>
    public static bool IsDuring(YearMonth? month, HistoryEntry entry) =>
        entry.Date >= (month?.FirstDay ?? default) && !IsLater(entry, month);

    /// <summary>What has been posted since the month of activity began.</summary>
    public static List<Movement> Since(YearMonth? month, IEnumerable<HistoryEntry> history) =>
        [.. history.Where(entry => entry.Date >= (month?.FirstDay ?? default)).Select(entry => entry.Movement)];

    /// <summary>
    /// How often a quantity stands posted. A receipt that settled several dues-in, or came in several conditions, is a
    /// run of postings that add up to it.
    /// </summary>
    public static int TimesPosted(long quantity, List<Movement> postings)
    {
        var standing = Standing(postings);
        var times = 0;
        for (var first = 0; first < standing.Count; first++)
        {
            var sum = 0L;
            var last = standing.FindIndex(first, part => (sum += part) >= quantity);
            if (sum == quantity)
            {
                times++;
                first = last;
            }
        }

        return times;
    }

    /// <summary>
    /// What a receipt that is not posted as reported still lacks. Less than it may be a part of it, keyed short; more
    /// can only be another delivery.
    /// </summary>
    public static long Missing(long quantity, List<Movement> postings) =>
        Standing(postings).Sum() is var posted && posted < quantity ? quantity - posted : quantity;

    private static bool IsLater(HistoryEntry entry, YearMonth? month) =>
        month is { } known && entry.Date > known.LastDay.AddDays(DaysToPost);

    // A reversal undoes the latest posting of its own size or, failing that, the latest postings.
    private static List<long> Standing(List<Movement> postings)
    {
        var standing = new List<long>();
        foreach (var quantity in postings.Select(posting => posting.Quantity))
        {
            if (quantity > 0)
            {
                standing.Add(quantity);
            }
            else if (standing.LastIndexOf(-quantity) is >= 0 and var same)
            {
                standing.RemoveAt(same);
            }
            else
            {
                TakeOffTheEnd(standing, -quantity);
            }
        }

        return standing;
    }

    private static void TakeOffTheEnd(List<long> standing, long quantity)
    {
        while (standing.Count > 0 && standing[^1] <= quantity)
        {
            quantity -= standing[^1];
            standing.RemoveAt(standing.Count - 1);
        }

        if (standing.Count > 0)
        {
            standing[^1] -= quantity;
        }
    }
}
