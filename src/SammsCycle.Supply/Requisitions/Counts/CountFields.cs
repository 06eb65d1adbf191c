using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Stock;

namespace SammsCycle.Supply.Requisitions;

/// <summary>The columns of a DJA, which goes to a depot as a request and comes back as a count.</summary>
internal static class CountFields
{
    public const string AfterDenial = "E";
    public const string Special = "D";

    public static readonly Field<string?> Kind = Field.Alphanumeric("inventory_type", 7, 7).Optional();
    public static readonly Field<long?> Counted = Quantities.OrZero.Called("quantity on the shelf").Optional();
    public static readonly Field<Ric> Other = StockFields.Depot.Called("depot, or the centre on a card to a depot");

    public static readonly Layout Layout = RequisitionFields.Image(
        "DJA", "Physical inventory request, and its result", Standing.Unverified,
        "It follows D6_. The centre sends type E after a denial and D for a manager. That the depot returns it with "
        + "the quantity, and with the two RICs changed over, is ours.",
        [
            HouseFields.To, Kind, HouseFields.Nsn, HouseFields.Unit.Optional(), Counted,
            StockFields.Document.Optional(), Other, StockFields.Purpose, StockFields.Condition, MovementCard.Day,
        ]);

    public static Card Request(CentreView centre, Account at, DocumentNumber denied) => Layout.NewCard()
        .With(HouseFields.To, at.Location)
        .With(Kind, denied.Code.Length > 0 ? AfterDenial : Special)
        .With(HouseFields.Nsn, at.Nsn)
        .With(HouseFields.Unit, Nir.Get(centre.Db, at.Nsn).Unit)
        .With(StockFields.Document, denied.Code)
        .With(Other, centre.Ric)
        .With(StockFields.Purpose, at.Purpose)
        .With(StockFields.Condition, at.Condition);
}
