using Dapper;

namespace SammsCycle.Supply.Gfm;

/// <summary>The summary of an end item contract that is given GFM.</summary>
[method: ExplicitConstructor]
internal sealed record GfmContract(
    string Number, string Mdn, string Pgc, DateOnly Built, long Quantity, Money ValuePerItem)
{
    /// <summary>Contracting, the MCA or the monitor gave the MDN. One that the centre assigned gives way.</summary>
    public bool IsMdnGiven { get; init; }

    /// <summary>
    /// What the centre has itself put on the receipts, while the value for each end item follows the allowances. Null
    /// once a person has set that value.
    /// </summary>
    public Money? Valued { get; init; }

    public long? Accepted { get; init; }

    /// <summary>The contract completion indicator.</summary>
    public bool IsComplete { get; init; }

    /// <summary>
    /// What was due to the government when it was last computed; negative if it was due to the contractor.
    /// </summary>
    public Money? Due { get; init; }

    /// <summary>When it is next printed for staying open after a final action.</summary>
    public DateOnly? NextCheck { get; init; }
}

/// <summary>
/// A contract whose record has closed. Of one that closed in an earlier release, only the day is known.
/// </summary>
internal sealed record ClosedContract(string Number, DateOnly Closed, string? Mdn, string? Pgc, long? Quantity);
