namespace SammsCycle.Supply.Returns;

internal static class ReturnsSubsystem
{
    public const string Reports = "excess-reports";
    public const string Decisions = "return-decisions";
    public const string Offers = "excess-offers";
    public const string Programs = "special-programs";

    public static Subsystem Parts => new("Returns")
    {
        PostingSteps =
        [
            new(Reports, "Answers customers' reports of excess, or refers them to the item manager."),
            new(Decisions, "Posts item managers' decisions on reports of excess."),
            new(Offers, "Files DoD excess offers, and posts the decisions on them."),
            new(Programs, "Accepts, refuses, changes and cancels special program requirements."),
        ],
        Steps =
        [
            Centre.Step("return-receipts", "Credits the returns that have been received.", ReturnReceipts.Run),
            Centre.Step(
                "match-programs",
                "Sets requisitions with demand code P against special program requirements.",
                centre => SpecialPrograms.Match(centre.Db, centre.Date)),
            Centre.Step(
                "match-offers",
                "Refers the open excess offers of items that are to be bought.",
                ExcessOffer.MatchCommitments),
            Centre.Step("overdue-returns", "Cancels the returns that are long past due.", OverdueReturns.Run),
            Centre.Step("area-returns", "Reports the month's returns by area.", AreaReturns.Run),
        ],
        Cards = () =>
        [
            new ExcessReport(),
            new ReturnCancellation(),
            new ReturnFollowup(),
            new ReturnShipment(),
            new ReturnReentry(),
            new ReturnsInquiry(),
            new ExcessOffer(),
            new ExcessAdvice(),
            new OfferInquiry(),
            new SpecialProgramRequest(),
            new SpecialProgramChange(),
        ],
        Sends = () => [.. ReturnReply.Layouts, ExcessAdvice.Request, SpecialProgramRequest.Reply],
        Listings = () => [ReturnsFile.Listing, AreaReturns.Listing, OfferFile.Listing],
        Files = () => [ReturnsFile.File, OfferFile.File, SpecialPrograms.File],
        Proofs = [new("the parts of each return add up to what was reported", ReturnsFile.Unbalanced)],
        ChangeUnit = ReturnsUnits.Change,
    };
}
