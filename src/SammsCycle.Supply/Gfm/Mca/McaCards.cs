using SammsCycle.Supply.Requisitions;

namespace SammsCycle.Supply.Gfm;

/// <summary>
/// What the cards between a centre and a management control activity share. All are images of a requisition.
/// </summary>
internal static class McaCards
{
    public static readonly Field<Ric> Sender = Field.Ric("ric_from", 67);

    public static Layout LayoutOf(string dic, string title, string source, Field quantity, params Field[] own) =>
        RequisitionFields.Image(
            dic, title, Standing.Unverified, $"An image of the requisition, with the MDN in 54-56. {source}",
            [HouseFields.To, .. RequisitionFields.Identifying(quantity), .. own]);

    public static Card Image(Ric thisCentre, string dic, Ric to, Card of) =>
        Card.Blank.With(Layout.DicField, dic)
            .With(HouseFields.To, to)
            .WithColumnsOf(of, 7, 61)
            .With(Sender, thisCentre);

    /// <summary>A card for this centre's own MCA, or from it, stays inside.</summary>
    public static void Pass(Centre centre, Card card)
    {
        Action<Card> pass = card.Get(HouseFields.To) == centre.Ric ? centre.Queue : centre.Output.Send;
        pass(card);
    }

    public static Nsn? NsnOn(Card card) => card.TryGet(HouseFields.Nsn, out var nsn) ? nsn : null;
}
