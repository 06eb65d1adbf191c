using Dapper;
using SammsCycle.Supply.Stock;

namespace SammsCycle.Supply.Requisitions;

/// <summary>An order to a depot that no customer is behind: a disposal (A5J) or a redistribution (A2_).</summary>
[method: ExplicitConstructor]
internal sealed record OwnOrder(Card Card, DateOnly Ordered, long Unshipped)
{
    private static readonly Field<Ric> Depot = Field.Ric("location", 4);

    public long Shipped { get; init; }

    /// <summary>The part of what is shipped that only the other depot's receipt has shown.</summary>
    public long Proved { get; init; }

    public DateOnly? ShippedOn { get; init; }

    /// <summary>When the depot is next asked about it; null once no answer is awaited.</summary>
    public DateOnly? Followup { get; init; }

    public int Followups { get; init; }

    public DocumentNumber Document => DocumentNumber.On(Card);

    public Nsn Nsn => Card.Get(HouseFields.Nsn);

    public Account Account => new(Nsn, Card.Get(Depot), Card.Get(StockFields.Purpose), Card.Get(StockFields.Condition));

    public bool IsDisposal => Card.Dic == "A5J";

    /// <summary>The order as it would be sent for what is still to be shipped.</summary>
    public Card Outstanding => Card.With(Quantities.Positive, Quantities.Fitting(Nsn, Unshipped));
}
