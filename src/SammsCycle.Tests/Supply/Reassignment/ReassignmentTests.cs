namespace SammsCycle.Tests.Supply.Reassignment;

public class ReassignmentTests
{
    private static readonly string[] SameAtBoth =
        ["demand", "requirements", "due-in", "assets", "levels", "war-reserve", "special-programs"];

    [Fact]
    public void AFamilyMovesBetweenTwoHomesByCardsAlone()
    {
        using TestHome losing = Losing(), gaining = Gaining();
        losing.PostOn("2026-08-01", ItemCard("ZLT", Screw, (21, "S9C 26343"), (79, "AA")));
        Assert.DoesNotContain(losing.Outgoing, card => card.StartsWith("ZLX", StringComparison.Ordinal));

        Pass(losing, gaining, "2026-08-11");
        Assert.Equal(["Bolt, 3\" <hex>; ø N", " N"], gaining.Export("items").Cells("name", "supply_control"));
        Assert.Empty(gaining.Export("demand"));

        Pass(
            losing,
            gaining,
            "2026-09-10",
            Punched("YQFS9T 5305010000001 ANY TEXT AT ALL"),
            Punched("YRKS9T 5305010000001"));
        Assert.Equal(losing.Must("export", "demand"), gaining.Must("export", "demand"));
        Assert.Equal(
            [Punched("YQFS9T 5305010000001 ANY TEXT AT ALL")], gaining.Outgoing.Where(card => card[..3] != "ZLY"));

        losing.Must("cycle", "--date", "2026-12-08", "--catch-up");
        losing.PostOn(
            "2026-12-08", "A0AS9TS5305010000001  EA00060W81ABC63420001R      AXP      12",
            Punched("DYAS9T 5305010000001  EA00009W81ABC63420099", (62, "703  A12")),
            Punched("D8AS9T 5305010000001  EA00002SMC00063420050", (67, "SMCAF 342")),
            Punched("DMAS9T 5305010000001  EA000010000020000030000000000000000000", (61, "0101  A12   26342")));
        var before = SameAtBoth.Select(kind => losing.Must("export", kind)).ToList();
        Pass(losing, gaining, "2026-12-09");

        Assert.Equal(before, SameAtBoth.Select(kind => gaining.Must("export", kind)));
        gaining.Export("requisitions").AssertRow(new { quantity = 60, status = "BB" });
        Assert.Contains("60 BM", losing.Export("requisitions").Cells("quantity", "status"));
        Assert.Empty(losing.Export("due-in"));
        Assert.All(losing.Export("assets").Cells("quantity"), quantity => Assert.Equal("0", quantity));
        Assert.Equal(
            ["CU"],
            losing.Cycle(
                "2026-12-10",
                ItemCard("ZR3", Screw, (26, "010")),
                "A0AS9TS5305010000001  EA00001W81ABC63440001R      AXP      12"));
        losing.Cycle("2026-12-11", Punched("DYAS9T 5330010000002  EA00009W81ABC63450099", (62, "703  A12")));
        var reject = Assert.Single(losing.Outgoing);
        Assert.Equal("DZGA12 S9CDYA AB", $"{reject[..6]} {reject[53..59]} {reject[78..]}");
        gaining.Export("transferred-history")
            .AssertRow(
                new
                {
                    nsn = Screw,
                    date = "2026-12-08",
                    dic = "D8A",
                    quantity = 2,
                });

        // The backorder and the late order leave one centre's F-67 as passing orders. The backorder is no mark against
        // the other's stock.
        Assert.Equal(
            "2",
            losing.PostOn("2026-12-31").Listing("F-67").Where("part", "1").Where("line", "4A").Only("total"));
        var gains = gaining.PostOn("2026-12-31").Listing("F-67A").Where("selection", "TYPE L").Where("part", "1");
        Assert.Equal(
            ["1", "1", "0", "2"],
            "2A 4F 9A 44".Split(' ').Select(line => gains.Where("line", line).Only("total")));
        losing.Must("verify");
        gaining.Must("verify");
    }

    [Fact]
    public void ContractingsRecordsPassThroughCountedAndUnchanged()
    {
        string[] dics = ["CD5", "YNA", "YNB", "YQB", "YQF", "YQJ", "YQL", "YQN", "YQS", "YQT", "YQZ", "YRK"];
        string[] cards = [.. dics.Select(dic => ItemCard(dic, Screw, (22, "WHATEVER CONTRACTING WROTE")))];
        using var losing = Losing()
            .PostOn("2026-08-01", ItemCard("ZLT", Screw, (21, "S9C 26343"), (79, "AA")))
            .PostOn("2026-08-02", cards);
        Assert.Equal(cards, losing.Outgoing);
        Assert.Equal(dics.Select(dic => $"{dic} 1"), losing.Listing("F-350").Cells("dic", "count"));
    }

    [Theory]
    [InlineData("lose", "card 3 of the package is missing")]
    [InlineData("cut", "lost its last cards")]
    [InlineData("change", "damaged")]
    public void ADamagedPackageIsRefusedWhole(string harm, string cause)
    {
        using TestHome losing = Losing().PostOn("2026-12-01", ItemCard("ZLT", Screw, (21, "S9C 26343"), (79, "AA"))),
            gaining = Gaining();
        var cards = losing.Outgoing.Where(card => card.StartsWith("ZLX", StringComparison.Ordinal)).ToList();
        var sound = cards.ToArray();
        cards[2] = harm == "change" ? Punched(cards[2], (40, "Q")) : cards[2];
        cards.RemoveRange(harm == "lose" ? 2 : cards.Count - 1, harm == "change" ? 0 : 1);
        Assert.Equal(cards.Select(_ => "X8"), gaining.Cycle("2026-12-01", [.. cards]));
        Assert.Contains(cause, gaining.Export("violations")[0]["message"]);
        Assert.Empty(gaining.Export("items"));
        Assert.Equal(2, gaining.PostOn("2026-12-02", [.. sound.Reverse()]).Export("items").Count);
    }

    [Fact]
    public void AConsumableItemTakesTable004sLeadTimesAndDepot()
    {
        using TestHome losing = new TestHome().Load("items", "nsn,ui,price,qfd", $"{Screw},EA,1,30"),
            gaining = Gaining();
        gaining.PostOn(
            "2026-12-08",
            [
                .. new[]
                {
                    PolicyCard("001", "GM", "AA", "1F SMCF STC"),
                    PolicyCard("004", "GK", "5305CY", " STC99                 045200"),
                }.Select(card => card.Replace("S9T", "S9C")),
            ]);
        Pass(losing, gaining, "2026-12-09", ItemCard("ZLT", Screw, (21, "S9C 26343 K"), (79, "AA")));
        gaining.Export("items").AssertRow(new { alt_days = 45, plt_days = 200 });
        Assert.Equal("STC", gaining.Export("due-in").Only("location"));
    }

    [Fact]
    public void DuesInGoOutAsAppendix325PrintsThem()
    {
        using var losing = Losing().PostOn("2026-12-01", ItemCard("ZLT", Screw, (21, "S9C 26343"), (79, "AA")));
        Assert.Equal(
            [
                Punched("DLVS9C15305010000001A01S9T263350000009000", (50, "000001000SMC27010C")),
                Punched("DLVS9C 5305010000001Z02", (32, "000003000STC27041P000005000SMC27069C")),
                Punched("DLVS9C15330010000002Z01S9T26335"),
            ],
            losing.Outgoing.Where(card => card.StartsWith("DLV", StringComparison.Ordinal)));
    }

    [Theory]
    [InlineData("A01", "0000000060", "Z02", "", "10 20 30")]
    [InlineData("A01", "0000000061", "Z02", "X8X8", "")]
    [InlineData("A01", "0000000060", "A02", "X8X8", "")]
    [InlineData("A01", "0000000060", "Z03", "X8X8", "")]
    [InlineData("A01", "000000006O", "Z02", "ASX8", "")]
    public void ADlvPackageOnItsOwnOpensItsDuesInOrNone(
        string first,
        string total,
        string second,
        string faults,
        string dues)
    {
        using var home = SampleHome();
        string[] cards =
        [
            Punched($"DLVS9T25305010000001{first}S9C26343{total}", (50, "000000010SMC27010C")),
            Punched($"DLVS9T 5305010000001{second}", (32, "000000020STC27041P000000030SMC27069X")),
        ];
        home.Cycle(TestHome.FirstNight, cards);
        Assert.Equal(faults, string.Concat(home.Cycle("2026-12-10", cards)));
        Assert.Equal(dues, string.Join(' ', home.Export("due-in").Cells("quantity")));
    }

    [Fact]
    public void TheDateOfADlvExtractMustBeADate()
    {
        using var home = SampleHome();
        Assert.Equal(["HP"], home.Cycle(TestHome.FirstNight, "DLVS9T25305010000001Z01S9C26366"));
    }

    private static void Pass(TestHome losing, TestHome gaining, string date, params string[] cards)
    {
        losing.PostOn(date, cards);
        gaining.Send([.. losing.Outgoing.Where(card => card[3..6] == "S9C" || card[..2] is "YQ" or "YR")]);
        gaining.Must("cycle", "--date", date, "--catch-up");
        Assert.Empty(gaining.Export("violations"));
        Assert.NotEmpty(losing.Listing("F-350"));
        Assert.Equal(
            losing.Listing("F-350").Cells("dic", "nsn", "count"),
            gaining.Listing("F-351").Cells("dic", "nsn", "count"));
    }

    private static TestHome Gaining()
    {
        var home = new TestHome(initialized: false);
        home.Must("init", "--ric", "S9C");
        return home;
    }

    private static TestHome Losing() =>
        new TestHome()
            .Load("activities", "code,role,service", "A12,service,A")
            .Load(
                "items",
                "nsn,ui,price,family_head,name",
                $"{Screw},EA,0.1234,,\"Bolt, 3\"\" <hex>; ø\"",
                $"{Gasket},EA,1,{Screw},")
            .Load("assets", "nsn,quantity,condition", $"{Gasket},7,F", $"{Screw},5,F")
            .Load("demand", "nsn,2025-07,2025-12,2026-03,2026-06", $"{Screw},10,200,-3,40", $"{Gasket},1,2,3,4")
            .Load("requirements", "nsn,kind,month,quantity", $"{Screw},POI,2027-02,15")
            .Load(
                "due-in",
                "nsn,document,quantity,due_date,type,location",
                $"{Screw},C1,1000,2027-01-10,,",
                $"{Screw},P2,3000,2027-02-10,purchase-request,STC",
                $"{Screw},C3,5000,2027-03-10,,");
}
