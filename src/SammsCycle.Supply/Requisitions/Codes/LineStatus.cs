namespace SammsCycle.Supply.Requisitions;

/// <summary>
/// Where a requisition's line stands. Most are the codes that customers get; ZA, ZB, ZM, SS and DD are internal.
/// A manager may also reject a line with any code that starts with C.
/// </summary>
internal readonly record struct LineStatus(string Code) : ICode<LineStatus>
{
    public static readonly LineStatus None = new("");

    /// <summary>It waits in the <see cref="AllocationQueue"/>. This code is ours.</summary>
    public static readonly LineStatus Unsourced = new("ZA");

    /// <summary>It waits for its item manager.</summary>
    public static readonly LineStatus Held = new("ZB");

    /// <summary>It waits for a management control activity to validate it. This code is ours.</summary>
    public static readonly LineStatus Validating = new("ZM");

    public static readonly LineStatus Suspended = new("BD");
    public static readonly LineStatus Backordered = new("BB");
    public static readonly LineStatus Released = new("BA");
    public static readonly LineStatus Shipped = new("SS");
    public static readonly LineStatus ForceClosed = new("BE");
    public static readonly LineStatus Buying = new("BZ");
    public static readonly LineStatus OnContract = new("BV");
    public static readonly LineStatus Delivered = new("DD");
    public static readonly LineStatus Cancelled = new("BQ");
    public static readonly LineStatus CancelledByReply = new("BR");
    public static readonly LineStatus CancelledForNoReply = new("BS");

    /// <summary>Passed to the centre that now manages the item.</summary>
    public static readonly LineStatus Passed = new("BM");

    public static readonly LineStatus Rejected = new("CA");
    public static readonly LineStatus NotAvailable = new("CB");
    public static readonly LineStatus NoFund = new("CF");
    public static readonly LineStatus NotIdentified = new("CG");
    public static readonly LineStatus Obsolete = new("CJ");
    public static readonly LineStatus Excessive = new("CS");
    public static readonly LineStatus NoGfmContract = new("DN");
    public static readonly LineStatus OverGfmQuantity = new("DQ");
    public static readonly LineStatus NoMcaAnswer = new("DR");

    public bool IsOpen => IsUncommitted || IsDirect || this == Released;

    /// <summary>No depot and no buyer has been told of it, so it can be cancelled at once.</summary>
    public bool IsUncommitted => IsInReview || this == Unsourced || this == Backordered;

    /// <summary>It is a violation, or is with a manager or a management control activity.</summary>
    public bool IsInReview => this == Suspended || this == Held || this == Validating;

    /// <summary>It is being bought for delivery straight to the customer.</summary>
    public bool IsDirect => this == Buying || this == OnContract;

    /// <summary>It is a materiel obligation: a backorder or a direct delivery.</summary>
    public bool IsOwed => IsDirect || this == Backordered;

    public bool IsComplete => this == Shipped || this == Delivered;

    public bool IsCancelled => this == Cancelled || this == CancelledByReply || this == CancelledForNoReply;

    public bool IsRejection => Code is ['C' or 'D', _] && this != Delivered;

    public StatusCode ForCustomer => this switch
    {
        _ when IsInReview || this == Unsourced => StatusCode.Delayed,
        _ when this == Shipped => StatusCode.Released,
        _ when this == Delivered => OnContract.ForCustomer,
        _ => new StatusCode(Code),
    };

    public static implicit operator SqlValue(LineStatus value) => value.Code;

    public static LineStatus FromCode(string code) => new(code);

    public override string ToString() => Code;
}
