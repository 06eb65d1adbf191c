using SammsCycle.Supply.Requirements;
using SammsCycle.Supply.Requisitions;

namespace SammsCycle.Supply.Work;

/// <summary>One file in which work waits: how its rows are found, explained and answered.</summary>
/// <param name="kind">The kind of its rows. Several sources may share one.</param>
/// <param name="name">What is waiting, in the plural. It is a key of `status --json`.</param>
/// <param name="advice">What to do about it.</param>
[Joins("requisition_line")]
internal abstract class WorkSource(WorkKind kind, string name, string advice)
{
    public WorkKind Kind { get; } = kind;

    public string Name { get; } = name;

    public string Advice { get; } = advice;

    /// <summary>
    /// A query of nsn, reference, orc, since, quantity, urgency and detail. A NULL orc is the item's, and @today is the
    /// business date.
    /// </summary>
    public abstract string Sql { get; }

    /// <summary>What a manager can do with a row, besides putting it off. A notice can only be dismissed.</summary>
    public virtual IReadOnlyList<WorkAction> Actions => [WorkAction.Dismiss];

    /// <summary>Whether a row takes an action. A source may take one that it does not offer.</summary>
    public virtual bool Takes(WorkAction action) => action == WorkAction.Later || Actions.Contains(action);

    /// <summary>Whether an approval may be for another quantity.</summary>
    public virtual bool TakesQuantity => false;

    /// <summary>Why the row needs a person. The levels are null if it has no item.</summary>
    public abstract string Reason(CentreView centre, WorkRow row, Levels? levels);

    /// <summary>Why a decision cannot be carried out; null if it can.</summary>
    public virtual string? Objection(CentreView centre, WorkRow row, Decision decision) => null;

    /// <summary>The cards that carry out a decision, and that are then edited like any others.</summary>
    public virtual IReadOnlyList<Card> Answer(CentreView centre, WorkRow row, Decision decision) => [];

    /// <summary>What has become of a row that is no longer on the list, if that is known.</summary>
    public virtual string? FateOf(DatabaseReader db, Nsn nsn, string reference) => null;

    /// <summary>The urgency of a requisition's priority.</summary>
    protected static string ByPriority(string priority) =>
        $"iif({priority} <= {RequisitionFile.LowestUrgentPriority}, {Urgency.Now:D}, {Urgency.Customer:D})";

    /// <summary>The urgency of an item's supply, which is greater while customers wait for it.</summary>
    protected static string ByBackorders(string nsn) =>
        $"""
        iif(EXISTS (SELECT 1 FROM requisition_line WHERE nsn = {nsn} AND status = {LineStatus.Backordered.Sql}),
            {Urgency.Customer:D}, {Urgency.Supply:D})
        """;

    /// <summary>The stock number in columns 8-20 of a card, if they hold one.</summary>
    protected static string NsnOn(string card) =>
        $"iif(substr({card}, 8, 13) GLOB '*[^0-9]*', NULL, CAST(substr({card}, 8, 13) AS INTEGER))";

    /// <summary>The quantity in columns 25-29 of a card, where a final M stands for thousands.</summary>
    protected static string QuantityOn(string card) =>
        $"CAST(substr({card}, 25, 5) AS INTEGER) * iif(substr({card}, 29, 1) = 'M', 1000, 1)";
}
