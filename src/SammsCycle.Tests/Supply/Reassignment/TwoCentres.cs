namespace SammsCycle.Tests.Supply.Reassignment;

/// <summary>S9T, which is losing the screw, and S9G, which is gaining it, with the mail between them in hand.</summary>
internal sealed class TwoCentres : IDisposable
{
    public const string Digits = "5305010000001";

    public TwoCentres(int onHand = 100) => Loser = Stocked(onHand);

    public TestHome Loser { get; }

    public TestHome Gainer { get; } = SharedHome.CopyOf(NewGainer);

    /// <summary>A centre that has the screw at $100, with 200 due on a contract.</summary>
    public static TestHome Stocked(int onHand) => new TestHome()
        .Load("items", "nsn,ui,price,qfd", $"{Screw},EA,100,300", $"{Gasket},EA,100,300")
        .Load("assets", "nsn,quantity", $"{Screw},{onHand}")
        .Load("due-in", "nsn,document,quantity,due_date,line", $"{Screw},DLA10026C0001,200,2027-09-30,0001");

    public static string Order(string transferDay) => ItemCard("ZLT", Screw, (21, $"S9G {transferDay}"), (79, "AA"));

    /// <summary>A customer's card about the screw, under a serial of 4 January.</summary>
    public static string About(string dic, int serial, int quantity, string to = "S9T", string priority = "12") =>
        Punched($"{dic}{to}S{Digits}  EA{quantity:00000}W81ABC7004{serial:0000}", (51, "AXP"), (60, priority));

    public static string Receipt(int quantity, string to) =>
        Punched($"D4S{to} {Digits}  EA{quantity:00000}DLA10026C0001  0001", (67, "SMCAA"));

    /// <summary>The cards of a home's last run that are addressed to a centre.</summary>
    public static string[] MailFor(string ric, TestHome from) =>
        [.. from.Outgoing.Where(card => card[3..6] == ric && card[..2] is not ("AE" or "AS" or "AU"))];

    public static long OnHand(TestHome home) => home.Export("assets").Cells("quantity").Sum(long.Parse);

    public static CsvRows WorkOf(TestHome home) => home.Work().Where("kind", "reassignment");

    /// <summary>Runs the loser's night, and gives its mail for the gainer.</summary>
    public string[] Lose(string date, params string[] cards) => MailFor("S9G", Loser.PostOn(date, cards));

    /// <summary>Runs the gainer's night, and gives its mail for the loser.</summary>
    public string[] Gain(string date, params string[] cards) => MailFor("S9T", Gainer.PostOn(date, cards));

    public void Dispose()
    {
        Loser.Dispose();
        Gainer.Dispose();
    }

    private static TestHome NewGainer()
    {
        var home = new TestHome(initialized: false);
        home.Must("init", "--ric", "S9G");
        return home;
    }
}
