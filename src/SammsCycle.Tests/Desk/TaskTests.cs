using SammsCycle.Tests.Supply.Work;

namespace SammsCycle.Tests.Desk;

public class TaskTests
{
    private const string Contract = "DLA1234567890";

    private static readonly object Nothing = new();

    [Fact]
    public async Task AnIssueThatCannotBeFilledOffersToBackorderAndCountsWhatIsPending()
    {
        using var home = Pump.Home(50).PostOn(Pump.Monday);
        using var desk = new RunningDesk(home);
        var form = await desk.Get("/task?do=issue&q=pump");

        var first = await desk.Send(form, new { quantity = 20 });
        Assert.Equal(first.Text, (await desk.Send(form, new { quantity = 20 })).Text);
        var offer = await desk.Send(form, new { quantity = 45 });
        Assert.Single(Directory.GetFiles(home.Inbox));
        await desk.Send(offer, Nothing, offer.Button("Issue 30 and backorder 15"));
        home.PostOn(Pump.Tuesday);

        home.Export("assets").AssertRow(new { quantity = 0 });
        home.Export("backorders").AssertRow(new { quantity = 15 });
    }

    [Fact]
    public async Task AnOrderIsShippedShortFromItsOwnPageAndThenSaysSo()
    {
        using var home = Pump.Home(5000).PostOn(Pump.Monday);
        using var desk = new RunningDesk(home);
        await desk.Send(await desk.Get("/task?do=order&q=pump"), new { quantity = 50, customer = "w81abc" });
        var number = home.PostOn(Pump.Tuesday).Export("requisitions").Only("document");
        var form = await desk.Get((await desk.Get($"/find?q={number}")).LinkOf("Confirm shipment"));

        Assert.Contains("Only 50 were to be shipped", (await desk.Send(form, new { quantity = 500 })).Text);
        await desk.Send(form, new { quantity = 30, rest = "close" });
        home.PostOn(Pump.Wednesday);

        Assert.StartsWith("W81ABC7004", number);
        Assert.Contains("The whole 30 BA: shipped; 50 were ordered", (await desk.Get($"/find?q={number}")).Text);
        home.Export("requisitions").AssertRow(new { quantity = 30, shipped = 30, ordered = 50 });
        home.Export("assets").AssertRow(new { quantity = 4970 });
    }

    [Fact]
    public async Task ADueInIsReceivedInTwoPartsAndIsStillFoundWhenItHasClosed()
    {
        using var home = WithContract();
        using var desk = new RunningDesk(home);

        await desk.Send(await ReceiveForm(), new { quantity = 40 });
        Assert.Contains("a receipt of 40 is pending", (await desk.Send(await ReceiveForm(), Nothing)).Text);
        home.PostOn(Pump.Tuesday);
        Assert.Contains("40 have been received under it, and 60 are", (await desk.Get($"/find?q={Contract}")).Text);
        await desk.Send(await ReceiveForm(), Nothing);
        home.PostOn(Pump.Wednesday);

        Assert.Contains(
            "100 have been received under it, and it is closed", (await desk.Get($"/find?q={Contract}")).Text);
        home.Export("assets").AssertRow(new { quantity = 5100 });

        async Task<DeskPage> ReceiveForm() => await desk.Get((await desk.Get("/find?q=pump")).LinkOf("Receive"));
    }

    [Fact]
    public async Task AnItemIsAddedAndChangedAndAChangeMadeMeanwhileStands()
    {
        using var home = new TestHome().PostOn(Pump.Monday);
        using var desk = new RunningDesk(home);
        var blank = await desk.Get("/task?do=add");
        await desk.Send(
            blank, new { name = "Gasket, nitrile, 40 mm", new_part_number = "G-40", cost = 1.909, plt_days = 20 });
        Assert.Contains(
            "already has that number", (await desk.Send(blank, new { new_part_number = "g-40", cost = 2 })).Text);
        await desk.Send(blank, new { new_part_number = "G-41", cost = 2 });
        home.PostOn(Pump.Tuesday);

        var form = await desk.Get("/task?do=change&q=g-40");
        await desk.Send(form, new { plt_days = 30 });
        home.PostOn(Pump.Wednesday);
        Assert.Contains("a very large change", (await desk.Send(form, new { price = 1250 })).Text);
        await desk.Send(form, new { price = 2.505, qfd = 12.5 });

        home.PostOn("2027-01-07").Export("items").Where("part_number", "G-40").AssertRow(
            new { name = "GASKET, NITRILE, 40 MM", cost = "1.9090", price = "2.5050", plt_days = 30, qfd = "12.50" });
        Assert.Equal(2, home.Export("items").Count);
    }

    [Fact]
    public async Task TheOtherTasksEachDoTheirWork()
    {
        using var home = Pump.Home(5000).Load("activities", "code,role", "STC,depot").PostOn(Pump.Monday);
        using var desk = new RunningDesk(home);

        await Do("count", new { quantity = 4990, day = Pump.Tuesday });
        await Do("return", new { quantity = 3, condition = "F" });
        await Do("move", new { quantity = 100 });
        await Do("need", new { quantity = 70, support_month = "2027-09" });
        await Do("buy", new { quantity = 5 });
        await Do("freeze", Nothing);

        Assert.Equal(["SMC A 4890", "SMC F 3"], home.Export("assets").Cells("location", "condition", "quantity"));
        Assert.Equal(["5 purchase-request", "100 transfer"], home.Export("due-in").Cells("quantity", "type"));
        home.Export("requirements").AssertRow(new { month = "2027-09", quantity = 70 });
        var item = await desk.Get("/find?q=pump");
        Assert.Contains("frozen at every depot", item.All("role=\"alert\">(.*)").Single());
        Assert.Contains("A buy of 5 PUMP", (await desk.Get("/find?q=P0100000010001")).Text);

        async Task Do(string task, object typed)
        {
            await desk.Send(await desk.Get($"/task?do={task}&nsn={Pump.Nsn}"), typed);
            home.PostOn(Pump.Tuesday);
        }
    }

    [Fact]
    public async Task GatheredCardsAreEnteredOnceCanBeRemovedAndPostWithPostNow()
    {
        using var home = WithContract();
        using var desk = new RunningDesk(home);
        var blank = await desk.Get($"/enter?card=D4S&nsn={Pump.Nsn}&document={Contract}");

        var one = await desk.Send(blank, new { quantity = 10 }, then: "more");
        await desk.Send(one, Nothing);
        home.PostOn(Pump.Tuesday).Export("assets").AssertRow(new { quantity = 5010 });

        var three = blank;
        foreach (var quantity in (int[])[1, 2, 4])
        {
            three = await desk.Send(three, new { quantity }, then: "more");
        }
        var two = await desk.Send(three, Nothing, then: "remove-1");
        Assert.Empty(two.All("(action=\"/post-now)"));
        await desk.Settled(await desk.Send(two, Nothing, then: "post"));

        home.Export("assets").AssertRow(new { quantity = 5015 });
    }

    [Fact]
    public async Task AWholeCardsFormAsksAboutSlipsAndReadsAPriceAsItWasMeant()
    {
        using var home = WithContract();
        using var desk = new RunningDesk(home);

        var order = await desk.Send(
            await desk.Get("/enter?card=A0A"),
            new { nsn = "4320-01-000-0007", ui = "EA", quantity = 1, document = "W81ABC70040001" });
        var receipt = await desk.Send(
            await desk.Get("/enter?card=D4S"), new { nsn = Pump.Nsn, quantity = 10, document = "DLA1234567899" });
        Assert.Contains("is not in the catalogue, so the order would be rejected", order.Text);
        Assert.Contains($"Did you mean {Contract}?", receipt.Text);
        Assert.Empty(Directory.GetFiles(home.Inbox));

        var change = await desk.Get($"/enter?card=ZRY&nsn={Pump.Nsn}");
        Assert.Contains("Now 45.0000", change.Text);
        await desk.Send(change, new { price = "000001250", action = "CH" });
        await desk.Send(receipt, Nothing, receipt.Button("Yes"));

        home.PostOn(Pump.Tuesday).Export("items").AssertRow(new { price = "12.5000" });
        home.Export("assets").AssertRow(new { quantity = 5010 });
    }

    [Fact]
    public async Task EveryCardHasAFormAndIsFoundByItsCodeOrByEverydayWords()
    {
        using var home = TestHome.After("demo");
        using var desk = new RunningDesk(home);
        (string Words, string Card)[] searches =
            [("A0A", "A0_"), ("d4s", "D4_"), ("price", "ZRY"), ("new item", "ZRY"), ("shipment", "AR_")];

        foreach (var (words, card) in searches)
        {
            Assert.Contains(card, (await desk.Get($"/enter?q={words}")).All("card=(\\w+)"));
        }
        foreach (var link in (await desk.Get("/enter?all=yes")).All("href=\"(/enter\\?card[^\"]*)"))
        {
            var form = await desk.Get(link);
            Assert.NotEmpty(form.Form());
            Assert.DoesNotMatch("JKLMNOPQR|assumed point, or|YYDDD, or", form.Text.Split("About this card")[0]);
        }
    }

    private static TestHome WithContract() => Pump.Home(5000)
        .Load("due-in", "nsn,document,quantity,due_date", $"{Pump.Nsn},{Contract},100,2027-03-01")
        .PostOn(Pump.Monday);
}
