using SammsCycle.Tests.Supply.Stock;

namespace SammsCycle.Tests.Supply.Returns;

/// <summary>
/// With 600 screws on hand, 80 fit under the creditable level of 680, and 1,560 under six years' demand of 2,160.
/// </summary>
public class CustomerReturnTests
{
    private const string Night = TestHome.FirstNight;
    private const string Document = "W81ABC63420001";

    private static readonly string Referring = Limits(mechanical: "00100");

    [Theory]
    [InlineData("00080", "TA 80")]
    [InlineData("00081", "A TA 80, B TB 1")]
    [InlineData("02000", "A TA 80, B TB 1480, C TC 440")]
    public void AReportIsSplitByTheLevels(string quantity, string expected)
    {
        using var home = SampleHome(screws: 600).Post(Report(quantity));
        Assert.Equal(expected, Replies(home));
        Assert.Equal(
            Math.Min(1560, int.Parse(quantity)),
            home.Export("due-in").Where("type", "return").Cells("quantity").Sum(int.Parse));
        Assert.StartsWith($"FTRA12 5305010000001  EA00080{Document}", home.Outgoing[0]);
        Assert.Equal("SMC   13   TAS9T A000016000", home.Outgoing[0][53..]);
        home.Must("verify");
    }

    [Theory]
    [InlineData(20, "9", "SD")]
    [InlineData(23, "BX", "SH")]
    [InlineData(71, "9", "SF")]
    [InlineData(4, "S9C", "SC")]
    [InlineData(25, "0001O", "SG")]
    public void AFaultyReportIsRejectedToItsSender(int column, string entry, string status)
    {
        using var home = SampleHome(screws: 600);
        Assert.Single(home.Cycle(Night, Punched(Report("00010"), (column, entry))));
        Assert.Equal([$"A12 {Document} {status}"], home.Sent("FTR", (4, 6), (30, 43), (65, 66)));
    }

    [Fact]
    public void TheReceiptShowsTheConditionInWhichItCame()
    {
        using var home = SampleHome(screws: 600)
            .Post(Report("00010"))
            .PostOn("2026-12-10", StockCards.Strap("D6A", "00010", Document, (71, "F")));
        Assert.Equal(["TM F"], home.Sent("FTZ", (65, 66), (71, 71)));
    }

    [Fact]
    public void ACancellationTakesWhatEarnsNoCreditFirstAndOnlyOnce()
    {
        var cancellation = Punched(Report("00030"), (1, "FTC"));
        using var home = SampleHome(screws: 600).Post(Report("00100")).PostOn("2026-12-10", cancellation, cancellation);
        Assert.Equal(["A TA 70", "B TC 30"], home.Export("returns").Cells("suffix", "status", "quantity"));
        Assert.Equal("70", home.Export("due-in").Only("quantity"));
        Assert.Equal(["}0020", "}0010"], home.Sent("DW", (25, 29)));
        Assert.Equal("A TA 70, B TC 30", Replies(home.PostOn("2026-12-11", Punched(Report("00100"), (1, "FTF")))));
        home.Must("verify");
    }

    [Fact]
    public void AReportThatWaitsForItsManagerIsDelayedAndCanBeCancelled()
    {
        using var home = SampleHome(screws: 600).Post(Referring, Report("00080"), Punched(Report("00080"), (1, "FTF")));
        Assert.Equal("TR 80", Replies(home));
        var proposal = Punched(home.Sent("ZTX", (1, 80)).Single(), (77, "RE"));

        Assert.Equal(["AS"], home.Cycle("2026-12-10", Punched(Report("00030"), (1, "FTC")), proposal));
        home.PostOn("2026-12-11", Punched(Report("     "), (1, "FTC")));
        home.Export("returns").AssertRow(new { status = "TC", quantity = 80, reason = "CANCELLED BY THE CUSTOMER" });
        Assert.Empty(home.Export("due-in"));
        home.Must("verify");
    }

    [Fact]
    public void AShippedReturnIsGivenTimeToArriveAndAnUnknownOneIsRejected()
    {
        using var home = SampleHome(screws: 600).Post(Report("00080"));
        home.Must("cycle", "--date", "2027-05-20", "--catch-up");
        var shipment = Punched(Report("00080"), (1, "FTM"));
        Assert.Equal(["AI"], home.Cycle("2027-05-21", shipment, Punched(shipment, (43, "7"))));
        Assert.Equal("SG 80", Replies(home));
        home.PostOn("2027-06-30");
        Assert.Equal("80 2027-06-20", home.Export("due-in").Where("type", "return").Only("quantity", "due_date"));
    }

    [Fact]
    public void ASecondCustomerFindsTheRoomTaken()
    {
        using var home = SampleHome(screws: 600).Post(Report("00080"), Punched(Report("00010"), (43, "2")));
        Assert.Equal("TA 80, TB 10", Replies(home));
        Assert.Equal(["DE"], home.Cycle(Night, Report("00080")));
    }

    [Theory]
    [InlineData("016", "0100", "A", "   ", "TC 50")]
    [InlineData("016", "0099", "A", "   ", "TA 50")]
    [InlineData("016-class", "", "A", "   ", "TC 50")]
    [InlineData("", "", "F", "   ", "TC 50")]
    [InlineData("015", "", "F", "   ", "TB 50")]
    [InlineData("017", "B", "A", "RBB", "TB 50")]
    [InlineData("017", "A", "F", "RBB", "TA 50")]
    [InlineData("017", "X", "A", "RBB", "")]
    public void TheTablesRestrictIt(string table, string value, string condition, string project, string expected)
    {
        var policy = table switch
        {
            "016" => Limits(minimum: value),
            "016-class" => PolicyCard("016", "GK", "5305", "     2" + new string(' ', 32) + "01500"),
            "015" => PolicyCard("015", "GK", "A", " A100                F000"),
            "017" => PolicyCard("017", "GK", "RBB", $" A      {value}"),
            _ => PolicyCard("016", "GN"),
        };
        using var home = SampleHome(screws: 600).Post(policy, Punched(Report("00050"), (57, project), (71, condition)));
        Assert.Equal(expected, Replies(home));
    }

    [Fact]
    public void AReceiptIsCreditedByItsConditionAndPostedAsAReturn()
    {
        using var home = SampleHome(screws: 600).Post(PolicyCard("015", "GK", "A", " A100B060"), Report("00050"))
            .PostOn("2026-12-20", Receipt("00030", "A"), Receipt("00020", "B"), ItemCard("ZDT", Screw, (79, "NL")));
        Assert.Equal(
            ["TN 000006000", "TN 000002400"],
            home.Outgoing.Where(card => card.StartsWith("FTZ", StringComparison.Ordinal))
                .Select(card => $"{card[64..66]} {card[71..]}"));
        home.Listing("F-37").AssertRow(new { received = 50, credit = "84.00" });
        home.Export("demand").AssertRow(new { month = "2026-12", quantity = -50 });
        Assert.Empty(home.Export("due-in"));

        home.PostOn(
            "2026-12-31",
            Receipt("}0020", "B"),
            PolicyCard("023", "GK", "1", "1W81XXX"),
            PolicyCard("023", "GK", "2", "1W81ABD"));
        home.Listing("F-156A")
            .AssertRow(
                new
                {
                    area = 1,
                    service = "A",
                    status = "TA",
                    quantity = 50,
                    received = 30,
                    credit = "60.00",
                });
    }

    [Fact]
    public void CreditOverTheMechanicalLevelWaitsForTheManager()
    {
        using var home = SampleHome(screws: 600).Post(Referring, Report("00100"));
        var proposal = Assert.Single(home.Outgoing);
        Assert.Equal(Punched($"ZTXS9T 5305010000001{Document}TA00080TB00020", (60, "SMC13"), (79, "AA")), proposal);
        Assert.Equal("TR 100", Replies(home.PostOn("2026-12-10", Decision("TR00100", (56, "7015")))));
        Assert.Equal("A TA 80, B TB 20", Replies(home.PostOn("2026-12-11", Punched(proposal, (77, "RE")))));
        Assert.Equal(["DE"], home.Cycle("2026-12-12", Punched(proposal, (77, "RE"))));
    }

    // Each case is a condition of appendix E-036 V.
    [Theory]
    [InlineData("TA00100", 60, "SAC", "AC")]
    [InlineData("TA00100", 34, "9", "AI")]
    [InlineData("TA00050TB00049", 1, "", "AS")]
    [InlineData("TA001O0", 1, "", "AS")]
    [InlineData("TA00100", 15, " ", "AY")]
    [InlineData("TA00100", 77, "  ", "DF")]
    [InlineData("TA00100", 63, "05", "DH")]
    [InlineData("SM00100", 1, "", "GZ")]
    [InlineData("TC00050T400050", 1, "", "XS")]
    [InlineData("TA00050TD00050", 1, "", "XS")]
    [InlineData("TA00050TB00030T400020", 1, "", "")]
    [InlineData("TA00050TB00050  00000", 1, "", "")]
    [InlineData("TA00100TB00000", 1, "", "AS")]
    public void TheManagersCardIsEdited(string from35, int column, string entry, string expected)
    {
        using var home = SampleHome(screws: 600)
            .Post(Referring, PolicyCard("001", "GM", "AA", "1F SMCP SAC"), Report("00100"));
        Assert.Equal(expected, string.Concat(home.Cycle("2026-12-10", Decision(from35, (column, entry)))));
        Assert.Equal(expected.Length == 0 ? 2 : 0, home.Export("due-in").Count);
    }

    [Theory]
    [InlineData(5, "")]
    [InlineData(6, "RTRTRTRTRTRT")]
    public void AReturnMayGoToFiveDepots(int depots, string expected)
    {
        using var home = SampleHome(screws: 600)
            .Post(Referring, PolicyCard("001", "GM", "AA", "1F SMCF SD1F SD2F SD3F SD4F SD5F SD6"), Report("00300"));
        var cards = Enumerable
            .Range(1, depots)
            .Select(depot => Decision($"TB{300 / depots:00000}", (60, $"SD{depot}")));
        Assert.Equal(expected, string.Concat(home.Cycle("2026-12-10", [.. cards])));
        Assert.Equal(
            expected.Length == 0 ? ["SD1", "SD2", "SD3", "SD4", "SD5"] : [],
            home.Export("due-in").Cells("location"));
    }

    [Fact]
    public void AMembersReturnGoesByTheStorageMissionOfItsHead()
    {
        using var home = new TestHome()
            .Load(
                "items",
                "nsn,ui,price,qfd,family_head,storage_mission_code",
                $"{Gasket},EA,2,90,,BB",
                $"{Screw},EA,2,,{Gasket},")
            .Post(Referring, PolicyCard("001", "GK", "BB", "1F STC"), Report("00100"));
        var proposal = home.Outgoing.Single(card => card.StartsWith("ZTX", StringComparison.Ordinal));
        Assert.Equal("STC", home.Post(Punched(proposal, (77, "RE"))).Export("returns").Only("location"));
    }

    // The return is authorised on 9 December and due on 8 April, so its sixty days of grace end on 7 June.
    [Fact]
    public void AReturnThatNeverComesIsCancelledAtAMonthEnd()
    {
        using var home = SampleHome(screws: 600)
            .Post(Report("00081"))
            .PostOn("2026-12-20", Punched(Receipt("00030", "A"), (44, "A")));
        home.Must("run", "month-end-review", "--date", "2027-06-07", "--catch-up");
        Assert.Equal(2, home.Export("due-in").Count);
        home.Must("run", "month-end-review", "--date", "2027-06-30", "--catch-up");
        Assert.Equal(
            ["00050 A TP", "00001 B TV"],
            home.Outgoing.Where(card => card.StartsWith("FTZ", StringComparison.Ordinal))
                .Select(card => $"{card[24..29]} {card[43]} {card[64..66]}"));
        Assert.Empty(home.Export("due-in"));
        home.Must("verify");
    }

    [Fact]
    public void AReturnAtPriority03IsListedForTheSupervisor()
    {
        using var home = new TestHome().Load("items", "nsn,ui,price,qfd", $"{Screw},EA,1000,30");
        home.Post(Punched("FTES9T25305010000001  EA00050W52QRS63420001", (67, "AJ2 A")));
        var decision = home.Outgoing.Single(card => card[..3] == "ZTX");
        home.PostOn("2026-12-10", Punched(decision, (63, "03"), (77, "RE")));
        Assert.Contains("SUPERVISOR", home.Listing("REMARKS").Only("remark"));
    }

    private static string Limits(string minimum = "0000", string mechanical = "02500") =>
        Punched(PolicyCard("016", "GM", "9999"), (26, "1"), (54, $"06{minimum}{mechanical}99999"));

    private static string Report(string quantity) =>
        Punched($"FTES9T 5305010000001  EA{quantity}{Document}", (67, "A12 A"));

    private static string Receipt(string quantity, string condition) =>
        Punched($"D6AS9T 5305010000001  EA{quantity}{Document}", (67, $"SMCA{condition} 354"));

    private static string Decision(string from35, (int, string) change) =>
        Punched($"ZTXS9T 5305010000001{Document}{from35}", (60, "SMC13"), (77, "REAA"), change);

    private static string Replies(TestHome home) =>
        string.Join(", ", home.Outgoing.Where(card => card.StartsWith("FTR", StringComparison.Ordinal))
            .Select(card => $"{card[43]} {card[64..66]} {int.Parse(card[24..29])}".Trim()));
}
