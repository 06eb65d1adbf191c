using static SammsCycle.Supply.Requisitions.RequisitionFields;

namespace SammsCycle.Supply.Requisitions;

/// <summary>What marks a card as one for a shipment that was ordered off-line, and is now only to be posted.</summary>
internal static class OffLineShipment
{
    /// <summary>The code in column 77 for a shipment that was ordered off-line (appendix E-259 P).</summary>
    public const string PostPost = "7";

    public static readonly Field<string?> DirectedAction = Field.Text("directed_action", 77, 77).Optional();

    /// <summary>The depot that has already shipped, on a post-post card.</summary>
    public static Ric? ShippedBy(Card card) =>
        card.Text(DirectedAction) == PostPost && card.TryGet(DirectedDepot, out var ric) ? ric : null;
}
