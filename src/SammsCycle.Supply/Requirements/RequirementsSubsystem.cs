using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Demand;

namespace SammsCycle.Supply.Requirements;

internal static class RequirementsSubsystem
{
    public const string BuyDecisions = "buy-decisions";
    public const string StudyRequests = "study-requests";

    /// <param name="restudy">Knows the waiting decisions of the later subsystems too.</param>
    public static Subsystem Parts(Restudy restudy) => new("Requirements")
    {
        PostingSteps =
        [
            new(BuyDecisions, "Posts item managers' decisions on recommended buys."),
            new(StudyRequests, "Prints requested studies, and makes forced buys."),
        ],
        Steps =
        [
            Centre.Step("safety-goals", "Refreshes the sums behind the variable safety level.", SafetyGoals.Refresh),
            Centre.Step(
                "review",
                "Recommends a buy for each marked item at its reorder point, and studies its waiting decisions again.",
                centre => RequirementsReview.Run(centre, restudy)),
            Centre.Step(
                "restudy", "Revises or withdraws the waiting decisions that the job has outdated.",
                restudy.RunOnMarked),
            Centre.Step("funding", "Ranks the buys, and releases the approved ones that funds allow.", Funding.Run),
            Centre.Step(
                "review-dues-in",
                "Studies the items whose dues-in are late, too late or too large.",
                MonthEndReview.Run),
        ],
        Cards = () =>
        [
            new TrailerMaintenance(),
            new NonrecurringRequirement(),
            new BuyDecision(),
            new StudyRequest(),
            new InventoryRecordInquiry(),
        ],
        Sends = () => [ProcurementRecommendation.Layout],
        Listings = () =>
        [
            InventoryRecordInquiry.Listing,
            AdvanceWarnings.Listing,
            TrailerListing.Listing,
            SupplyControlStudy.Listing,
            Restudy.Listing,
            Funding.Listing,
        ],
        Files = () => [ScfTrailers.File, LevelsFile.File, BuyFile.File, FundFile.File],
        Settings =
        [
            SafetyGoals.BackorderGoalPercent,
            RequestNumbers.KeepDistinct,
            OptimisedLevels.Method,
            OptimisedLevels.TargetAvailability,
            OptimisedLevels.Measure,
            OptimisedLevels.BuyBudget,
            GivenRates.WorthSetting,
            GivenRates.CriticalWorthSetting,
            GivenRates.BuyPriceSetting,
            OptimisedLevels.IdleMonths,
            Approval.Automatic,
            BuyRules.MinimumBuy,
            BuysToOrder.IsOn,
        ],
        ChangeUnit = Buying.ChangeUnit,
        NightlyProofs =
        [
            new("every waiting decision agrees with a fresh study", restudy.Stale),
            new("every shortage has a buy or a row in the work list", RequirementsReview.UnmetShortages),
        ],
        AfterLoad = (centre, kind) =>
        {
            if (kind is Nir.Kind or DemandFile.Kind)
            {
                SafetyGoals.Refresh(centre);
            }
        },
    };
}
