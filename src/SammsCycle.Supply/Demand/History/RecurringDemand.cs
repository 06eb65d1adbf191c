namespace SammsCycle.Supply.Demand;

/// <summary>One side of a merge: the demand that each family's forecast and levels go by.</summary>
internal sealed class RecurringDemand(OrderedRows<Nsn, DemandStream> rows, bool netsReturns) : IDisposable
{
    public IReadOnlyList<DemandStream> Take(Nsn head)
    {
        var family = rows.Take(head);
        if (netsReturns)
        {
            UnusedReturns.Net(family);
        }

        return family;
    }

    public void Dispose() => rows.Dispose();
}
