using SammsCycle.Supply.Reassignment;
using SammsCycle.Supply.Requirements;

namespace SammsCycle.Supply.Work;

/// <summary>At a losing centre: each family with a package that the gaining centre has not said it has taken.</summary>
[Joins("sent_package")]
internal sealed class PackagesNotTaken() : WorkSource(
    WorkKind.Reassignment, "reassignment packages not yet taken", "ask the gaining centre, or send each again")
{
    public override string Sql =>
        $"""
        SELECT nsn, 'P' || min(serial) AS reference, NULL AS orc, sent AS since, 0 AS quantity,
            iif(kind IN ({PackageKind.Transfer:D}, {PackageKind.Sequel:D}), {Urgency.Supply:D}, {Urgency.Routine:D})
                AS urgency,
            printf('The %s package that went to %s on %s %s.', {PackageKinds.WordSql("kind")}, gaining, sent,
                iif(cause = '', 'has had no answer', 'was refused: ' || cause)) AS detail
        FROM sent_package WHERE {SentPackages.OpenSql} GROUP BY nsn
        """;

    public override IReadOnlyList<WorkVerb> Verbs { get; } =
    [
        new(WorkAction.Approve, "Send again", rows => $"Send {rows.Called("package", "for")} again")
        {
            Effect = "The gaining centre takes a package only once, however often it comes.",
        },
        WorkVerb.Dismiss,
    ];

    public override string Reason(CentreView centre, WorkRow row, Levels? levels) =>
        $"{row.Detail} See that the cards reach that centre and its answer comes back, or send it again (approve).";

    public override IReadOnlyList<Card> Answer(CentreView centre, WorkRow row, Decision decision) =>
        [ReassignmentOrder.ToSendAgain(centre.Ric, row.Nsn!.Value)];
}

/// <summary>
/// At a gaining centre: one row for each family that waits for a package, with the plainest sign of it.
/// </summary>
[Joins("refused_package", "received_package", "passed_card", "reassignment")]
internal sealed class PackagesAwaited() : WorkSource(
    WorkKind.Reassignment, "reassignment packages refused or missing", "put the cause right, or ask the losing centre")
{
    private const int DaysInTheMail = 7;

    public override string Sql =>
        $"""
        SELECT nsn, 'G' || min(sign) AS reference, NULL AS orc, since, 0 AS quantity, {Urgency.Supply:D} AS urgency,
            detail
        FROM (
            SELECT nsn, 1 AS sign, since, printf(
                'The %s package from %s was refused: %s. %sThat centre has been told, and sends it again.',
                {PackageKinds.WordSql("kind")}, losing, cause, iif(cause = '{Refusals.Superseded}', printf(
                    'A rerun there has changed it. Rerun the night of %s here, without the deck that brought it. ', (
                        SELECT max(received) FROM received_package taken
                        WHERE (taken.nsn, taken.losing, taken.kind) = (refused.nsn, refused.losing, refused.kind)
                            AND (number = '' OR printf('%02d', serial % 100) = number))), '')) AS detail
            FROM refused_package refused
            UNION ALL
            SELECT nsn, 2, received, printf(
                'Package %d from %s waits for an earlier one. Ask that centre to send it again.', serial, losing)
            FROM received_package WHERE cards IS NOT NULL
            UNION ALL
            SELECT {NsnOn("image")}, 3, waiting, printf(
                'The %s for order %s waits for the package that brings the item. Ask the losing centre for it.',
                substr(image, 1, 3), substr(image, 30, 14))
            FROM passed_card
            WHERE waiting IS NOT NULL AND substr(image, 67, 3) NOT IN (SELECT losing FROM refused_package)
            UNION ALL
            SELECT nsn, 4, transfer_date, printf(
                'The item was to come from %s on %s, and has not. Ask that centre.', other_centre, transfer_date)
            FROM reassignment
            WHERE is_gain AND stage < {Stage.Transfer:D} AND transfer_date <= date(@today, '-{DaysInTheMail} days'))
        GROUP BY nsn
        """;

    public override string Reason(CentreView centre, WorkRow row, Levels? levels) => row.Detail;
}
