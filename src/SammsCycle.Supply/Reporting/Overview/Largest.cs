namespace SammsCycle.Supply.Reporting;

/// <summary>Keeps the largest of any number of items, and their total.</summary>
internal sealed class Largest
{
    public const int Most = 200;

    private readonly PriorityQueue<ListedItem, (double Size, long Lower)> kept = new();

    public double Total { get; private set; }

    /// <summary>Largest first, whatever their signs.</summary>
    public List<ListedItem> Items =>
        [.. kept.UnorderedItems.OrderByDescending(each => each.Priority).Select(each => each.Element)];

    public void Add(Nsn nsn, double value)
    {
        Total += value;
        var priority = (Math.Abs(value), -nsn.Number);
        if (value != 0 && kept.Count < Most)
        {
            kept.Enqueue(new ListedItem(nsn, value), priority);
        }
        else if (value != 0 && kept.TryPeek(out _, out var least) && priority.CompareTo(least) > 0)
        {
            kept.DequeueEnqueue(new ListedItem(nsn, value), priority);
        }
    }
}
