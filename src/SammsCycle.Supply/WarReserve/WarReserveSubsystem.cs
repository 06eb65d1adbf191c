namespace SammsCycle.Supply.WarReserve;

internal static class WarReserveSubsystem
{
    public const string Submissions = "war-reserve-submissions";

    public static Subsystem Parts => new("WarReserve")
    {
        PostingSteps = [new(Submissions, "Edits the Services' submissions as packages, and accepts or suspends them.")],
        Steps =
            [
                Centre.Step(
                    "war-reserve-computation",
                    "Computes OWRMR and OWRMRP from the accepted submissions.",
                    WarReserveComputation.Run),
            ],
        Cards = () => [new SubmissionCard(), new ProtectableChange(), new WarReserveDataChange()],
        Listings = () => [.. SubmissionListings.All, .. ComputationListings.All],
        Files = () => [SubmissionFile.Export, SubmissionSuspense.Export, WarReserveLocations.Export],
        Settings = [YearlyComparison.ChangeListed, WarReserveComputation.FundedPercent],
        ChangeUnit = (centre, change) =>
            change.BlockedIf(SubmissionFile.Current(centre.Db, change.Nsn).Count > 0, "a war reserve submission"),
    };
}
