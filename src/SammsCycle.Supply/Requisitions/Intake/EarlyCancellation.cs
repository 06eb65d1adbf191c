namespace SammsCycle.Supply.Requisitions;

/// <summary>
/// A cancellation that overtook its requisition drew BF, and the customer has since released the funds. So MILSTRIP has
/// the requisition returned with BF too.
/// </summary>
internal static class EarlyCancellation
{
    /// <summary>
    /// Returns a card that would have opened a requisition, if that has been cancelled already. What has been shipped
    /// off-line must still be posted.
    /// </summary>
    public static bool TurnsAway(Centre centre, Card card)
    {
        var suffix = RequisitionFields.ArrivingSuffixOf(card);
        var isCancelled = EventFile.Of(centre.Db, DocumentNumber.On(card)).Exists(entry =>
            entry.Kind == Happening.CancellationAsked
            && entry.Code == StatusCode.NoRecord.Code
            && (entry.Suffix.Length == 0 || suffix.Length == 0 || entry.Suffix == suffix));
        if (!isCancelled || OffLineShipment.ShippedBy(card) is not null)
        {
            return false;
        }

        Journal.Note(centre, Happening.TurnedAway, card, StatusCode.NoRecord.Code);
        CustomerStatus.Echo(centre, card, StatusCode.NoRecord);
        centre.Output.Count("requisitions already cancelled");
        return true;
    }
}
