using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Requisitions;
using SammsCycle.Supply.Stock;

namespace SammsCycle.Supply.Availability;

/// <summary>
/// The month's cards that belong to no requisition on record: stock points' issues, and questions that got status BF.
/// </summary>
internal static class LooseCards
{
    public const string LocalIssue = "D7";

    /// <summary>Counts the cards of one document number.</summary>
    public static void Count(
        CentreView centre, Classifier classifier, List<(Happening Kind, Card Card)> cards, Tally tally)
    {
        var issued = new List<long>();
        foreach (var (kind, card) in cards.Where(each =>
            each.Kind is Happening.LocalIssue or Happening.Followup or Happening.CancellationAsked))
        {
            var nsn = card.TryGet(HouseFields.Nsn, out var number) ? number : (Nsn?)null;
            var item = nsn is null ? null : Nir.Find(centre.Db, number);
            var counts = tally[classifier.Of(card, ItemClass.Of(nsn, item), nsn, centre.Date)];
            counts.Count(Measure.Followup, kind == Happening.Followup);
            counts.Count(Measure.CancellationAsked, kind == Happening.CancellationAsked);
            if (kind == Happening.LocalIssue && Requisitions.LocalIssue.IsToCustomer(card))
            {
                CountIssue(card, item?.Price ?? default, issued, counts);
            }
        }
    }

    // Only the reversal of a whole issue of the same month takes it back.
    private static void CountIssue(Card card, Money price, List<long> issued, Counts counts)
    {
        var quantity = card.Get(Quantities.Signed);
        counts.Count(Measure.LocalDenial, quantity < 0 && card.Text(StockFields.Management) is [>= '1' and <= '7']);
        if (quantity > 0 && RequisitionFields.SuffixOf(card).Length == 0 && !card.Has(StockFields.Management))
        {
            issued.Add(quantity);
        }
        else if (!issued.Remove(-quantity))
        {
            return;
        }

        counts.Add(Measure.Received, Math.Sign(quantity), LocalIssue);
        counts.Add(Measure.Shipped, Math.Sign(quantity));
        counts.AddDollars(Measure.ReceivedValue, quantity * price);
        counts.AddDollars(Measure.NetValue, quantity * price);
        counts.AddDollars(Measure.ShippedValue, quantity * price);
    }
}
