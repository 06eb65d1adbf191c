using SammsCycle.Supply.Demand;
using SammsCycle.Supply.Stock;
using static SammsCycle.Supply.Requisitions.MassCancellationFields;

namespace SammsCycle.Supply.Requisitions;

/// <summary>
/// The ZLZ cards that have the same columns 7-30, and the rule for which requisitions they cancel (appendix B-204).
/// </summary>
internal sealed record CancellationPackage(List<Card> Cards, DateOnly Today)
{
    // MILSTRIP's code for a requisition that is to go on in spite of a mass cancellation. A universal one ignores it.
    private const string Continue = "555";

    public Card First => Cards[0];

    public int Missing => First.Get(Actions) - Cards.Count;

    public bool Selects(Requisition requisition)
    {
        var element = First.Text(Element);
        var isNamed = First.Text(MassCancellationFields.Type) switch
        {
            "A" => requisition.ShipTo == element,
            "B" => Meets(requisition, "B", element),
            _ => requisition.Document.StartsWith(element),
        };
        return isNamed
            && (!First.Has(QualifierType) || Meets(requisition, First.Text(QualifierType), First.Text(Qualifier)));
    }

    public bool Spares(Requisition requisition) =>
        (requisition.Card.Text(RequisitionFields.Delivery) == Continue && !Cards.Exists(card => card.Has(Universal)))
        || Cards.Exists(card => card.Has(ExceptionType)
            && Meets(requisition, card.Text(ExceptionType), card.Text(MassCancellationFields.Exception)));

    // A basic Service code such as A0 names all of a Service's documents. Any other code is the start of their numbers.
    private static bool HasService(Requisition requisition, string code) => requisition.Document.StartsWith(code)
        || (code.Length == 2 && ServiceCodes.AreSame(code, RequisitionDemand.HistoryServiceOf(requisition.Card)));

    private bool Meets(Requisition requisition, string type, string data) => type switch
    {
        "B" => HasService(requisition, data[..2].TrimEnd()) && requisition.Card.Text(StockFields.Project) == data[2..],
        "C" or "D" or "E" => requisition.Nsn?.Digits.StartsWith(data, StringComparison.Ordinal) is true,
        "F" => requisition.Card.Text(RequisitionFields.StockNumber) == data,
        "G" => requisition.Dated < RequisitionFields.CutoffOf(data, Today),
        "H" => requisition.Priority >= data switch { "1" => 1, "2" => 4, _ => 9 },
        "J" => requisition.Document.Code == data[..14],
        "K" => requisition.Card.Text(RequisitionFields.Delivery) == data,
        _ => requisition.Priority == int.Parse(data),
    };
}
