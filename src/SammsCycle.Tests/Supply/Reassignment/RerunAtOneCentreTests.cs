using static SammsCycle.Tests.Supply.Reassignment.TwoCentres;

namespace SammsCycle.Tests.Supply.Reassignment;

/// <summary>A rerun at one centre takes back a package that the other still counts on.</summary>
public sealed class RerunAtOneCentreTests : IDisposable
{
    private readonly TwoCentres centres = new();

    private TestHome Loser => centres.Loser;

    private TestHome Gainer => centres.Gainer;

    [Fact]
    public void APackageThatTheGainerWithdrawsIsMissedAndSentAgain()
    {
        var taken = Night(Gainer, "2027-01-04", centres.Lose("2027-01-04", Order("27004")));
        centres.Lose("2027-01-05", MailFor("S9T", Gainer));
        Gainer.Must(taken);
        Assert.Equal(0, OnHand(Gainer));

        var missing = centres.Gain("2027-01-18", centres.Lose("2027-01-18"));
        var again = centres.Lose("2027-01-19", missing);
        Assert.Contains("NO LONGER ON FILE", WorkOf(Loser).Only("reason"));
        centres.Lose("2027-01-20", centres.Gain("2027-01-19", again));
        Assert.Equal((0, 100), (OnHand(Loser), OnHand(Gainer)));
        Assert.Empty(WorkOf(Loser));
    }

    [Fact]
    public void AnOrderThatTheLoserWithdrawsLeavesARowThatLasts()
    {
        var order = Night(Loser, "2027-01-04", Order("27004"));
        centres.Lose("2027-01-05", centres.Gain("2027-01-04", MailFor("S9G", Loser)));
        Loser.Must(order);
        centres.Lose("2027-01-20");
        Assert.Contains("Have S9G rerun the night", WorkOf(Loser).Only("reason"));
    }

    [Fact]
    public void AChangedPackageIsARowAtTheGainerWhoseRerunPutsItRight()
    {
        centres.Gain("2027-01-04", centres.Lose("2027-01-04", Order("27006")));
        var receipt = Night(Loser, "2027-01-06", Receipt(50, "S9T"));
        var taken = Night(Gainer, "2027-01-06", MailFor("S9G", Loser));
        Loser.Must(receipt);
        Gainer.Cycle("2027-01-07", MailFor("S9G", Loser));
        Assert.Contains("Rerun the night of 2027-01-06 here", WorkOf(Gainer).Only("reason"));

        Gainer.Must(taken);
        var again = centres.Lose("2027-01-08", ItemCard("ZLT", Screw, (79, "AC")));
        centres.Lose("2027-01-09", centres.Gain("2027-01-08", again));
        Assert.Equal((0, 100), (OnHand(Loser), OnHand(Gainer)));
        Assert.Empty(WorkOf(Loser).Concat(WorkOf(Gainer)));
    }

    public void Dispose() => centres.Dispose();

    // Runs a night, and gives the command that reruns it without its deck.
    private static string[] Night(TestHome home, string date, params string[] cards)
    {
        var deck = Path.GetFileName(home.Send(cards));
        home.Must("cycle", "--date", date);
        return ["rerun", $"{int.Parse(Path.GetFileName(home.Runs[^1])[..5])}", "--without", deck];
    }
}
