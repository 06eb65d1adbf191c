using PuppeteerSharp;
using SammsCycle.Tests.Supply.Work;

namespace SammsCycle.Tests.Desk;

public class BrowserTests
{
    private const int Patience = 120_000;

    [BrowserFact]
    public async Task FiftyBuysAreApprovedAndFiveChangedOnOnePageByKeyboard()
    {
        using var home = Pumps(50);
        using var desk = new RunningDesk(home);
        await using var browser = await Launch();
        var page = await Open(browser, desk);

        await page.Keyboard.TypeAsync("*je");
        for (var row = 0; row < 5; row++)
        {
            await page.Keyboard.TypeAsync("600");
            await page.Keyboard.PressAsync("ArrowDown");
        }
        await page.Keyboard.PressAsync("Escape");
        Assert.Equal("50 rows ticked: $1,147,500.00", await TextOf(page, "#total"));

        await page.Keyboard.TypeAsync("a");
        Assert.Equal("Buy 50 items for $1,147,500.00.", await Question(page));
        await Follow(page, () => page.Keyboard.PressAsync("Enter"));
        Assert.Equal("50", await TextOf(page, "nav .count"));

        await Follow(page, () => page.ClickAsync("tbody tr:last-child button"));
        await PostNow(page);

        Assert.Equal(
            [.. Enumerable.Repeat("600 approved", 5), .. Enumerable.Repeat("500 approved", 44), "500 recommended"],
            home.Export("buys").Cells("quantity", "status"));
    }

    [BrowserFact]
    public async Task ANumberOpensOntoItsReasonAndACardIsEnteredFromTheItem()
    {
        using var home = Pump.WithWaitingBuy();
        using var desk = new RunningDesk(home);
        await using var browser = await Launch();
        var page = await Open(browser, desk);

        await Follow(page, () => page.ClickAsync("a[href$='#reorder']"));
        Assert.Matches(@"Reorder point\s+600", await TextOf(page, ":target"));
        Assert.Equal(2, (await page.QuerySelectorAllAsync("svg")).Length);

        await Follow(page, () => page.ClickAsync("a[href*='card=ZR3']"));
        await page.ClickAsync("label abbr");
        Assert.Contains("first three columns", await TextOf(page, "#meaning"));
        await page.TypeAsync("#field-alt_days", "9O");
        await Follow(page, () => page.Keyboard.PressAsync("Enter"));
        Assert.Contains("is not a whole number", await TextOf(page, "#about-field-alt_days"));

        await page.ClickAsync("#field-alt_days", new() { Count = 3 });
        await page.Keyboard.TypeAsync("90");
        await Follow(page, () => page.Keyboard.PressAsync("Enter"));
        await PostNow(page);

        home.Export("items").AssertRow(new { alt_days = 90 });
    }

    [BrowserFact]
    public async Task TicksStayWithTheirRowsThroughPagingBackReloadADoubleClickAndASecondTab()
    {
        using var home = Pumps(103);
        using var desk = new RunningDesk(home);
        await using var browser = await Launch();
        var otherTab = await Open(browser, desk);
        await otherTab.Keyboard.TypeAsync("jx");
        var page = await Open(browser, desk);

        // A typed quantity outlives a link and Back, a reload, and a change of page.
        await page.Keyboard.TypeAsync("jxjxje600");
        await Follow(page, () => page.ClickAsync("a[href^='/item']"));
        await page.GoBackAsync();
        await page.ReloadAsync();
        Assert.Equal("3 rows ticked: $72,000.00", await TextOf(page, "#total"));
        await Follow(page, () => page.ClickAsync("a[href*='page=2']"));
        await page.Keyboard.TypeAsync("jxa");
        Assert.Equal("Buy 4 items for $94,500.00.", await Question(page));

        // The second click comes as a form of its own, as it does when the first has been answered.
        await page.EvaluateFunctionAsync(
            "() => fetch(work.getAttribute('action'), "
            + "{ method: 'POST', body: new URLSearchParams(new FormData(work, yes)) })");
        await Follow(page, () => page.ClickAsync("#yes"));
        Assert.StartsWith("Pending: Buy 4 items", await TextOf(page, ".remark"));
        Assert.Single(Directory.GetFiles(home.Inbox));

        await page.GoBackAsync();
        await page.ReloadAsync();
        Assert.Equal("0 rows ticked: $0.00", await TextOf(page, "#total"));
        Assert.Empty(await page.QuerySelectorAllAsync("[name=row]:checked"));

        await otherTab.BringToFrontAsync();
        await otherTab.Keyboard.TypeAsync("c");
        await Question(otherTab);
        Assert.Contains("already has an answer", await TextOf(otherTab, "tbody .fault"));
        await otherTab.ReloadAsync();
        Assert.Contains("cleared on 1 row", await TextOf(otherTab, "#cleared"));
    }

    // Each is bought as the pump is: 500 at $45.
    private static TestHome Pumps(int count)
    {
        var items = Enumerable.Range(1, count).Select(number => $"4320-01-000-{number:0000}").ToList();
        return new TestHome()
            .Load(
                "items",
                [
                    "nsn,ui,price,alt_days,plt_days,qfd,safety_level_code,safety_level",
                    .. items.Select(nsn => $"{nsn},EA,45,61,91,300,F,100"),
                ])
            .Load("assets", ["nsn,quantity", .. items.Select(nsn => $"{nsn},400")])
            .PostOn(Pump.Monday);
    }

    private static async Task<string> Question(IPage page)
    {
        await page.WaitForSelectorAsync("dialog[open]");
        return await TextOf(page, "#question");
    }

    private static Task<IBrowser> Launch() => Puppeteer.LaunchAsync(new LaunchOptions
    {
        ExecutablePath =
            BrowserFactAttribute.Chromium ?? throw new FileNotFoundException("Chromium is not on the PATH"),
        Timeout = Patience,

        // Chromium will not start as root with its sandbox.
        Args =
            [
                "--disable-gpu", "--disable-quic", "--disable-component-update",
                .. Environment.IsPrivilegedProcess ? ["--no-sandbox"] : Array.Empty<string>(),
            ],
    });

    private static async Task<IPage> Open(IBrowser browser, RunningDesk desk)
    {
        var page = await browser.NewPageAsync();
        page.DefaultTimeout = Patience;
        await page.SetViewportAsync(new ViewPortOptions { Width = 1280, Height = 800 });
        await page.GoToAsync($"{desk.Link}");
        return page;
    }

    private static async Task PostNow(IPage page)
    {
        await Follow(page, () => page.ClickAsync("form[action^='/post-now'] button"));
        await page.WaitForFunctionAsync("() => document.body.innerText.includes('Posted.')");
    }

    private static Task Follow(IPage page, Func<Task> act) => Task.WhenAll(page.WaitForNavigationAsync(), act());

    private static Task<string> TextOf(IPage page, string selector) =>
        page.EvaluateFunctionAsync<string>("selector => document.querySelector(selector).innerText", selector);
}
