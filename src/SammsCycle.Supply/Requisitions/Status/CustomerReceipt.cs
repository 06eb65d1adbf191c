using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Stock;

namespace SammsCycle.Supply.Requisitions;

/// <summary>What a DRA or a DRB says of a requisition. The GFM subsystem takes the card, and calls this.</summary>
internal static class CustomerReceipt
{
    public static readonly Field<string?> Discrepancy =
        Field.Alphanumeric("discrepancy", 63, 63).Called("F if the quantity is what did not arrive").Optional();

    private const string Shortage = "F";

    public static bool ReportsShortage(Card card) => card.Text(Discrepancy) == Shortage;

    /// <summary>Records the acknowledgment, and lists it if it does not agree with what was shipped.</summary>
    public static void Post(Centre centre, Card card, Requisition requisition)
    {
        Journal.Note(centre, Happening.Acknowledged, card, card.Text(Discrepancy));
        var lines = requisition.NamedBy(card);
        var quantity = card.Get(Quantities.OrZero);
        var shipped = lines.Sum(line => line.Shipped);
        var remark = card.Text(Discrepancy) switch
        {
            Shortage => $"{quantity} DID NOT ARRIVE; {shipped} WERE SHIPPED",
            { Length: > 0 } code => $"RECEIVED WITH DISCREPANCY {code}",
            _ when quantity > shipped => $"RECEIVED, BUT ONLY {shipped} ARE CONFIRMED AS SHIPPED",
            _ => null,
        };
        if (remark is not null)
        {
            Remarks.Print(centre, card, lines[0].Nsn, remark);
        }

        if (card.Has(Discrepancy) && lines[0].Nsn is { } nsn && Nir.Exists(centre.Db, nsn))
        {
            var reason = ReportsShortage(card)
                ? $"The customer says that {quantity:N0} did not arrive, of the {shipped:N0} that were shipped."
                : $"The customer received it with discrepancy {card.Text(Discrepancy)}.";
            Notices.Save(
                centre.Db, new Notice(WorkKind.Depot, nsn, requisition.Document.Code, centre.Date, quantity, reason));
        }

        centre.Output.Count("receipts acknowledged");
    }
}
