using System.Net;
using SammsCycle.Tests.Supply.Importing;
using SammsCycle.Tests.Supply.Purchasing;

namespace SammsCycle.Tests.Desk;

public class OrderPageTests
{
    private const string Order = $"/order?number={Plant.AcmeOrder}";
    private const string Bolts = "0001-0000690000001";
    private const string Nuts = "0002-0000690000002";

    [Fact]
    public async Task OneConfirmationLeadsToPrintedOrdersUnderTheDesksName()
    {
        using var home = Plant.WithBuysWaiting();
        using var desk = new RunningDesk(home, "--as", "Night/day Équipe");

        var posted = await desk.PostNow(await desk.Decide(await desk.Today(), "AP"));
        var printed = await desk.Get(posted.All("href=\"(/order/print[^\"]*)\"").Single());

        Assert.Equal(["PO27004ACME", "PO27004MULL"], printed.All("<h1>Purchase order (\\w+)"));
        Assert.All(home.Export("buys"), buy => Assert.Equal("Night/day Équipe", buy["decided_by"]));
    }

    [Fact]
    public async Task AnOrderIsReceivedInOneStepAndNeverTwice()
    {
        using var home = Plant.WithOrders();
        using var desk = new RunningDesk(home);
        Assert.Equal(["50"], (await desk.Get(Order)).Values(Bolts));

        await desk.Post(Order, ("token", "a"), (Bolts, "50"), (Nuts, "12"));
        var again = await desk.Post(Order, ("token", "a"), (Bolts, "50"), (Nuts, "12"));
        var otherTab = await desk.Post(Order, ("token", "b"), (Bolts, "50"), (Nuts, "30"));

        Assert.Equal(["18"], again.Values(Nuts));
        Assert.Equal(HttpStatusCode.UnprocessableEntity, otherTab.Status);
        Assert.Equal(["50", "12", "0"], home.PostOn("2027-01-29").Export("orders").Cells("received"));
        var supplier = (await desk.Get("/supplier?name=Acme+%26+Sons")).Text;
        Assert.All(
            ["Lead time promised 20 days", "Lead time taken 24 days", "Late lines 1"],
            fact => Assert.Contains(fact, supplier));
    }

    [Fact]
    public async Task TodayShowsAnOrderUnderItsMinimumWithWhatIsNextDue()
    {
        using var home = Plant.WithBuysWaiting().Load("suppliers", "supplier,minimum_order", "Acme & Sons,600");
        using var desk = new RunningDesk(home);

        var today = (await desk.Today("?sort=supplier")).Text;

        // Washers are ten above their min, and ten are used a month.
        Assert.Contains("would come to $560.00, under its minimum of $600.00", today);
        Assert.Contains("Next due from it: Washer (WASHER) in 31 days, $90.00", today);
    }

    [Fact]
    public async Task AQuantityUnderTheMinimumOrderIsAskedAbout()
    {
        using var home = new TestHome(initialized: false);
        home.Import($"Part No,On Hand,Unit Cost,MOQ,{Planner.Months}\nKIT,0,20,500,{Planner.Each(3)}");
        using var desk = new RunningDesk(home.PostOn(Plant.Monday));
        var today = await desk.Today();

        Assert.Contains("under its minimum order of 500", (await desk.Review(today, "AP", today.Typing("37"))).Text);
    }
}
