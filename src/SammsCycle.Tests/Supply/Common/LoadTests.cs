namespace SammsCycle.Tests.Supply.Common;

public class LoadTests
{
    [Theory]
    [InlineData(
        "items",
        "nsn,ui,price\n5305010000003,EA,1\n5305010000004,EA,abc",
        "row 3, column price: \"abc\" is not a number")]
    [InlineData(
        "items",
        "nsn,ui,price\n8.41501E+12,EA,1",
        "row 2, column nsn: \"8.41501E+12\" is a stock number that a spreadsheet has rounded")]
    [InlineData("items", "nsn,ui\n5305010000003,EA", "row 1, column price: this required column is missing")]
    [InlineData(
        "items",
        "nsn,ui,price\n5305010000003,EA,1\n5305-01-000-0003,EA,2",
        "row 3, column nsn: \"5305-01-000-0003\" has the same key as row 2")]
    [InlineData(
        "items",
        "nsn,ui,price,family_head\n5305010000003,EA,1,5305010000009",
        "row 2, column family_head: \"5305-01-000-0009\"")]
    [InlineData("items", "nsn,ui,price\n5305010000003,EA,1,200", "row 2, column 4: \"200\" has no heading")]
    [InlineData("items", "nsn;ui;price\n5305010000003;EA;1.234", "could be 1.234 or 1234")]
    [InlineData(
        "items",
        "nsn,ui,price,name\n5305010000003,EA,1,\"OPEN\n5305010000004,EA,1,X\n",
        "do not enclose the whole cell")]
    [InlineData("items", "", "no heading row")]
    [InlineData(
        "assets",
        "nsn,quantity\n5305010000001,5\n5305010000009,5",
        "row 3, column nsn: \"5305010000009\" is not in the catalogue")]
    [InlineData("assets", "nsn,quantity\n5305010000001,-5", "column quantity: \"-5\" is not a whole number from 0")]
    [InlineData("assets", "nsn,quantity\n5305010000001,2.5", "column quantity: \"2.5\" is not a whole number")]
    [InlineData(
        "due-in",
        "nsn,document,quantity,due_date\n5305010000001,C1,5,1/2/2027",
        "could be 2027-01-02 or 2027-02-01")]
    [InlineData(
        "demand",
        "nsn,month,quantity\n5305010000001,2026-01,5\n5305010000001,2026-02,5\n5305010000001,JAN26,6",
        "row 4, column nsn")]
    [InlineData("demand", "nsn,2026-01,2026-13\n5305010000001,5,5", "row 1, column 2026-13")]
    [InlineData(
        "requirements",
        "nsn,kind,month,quantity\n5305010000001,XYZ,2027-01,5",
        "is not POI, GFM, SPR or OTHER")]
    public void AFaultyFileIsRefusedWithItsPlaceAndChangesNothing(string kind, string text, string expected)
    {
        using var home = SampleHome();
        var before = home.Must("export", kind);
        var result = home.Run("load", kind, home.Write("faulty.csv", text));
        Assert.Equal(2, result.Code);
        Assert.StartsWith("samms: faulty.csv row ", result.Error);
        Assert.Contains(expected, result.Error);
        Assert.Equal(before, home.Must("export", kind));
        Assert.Equal(2, home.Runs.Count);
        Assert.Equal(2, Directory.GetFiles(Path.Combine(home.Folder, "checkpoints")).Length);
    }

    [Theory]
    [InlineData("NSN,UI,Price,ALT Days\r\n5305 01 000 0003,ea,\"$1,234.50\",30\r\n,,,\r\n")]
    [InlineData("nsn,ui,price,alt_days,ssc\n5305010000003,EA,1234.5,30.0,1.0")]
    [InlineData("Item list\n\nnsn;ui;price;alt_days\n5305010000003;Each;1.234,50 €;30,0")]
    [InlineData("\ufeffalt_days\tprice\tui\tnsn\t\n30\t1234.5\tEA\t 5305-01-000-0003 \t\n")]
    public void FilesAsPeopleSaveThemGiveTheSameItem(string text)
    {
        using var home = new TestHome().Load("items", text);
        home.Export("items").AssertRow(new { nsn = "5305-01-000-0003", ui = "EA", price = "1234.5000", alt_days = 30 });
    }

    [Fact]
    public void AnItemTakesItsDefaults()
    {
        using var home = new TestHome();
        var result = home.Run(
            "load",
            "items",
            home.Write("items.csv", "nsn,ui,price,plt_dyas\n5305010000003,EA,0.1234,5"));
        Assert.Contains("the nearest known one is plt_days", result.Error);
        home.Export("items")
            .AssertRow(
                new
                {
                    cost = "0.1234",
                    ssc = 1,
                    icc = 1,
                    orc = "AA",
                    family_head = "5305-01-000-0003",
                    alt_days = 60,
                    plt_days = 120,
                    age_code = "E",
                    vip = "N",
                    safety_level_code = "V",
                    procurement_cycle_code = "E",
                    storage_mission_code = "AA",
                });
    }

    [Fact]
    public void WhatExportGivesLoadTakesBack()
    {
        using var home = TestHome.After("demo")
            .Load(
                "items",
                "nsn,ui,price,name",
                "5305010000003,EA,1,\"=HYPERLINK(\"\"x\"\"); DROP TABLE item\"",
                "5305010000004,EA,1,''-A")
            .Load(
                "demand",
                "nsn,month,quantity,service",
                "5305010000003,2026-01,5,Army",
                "5305010000003,2026-01,-2,A");
        using var other = new TestHome();
        foreach (var kind in new[] { "activities", "items", "assets", "due-in", "demand", "requirements" })
        {
            var exported = home.Must("export", kind);
            Assert.Equal(exported, other.Load(kind, exported).Must("export", kind));
        }

        Assert.StartsWith("'=HYPERLINK", other.Export("items")[0]["name"]);
    }

    [Fact]
    public void ANewLocationBecomesADepot()
    {
        using var home = SampleHome().Load("assets", "nsn,quantity,location", $"{Screw},5,stc", $"{Screw},7,SMC");
        home.Export("assets").Where("nsn", Screw).AssertRows(
            """
            location | quantity
            SMC      | 7
            STC      | 5
            """);
        home.Export("activities").AssertRows(
            """
            code | role
            SMC  | depot
            STC  | depot
            """);
    }

    [Theory]
    [InlineData("items")]
    [InlineData("policy-008")]
    public void AnEmptyFileIsRefused(string kind)
    {
        using var home = new TestHome();
        var result = home.Run("load", kind, home.Write("empty.csv", ""));
        Assert.Equal(2, result.Code);
        Assert.Contains("empty.csv", result.Error);
    }
}
