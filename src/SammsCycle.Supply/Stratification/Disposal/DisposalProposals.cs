using SammsCycle.Supply.Catalog;

namespace SammsCycle.Supply.Stratification;

/// <summary>Excess that has been put to its manager, and what came of that.</summary>
internal sealed record DisposalProposal(Nsn Nsn, ProposalStatus Status, DateOnly Proposed, long Quantity)
{
    /// <summary>The largest quantity that the manager can have seen.</summary>
    public long MostShown { get; init; } = Quantity;

    public DateOnly? KeepUntil { get; init; }

    /// <summary>Why a fresh study has withdrawn it.</summary>
    public string? Withdrawn { get; init; }
}

/// <summary>
/// The proposals that are open, those that managers have put off, and those closed since Stratification.
/// </summary>
[Owns("disposal_proposal")]
internal static class DisposalProposals
{
    private const string Columns = "nsn, status, proposed, quantity, most_shown, keep_until, withdrawn";
    private const string Select = $"SELECT {Columns} FROM disposal_proposal";

    public static MasterFile File { get; } = MasterFile.Of(
        "disposals",
        "Proposals to dispose of excess. The status is open, kept, approved or withdrawn.",
        new Columns<DisposalProposal>()
            .Text("nsn", each => each.Nsn)
            .Text("status", each => each.Status)
            .Date("proposed", each => each.Proposed)
            .Number("quantity", each => each.Quantity)
            .Date("keep_until", each => each.KeepUntil)
            .Text("withdrawn", each => each.Withdrawn),
        centre => centre.Db.HotRead($"{Select} ORDER BY nsn", Read));

    public static DisposalProposal? Find(DatabaseReader db, Nsn nsn) =>
        db.HotFind($"{Select} WHERE nsn = ?1", Read, nsn);

    /// <summary>Those of the items that have an open proposal; null if none has.</summary>
    public static ItemScope? Open(DatabaseReader db, ItemScope scope) =>
        scope.Among(db, "disposal_proposal", $"status = {ProposalStatus.Open.Sql}");

    public static IEnumerable<DisposalProposal> Of(DatabaseReader db, ItemScope scope) =>
        db.HotRead($"{Select} WHERE {scope.Where("nsn")} ORDER BY nsn", Read, scope.Value);

    public static void Save(Database db, DisposalProposal proposal) =>
        db.HotExecute(
            $"REPLACE INTO disposal_proposal ({Columns}) VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7)",
            proposal.Nsn,
            proposal.Status,
            proposal.Proposed,
            proposal.Quantity,
            proposal.MostShown,
            proposal.KeepUntil,
            proposal.Withdrawn);

    /// <summary>Forgets all but what is open or still to be kept, so that the others may be proposed afresh.</summary>
    public static void ForgetClosed(Database db, DateOnly today) =>
        db.Execute(
            "DELETE FROM disposal_proposal WHERE status <> @Open AND (keep_until IS NULL OR keep_until < @today)",
            new { ProposalStatus.Open, today });

    /// <summary>
    /// What the manager saw was in the old unit, so an open proposal waits for the next Stratification.
    /// </summary>
    public static string? ChangeUnit(Database db, UnitChange change)
    {
        if (Find(db, change.Nsn) is { } proposal && proposal.Status == ProposalStatus.Open)
        {
            Save(
                db,
                proposal with { Status = ProposalStatus.Withdrawn, Withdrawn = "the unit of issue has changed" });
        }

        return null;
    }

    private static DisposalProposal Read(Row row) =>
        new(row.Nsn(), row.Code<ProposalStatus>(), Proposed: row.Date(), Quantity: row.Long())
        {
            MostShown = row.Long(),
            KeepUntil = row.DateOrNull(),
            Withdrawn = row.TextOrNull(),
        };
}
