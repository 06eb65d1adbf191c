using SammsCycle.Tests.Supply.Importing;
using SammsCycle.Tests.Supply.Purchasing;

namespace SammsCycle.Tests.Desk;

/// <summary>Entries that bear on one another, made on the desk between two runs.</summary>
public class StoreroomTests
{
    private const string Wednesday = "2027-01-06";
    private const string Order = $"/order?number={Plant.AcmeOrder}";
    private const string Bolts = "0001-0000690000001";
    private const string AmendBolts = $"/task?do=amend&nsn=BOLT&order={Plant.AcmeOrder}";

    [Fact]
    public async Task WhatIsEnteredBeforeACountIsInItAndWhatComesAfterIsOnTop()
    {
        using var home = Plant.WithOrders();
        using var desk = new RunningDesk(home);

        await Do(desk, "count", "BOLT", new { quantity = 9 });
        await desk.Post(Order, (Bolts, "50"));
        await Do(desk, "issue", "WASHER", new { quantity = 3 });
        await Do(desk, "count", "WASHER", new { quantity = 48 });
        await Do(desk, "issue", "WASHER", new { quantity = 30 });
        home.PostOn("2027-01-11");

        Assert.Equal(["BOLT 59", "WASHER 18"], home.Stock().Where(each => !each.EndsWith(" 0")));
    }

    [Theory]
    [InlineData(true, 14)]
    [InlineData(false, 9)]
    public async Task AShipmentIsInACountOnlyIfItWasConfirmedFirst(bool shipsFirst, int left)
    {
        using var home = Plant.WithOrders();
        using var desk = new RunningDesk(home);
        await Do(desk, "order", "WASHER", new { quantity = 5 });
        var number = home.PostOn(Wednesday).Export("requisitions").Only("document");
        var shipment = await desk.Get((await desk.Get($"/find?q={number}")).LinkOf("Confirm shipment"));

        foreach (var ships in (bool[])[shipsFirst, !shipsFirst])
        {
            await (ships ? desk.Send(shipment, new { }) : Do(desk, "count", "WASHER", new { quantity = 14 }));
        }

        Assert.Contains($"WASHER {left}", home.PostOn("2027-01-07").Stock());
    }

    [Fact]
    public async Task AnIssueAllowsForAPendingMoveAndStoresGoByTheirNames()
    {
        using var home = new TestHome(initialized: false);
        home.Import("Part No,Store,On Hand,Unit Cost\nOIL,North,30,2\nOIL,Main,0,2", "--map", "Store=location");
        using var desk = new RunningDesk(home.PostOn(Plant.Monday));

        var moved = await Do(desk, "move", "OIL", new { quantity = 20 });
        var issue = await Do(desk, "issue", "OIL", new { quantity = 25 });
        var secondMove = await Do(desk, "move", "OIL", new { quantity = 11 });
        home.PostOn(Plant.Tuesday);
        var offer = await Do(desk, "issue", "OIL", new { quantity = 25 });
        var posted = await desk.PostNow(await desk.Send(offer, new { }, offer.Button("Issue 10 and backorder 15")));

        Assert.Contains("from NORTH to MAIN", moved.Text);
        Assert.All([issue, secondMove], page => Assert.Contains("NORTH has only 10, counting what is", page.Text));
        Assert.Empty(issue.All("(and backorder 15)"));
        Assert.DoesNotContain("not quite as you asked", posted.Text);
    }

    [Fact]
    public async Task ACancelledLineSaysSoEverywhereAndCanStillBeReceived()
    {
        using var home = Plant.WithOrders();
        using var desk = new RunningDesk(home);

        var pending = await desk.Send(await desk.Get(AmendBolts), new { amend_code = "G" });
        Assert.Contains($"Cancel 50 on order {Plant.AcmeOrder}, line 1 (Bolt <M8>)", pending.Text);
        Assert.Contains("cancellation of it is pending", (await desk.Post(Order, (Bolts, "50"))).Text);
        home.PostOn(Wednesday).Export("orders").Where("part_number", "BOLT")
            .AssertRow(new { status = "cancelled", cancelled = 50, open = 0 });
        var printed = (await desk.Get($"/order/print?number={Plant.AcmeOrder}")).Text;
        var staleTab = await desk.Post(Order, (Bolts, "50"));
        await desk.Post(Order, (Bolts, "50"), ("over", "yes"));

        Assert.Contains("Cancelled; 50 were ordered", printed);
        Assert.Contains("Total $60.00", printed);
        Assert.Equal(["50"], staleTab.Values(Bolts));
        Assert.Equal(["yes"], staleTab.Values("over"));
        Assert.Contains("BOLT 50", home.PostOn("2027-01-07").Stock());
        Assert.Contains("which has no due-in", home.Must("work"));
    }

    [Fact]
    public async Task AnOrderIsGivenANewDateOrQuantityInPlainWords()
    {
        using var home = Plant.WithOrders();
        using var desk = new RunningDesk(home);
        var form = await desk.Get((await desk.Get(Order)).LinkOf("Change or cancel"));

        Assert.Contains("leave this blank", (await desk.Send(form, new { quantity = 40 })).Text);
        Assert.Contains("the new date 2027-03-01", (await desk.Send(form, new { due_date = "2027-03-01" })).Text);
        await desk.Send(form, new { amend_code = "Q", quantity = 40 });

        home.PostOn(Wednesday).Export("orders").Where("part_number", "BOLT")
            .AssertRow(new { due_date = "2027-03-01", open = 40, cancelled = 10 });
    }

    [Fact]
    public async Task AStrayReceiptIsNotBookedToAnOrderWhoseCancellationIsPending()
    {
        using var home = Plant.WithOrders().Receive("PO27005ACNE", "BOLT", 50).PostOn("2027-01-29");
        using var desk = new RunningDesk(home);

        await desk.Decide(await desk.Today("?kind=overdue"), "CN");
        var booking = await desk.Review(await desk.Today("?kind=receipt"), "AP");

        Assert.Contains($"cancellation of {Plant.AcmeOrder} is pending", booking.Text);
    }

    [Fact]
    public async Task TheConfirmationSaysWhenTheTickedBuysAreUnderASuppliersMinimum()
    {
        using var home = Plant.WithBuysWaiting().Load("suppliers", "supplier,minimum_order", "Acme & Sons,300");
        using var desk = new RunningDesk(home);
        var nuts = await desk.Today("?q=nut");

        Assert.Contains("come to $60.00, under its minimum of $300.00", (await desk.Review(nuts, "AP")).Text);
        await desk.Decide(await desk.Today("?q=bolt"), "AP");
        Assert.DoesNotContain("under its minimum", (await desk.Review(nuts, "AP")).Text);
    }

    [Fact]
    public async Task ANewItemHasItsLeadTimeSupplierAndLevelsAndItsBuyAwaitsApproval()
    {
        using var home = Plant.WithOrders();
        using var desk = new RunningDesk(home);
        var blank = await desk.Get("/task?do=add");

        var accented = await desk.Send(blank, new { name = "Écrou à œil", new_part_number = "EYE", cost = 2 });
        await desk.Send(
            blank, new { new_part_number = "EYE", cost = 2, plt_days = 10, supplier = "Müller", min = 0, max = 8 });
        home.PostOn(Wednesday).Export("items").Where("part_number", "EYE")
            .AssertRow(new { alt_days = 0, plt_days = 10, supplier = "Müller", min = 0, max = 8 });
        await Do(desk, "change", "WASHER", new { supplier = "Newco", max = 60 });
        var posted = await desk.PostNow(await Do(desk, "buy", "WASHER", new { quantity = 5 }));

        Assert.Contains("A to Z without accents", accented.Text);
        Assert.Contains("Nothing is ordered until you approve the buy", posted.Text);
        home.Export("items").Where("part_number", "WASHER")
            .AssertRow(new { supplier = "NEWCO", supplier_part_number = "", min = 10, max = 60 });
    }

    [Fact]
    public async Task ACutbackOfAPlacedOrderIsToldAsARequestToItsSupplier()
    {
        using var home = Plant.WithBuysWaiting();
        home.Answer("buy", "approve", 400).PostOn(Plant.Tuesday).PostOn("2027-01-10");
        home.Import("Part No,On Hand\nPUMP,1");
        using var desk = new RunningDesk(home.PostOn("2027-01-11"));

        var posted = (await desk.PostNow(await desk.Decide(await desk.Today("?kind=cutback&q=pump"), "AP"))).Text;

        Assert.Contains("only a request to the supplier", posted);
        Assert.Contains("To the supplier: request to change an order", posted);
        Assert.DoesNotContain("Done as you asked", posted);
    }

    private static async Task<DeskPage> Do(RunningDesk desk, string task, string part, object typed) =>
        await desk.Send(await desk.Get($"/task?do={task}&nsn={part}"), typed);
}
