using Dapper;
using SammsCycle.Supply.Stock;

namespace SammsCycle.Supply.Returns;

/// <summary>A customer's report of excess, and who has decided it.</summary>
internal sealed record CustomerReturn(Card Card, DateOnly Reported, DecidedBy Decided, string Reason)
{
    public DocumentNumber Document => DocumentNumber.On(Card);

    public Nsn Nsn => Card.Get(HouseFields.Nsn);

    public long Quantity => Card.Get(Quantities.Positive);

    public ConditionCode Condition => Card.Get(StockFields.Condition);
}

/// <summary>A part of the answer to a report.</summary>
[method: ExplicitConstructor]
internal sealed record ReturnLine(ReturnStatus Status, long Quantity, string Depot = "")
{
    public string Suffix { get; init; } = "";

    public Money Price { get; init; }

    public long Received { get; init; }

    public Money Credit { get; init; }

    public bool IsReturned => Status.IsReturned;
}
