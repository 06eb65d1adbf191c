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

    /// <summary>
    /// What a manager can do with a row, besides putting it off. The desk makes its buttons, its confirmation and its
    /// account of what was posted from these. A notice can only be dismissed.
    /// </summary>
    public virtual IReadOnlyList<WorkVerb> Verbs { get; } = [WorkVerb.Dismiss];

    public IEnumerable<WorkAction> Actions => Verbs.Select(verb => verb.Action);

    /// <summary>Whether an approval may be for another quantity.</summary>
    public virtual bool TakesQuantity => false;

    /// <summary>What becomes of the rest if a lower quantity is approved, as a sentence.</summary>
    public virtual string IfLower => "";

    /// <summary>Null if its rows do not offer the action.</summary>
    public WorkVerb? VerbFor(WorkAction action) =>
        Verbs.Concat([WorkVerb.PutOff, WorkVerb.BringBack]).FirstOrDefault(verb => verb.Action == action);

    /// <summary>Whether a row takes an action. A source may take one that it does not offer.</summary>
    public virtual bool Takes(WorkAction action) => VerbFor(action) is not null;

    /// <summary>Whether a decision only hides the row or shows it again, and so makes no other card.</summary>
    public virtual bool SetsAside(Decision decision) =>
        decision.Action.IsAnyOf(WorkAction.Later, WorkAction.Dismiss, WorkAction.BringBack);

    /// <summary>The quantity that a plain approval comes to, which is usually the row's own.</summary>
    public virtual long Proposed(CentreView centre, WorkRow row) => row.Quantity;

    /// <summary>What to do about the row, and why. The levels are null if it has no item.</summary>
    public abstract string Reason(CentreView centre, WorkRow row, Levels? levels);

    /// <summary>Why a decision cannot be carried out; null if it can.</summary>
    public virtual string? Objection(CentreView centre, WorkRow row, Decision decision) => null;

    /// <summary>Why a decision that can be carried out may still be a slip, as a sentence; otherwise null.</summary>
    public virtual string? Doubt(CentreView centre, WorkRow row, Decision decision) =>
        decision.Approves && decision.Quantity > 2 * decision.SeenQuantity && decision.SeenQuantity > 0
            ? $"{decision.Quantity:N0} is over twice the {decision.SeenQuantity:N0} that were listed."
            : null;

    /// <summary>The cards that carry out a decision, and that are then edited like any others.</summary>
    public virtual IReadOnlyList<Card> Answer(CentreView centre, WorkRow row, Decision decision) => [];

    /// <summary>
    /// Carries out a decision that no card can. It is called only if there is no <see cref="Answer"/>.
    /// </summary>
    public virtual void CarryOut(Centre centre, WorkRow row, Decision decision)
    {
    }

    /// <summary>What has become of a row that is no longer on the list, if that is known.</summary>
    public virtual string? FateOf(DatabaseReader db, Nsn nsn, string reference) => null;

    /// <summary>What came of an answer that the last run posted; null if there is no more to say than "done".</summary>
    public virtual Sequel? SequelOf(CentreView centre, WorkAnswer answer) => null;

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
