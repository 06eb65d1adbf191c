using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Stock;

namespace SammsCycle.Supply.Purchasing;

/// <summary>One delivery of one item, as it was ordered.</summary>
internal sealed record OrderLine
{
    /// <summary>The order's number, which is the document of its dues-in.</summary>
    public string Number { get; init; } = "";

    public string Line { get; init; } = "";

    public Nsn Nsn { get; init; }

    public string Supplier { get; init; } = "";

    public string SupplierPartNumber { get; init; } = "";

    /// <summary>The number of the buy; empty if an outside contracting office made the award.</summary>
    public string Request { get; init; } = "";

    public DateOnly Ordered { get; init; }

    public DateOnly Promised { get; init; }

    public Ric Location { get; init; }

    public long Quantity { get; init; }

    public Money Cost { get; init; }

    public decimal Value => Quantity * Cost;
}

/// <summary>A line of an order, with what has become of it.</summary>
/// <param name="Line">As it was ordered, but at the price that now stands.</param>
/// <param name="Item">Its item.</param>
/// <param name="Dues">Its dues-in, open and closed. One that was cancelled whole has none.</param>
internal sealed record LineProgress(OrderLine Line, Item Item, List<DueIn> Dues)
{
    /// <summary>What amendments have added to it; negative for what they have cancelled.</summary>
    public long Amended { get; private init; }

    public long Cancelled => Math.Max(0, -Amended);

    /// <summary>The quantity that stands ordered, whether or not it has come.</summary>
    public long Standing => Math.Max(0, Line.Quantity + Amended);

    public long Open => Dues.Sum(due => due.Quantity);

    public long Received => Dues.Sum(due => due.Received);

    /// <summary>When the rest is now expected; null if nothing is.</summary>
    public DateOnly? Due => Dues.Where(due => due.Quantity > 0).Min(due => (DateOnly?)due.DueDate);

    public DateOnly? FirstReceived => Dues.Min(due => due.FirstReceived);

    public int PromisedDays => Line.Promised.DayNumber - Line.Ordered.DayNumber;

    public int? ActualDays => FirstReceived?.DayNumber - Line.Ordered.DayNumber;

    public static LineProgress Of(DatabaseReader db, OrderLine line) => new(
        line with { Cost = Commitments.UnitCostOf(db, line.Nsn, line.Number) ?? line.Cost },
        Nir.Get(db, line.Nsn),
        DueInFile.Under(db, line.Nsn, line.Number).FindAll(due => due.HasLine(line.Line)))
    {
        Amended = AmendedDues.Under(db, line.Nsn, line.Number)
            .Where(each => DueIn.IsSameLine(each.Line, line.Line))
            .Sum(each => each.Quantity),
    };

    public string StatusOn(DateOnly today) => this switch
    {
        _ when Due < today => "late",
        { Open: > 0 } => "open",
        { Received: > 0 } => "received",
        { Standing: 0 } => "cancelled",
        _ => "closed",
    };
}
