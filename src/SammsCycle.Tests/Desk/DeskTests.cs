using System.Net;
using SammsCycle.Tests.Supply.Work;

namespace SammsCycle.Tests.Desk;

public class DeskTests
{
    [Fact]
    public async Task ADecisionWaitsInTheInboxCanBeTakenBackAndIsNeverMadeOnOldFacts()
    {
        using var home = Pump.WithWaitingBuy();
        using var desk = new RunningDesk(home);
        var monday = await desk.Today();
        var files = home.MasterFiles();

        var pending = await desk.Decide(monday, "AP");
        Assert.Contains("Pending: buy 500", pending.Text);
        Assert.Contains("already has an answer", (await desk.Decide(monday, "CN")).Text);
        Assert.Single(Directory.GetFiles(home.Inbox));
        Assert.Equal(files, home.MasterFiles());

        await desk.Post(pending.All("formaction=\"([^\"]*)\"").Single());
        Assert.Empty(Directory.GetFiles(home.Inbox));

        home.PostOn(Pump.Tuesday, Pump.Requisition(70));
        var refused = await desk.Decide(monday, "AP");
        Assert.Equal(HttpStatusCode.Conflict, refused.Status);
        Assert.Contains("its figures have changed", refused.Text);
        Assert.Empty(Directory.GetFiles(home.Inbox));

        pending = await desk.Decide(await desk.Today(), "AP");
        home.PostOn(Pump.Wednesday);
        Assert.Contains("too late", (await desk.Post(pending.All("formaction=\"([^\"]*)\"").Single())).Text);
        home.Export("due-in").AssertRow(new { quantity = 570 });

        // It is replayed like any other card, and the desk follows a rerun and a restore.
        home.Must("rerun", "3");
        File.Delete(home.DatabaseFile);
        Assert.Equal(HttpStatusCode.ServiceUnavailable, (await desk.Get("/")).Status);
        home.Must("restore");
        Assert.Contains("Due in 570", (await desk.Get($"/item?nsn={Pump.Nsn}")).Text);
    }

    [Fact]
    public async Task ACardIsEditedAtItsFieldsAndEnteredOnceForEachForm()
    {
        using var home = Pump.Home(5000).PostOn(Pump.Monday);
        using var desk = new RunningDesk(home);

        var faulty = await Gain("ten", "PR", "00000001");
        Assert.Equal(["field-ui", "field-quantity"], faulty.All("name=\"([^\"]*)\"[^>]*aria-invalid"));
        Assert.Empty(Directory.GetFiles(home.Inbox));

        await Gain("10", "EA", "00000002");
        home.PostOn(Pump.Tuesday);
        Assert.Contains("not entered twice", (await Gain("10", "EA", "00000002")).Text);
        await Gain("10", "EA", "00000003");
        home.PostOn(Pump.Wednesday).Export("assets").AssertRow(new { quantity = 5020 });

        Task<DeskPage> Gain(string quantity, string unit, string token) => desk.Post(
            "/enter?card=D8_",
            ("token", token),
            ("field-dic", "d8a"),
            ("field-ric", "S9T"),
            ("field-nsn", Pump.Nsn),
            ("field-ui", unit),
            ("field-quantity", quantity),
            ("field-document", "SW310070040001"),
            ("field-location", "SMC"),
            ("field-purpose", "A"),
            ("field-condition", "A"));
    }

    [Theory]
    [InlineData(false, "uncontrolled")]
    [InlineData(true, "reentered")]
    public async Task AViolationIsCorrectedInItsOwnForm(bool isControlled, string status)
    {
        using var home = Pump.Home(5000);
        home.PostOn(Pump.Monday, isControlled ? [Punched("ZEQS9T D8AANAA1", (79, "AA"))] : []);
        home.Cycle(Pump.Tuesday, Punched(Pump.Gain(10), (23, "PR"), (71, "?")));
        using var desk = new RunningDesk(home);

        var retry = await desk.Review(await desk.Today(), "AP");
        Assert.Equal(isControlled, retry.Text.Contains("As the files stand, it will be refused again"));

        var form = await desk.Get((await desk.Today()).All("href=\"(/correct[^\"]*)\"").Single());
        Assert.Equal(["field-ui", "field-condition"], form.All("name=\"([^\"]*)\"[^>]*aria-invalid"));
        var first = await desk.Send(form, new { ui = "EA", condition = "A" });
        var again = await desk.Send(form, new { ui = "EA", condition = "A" });
        home.PostOn(Pump.Wednesday);

        Assert.Equal(first.Text, again.Text);
        home.Export("assets").AssertRow(new { quantity = 5010 });
        Assert.Equal([status], home.Export("violations").Cells("status").Distinct());
        Assert.Empty(home.Work());
    }

    [Fact]
    public async Task EveryLinkOfTheDemoLeadsToAPage()
    {
        using var home = TestHome.After("demo");
        using var desk = new RunningDesk(home);
        HashSet<string> seen = [desk.Keyed("/")];
        var toVisit = new Queue<string>(seen);

        while (toVisit.TryDequeue(out var link))
        {
            var page = await desk.Get(link);
            Assert.True(page.Status == HttpStatusCode.OK, $"{link}: {page.Text}");
            foreach (var next in page.All("href=\"(/[^\"#]*)").Where(next => seen.Add(KindOf(next))))
            {
                toVisit.Enqueue(next);
            }
        }

        Assert.Subset(
            seen.Select(link => link.Split('?')[0]).ToHashSet(),
            new HashSet<string> { "/item", "/document", "/gfm/mca", "/gfm/contract", "/run", "/task", "/glossary" });

        // One of each kind of file, sort and prefilled form will do.
        static string KindOf(string link) => link switch
        {
            _ when link.StartsWith("/files/", StringComparison.Ordinal) => Path.GetExtension(link),
            _ when link.StartsWith("/?", StringComparison.Ordinal) || link.Contains("card=") => link.Split('&')[0],
            _ when link.Contains("do=") => link.Split('&')[0] + link.Count(letter => letter == '&'),
            _ => link,
        };
    }

    [Fact]
    public async Task TheDemoHasAClosedContractsAccountAndALiveOneWhoseReservationCanBeChanged()
    {
        using var home = TestHome.After("demo");
        using var desk = new RunningDesk(home);
        var index = await desk.Get("/gfm");

        var closed = await desk.Get(index.LinkOf("DLA10027C0412"));
        var live = await desk.Get(index.LinkOf("DLA10027C0519"));
        var group = await desk.Get(index.All("href=\"(/gfm/group[^\"]*)").Single());
        await desk.Send(await desk.Get(live.LinkOf("Change the quantity")), new { quantity = 60 });

        Assert.Contains("Material issued $6,503.00", closed.Text);
        Assert.Contains("Due to the government $51.14", closed.Text);
        Assert.Contains("Contract DLA10027C0412", group.Text);
        home.PostOn("2027-01-16").Export("gfm-reservations").Where("owner", "DLA10027C0519").AssertRow(
            new { open = 60 });
    }

    [Fact]
    public async Task RunsLeadsWithAPurchaseThatMustBeRecalled()
    {
        using var home = Pump.WithWaitingBuy();
        var deck = Path.GetFileName(home.Send(Pump.Decision("AP")));
        home.PostOn(Pump.Tuesday).Must("rerun", "4", "--without", deck);
        using var desk = new RunningDesk(home);

        foreach (var path in (string[])["/runs", "/run?number=5"])
        {
            var page = await desk.Get(path);
            Assert.Contains("must be recalled", page.All("role=\"(?:alert|status)\">(.*)")[0]);
            Assert.Contains("From contracting: Procurement recommendation: 500 PUMP", page.Text);
        }
    }

    [Fact]
    public async Task AnItemIsHeadedByItsOwnPartNumberAndItsTermsOpenTheirMeanings()
    {
        using var home = new TestHome().Load("items", "part_number,ui,price,qfd", "AX-7,EA,45,300").PostOn(Pump.Monday);
        using var desk = new RunningDesk(home);

        var page = await desk.Get("/find?q=ax-7");

        Assert.Equal("AX-7", page.All("<h1>(.*)</h1>").Single());
        Assert.Contains("Price $45.00", page.Text);
        Assert.Contains("Quarterly forecast of demand", page.All("<abbr title=\"([^\"]*)\">QFD"));
        Assert.Empty(page.All("href=\"(/gfm)"));
        Assert.DoesNotContain("0000-69", home.Must("work"));
    }

    [Fact]
    public async Task ATargetIsTriedAsSimulateWouldTryIt()
    {
        using var home = TestHome.After("demo");
        using var desk = new RunningDesk(home);
        var printed =
            home.Must("simulate", "--set", "ReorderMethod=optimised", "--set", "TargetAvailability=92", "--csv");

        var page = await desk.Get("/simulate?target=92");

        Assert.Contains("<svg", page.Html);
        var verdict = page.All("role=\"status\">([^<]*)").Single();
        var figures = CsvRows.Parse(printed).Where(row => row["as_set"] == "Y").ToList();
        var share = decimal.Parse(figures[1]["average_stock_value"]) / decimal.Parse(figures[0]["average_stock_value"]);
        Assert.StartsWith($"A target of 92% holds {share:0%} of today's stock value", verdict);
        Assert.Equal(HttpStatusCode.UnprocessableEntity, (await desk.Get("/simulate?target=200")).Status);
    }

    [Fact]
    public async Task SimulateOpensOnTheOutlookWhoseButtonAdoptsAPolicyOnce()
    {
        using var home = Supply.Simulation.Plant.Home();
        using var desk = new RunningDesk(home);
        var page = await desk.Get("/simulate");
        Assert.Contains("The advised policy fills as many lines", page.Text);
        (string, string)[] form = [("policy", "advised"), ("seal", page.Values("seal").Single())];

        await desk.Post("/adopt", form);
        while ((await desk.Get("/simulate")).Text.Contains("is being adopted"))
        {
            await Task.Delay(100);
        }

        Assert.EndsWith("adopt-policy", home.Runs[^1]);
        Assert.Equal("optimised", home.Export("levels")[0]["reorder_method"]);
        var runs = home.Runs.Count;
        Assert.Equal(HttpStatusCode.OK, (await desk.Post("/adopt", form)).Status);
        Assert.Equal(HttpStatusCode.Conflict, (await desk.Post("/adopt", form[0], ("seal", "old"))).Status);
        Assert.Equal(runs, home.Runs.Count);
    }

    [Fact]
    public async Task NothingIsShownOrDoneWithoutTheKeyOrFromElsewhere()
    {
        using var home = Pump.WithWaitingBuy();
        using var desk = new RunningDesk(home);
        var row = (await desk.Today()).Values("row").Single();
        var run = $"/files/{desk.Link.Query[5..]}/{Path.GetFileName(home.Runs[^1])}";
        File.CreateSymbolicLink(
            Path.Combine(home.Runs[^1], "linked.txt"), Path.Combine(home.Folder, "appsettings.json"));

        Assert.Equal("127.0.0.1", desk.Link.Host);
        Assert.Equal(HttpStatusCode.Forbidden, await Approve("/decide"));
        Assert.Equal(HttpStatusCode.Forbidden, await Approve("/decide?key=0"));
        Assert.Equal(
            HttpStatusCode.Forbidden, await Approve(desk.Keyed("/decide"), ("Host", $"example.test:{desk.Link.Port}")));
        Assert.Equal(HttpStatusCode.Forbidden, await Approve(desk.Keyed("/decide"), ("Origin", "http://example.test")));
        Assert.Equal(HttpStatusCode.RequestEntityTooLarge, await Approve(desk.Keyed("/decide"), padding: 300_000));
        Assert.Empty(Directory.GetFiles(home.Inbox));

        Assert.Equal(HttpStatusCode.OK, (await desk.Get($"{run}/listings/F-167.txt")).Status);
        foreach (var outside in (string[])["linked.txt", "..%2F..%2Fappsettings.json", "record/plan.json"])
        {
            Assert.Equal(HttpStatusCode.NotFound, (await desk.Get($"{run}/{outside}")).Status);
        }
        using var page = await desk.Client.GetAsync(desk.Link);
        Assert.StartsWith("default-src 'none'", page.Headers.GetValues("Content-Security-Policy").Single());

        async Task<HttpStatusCode> Approve(string path, (string Name, string Value)? header = null, int padding = 0)
        {
            using var request = new HttpRequestMessage(HttpMethod.Post, path);
            request.Headers.ExpectContinue = true;
            request.Content =
                new FormUrlEncodedContent([new("row", row), new("action", "AP"), new("x", new('x', padding))]);
            request.Headers.TryAddWithoutValidation(header?.Name ?? "Accept", header?.Value ?? "*/*");
            using var response = await desk.Client.SendAsync(request);
            return response.StatusCode;
        }
    }

    [Fact]
    public async Task TheListIsSortedSearchedAndPagedAndNamesStayText()
    {
        var items = Enumerable.Range(1, 130)
            .Select(number => $"5305-01-000-{number:0000},<b>Bolt {number}</b>,EA,{100 + number},300");
        using var home = new TestHome().Load("items", ["nsn,name,ui,price,qfd", .. items]).PostOn(Pump.Monday);
        using var desk = new RunningDesk(home);

        Assert.Equal(30, (await desk.Today("?page=2")).Values("row").Count);
        Assert.Contains("5305-01-000-0001", (await desk.Today("?sort=-value")).Values("row")[0]);
        Assert.Contains("5305-01-000-0130", (await desk.Today("?sort=value")).Values("row")[0]);
        Assert.Equal(2, (await desk.Today("?q=bolt+29")).Values("row").Count);
        foreach (var path in (string[])["/", "/find?q=bolt", "/find?q=130+BOLT", "/item?nsn=%3Cb%3EBolt"])
        {
            var page = await desk.Get(path);
            Assert.Contains("<b>Bolt", page.Text);
            Assert.DoesNotContain("<b>Bolt", page.Html);
        }
    }
}
