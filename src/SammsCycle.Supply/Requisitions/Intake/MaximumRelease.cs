using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Demand;
using SammsCycle.Supply.Policy.Tables;

namespace SammsCycle.Supply.Requisitions;

/// <summary>
/// The maximum release quantity (MRQ): table 018's factor times the family's quarterly demand, or its NSO quantity.
/// </summary>
internal static class MaximumRelease
{
    private const decimal LeastDollarsReviewed = 1000;

    public static bool IsExceeded(CentreView centre, IRequestedItem item, long quantity)
    {
        if (!item.IsStocked || quantity * item.Price <= LeastDollarsReviewed)
        {
            return false;
        }

        var head = Nir.Get(centre.Db, item.FamilyHead);
        return quantity > Of(head, QuarterlyDemand.Of(centre, head), SupplyRequirements.Records.Only(centre.Db))
            && quantity > Floor(centre.Db, head);
    }

    // A forecast near zero says that requisitions are rare, not that one of the usual size is suspect.
    private static long Floor(DatabaseReader db, Item head)
    {
        using var forecasts = ScfForecasts.ReadSummaries(db, ItemScope.One(head.Nsn));
        return (long)Math.Ceiling(forecasts.TakeOne(head.Nsn)?.Profile.RequisitionSize ?? 1);
    }

    private static long Of(Item head, decimal qfd, SupplyRequirements policy) => (head.IsNso
        ? policy.NsoMrqFactor * head.NsoQuantity
        : qfd * DemandValues.Of(4 * qfd * head.Cost, head.DemandValueCode) switch
        {
            DemandValue.Low => policy.LowMrqFactor,
            DemandValue.Medium => policy.MediumMrqFactor,
            _ => policy.HighMrqFactor,
        }).Rounded();
}
