using SammsCycle.Supply.Requirements;
using SammsCycle.Supply.Violations;

namespace SammsCycle.Supply.Work;

/// <summary>Faulty cards, with their faults as the reason.</summary>
[Joins("violation_fault")]
internal abstract class ViolationWork(string name, string advice) : WorkSource(WorkKind.Violation, name, advice)
{
    protected static string Faults =>
        """
        printf('The %s in %s line %d was refused: %s.', substr(violation.card, 1, 3), file, line, (
            SELECT group_concat(message, '; ' ORDER BY position) FROM violation_fault WHERE violation = violation.id))
        """;

    /// <summary>The control number of a controlled violation, or the place on file of another.</summary>
    public static long NumberOf(WorkRow row) => long.Parse(row.Reference.AsSpan(1));

    public override string Reason(CentreView centre, WorkRow row, Levels? levels) =>
        $"{row.Detail} Correct it, or dismiss the row if it has been sent again.";
}

[Joins("violation", "violation_suspense")]
internal sealed class ControlledViolations()
    : ViolationWork("controlled violations", "correct or delete each with a ZLR; see F-122")
{
    public override string Sql =>
        $"""
        SELECT {NsnOn("violation.card")} AS nsn, 'C' || control_number AS reference, orc, date AS since, 0 AS quantity,
            {Urgency.Customer:D} AS urgency, {Faults} AS detail
        FROM violation_suspense suspense CROSS JOIN violation ON id = suspense.violation
        WHERE status = {ViolationStatus.Open.Sql}
        """;

    public override IReadOnlyList<WorkVerb> Verbs { get; } =
    [
        new(WorkAction.Approve, "Try again", rows => $"Post {rows.Called("faulty card", "for")} again, unchanged")
        {
            Effect = "It is refused again unless its cause has been put right.",
        },
        new(WorkAction.Cancel, "Delete the card", rows => $"Delete {rows.Called("faulty card", "for")}")
        {
            Effect = "A deleted card is never posted.",
        },
    ];

    public override string Reason(CentreView centre, WorkRow row, Levels? levels) =>
        $"{row.Detail} Correct it, try it again as it stands (approve), or delete it (cancel).";

    // It is only a doubt, since a card that is pending may remove the cause.
    public override string? Doubt(CentreView centre, WorkRow row, Decision decision) =>
        decision.Approves && DeckCheck.Edit(centre, Suspense.Find(centre.Db, NumberOf(row))!) is [var fault, ..]
            ? $"As the files stand, it will be refused again: {fault.Cause}."
            : null;

    public override IReadOnlyList<Card> Answer(CentreView centre, WorkRow row, Decision decision) =>
        [ViolationReentry.For(centre.Ric, NumberOf(row), reenters: decision.Approves)];
}

/// <summary>
/// Nothing tells when an uncontrolled violation has been put right, so each is listed for a week. A reassignment
/// package that is refused has one row of its own, which also stands for the dues-in that came with it.
/// </summary>
[Joins("violation", "violation_suspense")]
internal sealed class RecentViolations()
    : ViolationWork("violations of the last week", "correct and resend each, or dismiss it; see F-117")
{
    public override string Sql =>
        $"""
        SELECT {NsnOn("card")} AS nsn, 'V' || id AS reference, orc, date AS since, 0 AS quantity,
            {Urgency.Supply:D} AS urgency, {Faults} AS detail
        FROM violation
        WHERE date > date(@today, '-7 days') AND NOT EXISTS (SELECT 1 FROM violation_suspense WHERE violation = id)
            AND card NOT LIKE 'ZLX%' AND (card NOT LIKE 'DLV%' OR NOT EXISTS (
                SELECT 1 FROM violation other
                WHERE other.date = violation.date AND other.file = violation.file AND (other.card LIKE 'ZLX%'
                    OR (other.id < violation.id
                        AND other.card LIKE 'DLV____' || substr(violation.card, 8, 13) || '%'))))
        """;
}
