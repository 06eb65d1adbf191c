namespace SammsCycle.Tests.Supply.Returns;

/// <summary>
/// The item costs $10 and has a reorder point of 50, so 500 are worth $5,000 and four reorder points are 200.
/// </summary>
public class ExcessOfferTests
{
    [Theory]
    [InlineData("1,1,", 900, "due-in", "00500", true)]
    [InlineData("1,1,", 900, "due-in", "00499", false)]
    [InlineData("1,1,", 199, "2026-04", "00500", true)]
    [InlineData("1,1,", 200, "2026-04", "00500", false)]
    [InlineData("1,1,", 199, "2026-02", "00500", false)]
    [InlineData("1,2,", 900, "due-in", "00001", true)]
    [InlineData("1,2,", 900, "2026-04", "00500", false)]
    [InlineData("3,1,", 900, "due-in", "00001", true)]
    [InlineData("1,1,R", 900, "", "00001", true)]
    public void ConditionsAToDSendAnOfferToTheManager(
        string codes,
        int onHand,
        string signal,
        string quantity,
        bool isReferred)
    {
        using var home = Item(codes, onHand);
        _ = signal switch
        {
            "due-in" => home.Load("due-in", "nsn,document,quantity,due_date", $"{Screw},C1,5,2027-01-01"),
            "" => home,
            _ => home.Load("demand", "nsn,month,quantity", $"{Screw},{signal},5"),
        };
        home.Post(Offer(quantity));
        Assert.Equal(
            isReferred ? [Punched(Offer(quantity), (1, "ZMX"), (45, "SMC"), (77, "F AA"))] : [],
            home.Outgoing);
        Assert.Equal(isReferred ? "review" : "open", home.Export("excess-offers").Only("status"));
        Assert.Equal(
            isReferred,
            (
                codes[0] == '3'
                    ? home.Listing("F-191").Where("action", "FE")
                    : home.Listing("F-167").Where("reason", "FE")).Count == 1);
    }

    [Theory]
    [InlineData(199, "S")]
    [InlineData(900, "")]
    public void StratificationRaisesTheOffersOfAnItemThatWillBeBought(int onHand, string source)
    {
        using var home = Item("1,1,", onHand).Post(Offer("00010")).PostOn("2026-12-31");
        Assert.Equal(
            source,
            string.Concat(
                home.Outgoing.Where(card => card.StartsWith("ZMX", StringComparison.Ordinal)).Select(card => card[76]))
        );
        home.Job("stratification", "2026-12-31");
        Assert.Empty(home.Outgoing);
    }

    [Theory]
    [InlineData("B", "JDR SMC", "requested")]
    [InlineData("C", "JDR STC", "requested")]
    [InlineData("E", "", "open")]
    [InlineData("F", "", "")]
    public void TheManagerDecidesAnOfferThatWasAskedFor(string code, string request, string status)
    {
        using var home = Item("1,1,", 900).Load("activities", "code,role", "STC,depot")
            .Post(Offer("00010"), ItemCard("ZMY", Screw, (79, "DC")), ItemCard("ZMY", Screw, (79, "LS")));
        Assert.Equal(("I", "10"), (home.Outgoing[0][76..77], home.Listing("FESHF").Only("quantity")));
        var decision = Punched(home.Outgoing[0], (45, "STC"), (78, code));
        home.PostOn("2026-12-10", decision);
        Assert.Equal(
            request,
            string.Concat(home.Outgoing.Where(card => card[0] == 'J').Select(card => $"{card[..3]} {card[44..47]}")));
        Assert.Equal(status, string.Concat(home.Export("excess-offers").Cells("status")));
        Assert.Equal(request.Length > 0 ? "910" : "900", home.Export("levels").Only("assets"));
        Assert.Equal(code == "E" ? [] : ["AI"], home.Cycle("2026-12-11", decision));
    }

    [Theory]
    [InlineData("HX", "H", "recommended")]
    [InlineData("F7", "F", "recommended")]
    [InlineData("A1", "A", "cancelled")]
    [InlineData("  ", "A", "cancelled")]
    public void AnOfferKeepsItsConditionAndReplacesABuyOnlyIfItCanBeIssued(string offered, string dueIn, string buy)
    {
        using var home = new TestHome().Load("items", "nsn,ui,price,qfd,manager_review_code", $"{Screw},EA,100,30,R");
        home.Post(Punched("JDPS9T 5305010000001  EA00200SX121363420001", (70, offered)));
        home.PostOn("2026-12-10", Punched(home.Outgoing.Single(card => card[..3] == "ZMX"), (78, "B")));
        home.Export("due-in").AssertRow(new { quantity = 200, condition = dueIn });
        Assert.Equal(buy, home.Export("buys").Only("status"));
    }

    private static string Offer(string quantity) =>
        Punched($"JDPS9T 5305010000001  EA{quantity}FB200163400007", (48, "FB20017060"), (62, "5305 S9DA1N"));

    private static TestHome Item(string codes, int onHand) => new TestHome()
        .Load(
            "items",
            "nsn,ui,price,alt_days,plt_days,qfd,qfd_inhibit,safety_level_code,ssc,icc,manager_review_code",
            $"{Screw},EA,10,61,91,30,P,F,{codes}")
        .Load("assets", "nsn,quantity", $"{Screw},{onHand}");
}
