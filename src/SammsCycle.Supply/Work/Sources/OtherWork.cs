using SammsCycle.Supply.Requirements;

namespace SammsCycle.Supply.Work;

/// <summary>Work that takes a card or a command of its own, and that the list can only put off.</summary>
internal abstract class OtherWork(WorkKind kind, string name, string advice) : WorkSource(kind, name, advice)
{
    public override IReadOnlyList<WorkVerb> Verbs => [];

    public override string Reason(CentreView centre, WorkRow row, Levels? levels) => $"{row.Detail}; {Advice}.";
}

[Joins("pending_card", "deck")]
internal sealed class HeldCardsWork() : OtherWork(WorkKind.Held, "held cards", "see `samms held`")
{
    public override string Sql =>
        $"""
        SELECT {NsnOn("image")} AS nsn, 'H' || card.id AS reference, NULL AS orc, date AS since, 0 AS quantity,
            {Urgency.Now:D} AS urgency, printf('%s line %d tripped a program fault', name, line) AS detail
        FROM pending_card card CROSS JOIN deck ON deck.id = card.deck WHERE held IS NOT NULL
        """;
}

[Joins("mass_cancellation")]
internal sealed class MassCancellations()
    : OtherWork(WorkKind.Cancellation, "waiting mass cancellations", "see the listing ZLZ")
{
    public override string Sql =>
        $"""
        SELECT NULL AS nsn, 'M' || min(id) AS reference, NULL AS orc, NULL AS since, 0 AS quantity,
            {Urgency.Supply:D} AS urgency, printf('Mass cancellation %s waits for its other cards',
            trim(package)) AS detail
        FROM mass_cancellation GROUP BY package
        """;
}

[Joins("discrepancy")]
internal sealed class Discrepancies()
    : OtherWork(WorkKind.Discrepancy, "open discrepancy reports", "see DLA-1301; close each with a ZDR")
{
    public override string Sql =>
        $"""
        SELECT {NsnOn("card")} AS nsn, depot || control_number AS reference, NULL AS orc, received AS since,
            0 AS quantity,
            {Urgency.Supply:D} AS urgency,
            printf('Depot %s disputes its record, and is owed an answer by %s', depot, suspense) AS detail
        FROM discrepancy WHERE completed IS NULL
        """;
}

[Joins("war_reserve_suspense")]
internal sealed class WarReservePackages() : OtherWork(
    WorkKind.WarReserve, "suspended war reserve packages", "send corrections with a reinput code; see F-411")
{
    public override string Sql =>
        $"""
        SELECT {NsnOn("image")} AS nsn, 'W' || trim(ric || nsn) AS reference, NULL AS orc, NULL AS since, 0 AS quantity,
            {Urgency.Routine:D} AS urgency, printf('The war reserve submission of %s is faulty', ric) AS detail
        FROM war_reserve_suspense GROUP BY war_reserve_suspense.nsn, ric
        """;
}
