using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Stock;

namespace SammsCycle.Supply.Requisitions;

/// <summary>
/// Shares a family's dues-in among its backorders, which must come in the order of the queue. Each is promised the day
/// of the delivery that completes it.
/// </summary>
internal sealed class ShipDates(DateOnly today, IEnumerable<DueIn> dues)
{
    // A late due-in is expected within this time. A guess is not sent again until it is out by more than this.
    private const int DaysOfDoubt = 30;

    private readonly List<DueIn> unpromised =
    [
        .. dues.Where(due => due.Type != DueInType.Return && due.Condition.IsIssuable)
            .OrderBy(due => due.DueDate)
            .Select(due => due with { }),
    ];

    /// <summary>The first day on which a date given so far may be wrong, though nothing has happened.</summary>
    public DateOnly NextReview { get; private set; } = today.AddDays(DaysOfDoubt);

    /// <summary>The line's estimated ship date. The date that it has stands if a new one would be no better.</summary>
    public DateOnly Promise(Requisition requisition, RequisitionLine line, IRequestedItem item, bool awaitsCount)
    {
        var (estimate, isGuess) = requisition.NotBefore switch
        {
            { } wanted => (wanted, false),
            _ when awaitsCount => (today.AddDays(CountRequests.DaysToCount), true),
            _ => Cover(requisition, line.Quantity, item),
        };
        var date = isGuess && line.DueDate is { } given && given >= today
            && Math.Abs(given.DayNumber - estimate.DayNumber) <= DaysOfDoubt
                ? given
                : estimate;
        NextReview = date < NextReview ? date.AddDays(1) : NextReview;
        return date;
    }

    private (DateOnly Date, bool IsGuess) Cover(Requisition requisition, long quantity, IRequestedItem item)
    {
        var latest = (Date: today, IsGuess: false);
        foreach (var due in unpromised.Where(MayFill).TakeWhile(_ => quantity > 0))
        {
            var part = Math.Min(quantity, due.Quantity);
            due.Quantity -= part;
            quantity -= part;
            Await(due.DueDate < today ? today.AddDays(DaysOfDoubt) : due.DueDate, isGuess: due.DueDate < today);
        }

        if (quantity > 0)
        {
            Await(today.AddDays(item.AltDays + item.PltDays), isGuess: true);
        }

        return latest;

        bool MayFill(DueIn due) =>
            due.Quantity > 0
            && due.Purpose == requisition.Purpose
            && (due.Nsn == item.Nsn || requisition.AllowsSubstitute);

        void Await(DateOnly date, bool isGuess) => latest = date >= latest.Date ? (date, isGuess) : latest;
    }
}
