using SammsCycle.Batch.Configuration;
using SammsCycle.Supply.Stock;

namespace SammsCycle.Supply.Requisitions;

/// <summary>Whether a requisition says where to ship and whom to bill.</summary>
internal static class Addressing
{
    public static readonly ReasonCode Unshippable =
        new("XD", "The requisition does not say where to ship or whom to bill", Standing.Project);

    public static readonly Setting<bool> RequireFundCode = Setting.Switch(
        "RequireFundCode", false,
        "Rejects a requisition that has no fund code with status CF, unless it is a free issue.");

    // The list is unverified. That J and later ship to columns 45-50, and that D and M are free, is the standard's.
    private const string Signals = "ABCDJKLMWX";
    private const string Billed = "ABCJKL";

    public static void Edit(CardEdit card)
    {
        var signal = card.Card.Text(StockFields.Signal);
        if (!Signals.Contains(signal))
        {
            card.Reject(
                StockFields.Signal,
                Unshippable,
                $"\"{signal}\" is not a signal code; enter A to D for the requisitioner, or J to M for columns 45-50");
        }
        else if (StockFields.ShipsToSupplementaryAddress(card.Card) && !card.Has(StockFields.SupplementaryAddress))
        {
            card.Reject(
                StockFields.SupplementaryAddress,
                Unshippable,
                $"is blank, and signal {signal} ships to it; enter the address, or signal A for the requisitioner");
        }
    }

    /// <summary>A blank signal bills the requisitioner.</summary>
    public static bool LacksFund(Settings settings, Card card) =>
        !card.Has(StockFields.Fund) && Billed.Contains(card.Text(StockFields.Signal)) && settings.Get(RequireFundCode);
}
