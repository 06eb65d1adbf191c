namespace SammsCycle.Supply.Requisitions;

internal static class RequisitionsSubsystem
{
    public const string DepotReplies = "depot-replies";
    public const string Arrivals = "requisitions";
    public const string Changes = "requisition-changes";
    public const string Followups = "followups";
    public const string Discrepancies = "discrepancies";

    /// <summary>The reorder level, which project 3AA must leave in stock, is a later subsystem's to work out.</summary>
    public static Subsystem Parts(Func<CentreView, Nsn, long> reorderLevel) => new("Requisitions")
    {
        PostingSteps =
        [
            new(DepotReplies, "Posts depots' confirmations, denials, status and counts."),
            new(Arrivals, "Records new requisitions."),
            new(Changes, "Posts modifiers, cancellations, managers' decisions and replies to validation."),
            new(Followups, "Answers followups, and orders redistributions from the stock that is left."),
            new(Discrepancies, "Registers and researches depots' discrepancy reports."),
        ],
        Steps =
        [
            Centre.Step(
                "misplaced-receipts",
                "Reverses a receipt at the wrong depot, once it has been posted at the right one.",
                MisplacedReceipts.Reverse),
            Centre.Step("mass-cancellation", "Runs each complete package of ZLZ cards.", MassCancellation.Run),
            Centre.Step(
                "validation-deadlines",
                "Follows up validation batches, and cancels what had no reply.",
                ValidationCycle.Enforce),
            Centre.Step(
                "allocation",
                "Allocates stock by priority, and estimates when each backorder will ship.",
                centre => Allocation.Run(centre, reorderLevel)),
            Centre.Step(
                "validation-requests",
                "After a cutoff date, asks customers to validate old backorders.",
                ValidationCycle.Start),
            Centre.Step("order-followups", "Asks depots about overdue orders and counts.", OrderFollowups.Run),
            Centre.Step(
                "requisition-history",
                "Rejects lapsed violations, and moves closed requisitions to history.",
                Clearing.Run),
            Centre.Step(
                "discrepancy-followups",
                "Lists the discrepancy reports that are past suspense.",
                DiscrepancyListings.FollowUp),
            Centre.Step(
                "discrepancy-summary",
                "Counts the last three months' discrepancy reports by depot and reason.",
                DiscrepancyListings.Summarise),
        ],

        // A card goes to the first type that covers its DIC, so AP9, APX and APR stand before AP_.
        Cards = () =>
        [
            new ContractAward(),
            new ContractAmendment(),
            new ShipmentNotice(),
            new LocalIssue(),
            new Confirmation(),
            new Denial(),
            new DepotStatus(),
            new CountCard(),
            new CountInTurn(),
            new Redistribution(),
            new NewRequisition(),
            new Modifier(),
            new CancellationRequest(),
            new ManagerReview(),
            new MassCancellationCard(),
            new BatchAcknowledgement(),
            new Reinstatement(),
            new ValidationReply(),
            new Followup(),
            new StatusInquiry(),
            new RequisitionHistoryInquiry(),
            new DiscrepancyReport(),
        ],
        Sends = () =>
        [
            .. CustomerStatus.Layouts,
            Releases.Layout,
            DirectDelivery.Layout,
            DirectDelivery.ModifierLayout,
            .. ValidationCards.Sent,
            .. RequisitionHistoryInquiry.Sent,
        ],
        Listings = () =>
        [
            Cancelling.ViolationNotice,
            RequisitionHistoryInquiry.Interrogation,
            RequisitionHistoryInquiry.Reply,
            DepotReply.Listing,
            Remarks.Listing,
            StatusPrintout.Active,
            StatusPrintout.Inactive,
            DirectDelivery.Unmatched,
            DirectDelivery.CancellationRequests,
            MassCancellation.Listing,
            DiscrepancyReport.Listing,
            DiscrepancyListings.Overdue,
            DiscrepancyListings.Summary,
        ],
        ChangeUnit = RequisitionUnits.Change,
        Files = () =>
        [
            StockFiles.Assets, StockFiles.Counts, RequisitionExport.File, EventFile.File, DiscrepancyRegister.File,
            OwnOrderFile.File,
        ],
        Settings =
        [
            ValidationCycle.IsOn,
            Allocation.UmmipsMonths, ActiveFile.DaysActive, Addressing.RequireFundCode,
            Validators.DistributionActivities, DepotTimes.FollowupDays,
            .. DepotTimes.Groups.Select(group => group.Days),
        ],
        Proofs =
        [
            new("each requisition's suffixes add up to its quantity", RequisitionFile.Unbalanced),
            new("the stock dropped for each requisition is what its release orders call for", ReleaseProof.Imbalances),
        ],
    };
}
