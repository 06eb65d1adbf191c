using static SammsCycle.Tests.Supply.Requisitions.RequisitionCards;

namespace SammsCycle.Tests.Supply.Demand;

public class DemandHistoryTests
{
    private const string Flour = "8920-01-000-0009";
    private const string Columns = "nsn,month,quantity,frequency,location,service,zone";
    private const string MonthEnd = "2026-12-31";

    [Fact]
    public void AnInquiryListsTheFamilyInSequenceWithItsTotals()
    {
        using var home = WithHistory().Post(Inquiry("MA", (8, Screw.Replace("-", ""))));
        home.Listing("F-191").AssertRows(
            """
            entry                    | lines | zone | location | service | current_month_quantity
            DEMAND                   |       | 1    | SMC      | A       | 0
            DEMAND                   |       | 1    | SMC      | N       | 5
            DEMAND                   |       | 2    | SMC      | A       | 0
            TOTAL FOR FAMILY         | 3     |      |          |         | 5
            RETURN                   |       | 1    | SMC      | N       | 0
            RETURNS TOTAL FOR FAMILY | 1     |      |          |         | 0
            """);
        home.Listing("F-191").AssertRows(
            """
            entry                    | current_quarter_quantity | current_quarter_frequency | quarter_1_quantity
            DEMAND                   | 40                       | 4                         | 30
            DEMAND                   | 5                        | 1                         | 0
            DEMAND                   | 0                        | 0                         | 7
            TOTAL FOR FAMILY         | 45                       | 5                         | 37
            RETURN                   | 3                        | 1                         | 0
            RETURNS TOTAL FOR FAMILY | 3                        | 1                         | 0
            """);
        Assert.Empty(home.Listing("F-42"));
    }

    [Fact]
    public void ASubsistenceItemAlsoGetsFiveYears()
    {
        string[] months =
        [
            "2021-12",
            "2022-01",
            "2023-12",
            "2024-01",
            "2025-12",
            "2026-01",
            "2026-06",
            "2026-07",
            "2026-10",
        ];
        using var home = new TestHome().Load("items", "nsn,ui,price,icc", $"{Flour},LB,1,P")
            .Load("demand", ["nsn,month,quantity", .. months.Select((month, index) => $"{Flour},{month},{1 << index}")])
            .Post(Inquiry("MA", (8, Flour.Replace("-", ""))));
        var demand = home.Listing("F-42").Where("entry", "DEMAND");
        demand.AssertRow(new { quarter_3_quantity = 32, quarter_2_quantity = 64, quarter_1_quantity = 128 });
        demand.AssertRow(new { year_2_quantity = 16, year_3_quantity = 8, year_4_quantity = 4, year_5_quantity = 2 });
        home.Listing("F-42").Where("entry", "DEMAND").AssertRow(new { type_pack = 0, direct_delivery = "N" });
    }

    [Theory]
    [InlineData("MB", 25, "5305", 3, 1)]
    [InlineData("MN", 25, "5305", 3, 0)]
    [InlineData("MK", 29, "53", 4, 1)]
    [InlineData("MR", 29, "53", 4, 0)]
    [InlineData("MF", 31, "N0", 1, 1)]
    [InlineData("MP", 31, "N", 1, 0)]
    [InlineData("MD", 33, "2", 1, 0)]
    [InlineData("ML", 25, "", 1, 0)]
    [InlineData("ME", 25, "", 5, 1)]
    [InlineData("MS", 25, "", 5, 0)]
    public void TheOtherActionsAreAnsweredAtMonthEnd(string action, int column, string key, int demands, int returns)
    {
        using var home = WithHistory().Post(Inquiry(action, (column, key)));
        Assert.Empty(home.Listing("F-191"));
        var rows = home.PostOn(MonthEnd).Listing("F-191").Where("action", action).Where("orc", "99");
        Assert.Equal((demands, returns), (rows.Where("entry", "DEMAND").Count, rows.Where("entry", "RETURN").Count));
        Assert.Equal(demands, rows.Where("entry", "TOTAL FSC").Sum(row => int.Parse(row["lines"])));
    }

    [Fact]
    public void AnInquiryNeedsItsOwnKeyAndNoOther()
    {
        using var home = SampleHome();
        Assert.Equal(
            ["Z7", "Z7", "AY", "X2"],
            home.Cycle(
                TestHome.FirstNight,
                Inquiry("MB"),
                Inquiry("MS", (25, "5305")),
                Inquiry("MA", (8, "5305019999999")),
                Inquiry("ZZ")));
    }

    [Theory]
    [InlineData("2", 6, "A", "MT")]
    [InlineData("2", 5, "A", "MC")]
    [InlineData("2", 1, "A", "")]
    [InlineData("3", 2, "A", "MT")]
    [InlineData("9", 2, "A", "MT")]
    [InlineData("3", 1, "A", "")]
    [InlineData("3", 9, "CO", "")]
    [InlineData("1", 9, "A", "")]
    public void ANonstockedItemWithRepeatedDemandIsListedOnce(string ssc, int frequency, string service, string action)
    {
        using var home = new TestHome().Load("items", "nsn,ui,price,ssc", $"{Screw},EA,1,{ssc}")
            .Load("demand", Columns, $"{Screw},2026-06,20,{frequency},SMC,{service},1", $"{Screw},2025-12,20,9,SMC,A,1")
            .PostOn(MonthEnd, Inquiry("MC", (25, "5305")));
        Assert.Equal(action, string.Concat(home.Listing("F-191").Cells("action").Distinct()));
        Assert.Empty(home.PostOn("2027-01-31").Listing("F-191"));
    }

    [Fact]
    public void DemandOutsideThePatternIsListedUpToTheLimit()
    {
        using var home = SampleHome().Load("activities", "code,role", "STC,depot")
            .Load("demand", Columns, $"{Screw},2026-10,5,1,STC,A,1", $"{Gasket},2026-11,5,1,STC,A,1");
        home.Variables["SAMMS_AutomaticListingLimit"] = "1";
        Assert.Empty(home.PostOn("2026-11-30").Listing("F-191"));
        home.PostOn(MonthEnd)
            .Listing("F-191")
            .Where("entry", "DEMAND")
            .AssertRow(
                new
                {
                    action = "EM",
                    nsn = Screw,
                    location = "STC",
                });
        Assert.Contains("USRD10-$$-001 F-191 ACTION EM STOPPED AT 1 FAMILIES", home.Messages);
    }

    [Theory]
    [InlineData("202610SMCA ", "000000010", "", "", "50 5")]
    [InlineData("202610SMCA ", "}00000030", "", "", "10 3")]
    [InlineData("202610SMCA ", "}00000041", "", "SM", "40 4")]
    [InlineData("202610SMCF ", "}00000001", "", "RE", "40 4")]
    [InlineData("202509SMCA ", "}00000001", "", "MQ", "40 4")]
    [InlineData("202701SMCA ", "000000001", "", "HP", "40 4")]
    [InlineData("202608SMCA ", "}00000018", "", "", "12 2")]
    [InlineData("202608SMCA ", "}00000019", "", "SN", "30 3")]
    [InlineData("202608SMCA ", "}00000019", "Y", "", "11 2")]
    public void MaintenanceChangesOneMonthOrIsViolated(
        string key,
        string quantity,
        string confirmed,
        string vrc,
        string after)
    {
        using var home = WithHistory();
        Assert.Equal(
            vrc,
            string.Concat(
                home.Cycle(
                    TestHome.FirstNight,
                    ItemCard("ZRZ", Screw, (25, key), (40, quantity), (54, "1"), (62, confirmed)))));
        Assert.Equal(
            after,
            home.Export("demand")
                .Where("nsn", Screw)
                .Where("zone", "1")
                .Where("month", key.StartsWith("202608", StringComparison.Ordinal) ? "2026-08" : "2026-10")
                .Only("quantity", "frequency"));
        Assert.Equal(vrc is "SM" or "SN" ? vrc : "", string.Concat(home.Listing("F-191").Cells("action").Distinct()));
    }

    [Fact]
    public void ACancellationThatFindsTooLittleHistoryIsListed()
    {
        using var home = SampleHome(screws: 0)
            .Post(Strip("A0A", 1, 10))
            .PostOn(
                NextNight,
                ItemCard("ZRZ", Screw, (31, "SMCA"), (40, "}00000004"), (54, "CONUS")),
                Strip("AC1", 1, 10));
        home.Listing("F-191").AssertRow(new { action = "SM", nsn = Screw });
        Assert.Equal(0, home.Demand());
    }

    [Theory]
    [InlineData("N", "2026-11-30", "2026-12-01", 30, "")]
    [InlineData("Y", "2026-11-30", "2026-12-01", 30, "SN")]
    [InlineData("N", "2026-12-31", "2027-01-04", 20, "")]
    [InlineData("N", "2026-12-31", "2027-01-04", 21, "SN")]
    public void CancellingOverHalfOfAPastPeriodIsListed(
        string vip,
        string asked,
        string cancelled,
        int quantity,
        string action)
    {
        using var home = new TestHome().Load("items", "nsn,ui,price,vip", $"{Screw},EA,1,{vip}")
            .PostOn(asked, Strip("A0A", 1, 30), Strip("A0A", 2, 10), Strip("A0A", 3, 50, (30, "N00123")))
            .PostOn(cancelled, Strip("AC1", 1, quantity));
        Assert.Equal(action, string.Concat(home.Listing("F-191").Cells("action").Distinct()));
        Assert.Equal(90 - quantity, home.Demand());
        Assert.Empty(home.PostOn(cancelled).Listing("F-191"));
    }

    [Theory]
    [InlineData("2027-12-31", "", 0)]
    [InlineData("2028-01-01", "MQ", 10)]
    public void CancellingARequisitionOlderThanFourQuartersLeavesItsDemand(string date, string vrc, int demand)
    {
        using var home = SampleHome(screws: 0).Post(Strip("A0A", 1, 10));
        home.Send(Strip("AC1", 1, 10));
        home.Must("run", "distribution", "--date", date, "--catch-up");
        home.Must("run", "requirements-daily", "--date", date, "--catch-up");
        Assert.Equal(["1 10 BQ"], home.Lines());
        Assert.Equal(
            vrc is "" ? [] : [$"{vrc} {Doc(1)}"],
            home.Export("violations").Select(row => $"{row["vrc"]} {row["card"][62..76]}"));
        Assert.Equal(demand, home.Demand());
        home.Must("verify");
    }

    [Fact]
    public void DemandOutsideThePatternIsListedInEachPeriodThatHasIt()
    {
        using var home = new TestHome()
            .Load("activities", "code,role", "STC,depot")
            .Load("items", "nsn,ui,price,vip", $"{Screw},EA,1,Y")
            .Load("demand", Columns, $"{Screw},2026-11,5,1,STC,A,1", $"{Screw},2026-12,5,1,STC,A,1");
        Assert.Equal(
            ["EM", "EM", ""],
            $"2026-11-30 {MonthEnd} 2027-01-31".Split(' ')
                .Select(date => string.Concat(home.PostOn(date).Listing("F-191").Cells("action").Distinct())));
    }

    [Fact]
    public void MaintenanceOfAPastMonthReachesTheForecast()
    {
        using var home = new TestHome()
            .Load("items", "nsn,ui,price", $"{Screw},EA,1")
            .Load("demand", "nsn,2026-07,2026-08,2026-09", $"{Screw},10,10,10")
            .Post(
                ItemCard("ZRZ", Screw, (25, "202608"), (40, "000000012")),
                ItemCard("ZRZ", Screw, (37, "R"), (40, "000000002")));
        Assert.Equal("42.00", home.Export("levels").Only("qfd"));
        Assert.Equal("-2", home.Export("demand").Where("month", "2026-12").Only("quantity"));
    }

    [Fact]
    public void APartNumberIsReportedAgainOnlyAfterNewDemandAndIsPurgedAfterTwoYears()
    {
        using var home = SampleHome()
            .PostOn(MonthEnd, Part(1, "81349M3901"), Part(2, "81349M3901"), Part(3, "96906M3901"), Part(4, "81349X1"));
        home.Listing("F-191C").AssertRows(
            """
            cage  | remark
            81349 |
            81349 |
            96906 |
                  | TOTAL
            """);
        Assert.Empty(
            home.PostOn("2027-01-31", Inquiry("MG", (8, "81349X1")), Inquiry("MG", (8, "81349X2"))).Listing("F-191C"));
        Assert.Equal(["X1 ", "X1 TOTAL", "X2 NO RECORD"], home.Listing("F-191B").Cells("part_number", "remark"));
        home.PostOn("2027-02-28", Part(5, "81349M3901"), Inquiry("MH"));
        Assert.Equal("4 TOTAL, PREVIOUSLY REPORTED", home.Listing("F-191C").Cells("demands", "remark")[^1]);
        Assert.Equal(7, home.Listing("F-191B").Count);
        home.Must("run", "demand-review", "--date", "2028-11-30", "--catch-up");
        Assert.Equal(5, home.Export("non-nsn-demand").Count);
        home.Must("run", "demand-review", "--date", "2028-12-31", "--catch-up");
        Assert.Equal(Doc(5), home.Export("non-nsn-demand").Only("document"));
    }

    [Theory]
    [InlineData("2", 3)]
    [InlineData("3", 0)]
    public void TheThresholdIsASetting(string threshold, int rows)
    {
        using var home = SampleHome();
        home.Variables["SAMMS_NonNsnDemandsToReport"] = threshold;
        home.PostOn(MonthEnd, Strip("A0A", 1, 1, (8, "5305019999999")), Strip("A0A", 2, 1, (8, "5305019999999")));
        Assert.Equal(Enumerable.Repeat("5305-01-999-9999", rows), home.Listing("F-191C").Cells("part_number"));
    }

    [Fact]
    public void TheStudyShowsTheAgenciesOfTable018()
    {
        using var home = WithHistory().PostOn("2026-11-20", Strip("A0A", 1, 9, (30, "470001")))
            .Post(Table018((23, "A047")), ItemCard("ZR9", Screw));
        home.Listing("F-167")
            .Where("reason", "IA")
            .AssertRow(
                new
                {
                    agency_5 = "A0",
                    agency_5_demand = 77,
                    agency_6 = 47,
                    agency_6_demand = 9,
                    agency_7 = "",
                });
    }

    [Theory]
    [InlineData("F-191", "previous_month_quantity")]
    [InlineData("F-42", "quarter_1_quantity")]
    public void EachStockNumberOfAFamilyHasItsOwnLine(string listing, string period)
    {
        using var home = new TestHome()
            .Load("items", "nsn,ui,price,icc,family_head", $"{Screw},EA,10,P,", $"{Gasket},EA,10,P,{Screw}")
            .Load("demand", "nsn,month,quantity", $"{Screw},2026-12,10", $"{Gasket},2026-12,4");
        File.WriteAllText(Path.Combine(home.Inbox, "ask.csv"), $"dic,nsn,action\nZRD,{Screw},MA\n");
        Assert.Equal(
            [$"{Screw} DEMAND 10", $"{Gasket} DEMAND 4", $"{Screw} TOTAL FOR FAMILY 14"],
            home.PostOn("2027-01-04").Listing(listing).Cells("nsn", "entry", period));
    }

    [Theory]
    [InlineData(6, "2", "QUALIFIES FOR SSC 1")]
    [InlineData(5, "2", "")]
    [InlineData(6, "1.66", "")]
    public void ListingMtSaysWhetherAnItemMeetsTheStockageTest(int second, string price, string remark)
    {
        using var home = new TestHome()
            .Load("items", "nsn,ui,price,ssc", $"{Screw},EA,{price},3")
            .Load("demand", "nsn,2026-10,2026-11", $"{Screw},6,{second}");
        var total = home.PostOn("2026-12-31").Listing("F-191").Where("entry", "TOTAL FOR FAMILY");
        Assert.Equal(remark, total.Only("remark"));
    }

    private static TestHome WithHistory() =>
        SampleHome()
            .Load("items", "nsn,ui,price,ssc", $"{Flour},LB,1,3")
            .Load(
                "demand",
                Columns,
                $"{Screw},2026-09,7,1,SMC,A,2",
                $"{Screw},2026-12,5,1,SMC,N,1",
                $"{Screw},2026-11,-3,1,SMC,N,1",
                $"{Screw},2026-10,40,4,SMC,A,1",
                $"{Screw},2026-08,30,3,SMC,A,1",
                $"{Gasket},2026-08,1,1,SMC,A,1",
                $"{Flour},2026-08,1,1,SMC,A,1");

    private static string Inquiry(string action, params (int Column, string Text)[] entries) =>
        Punched("ZRDS9T", [(79, action), .. entries]);

    private static string Part(int serial, string number) => Strip("A0B", serial, 1, (8, number.PadRight(15)));
}
