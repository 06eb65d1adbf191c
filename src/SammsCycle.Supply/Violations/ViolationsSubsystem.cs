using SammsCycle.Batch.Intake;

namespace SammsCycle.Supply.Violations;

internal static class ViolationsSubsystem
{
    public const string Control = "violation-control";

    public static Subsystem Parts => new("Violations")
    {
        PostingSteps = [new(Control, "Posts changes to the output routing table, and reentries of controlled violations.")],
        Steps =
        [
            Centre.Step("violation-followups", "Lists the controlled violations whose followup is due.", Suspense.FollowUp),
            Centre.Step(HeldCards.ReleaseStep, "Queues held cards again.", HeldCards.Release),
            Centre.Step(HeldCards.DropStep, "Makes violations of held cards.", HeldCards.Drop),
        ],
        Cards = [new RoutingTableUpdate(), new ViolationReentry()],
        Sends = [TransactionReject.Layout],
        Listings = [OutputRouting.Listing, ViolationListings.Uncontrolled, ViolationListings.Followups, ViolationListings.Controlled],
        Files = [ViolationFile.Export],
        Settings = [ViolationPath.DefaultOrc],
        Proofs =
        [
            new("every card read is posted, violated, held or queued", centre => new CardQueue(centre.Db).Imbalances()),
            new("every violated card is on file", centre => centre.Db.Read(
                """
                SELECT * FROM (SELECT (SELECT coalesce(sum(violated), 0) FROM deck) AS counted, count(*) AS filed FROM violation)
                WHERE counted <> filed
                """,
                row => $"{row.Long()} cards were violated, but {row.Long()} violations are on file")),
        ],
        OpenWork =
        [
            new(
                "controlled violations",
                "SELECT count(*) FROM violation_suspense WHERE status = 'open'",
                "correct or delete each with a ZLR; see F-122"),
            new("held cards", "SELECT count(held) FROM pending_card", "see `samms held`"),
        ],
    };
}
