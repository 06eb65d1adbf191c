namespace SammsCycle.Supply.Reassignment;

internal static class ReassignmentSubsystem
{
    public const string Extracts = "reassignment-extracts";
    public const string DueInData = "reassignment-dues-in";

    public static Subsystem Parts => new("Reassignment")
    {
        PostingSteps =
        [
            new(Extracts, "Takes in the packages of families that this centre is gaining, and the answers to its own."),
            new(DueInData, "Takes in their dues-in, and passes contracting's records on."),
        ],
        Steps =
        [
            Centre.Step("pass-orders", "Passes on the orders for items that have gone.", OnwardOrders.PassWaiting),
            Centre.Step(
                "send-extracts",
                "Sends each stage of a family that this centre is losing, and whatever reaches it afterwards.",
                Loss.Run),
        ],
        Cards = () =>
        [
            new ReassignmentOrder(), new ExtractPackage(), new PackageAnswer(), new DueInPackage(),
            new ContractingRecord(), new PackageCheck(),
        ],
        Listings = () => [Move.Generated, Move.Received],
        Files = () => [MoveFile.File, TransferredHistory.File, SentPackages.File],
        Settings = [Dispatcher.DaysToAnswer],
        NightlyProofs = [Leftovers.Proof],
    };

    public static Card? Divert(Centre centre, CardType type, Card card, bool isInternal)
    {
        if (EarlierNights.Include(centre))
        {
            return card;
        }

        return PassedCards.Screen(centre, type, card, isInternal) is { } due
            ? Forwarding.Divert(centre, type, due)
            : null;
    }
}
