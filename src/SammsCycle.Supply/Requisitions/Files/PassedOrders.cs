namespace SammsCycle.Supply.Requisitions;

/// <summary>
/// A losing centre's word on the demand of one requisition, all of which this centre's history holds.
/// </summary>
/// <param name="Card">The requisition.</param>
/// <param name="Month">The month of its demand; null if it has none yet.</param>
/// <param name="Location">The depot of its demand.</param>
/// <param name="Before">The demand of the lines that the losing centre had when it last wrote.</param>
/// <param name="Retained">That of the lines that it has now.</param>
/// <param name="Passed">That of the lines that it has passed on since.</param>
internal sealed record DemandHandover(
    Card Card, YearMonth? Month, string Location, long Before, long Retained, long Passed)
{
    public DocumentNumber Document => DocumentNumber.On(Card);
}

/// <summary>Where the demand of a requisition that came with a reassigned item stands in the history.</summary>
/// <param name="Document">The requisition.</param>
/// <param name="Month">The month of its demand; null if it had none when it came.</param>
/// <param name="Location">The depot of its demand.</param>
/// <param name="DemandCode">Its demand code, which a passing order's suffix hides.</param>
/// <param name="Retained">The demand of the lines that the losing centre has kept.</param>
/// <param name="Brought">Demand that came with the history, and that no line here has yet taken as its own.</param>
internal sealed record PassedOrder(
    DocumentNumber Document, YearMonth? Month, string Location, string DemandCode, long Retained, long Brought)
{
    /// <summary>An earlier release said only that its demand was in the history, so it is left as it is.</summary>
    public bool IsLeftAlone => DemandCode.Length == 0;
}

/// <summary>The requisitions that a losing centre has admitted, and shares with this one.</summary>
[Owns("passed_requisition")]
internal static class PassedOrders
{
    public static PassedOrder? Find(DatabaseReader db, DocumentNumber document) => db.Find<PassedOrder>(
        """
        SELECT document, month, location, demand_code, retained, brought FROM passed_requisition
        WHERE document = @document
        """,
        new { document });

    public static PassedOrder? Of(DatabaseReader db, Requisition requisition) =>
        requisition.IsSharedWithAnotherCentre ? Find(db, requisition.Document) : null;

    public static void Save(Database db, PassedOrder order) => db.Execute(
        """
        REPLACE INTO passed_requisition (document, month, location, demand_code, retained, brought)
        VALUES (@Document, @Month, @Location, @DemandCode, @Retained, @Brought)
        """,
        order);

    public static void NoteAsCounted(Database db, DocumentNumber document) =>
        db.Execute("INSERT OR IGNORE INTO passed_requisition (document) VALUES (@document)", new { document });
}
