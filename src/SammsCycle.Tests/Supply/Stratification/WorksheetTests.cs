using CsCheck;
using static SammsCycle.Tests.Supply.Stratification.Quarter;

namespace SammsCycle.Tests.Supply.Stratification;

public class WorksheetTests
{
    private const string Nso = "5340-01-000-0003";

    // At $100 the screw is high value with a three-month cycle. With nothing on hand it commits 260 at once and 90 a
    // quarter: $62,000.
    [Theory]
    [InlineData(46, "0061999", "LD", 1)]
    [InlineData(46, "0062000", "", 1)]
    [InlineData(25, "0062000", "LD", 0)]
    [InlineData(25, "9999999" + "0001000" + "0002500" + "9999999", "", 0)]
    public void ALargeDeficiencyIsPrinted(int column, string limit, string reason, int inProgram)
    {
        using var home = SampleHome(screws: 0).WithScrew("orc", "AB", price: "100").Stratify(Table021((column, limit)));
        Assert.Equal(reason, ReasonOf(home, "F-161", Screw));
        Assert.Equal(
            Enumerable.Repeat("350 90 62000.00", inProgram),
            home.Listing("F-164").Cells("quarter_1", "quarter_4", "value"));
    }

    [Fact]
    public void ASimulatedBuyIsRaisedToTheMakersMinimum()
    {
        using var home = SampleHome(screws: 0).WithScrew("minimum_procurement", "400", price: "100").Stratify();
        home.Listing("F-164").AssertRow(new { quarter_1 = 400, quarter_2 = 0, quarter_3 = 400, quarter_4 = 0 });
    }

    [Theory]
    [InlineData("L", 32)]
    [InlineData("M", 39)]
    public void EachValueHasItsOwnLimit(string code, int column)
    {
        using var home = SampleHome(screws: 0).WithScrew("demand_value_code", code, price: "100");
        Assert.Equal("LD", ReasonOf(home.Stratify(), "F-161", Screw));
        Assert.Equal("", ReasonOf(home.Stratify(Table021((column, "0070000"))), "F-161", Screw));
    }

    // The screw needs 680 through its cycle, and 2,840 with retention.
    [Theory]
    [InlineData(1250, "")]
    [InlineData(1251, "OP")]
    [InlineData(2911, "OP EX")]
    public void OverProcurementAndExcessArePrinted(int onContract, string expected)
    {
        using var home = SampleHome(screws: 680, gaskets: 100)
            .Load("due-in", "nsn,document,quantity,due_date", $"{Screw},C,{onContract},2027-02-01");
        Assert.Equal(expected, ReasonOf(home.Stratify(Table021((53, "00025000001500"))), "F-161", Screw));
    }

    // Table 022 as shipped lists an excess of $1,500, a due-in of $2,500 and a deficiency of $1,000.
    [Theory]
    [InlineData(0, 0, "LD")]
    [InlineData(1, 0, "")]
    [InlineData(24, 0, "")]
    [InlineData(25, 0, "EX")]
    [InlineData(0, 25, "OP EX")]
    public void AnNsoItemIsListedAtTable022sLimits(int stock, int due, string expected)
    {
        using var home = new TestHome()
            .Load("items", "nsn,ui,price,icc,nso_quantity", $"{Nso},EA,100,2,10")
            .Load("assets", "nsn,quantity", $"{Nso},{stock}")
            .Load("due-in", "nsn,document,quantity,due_date", $"{Nso},C,{due},2027-02-01");
        Assert.Equal(expected, ReasonOf(home.Stratify(), "F-162", Nso));
        Assert.Equal(
            "1000.00",
            home.Listing("F-162").Where("nsn", "").Where("line", "stockage-objective")[^1]["required"]);
    }

    [Fact]
    public void SummariesFollowTheSequenceAndBlockCOrdersOnlyItems()
    {
        using var home = new TestHome().Load(
            "items", "nsn,ui,price,qfd,orc,peculiar_management_code",
            "5305000000001,EA,900,9,BB,ZULU99", "5305000000002,EA,900,9,BB,ALPHA1", "5305000000003,EA,900,9,AA,",
            "1005000000004,EA,900,9,CC,");
        var sheets = home.Stratify(Table021((23, "NQ"), (67, "210003000"))).Listing("F-161");
        Assert.Equal(
            [
                "FSC 1005, ORC CC, PMC -, NSN 1005-00-000-0004: LD",
                "FSC 1005, ORC CC. REPLENISHMENT SUMMARY OF 1 ITEM",
                "FSC 1005. REPLENISHMENT SUMMARY OF 1 ITEM",
                "FSC 5305, ORC AA, PMC -, NSN 5305-00-000-0003: LD",
                "FSC 5305, ORC AA. REPLENISHMENT SUMMARY OF 1 ITEM",
                "FSC 5305, ORC BB, PMC ALPHA, NSN 5305-00-000-0002: LD",
                "FSC 5305, ORC BB, PMC ZULU9, NSN 5305-00-000-0001: LD",
                "FSC 5305, ORC BB. REPLENISHMENT SUMMARY OF 2 ITEMS",
                "FSC 5305. REPLENISHMENT SUMMARY OF 3 ITEMS",
                "WHOLE CENTRE. REPLENISHMENT SUMMARY OF 4 ITEMS",
            ],
            sheets.Cells("worksheet").Distinct());
        Assert.Empty(sheets.Where("measure", "dollars"));
    }

    [Fact]
    public void StrataAddUpToAssetsAndSummariesToTheirItems()
    {
        var items = new List<(string Nsn, decimal Price, int Qfd, string Codes, int[] Assets)>();
        Gen.Select(
                Gen.Int[0, 300_000],
                Gen.Int[0, 60],
                Gen.OneOfConst("1,1,AA", "1,1,BB", "1,2,AA", "3,1,AA", "9,1,BB"),
                Gen.Int[0, 900].Array[4])
            .ForAll(each =>
                items.Add(($"5305-01-000-{items.Count:0000}", each.Item1 / 1000m, each.Item2, each.Item3, each.Item4)));
        using var home = new TestHome()
            .Load(
                "items",
                [
                    "nsn,ui,price,qfd,ssc,icc,orc,nso_quantity",
                    .. items.Select(each => $"{each.Nsn},EA,{each.Price},{each.Qfd},{each.Codes},9"),
                ])
            .Load(
                "assets",
                [
                    "nsn,quantity,condition",
                    .. Rows((nsn, assets) => [$"{nsn},{assets[0]},B", $"{nsn},{assets[1] / 9},F"]),
                ])
            .Load(
                "due-in",
                [
                    "nsn,document,quantity,type,due_date",
                    .. Rows(
                        (nsn, assets) =>
                            [
                                $"{nsn},C,{assets[2]},contract,2027-01-09",
                                $"{nsn},P,{assets[3]},purchase-request,2027-01-09",
                            ]),
                ])
            .Stratify();
        var strata = home.Export("strata").ToLookup(row => row["nsn"]);
        Assert.All(items, item => Assert.Equal(
            item.Assets[0] + (item.Assets[1] / 9) + item.Assets[2] + item.Assets[3], strata[item.Nsn].Sum(
                row => long.Parse(row["applied"]))));
        Assert.All(
            strata.SelectMany(rows => rows),
            row => Assert.InRange(long.Parse(row["applied"]), 0, long.Parse(row["required"])));

        var summaries = home.Listing("F-161")
            .Where("nsn", "")
            .Where("kind", "replenishment")
            .Where("line", "opening-total");
        foreach (var (block, codes) in new[] { ("ORC AA", "1,1,AA"), ("ORC BB", "1,1,BB"), ("", "1,1,") })
        {
            var deficits = items.Where(item => item.Codes.StartsWith(codes, StringComparison.Ordinal))
                .SelectMany(item => strata[item.Nsn].Select(row => (Units: decimal.Parse(row["deficit"]), item.Price)))
                .ToList();
            var dollars = deficits.Sum(each => Math.Round(each.Units * each.Price, 2, MidpointRounding.AwayFromZero));
            var sheets = summaries.Where("block_a", block);
            Assert.Equal(
                [$"{deficits.Sum(each => each.Units)}", $"{dollars:F2}"],
                sheets.Where("demand_value_code", "").Cells("deficit"));
            Assert.Equal(2 * dollars, sheets.Where("measure", "dollars").Sum(row => decimal.Parse(row["deficit"])));
        }

        IEnumerable<string> Rows(Func<string, int[], string[]> rows) =>
            items.SelectMany(item => rows(item.Nsn, item.Assets));
    }

    [Theory]
    [InlineData(23, "060", "alt-days")]
    [InlineData(26, "090", "plt-days")]
    [InlineData(29, "02", "cycle-months")]
    [InlineData(31, "1", "safety-level")]
    [InlineData(32, "01", "price")]
    [InlineData(41, "0001000", "qfd-value")]
    [InlineData(48, "1", "fill-increment")]
    [InlineData(49, "01", "serviceable-stock")]
    [InlineData(51, "2", "extended-forecast")]
    [InlineData(54, "1", "map-reserved-stock")]
    [InlineData(55, "1", "unserviceable-stock")]
    [InlineData(56, "01", "return-and-transfer-due-in")]
    [InlineData(58, "01", "depot-due-in")]
    [InlineData(60, "1", "inapplicable-stock")]
    [InlineData(61, "001", "owrmrp-value")]
    [InlineData(64, "001", "owrmr-value")]
    [InlineData(67, "001", "contingency-value")]
    [InlineData(70, "1", "nonrotatable-stock")]
    [InlineData(71, "01", "minimum-procurement-value")]
    [InlineData(73, "1", "additional-retention")]
    [InlineData(74, "1", "return-forecast")]
    [InlineData(75, "1", "nonrecurring-requirements")]
    [InlineData(75, "19", "")]
    [InlineData(55, "9", "")]
    public void EachToleranceListsItsElement(int column, string entry, string expected)
    {
        using var home = SharedHome.CopyOf(ScrewWithEveryElement)
            .Stratify(Punched(PolicyCard("027", "GM", "", " " + new string('0', 53) + "1"), (column, entry)));
        Assert.Equal(expected, string.Concat(home.Listing("F-445").Where("nsn", Screw).Cells("element")));
    }

    [Theory]
    [InlineData("1", 52, "backorders 10.00", "backorders 10,")]
    [InlineData("3", 53, "direct-delivery-due-in 10.00", "plt ")]
    public void UnfilledRequisitionsAreTestedToo(string status, int column, string expected, string firstStrata)
    {
        using var home = new TestHome().Load("items", "nsn,ui,price,qfd,ssc", $"{Screw},EA,2000,5,{status}")
            .Post(Punched("A0AS9TS5305010000001  EA00010W81ABC63420001R      A", (60, "05"), (65, "2L")))
            .Stratify(Punched(PolicyCard("027", "GM", "", " " + new string('0', 53) + "1"), (column, "1")));
        Assert.Equal(expected, home.Listing("F-445").Only("element", "actual"));
        Assert.StartsWith(firstStrata, home.Required(Screw));
    }

    private static string ReasonOf(TestHome home, string listing, string nsn) =>
        string.Concat(home.Listing(listing).Where("nsn", nsn).Cells("reason").Distinct());

    private static TestHome ScrewWithEveryElement() =>
        SampleHome(screws: 0, gaskets: 0)
            .Load("demand", "nsn,month,quantity", $"{Screw},2026-01,1", $"{Screw},2026-12,-40")
            .Load(
                "items",
                "nsn,ui,price,qfd,alt_days,plt_days,safety_level_code,safety_level,"
                + "shelf_life_months,fill_increment,additional_retention,"
                    + "owrmrp,owrmr,contingency_quantity,minimum_procurement",
                $"{Screw},EA,2000,5,61,91,F,30,12,10,10,1,1,1,1")
            .Load(
                "assets",
                "nsn,quantity,purpose,condition",
                $"{Screw},40,A,A",
                $"{Screw},10,A,F",
                $"{Screw},10,N,A",
                $"{Screw},10,H,A")
            .Load(
                "due-in",
                "nsn,document,quantity,due_date,type",
                $"{Screw},C,10,2027-02-01,contract",
                $"{Screw},R,10,2027-02-01,return")
            .Load("requirements", "nsn,kind,month,quantity", $"{Screw},POI,2028-05,10", $"{Screw},SPR,2028-05,10");
}
