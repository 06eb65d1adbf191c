namespace SammsCycle.Supply.Availability;

/// <summary>What is counted for each population. The names are stored. A measure that ends in Value is money.</summary>
internal enum Measure
{
    OnHandAtStart,

    /// <summary>The detail is the kind of document: A3, A4, D7, or A0 for the rest.</summary>
    Received,
    ReceivedValue,
    Passed,
    Rejected,
    FmsReceived,
    Project3AAReceived,
    ExtendedReceived,
    TransferredReceived,
    StillInReview,
    CancellationAsked,
    Cancelled,
    CancelledValue,
    ObligationCancelled,
    FellDue,
    LeftReview,
    NetValue,
    Shipped,
    ShippedValue,
    BackorderEstablished,
    DirectEstablished,
    EstablishedValue,

    // The detail of these is the age band.
    BackorderOutstanding,
    DirectOutstanding,
    OutstandingValue,
    FmsBackorder,
    ExtendedBackorder,
    Project3AABackorder,
    ConditionLLines,

    /// <summary>The detail is A up to 30 days late, and B beyond.</summary>
    Delayed,
    Followup,
    Manual,
    ExceptionData,
    Corrected,

    /// <summary>The detail is the MNIC.</summary>
    Held,
    PlannedReceived,
    PlannedEstablished,
    SetAsideAtEnd,

    /// <summary>The detail is the first supply action.</summary>
    Advice2A,

    // The detail of these is the stock number, so that an item counts once in any choice of populations.
    ItemEstablished,
    ItemOwedAtStart,
    ItemOwed,
    ItemOwedWithNoStock,
    ItemFirstEstablished,

    Items,
    InventoryValue,
    ConditionLItems,
    ConditionLValue,
    ConditionLBackorders,

    StockPointReferral,
    LocalDenial,
    PoeDemand,
    PoeDemandEarlier,

    /// <summary>The detail says whether a stock point or another depot filled it.</summary>
    PoeFilled,
    PoeFilledEarlier,

    // Release orders. The detail is the depot, with a star after a stock point's.
    OrderSent,
    OrderSentAgain,
    OrderShipped,
    OrderUnderShipped,
    OrderCancelled,
    OrderForceClosed,
    OrderDenied,
    OrderPartlyDenied,
    OrderOpen,
    OrderLate,
    OrderLateOver10,
    OrderLateOver30,
}
