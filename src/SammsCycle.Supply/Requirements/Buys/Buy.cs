namespace SammsCycle.Supply.Requirements;

/// <summary>The figures of a buy's study. The cycle is less forecast returns.</summary>
internal readonly record struct BuyBasis(long ReorderPoint, long Assets, decimal Cycle, bool HasEmergencyIncrement)
{
    public static BuyBasis Of(Levels levels) => new(
        levels.ReorderPoint,
        levels.Position.Assets,
        levels.CycleRequirement - levels.CycleReturns,
        HasEmergencyIncrement: levels.EmergencyIncrement > 0);
}

/// <summary>A recommended buy, and what became of it.</summary>
internal sealed record Buy(
    Nsn Nsn,
    int Serial,
    DateOnly Date,
    string Reason,
    long Quantity,
    Money Cost,
    BuyStatus Status,
    DateOnly? Decided = null)
{
    public BuyBasis Basis { get; init; }

    /// <summary>When a fresh study last changed it.</summary>
    public DateOnly? Revised { get; init; }

    /// <summary>Why a fresh study has cancelled it; null if none has.</summary>
    public string? Withdrawn { get; init; }

    /// <summary>What the manager added to the figure that they saw. A cut is negative.</summary>
    public long Added { get; init; }

    /// <summary>The name that came with a manager's decision; empty if none did.</summary>
    public string DecidedBy { get; init; } = "";

    /// <summary>Whether it has yet to go out: it waits for its manager, its material or funds.</summary>
    public bool IsUnapproved => Status != BuyStatus.Approved && Status != BuyStatus.Cancelled;

    /// <summary>Its status in words that can follow "is".</summary>
    public string Standing => Status switch
    {
        _ when Withdrawn is not null => "withdrawn",
        var status when status == BuyStatus.Recommended => "waiting for your approval",
        var status when status == BuyStatus.AwaitingFunds => "waiting for funds",
        var status when status == BuyStatus.AwaitingGfm => "waiting for its material",
        var status => status.Code,
    };

    public decimal Value => Quantity * Cost;

    /// <summary>
    /// The purchase request number: P, the item number and the buy's serial. It owes nothing to the buys of
    /// other item numbers, so a rerun that adds one buy leaves every other card as it was sent.
    /// </summary>
    public string Document => $"P{Nsn.Digits[4..]}{Serial:0000}";
}
