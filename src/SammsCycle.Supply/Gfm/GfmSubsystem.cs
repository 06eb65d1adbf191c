using SammsCycle.Supply.Stock;

namespace SammsCycle.Supply.Gfm;

internal static class GfmSubsystem
{
    public const string Reserving = "gfm-reservations";
    public const string ControlCards = "gfm-cards";
    public const string McaStatus = "mca-status";

    public static Subsystem Parts => new("Gfm")
    {
        PostingSteps =
        [
            new(Reserving, "Posts reservations of GFM, and changes to its suspense file."),
            new(ControlCards, "Posts changes to the GFM control file, and validates GFM requisitions."),
            new(McaStatus, "Posts status and acknowledgments for the management control activity."),
        ],
        Steps =
        [
            Centre.Step(
                "gfm-requirements",
                "Projects end item buys, and replaces their materials' requirements.",
                GfmForecast.Run),
            Centre.Step(
                "group-buys",
                "Buys the procurement groups that reached a reorder point on an earlier cycle.",
                GroupReview.Run),
            Centre.Step(
                "gfm-suspense",
                "Asks for new buys' material, and releases the buys that have theirs.",
                SuspenseCycle.Run),
            Centre.Step(
                "gfm-dues-in",
                "Keeps a requirement against each due-in that is reserved as GFM.",
                centre =>
                {
                    DueInReservations.FollowDues(centre);
                    DueInReservations.KeepRequirements(centre);
                }),
            Centre.Step(
                "gfm-awards",
                "Builds the GFM control records of tonight's awards, before anything is issued to them.",
                ControlPostings.Run),
            Centre.Step(
                "gfm-postings",
                "Posts receipts and depots' issues to the GFM files, and asks for validations.",
                centre =>
                {
                    ControlPostings.Run(centre);
                    GfmRequests.Ask(centre);
                }),
            Centre.Step(
                "gfm-issues",
                "Rejects GFM that no MCA has validated, holds it until its award, and issues from reservations.",
                GfmIssues.Run),
            Centre.Step(
                "gfm-control",
                "Posts issues to the GFM control file, reports to the MCA, and checks timers.",
                centre =>
                {
                    ControlPostings.Run(centre);
                    DueInReservations.FollowDues(centre);
                    StatusReports.Send(centre);
                    ControlPrintout.CheckTimers(centre);
                }),
            Centre.Step("mdn-summary", "Lists each MDN and its contract.", ControlInquiry.PrintSummary),
            Centre.Step(
                "mca-reports",
                "Reports the quarter's GFM, the contractors, and the inactive MCA records.",
                McaQuarter.Run),
            Centre.Step(
                "reservation-summary",
                "Lists the open reservations against stock and dues-in.",
                ReservationSummary.Run),
        ],
        Cards = () =>
        [
            new CrossReferenceMaintenance(),
            new RequirementCard(),
            new SuspenseAdjustment(),
            new SuspenseInquiry(),
            new ControlAdjustment(),
            new FinancialAdjustment(),
            new ControlInquiry(),
            new McaMaintenance(),
            new ValidationRequest(),
            new ValidationResponse(),
            new IcpStatus(),
            new ReceiptAcknowledgment(),
            new AcknowledgmentFollowup(),
            new McaInquiry(),
        ],
        Guards = GfmGuards.All,
        Listings = () =>
        [
            CrossReferenceListing.Listing,
            SuspensePrintout.Listing,
            SuspenseInquiry.Numbers,
            ReservationSummary.Listing,
            ControlPrintout.Listing,
            ControlInquiry.Numbers,
            ControlInquiry.Summary,
            .. McaExceptions.Listings,
            .. McaInquiry.Listings,
            .. McaQuarter.Listings,
        ],
        Files = () =>
        [
            CrossReferenceFile.File, ProjectedBuyFile.File, Reservations.File, Gfmcf.File, McaChanges.File,
            McaHistory.File, OutsideIssues.File,
        ],
        Proofs =
        [
            new(
                $"purpose {PurposeCode.Gfm} stock equals the open reservations against stock",
                ReservedStock.Imbalances),
            new("no more is reserved against a due-in than is due or has arrived", DueInReservations.Imbalances),
            new("every issue of GFM is on a contract, or is listed as waiting for one", OutsideIssues.Unaccounted),
        ],
        ChangeUnit = GfmUnits.Change,
        AfterLoad = (centre, kind) =>
        {
            if (kind is NirBalances.Kind or NirBalances.CountsKind)
            {
                ReservedStock.FollowLoad(centre);
            }
            else if (kind == DueInFile.File.Kind)
            {
                DueInReservations.FollowDues(centre);
            }
        },
    };
}
