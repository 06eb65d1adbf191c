namespace SammsCycle.Tests.Supply.Catalog;

/// <summary>Each case is a condition of appendix E-189 V, paragraph 4.</summary>
public class SupplyControlChangeTests
{
    private const string Plain = "5305010000001";
    private const string Perishable = "5305010000002";
    private const string Deleted = "5305010000003";
    private const string Lost = "5305010000004";
    private const string Member = "5305010000005";
    private const string NoControlRecord = "5305010000006";

    [Theory]
    [InlineData(Plain, 35, "00000010", "AN 23-24")]
    [InlineData(Plain, 23, "BX          00000010", "AN 23-24")]
    [InlineData("5305010000099", 26, "090", "AY 8-20")]
    [InlineData("53050100000X1", 26, "090", "AY 8-20")]
    [InlineData(Deleted, 26, "090", "CI 8-20")]
    [InlineData(Lost, 26, "090", "CU 8-20")]
    [InlineData(Plain, 26, "9O ", "FD 26-28")]
    [InlineData(Plain, 29, " 90", "FD 29-31")]
    [InlineData(Plain, 34, "3", "I7 34")]
    [InlineData(Perishable, 34, "B", "I7 34")]
    [InlineData(Plain, 70, "X", "I9 70")]
    [InlineData(Plain, 25, "X", "J2 25")]
    [InlineData(Plain, 63, "X", "L5 63")]
    [InlineData(Plain, 52, "X", "L6 52")]
    [InlineData(Plain, 52, "V        03", "L6 52")]
    [InlineData(Plain, 23, "EAN                 0000001 ", "L7 43-50")]
    [InlineData(Plain, 23, "EA                            0000001A", "L8 53-60")]
    [InlineData(Plain, 23, "EA                           F00000000", "L8 53-60")]
    [InlineData(Plain, 23, "EA          0000 010", "L9 35-42")]
    [InlineData(Perishable, 23, "EA          00000010", "L9 35-42")]
    [InlineData(Plain, 65, "6 ", "M2 65-66")]
    [InlineData(Plain, 52, "F        3X", "M3 61-62")]
    [InlineData(Plain, 61, "03", "L6 52, M3 61-62")]
    [InlineData(Plain, 67, "X1", "M4 67-68")]
    [InlineData(Plain, 71, "AI", "PF 71-72")]
    [InlineData(Plain, 71, "A ", "PF 71-72")]
    [InlineData(Member, 26, "090", "T2 8-20")]
    [InlineData(NoControlRecord, 26, "090", "T7 8-20")]
    [InlineData(Plain, 23, "EA                  00000010", "Y9 43-50")]
    [InlineData(Plain, 73, "O", "Z7 73")]
    [InlineData(Plain, 73, "A", "Z7 73")]
    [InlineData(Plain, 25, "X9O    X", "J2 25, FD 26-28, Z7 32")]
    [InlineData(Plain, 26, "", "X6 25-73")]
    public void AFaultyCardIsAViolationAndLeavesTheItemAlone(string nsn, int column, string entry, string expected)
    {
        using var home = Catalogue();
        var before = home.Must("export", "items");
        home.Cycle(TestHome.FirstNight, ItemCard("ZR3", nsn, (column, entry)));
        Assert.Equal(expected, string.Join(", ", home.Export("violations").Cells("vrc", "columns")));
        Assert.Equal(expected, string.Join(", ", home.Listing("F-117").Cells("vrc", "columns")));
        Assert.Equal(before, home.Must("export", "items"));
    }

    [Fact]
    public void EveryFieldReachesTheRecord()
    {
        using var home = Catalogue()
            .Post(
                PolicyCard("015", "GK", "B", " A100"),
                ItemCard(
                    "ZR3",
                    Plain,
                    (23, "EAN045200"),
                    (34, "P0000001200000034"),
                    (52, "F00000056"),
                    (63, "F 0702"),
                    (70, "HK9B")));
        Assert.Equal(
            "N 45 200 P 12 34.00 F 56 F 7 2 H K9 B",
            home.Export("items")
                .Cells(
                    "age_code",
                    "alt_days",
                    "plt_days",
                    "icc",
                    "nso_quantity",
                    "qfd",
                    "safety_level_code",
                    "safety_level",
                    "procurement_cycle_code",
                    "procurement_cycle_months",
                    "operating_level_months",
                    "demand_value_code",
                    "orc",
                    "acci")[0]);
    }

    [Fact]
    public void MonthsOfSafetyLevelReplaceAFixedQuantity()
    {
        using var home = SampleHome().Post(ItemCard("ZR3", Screw, (52, "F"), (61, "02")));
        home.Export("levels").Where("nsn", Screw).AssertRow(new { safety_level = 60, reorder_point = 210 });
    }

    private static TestHome Catalogue() => SharedHome.CopyOf(LoadCatalogue);

    private static TestHome LoadCatalogue() =>
        new TestHome().Load(
            "items",
            "nsn,ui,price,shelf_life_months,key_code,family_head,supply_control",
            $"{Plain},EA,1,,,,",
            $"{Perishable},EA,1,12,,,",
            $"{Deleted},EA,1,,DD,,",
            $"{Lost},EA,1,,DZ,,",
            $"{Member},EA,1,,,{Plain},",
            $"{NoControlRecord},EA,1,,,,N");
}
