namespace SammsCycle.Supply.Stratification;

internal static class StratificationSubsystem
{
    public const string DisposalDecisions = "disposal-decisions";

    public static Subsystem Parts => new("Stratification")
    {
        PostingSteps = [new(DisposalDecisions, "Disposes of the excess that item managers have approved.")],
        Steps =
        [
            Centre.Step(
                "stratify",
                "Applies assets to requirements, simulates twelve quarters and deals with excess.",
                Stratify.Run),
        ],
        Cards = () => [new DisposalDecision()],
        Sends = () => [DisposalRelease.Layout],
        Listings = () =>
        [
            Worksheets.Replenishment, Worksheets.Nso, ProcurementProgram.Listing, Tolerances.Listing,
            .. MatrixReports.Listings,
        ],
        Files = () =>
            [OpeningPositionFile.Export, DisposalProposals.File, .. Matrix.All.Select(MatrixReports.ExportOf)],
        Proofs = [.. Matrix.All.Select(each => new Proof(each.Claim, centre => MatrixReports.Faults(centre.Db, each)))],
        ChangeUnit = (centre, change) => DisposalProposals.ChangeUnit(centre.Db, change),
        Settings = [StratificationTables.RetentionQuarters, DisposalStudy.QuietMonths],
    };
}
