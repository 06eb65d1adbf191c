using static SammsCycle.Tests.Supply.Stock.StockCards;

namespace SammsCycle.Tests.Supply.Stock;

public class DueInTests
{
    [Fact]
    public void ADueInIsOpenedAnnouncedAndReversed()
    {
        using var home = SampleHome().Load("activities", "code,role", "STC,depot")
            .Post(Repair("00030"), Repair("00008", (67, "STC")), Other("DFA", "00009"), Repair("}0012"));
        home.Export("due-in").AssertRows(
            """
            location | quantity | due_date   | type
            SMC      | 18       | 2027-03-31 | contract
            STC      | 8        | 2027-03-31 | contract
            SMC      | 9        | 2027-03-31 | return
            """);
        Assert.Equal(["SMC 00030 703", "STC 00008 703", "SMC }0012 703"], home.Sent("DUM", (4, 6), (25, 29), (73, 75)));
        Assert.Equal([Turnin], home.Sent("DWA", (30, 43)));
    }

    [Fact]
    public void EachFaultHasTheReasonCodeOfTheAppendix()
    {
        using var home = SampleHome()
            .Load(
                "items",
                "nsn,ui,price,ssc,key_code,family_head",
                "5305-01-000-0003,EA,0,3,,",
                "5305-01-000-0004,EA,1,1,DX,",
                "5305-01-000-0005,EA,1,1,,5305-01-000-0004");
        var order = Other("DFU", "00001", (40, "J"));
        (string Card, string Codes)[] cases =
        [
            (Other("DFK", "00001"), "AA"),
            (Repair("00001", (3, "S")), "AA"),
            (Other("DFT", "}0001", (40, "J")), "AA"),
            (Other("DFA", "00001", (67, "   ")), "AB"),
            (Other("DFA", "00001", (71, "Z")), "AF"),
            (Other("DFT", "00001"), "AI"),
            (Repair("00001", (54, "1")), "AL"),
            (Repair("00001", (23, "BX")), "AN"),
            (Repair("00001", (70, " ")), "AR"),
            (Repair("00000"), "AS"),
            (Repair("00001", (72, "*")), "AW"),
            (Repair("00001", (20, "9")), "AY"),
            (Repair("00001", (51, "S9C")), "BE"),
            (Repair("}0001"), "BT"),
            (Other("DFN", "00001"), "CN"),
            (Repair("00001", (20, "4")), "CU"),
            (order, ""),
            (order, "DE"),
            (Repair("00001", (3, "X"), (51, "S9T")), "FP"),
            (Repair("00001", (45, "0000")), "FU"),
            (Repair("00001", (20, "5")), "GP"),
            (Repair("00001", (73, "713")), "HP"),
            (Other("DFA", "00001", (20, "3")), "RU PJ"),
            (Other("DFA", "00001", (70, "1")), "S3"),
            (Repair("00001", (67, "ZZZ")), "AB UA"),
            (Other("DFA", "00001", (36, "6X42")), "8Y"),
        ];
        home.Cycle(TestHome.FirstNight, [.. cases.Select(each => each.Card)]);
        var faults = home.Export("violations");
        Assert.Equal(
            cases.Select(each => each.Codes),
            cases.Select((_, index) => string.Join(' ', faults.Where("line", $"{index + 1}").Cells("vrc"))));
    }

    [Theory]
    [InlineData("   ", "")]
    [InlineData("8A1", "")]
    [InlineData("7  ", "AL")]
    [InlineData("1AB", "AL")]
    public void ADistributionCodeOnADfIsEditedAsOnADdm(string code, string fault)
    {
        using var home = SampleHome();
        Assert.Equal(fault, string.Concat(home.Cycle(TestHome.FirstNight, Other("DFA", "00001", (54, code)))));
    }

    [Fact]
    public void SomeFaultsGoToTheItemsOwnManager()
    {
        using var home = SampleHome();
        home.Cycle(
            TestHome.FirstNight,
            Other("DFZ", "00001", (23, "BX")), Other("DFH", "}0001"), Other("DFA", "}0001"), Other("DFA", "00000"));
        Assert.Equal(["AN AA", "BT AA", "BT 99", "AS 99"], home.Export("violations").Cells("vrc", "orc"));
    }

    [Fact]
    public void ADdReversalTakesFromAContractOnlyWhatWasOpenedAgain()
    {
        using var home = SampleHome()
            .Load("due-in", "nsn,document,quantity,due_date,line", $"{Screw},{Contract},200,2027-03-31,0001");
        var reversal = Strap("DDS", "}0030", Contract, (45, "0001"), (73, "703"));
        Assert.Equal(["BT"], home.Cycle(TestHome.FirstNight, reversal, Strap("D4S", "00050", Contract)));
        home.PostOn("2026-12-10", Strap("D4S", "}0050", Contract));
        Assert.Equal(["BT"], home.Cycle("2026-12-11", reversal, reversal));
        Assert.Equal("170", home.Export("due-in").Only("quantity"));
    }

    [Fact]
    public void AReceiptSettlesTheDueInOfItsOwnConditionFirst()
    {
        using var home = SampleHome().Post(Other("DFA", "00006"), Other("DFA", "00002", (71, "F")));
        Assert.Equal(["", "0-2"], home.Export("due-in").Cells("line"));
        home.PostOn("2026-12-10", Strap("D6A", "00002", Turnin, (71, "F")));
        home.Export("due-in").AssertRow(new { quantity = 6, condition = "A" });
    }

    [Fact]
    public void AnOwnershipCodeIsADigit()
    {
        using var home = SampleHome();
        string[] cards = [Punched("ZLBS9T NAN35N", (79, "AA")), Punched("ZLBS9T N5N35N", (79, "AA"))];
        Assert.Equal(["AR"], home.Cycle(TestHome.FirstNight, cards));
        Assert.Equal("5", home.Listing("F-14").Only("ownership"));
    }

    private static string Repair(string quantity, params (int, string)[] entries) =>
        Strap("DDM", quantity, Contract, [(45, "0001AA"), (54, "7AB"), (73, "703"), .. entries]);

    private static string Other(string dic, string quantity, params (int, string)[] entries) =>
        Strap(dic, quantity, Turnin, [(73, "703"), .. entries]);
}
