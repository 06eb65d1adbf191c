namespace SammsCycle.Supply.Requirements;

/// <summary>Where a buy stands.</summary>
internal readonly record struct BuyStatus(string Code) : ICode<BuyStatus>
{
    public static readonly BuyStatus Recommended = new("recommended");

    /// <summary>The manager has agreed, but its material is not yet reserved.</summary>
    public static readonly BuyStatus AwaitingGfm = new("awaiting-gfm");

    /// <summary>It has been approved, by its manager or automatically, and the funds have yet to allow it.</summary>
    public static readonly BuyStatus AwaitingFunds = new("awaiting-funds");

    public static readonly BuyStatus Approved = new("approved");

    /// <summary>By its manager, or because a fresh study has withdrawn it.</summary>
    public static readonly BuyStatus Cancelled = new("cancelled");

    public static IReadOnlyList<BuyStatus> Unapproved { get; } = [Recommended, AwaitingGfm, AwaitingFunds];

    public static implicit operator SqlValue(BuyStatus value) => value.Code;

    public static BuyStatus FromCode(string code) => new(code);

    public override string ToString() => Code;
}
