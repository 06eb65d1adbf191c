using System.Net;
using SammsCycle.Tests.Supply.Work;

namespace SammsCycle.Tests.Desk;

public class DecidingTests
{
    private static readonly (string, string) Token = ("token", "0000000a");

    [Fact]
    public async Task TheConfirmationHasALineForEachKindInItsOwnVerb()
    {
        using var home = TestHome.After("demo");
        using var desk = new RunningDesk(home);
        var today = await desk.Today();

        var approval = (await desk.Review(today, "AP")).Text;
        var refusal = (await desk.Review(today, "CN")).Text;

        // 900 at $418; 2,897 at $74.10 and 2,274 at $2.64.
        Assert.Contains("Ship 900 HELMET, FLYER'S, worth $376,200.00.", approval);
        Assert.Contains("Buy 2 items for $220,671.06.", approval);
        Assert.Contains("Reject the customer order for 900 HELMET, FLYER'S. The customer gets nothing", refusal);
        Assert.Empty(Directory.GetFiles(home.Inbox));
    }

    [Fact]
    public async Task EachFormThatIsSentTwiceDoesItsWorkOnceAndSaysTheSame()
    {
        using var home = Pump.WithWaitingBuy();
        using var desk = new RunningDesk(home);
        var today = await desk.Today();

        var pending = await desk.Decide(today, "AP", Token);
        Assert.Equal(pending.Text, (await desk.Decide(today, "AP", Token)).Text);
        Assert.Single(Directory.GetFiles(home.Inbox));

        var takeBack = pending.All("formaction=\"([^\"]*)\"").Single();
        Assert.Equal((await desk.Post(takeBack)).Text, (await desk.Post(takeBack)).Text);

        pending = await desk.Decide(today, "AP", Token);
        var posted = await desk.PostNow(pending);
        var runs = home.Runs.Count;
        Assert.Equal(posted.Text, (await desk.PostNow(pending)).Text);
        Assert.Equal(runs, home.Runs.Count);
        Assert.Contains("500 are ordered", posted.Text);
        Assert.Contains("To contracting: procurement recommendation (YPQ), 1 card.", posted.Text);
        Assert.Contains("No row fits", (await desk.Get("/?kind=buy")).Text);
        Assert.Contains("is not entered twice", (await desk.Decide(today, "AP", Token)).Text);
    }

    [Theory]
    [InlineData("500", 120, "It was cut to 380, because")]
    [InlineData("500", 900, "It was refused: the buy is no longer needed")]
    [InlineData("150", 0, "there is a new buy of 350, which waits for you")]
    public async Task PostNowSaysWhatWasCutOrRefusedAndWhy(string quantity, int found, string sentence)
    {
        using var home = Pump.WithWaitingBuy();
        using var desk = new RunningDesk(home);
        var today = await desk.Today();
        var pending = await desk.Decide(today, "AP", today.Typing(quantity));
        if (found > 0)
        {
            home.Send(Pump.Gain(found));
        }

        var posted = await desk.PostNow(pending);

        Assert.Contains("Some of it needs your attention", posted.Text);
        Assert.Contains(sentence, posted.Text);
    }

    [Fact]
    public async Task WhatTheNightWouldRefuseIsRefusedAtTheRow()
    {
        using var home = Pump.Home(90_000).PostOn(Pump.Monday);
        home.Job("stratification", Pump.Monday);
        using var desk = new RunningDesk(home);
        var today = await desk.Today("?kind=disposal");
        var listed = long.Parse(home.Work("disposal").Only("quantity"));

        foreach (var typed in (string[])["-5", "1.5", "abc"])
        {
            Assert.Contains("is not a whole number", (await desk.Review(today, "AP", today.Typing(typed))).Text);
        }
        var tooMany = await desk.Decide(today, "AP", today.Typing($"{listed + 100}"));
        var tooLate = await desk.Decide(today, "KP", ("until", "2099-12-31"));

        Assert.Equal(HttpStatusCode.Conflict, tooMany.Status);
        Assert.Contains($"only {listed} of the stock on hand is now excess", tooMany.Text);
        Assert.Contains("the latest that a card can hold is 2076-12-31", tooLate.Text);
        Assert.Empty(Directory.GetFiles(home.Inbox));
    }

    [Fact]
    public async Task AnOfferThatIsKeptUntilADateIsFoundMeanwhileAndCanBeBroughtBack()
    {
        using var home = TestHome.After("demo");
        using var desk = new RunningDesk(home);

        await desk.Decide(await desk.Today("?kind=offer"), "KP", ("until", "2027-01-20"));
        Assert.Empty(home.PostOn("2027-01-19").Work("offer"));
        var putOff = await desk.Today("?aside=yes");
        Assert.Contains("Put off until 2027-01-20", putOff.Text);
        using (var waited = home.Copy())
        {
            Assert.Single(waited.PostOn("2027-01-20").Work("offer"));
        }

        await desk.Decide(putOff, "BK");
        Assert.Single(home.PostOn("2027-01-19").Work("offer"));
    }

    [Fact]
    public async Task AReturnIsListedAndApprovedForWhatIsTakenBack()
    {
        using var home = Pump.Home(5000)
            .PostOn(Pump.Monday, Punched("FTES9T 4320010000001  EA90000W81ABC70030071", (67, "A12 A")));
        using var desk = new RunningDesk(home);
        var today = await desk.Today("?kind=return");
        var taken = long.Parse(today.Values(today.Typing("").Name).Single());

        var pending = await desk.Decide(today, "AP");
        home.PostOn(Pump.Tuesday);

        Assert.InRange(taken, 1, 89_999);
        Assert.Contains($"Accept the return of {taken:N0} PUMP, worth ${taken * 45:N2}", pending.Text);
        Assert.Equal(taken, home.Export("due-in").Sum(due => long.Parse(due["quantity"])));
    }

    [Fact]
    public async Task AHomeThatHasHadNoNightIsAskedForTheDate()
    {
        using var home = Pump.Home(400);
        using var desk = new RunningDesk(home);
        var runs = home.Runs.Count;

        var question = await desk.PostNow(await desk.Today());
        Assert.Equal(runs, home.Runs.Count);
        await desk.PostNow(question, ("date", "2027-02-01"));

        Assert.EndsWith("cycle-2027-02-01", home.Runs[^1]);
    }
}
