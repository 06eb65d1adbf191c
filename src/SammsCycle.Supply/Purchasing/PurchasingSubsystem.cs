namespace SammsCycle.Supply.Purchasing;

/// <summary>
/// Follows a buy to the shelf. It keeps what was ordered from whom; what is still to come stays in the Due-In file.
/// </summary>
internal static class PurchasingSubsystem
{
    public static Subsystem Parts => new("Purchasing")
    {
        Steps =
        [
            Centre.Step("orders", "Makes the approved buys into an order for each supplier.", Ordering.Run),
            Centre.Step(
                "watch-orders", "Finds the orders to hurry or cut, and the stock to move between stores.", Watch.Run),
        ],
        Cards = () => [new AwardTerms()],
        Sends = () => [OrderCard.Layout, ChangeRequest.Layout],
        Listings = () => [Ordering.Listing, ChangeRequest.Listing],
        Files = () => [OrderFile.File],
        ChangeUnit = (centre, change) => OrderFile.ChangeUnit(centre.Db, change),
        NightlyProofs = [new("every row to hurry, cut or move stock agrees with a fresh study", Watch.Stale)],
    };
}
