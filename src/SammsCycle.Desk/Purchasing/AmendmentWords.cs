using SammsCycle.Batch.Storage;
using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Purchasing;
using SammsCycle.Supply.Stock;
using static SammsCycle.Supply.Requisitions.AmendmentFields;

namespace SammsCycle.Desk;

/// <summary>Reads a YPE as a person would.</summary>
internal static class AmendmentWords
{
    /// <summary>The open dues-in that the card is about.</summary>
    public static List<DueIn> DuesOf(DatabaseReader db, Card card) =>
        DueInFile.Under(db, card.Text(Number)).FindAll(due => IsAbout(card, due.Nsn, due.CardLine));

    /// <summary>What it asks for, without a full stop.</summary>
    public static string Of(CentreView centre, Card card)
    {
        var line = card.Text(LineNumber).TrimStart('0') is { Length: > 0 } number ? $", line {number}" : "";
        var order = $"order {card.Text(Number)}{line}{ItemOf(centre.Db, card)}";
        var quantity = card.TryGet(Amount, out var amount) ? amount : null;
        return card.Text(Kind) switch
        {
            Reschedule when card.Passes([Delivery]) && card.Has(Delivery) =>
                $"Give {order} the new date {Supply.Requisitions.ContractFields.DateOf(card, Delivery, centre.Date):O}",
            Requantify => $"Change what is still due on {order} to {quantity:N0}",
            Reprice => $"Change the cost on {order} to {UnitCost.Display(card)}",
            Cancel when card.Text(Decision) == Deny => $"Refuse to cancel {order}",
            Cancel when quantity > 0 => $"Cancel {quantity:N0} on {order}",
            Cancel => $"Cancel all that is still due on {order}",
            _ => $"Amend {order}",
        };
    }

    private static bool IsAbout(Card card, Nsn nsn, string line) =>
        (!card.Has(LineNumber) || line is "" || DueIn.IsSameLine(line, card.Text(LineNumber)))
        && nsn.Digits.EndsWith(card.Text(ItemNumber), StringComparison.Ordinal);

    // A line that has been cancelled has no due-in any longer, but its order still names the item.
    private static string ItemOf(DatabaseReader db, Card card)
    {
        var ordered = OrderFile.Of(db, card.Text(Number)).Where(line => IsAbout(card, line.Nsn, line.Line));
        var items = DuesOf(db, card).Select(due => due.Nsn).Union(ordered.Select(line => line.Nsn)).ToList();
        return items is [var only] ? $" ({ItemLabel.Of(Nir.Get(db, only)).Title})" : "";
    }
}
