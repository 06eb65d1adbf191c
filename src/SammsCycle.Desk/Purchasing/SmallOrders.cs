using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Purchasing;
using SammsCycle.Supply.Requirements;
using SammsCycle.Supply.Work;

namespace SammsCycle.Desk;

/// <summary>Finds the orders that would go out under their suppliers' minimums.</summary>
internal static class SmallOrders
{
    /// <summary>A sentence for each. Approvals that are pending go onto the same orders, so they count.</summary>
    public static IEnumerable<string> Among(HomeFiles files, List<Choice> choices)
    {
        var centre = files.Centre;
        var pending = BySupplier(files.Pending.Cards.Select(card => WorkDecision.AnswerOn(card, centre)));
        var warnings =
            from buys in BySupplier(choices.Select(choice => choice.Answer))
            select SupplierStanding.UnderMinimum(buys.Key, buys.Sum() + pending[buys.Key].Sum());
        return warnings.OfType<string>();

        ILookup<Supplier, decimal> BySupplier(IEnumerable<WorkAnswer?> answers) => (
            from answer in answers.OfType<WorkAnswer>()
            where answer is { Source: BuyWork, Decision.Approves: true, Item: not null }
            let supplier = BuysToOrder.SupplierOf(centre, answer.Item!)
            where supplier is not null
            select (Supplier: supplier, answer.Value)).ToLookup(buy => buy.Supplier, buy => buy.Value);
    }
}
