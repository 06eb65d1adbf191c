namespace SammsCycle.Supply.Requisitions;

/// <summary>The status of a requisition's line. Most are the codes that customers get; ZA, ZB, ZM, SS and DD are internal.</summary>
internal static class Status
{
    /// <summary>It waits for tonight's allocation. This code is ours.</summary>
    public const string Unsourced = "ZA";
    public const string Held = "ZB";

    /// <summary>It waits for a management control activity to validate it. This code is ours.</summary>
    public const string Validating = "ZM";
    public const string Suspended = "BD";
    public const string Backordered = "BB";
    public const string Released = "BA";
    public const string Shipped = "SS";
    public const string ForceClosed = "BE";
    public const string Buying = "BZ";
    public const string OnContract = "BV";
    public const string Delivered = "DD";

    public const string Cancelled = "BQ";
    public const string CancelledByReply = "BR";
    public const string CancelledForNoReply = "BS";

    /// <summary>Passed to the centre that now manages the item.</summary>
    public const string Passed = "BM";

    public const string Rejected = "CA";
    public const string NotAvailable = "CB";
    public const string NotIdentified = "CG";
    public const string Obsolete = "CJ";
    public const string Excessive = "CS";
    public const string NoGfmContract = "DN";
    public const string OverGfmQuantity = "DQ";
    public const string NoMcaAnswer = "DR";

    // These are only ever sent; a line does not stay in them.
    public const string NoRecord = "BF";
    public const string Substituted = "BH";
    public const string NotCancelled = "B8";
    public const string BeingCancelled = "B9";

    public static bool IsOpen(string status) => IsUncommitted(status) || status is Released or Buying or OnContract;

    /// <summary>No depot and no buyer has been told of it, so it can be cancelled at once.</summary>
    public static bool IsUncommitted(string status) => status is Unsourced or Held or Validating or Suspended or Backordered;

    public static bool IsCancelled(string status) => status is Cancelled or CancelledByReply or CancelledForNoReply;

    public static string ForCustomer(string status) => status switch
    {
        Unsourced or Held or Validating => Suspended,
        Shipped => Released,
        Delivered => OnContract,
        _ => status,
    };
}
