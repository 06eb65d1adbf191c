namespace SammsCycle.Supply.Requisitions;

/// <summary>
/// The kinds of event in the requisition history. Between them they feed every count of appendix F-67A. The
/// packed history stores each as its number, so a new one goes at the end.
/// </summary>
internal enum Happening
{
    /// <summary>Stands for the history of a document that has none. It is never stored.</summary>
    NoRecord,

    /// <summary>A demand arrived: an A0_, A3_ or A4_, or an AM_ or AT_ with no record.</summary>
    Received,

    /// <summary>The code lists the reason codes.</summary>
    Violated,

    /// <summary>The code is the MNIC.</summary>
    Held,

    /// <summary>A violation or a held line came back. The code is the status that it left.</summary>
    Reentered,
    /// <summary>A management control activity has allowed GFM. The code is the status that it left.</summary>
    Allowed,
    Modified,
    Backordered,

    /// <summary>An extended delivery date came near enough for issue.</summary>
    FellDue,

    /// <summary>The code is the status that the line left.</summary>
    Released,

    /// <summary>The depot had no record, so the release order went again.</summary>
    ReleasedAgain,

    /// <summary>Stock was dropped for a shipment that had been ordered off-line.</summary>
    PostPosted,
    Direct,
    Awarded,

    /// <summary>A confirmation. The status is SS or DD once the line is complete.</summary>
    Shipped,

    /// <summary>The code is `total` or `partial`.</summary>
    Denied,

    /// <summary>The code is the depot's status.</summary>
    DepotStatus,
    Rejected,
    CancellationAsked,

    /// <summary>The code is the status that the line left.</summary>
    Cancelled,
    NotCancelled,
    Followup,
    Validated,

    /// <summary>A stock point's D7_. A reversal's quantity is negative.</summary>
    LocalIssue,

    /// <summary>A card was returned with the status in the code, and changed nothing.</summary>
    TurnedAway,
    Reinstated,

    /// <summary>The depot was asked about an order. The code is the DIC.</summary>
    Chased,

    /// <summary>The depot has still not confirmed an order, and will not be asked again.</summary>
    Unanswered,

    /// <summary>The customer's DRA or DRB. The code is its discrepancy.</summary>
    Acknowledged,
}

internal static class Happenings
{
    private static readonly Dictionary<string, Happening> ByWord =
        Enum.GetValues<Happening>().ToDictionary(kind => kind.Word);

    extension(Happening kind)
    {
        /// <summary>How it is stored and printed.</summary>
        public string Word => kind switch
        {
            Happening.Received => "received",
            Happening.Violated => "violated",
            Happening.Held => "held",
            Happening.Reentered => "reentered",
            Happening.Allowed => "allowed",
            Happening.Modified => "modified",
            Happening.Backordered => "backordered",
            Happening.FellDue => "fell-due",
            Happening.Released => "released",
            Happening.ReleasedAgain => "released-again",
            Happening.PostPosted => "post-posted",
            Happening.Direct => "direct",
            Happening.Awarded => "awarded",
            Happening.Shipped => "shipped",
            Happening.Denied => "denied",
            Happening.DepotStatus => "depot-status",
            Happening.Rejected => "rejected",
            Happening.CancellationAsked => "cancellation-asked",
            Happening.Cancelled => "cancelled",
            Happening.NotCancelled => "not-cancelled",
            Happening.Followup => "followup",
            Happening.Validated => "validated",
            Happening.LocalIssue => "local-issue",
            Happening.TurnedAway => "turned-away",
            Happening.Reinstated => "reinstated",
            Happening.Chased => "depot-followup",
            Happening.Unanswered => "unanswered",
            Happening.Acknowledged => "acknowledged",
            _ => "NO RECORD",
        };

        public string Sql => $"'{kind.Word}'";
    }

    public static Happening Read(Row row) => ByWord[row.Text()];
}
