namespace SammsCycle.Tests.Supply.Gfm;

public class GfmForecastTests
{
    private const string Coat = "8405-01-000-0001";
    private const string Trousers = "8405-01-000-0002";
    private const string Cloth = "8305-01-000-0003";
    private const string MonthEnd = "2026-10-31";

    [Fact]
    public void TheWorkedExampleGivesTheManualsTable()
    {
        using var home = TestHome.After("gfm-worked-example");
        var expected = CsvRows.Parse(
            File.ReadAllText(Repository.PathOf("testdata", "gfm-worked-example", "expected-requirements.csv")));
        Assert.Equal(expected, home.Export("requirements").Where("kind", "GFM"));
        Assert.Equal(["80.00", "70.00", "75.00", "65.00", "65.00", "65.00"], home.Export("gfm-buys").Cells("quantity"));
        Assert.Equal("231", home.Listing("F-149")[0]["gfm_12_month"]);
        Assert.Empty(home.Messages);
    }

    [Fact]
    public void SharedMaterialIsKeptByGroupAndBoughtInTheSameCycle()
    {
        using var home = Mill()
            .Load(
                "requirements",
                "nsn,kind,month,quantity,pgc",
                $"{Cloth},GFM,2027-01,999,00009",
                $"{Cloth},SPR,2029-01,4,");
        home.PostOn(MonthEnd, Group("00001"), Group("00002"));
        var requirements = home.Export("requirements");
        Assert.Equal(
            ["2026-11 00001 240", "2026-11 00002 180", "2027-11 00001 240"],
            requirements.Cells("month", "pgc", "quantity")[..3]);
        Assert.Empty(requirements.Where("pgc", "00009"));
        Assert.Single(requirements.Where("kind", "SPR"));
        home.Export("levels").Where("nsn", Cloth).AssertRow(new { gfm_12_month = 420, reorder_point = 420 });
        Assert.Single(home.Export("buys").Where("nsn", Cloth));
    }

    [Fact]
    public void TheAsRequiredForecastTakesInNewProgramRequirements()
    {
        using var home = Mill();
        Forecast(home, Group("00001"), Group("00002"));
        home.Load("requirements", "nsn,kind,month,quantity", $"{Coat},POI,2027-06,50")
            .Job("gfm-forecast", "2026-11-03");
        Assert.Equal(
            "340",
            home.Export("requirements").Where("pgc", "00001").Where("month", "2026-11").Only("quantity"));
    }

    [Fact]
    public void AnInhibitedMaterialKeepsItsManagersRequirements()
    {
        using var home = Mill(clothCodes: "E,T")
            .Load("requirements", "nsn,kind,month,quantity,pgc", $"{Cloth},GFM,2027-01,999,00001");
        Forecast(home, Group("00001"), Group("00002"));
        home.Export("requirements").AssertRow(new { month = "2027-01", quantity = 999 });
    }

    [Fact]
    public void WhatCannotBeForecastIsToldToTheOperator()
    {
        using var home = Mill(clothCodes: ",")
            .Load("items", "nsn,ui,price,mcc,pgc", "8405010000008,EA,1,C,00003", "8405010000009,EA,1,M,");
        Forecast(home, Group("00001"), Group("00003"));
        Assert.Equal(
            [
                "USRG20-$$-003 NO PGC FOR GFM-SUPPORTED NSN 8405010000009",
                "USRG25-$$-001 NO MATCH NSN 8305010000003 GFM TRANS",
                "USRG20-$$-001 NO TABLE 011 RECORD FOR THIS PGC 00002",
                "USRG20-$$-002 NO GFM CROSS-REFERENCE RECORD FOR THIS NSN 8405010000008",
            ],
            home.Messages);
        Assert.Empty(home.Export("requirements"));
    }

    // Each garment needs ten a month, stands a little over its reorder point of 50, and is bought a year at a time.
    [Fact]
    public void CancellingAnEndItemsRequestTellsItsMaterialsManagerUntilTheNextForecast()
    {
        using var home = CoatCentre.Released();
        home.PostOn("2026-12-20", Punched("YPEGP0100000020001", (77, "1")));
        home.Work("gfm").AssertRow(new { nsn = "8305-01-000-0009", quantity = 141 });
        home.Job("gfm-forecast", "2026-12-21");
        Assert.Empty(home.Work("gfm"));
    }

    [Fact]
    public void MeanAllowancesThatDifferWithinAGroupAreARowOfWorkUntilTheyAgree()
    {
        using var home = CoatCentre.Short();
        foreach (var (mean, rows) in new[] { (4, 1), (3, 0) })
        {
            var xref = $"end_item_nsn,gfm_nsn,mean_allowance\n{CoatCentre.Tall},{CoatCentre.Cloth},{mean}";
            home.Must("load", "gfm-xref", home.Write($"xref-{mean}.csv", xref));
            home.Job("gfm-forecast", "2026-12-20");
            Assert.Equal(rows, home.Work("gfm").Cells("reason").Count(reason => reason.Contains("mean allowance")));
        }
    }

    private static TestHome Mill(string clothCodes = "E,") => new TestHome()
        .Load(
            "items",
            "nsn,ui,price,alt_days,plt_days,qfd,procurement_cycle_code,procurement_cycle_months,pgc,mcc,qfd_inhibit",
            $"{Coat},EA,40,61,91,30,F,12,00001,A,P",
            $"{Trousers},PR,20,61,91,30,F,12,00002,G,P",
            $"{Cloth},YD,5,61,91,0,F,6,,{clothCodes}")
        .Load("assets", "nsn,quantity", $"{Coat},55", $"{Trousers},55")
        .Load("gfm-xref", "end_item_nsn,gfm_nsn,mean_allowance", $"{Coat},{Cloth},2", $"{Trousers},{Cloth},1.5");

    private static string Group(string pgc) => Punched($"ZTAS9T011 {pgc}012 000999", (59, "030 090"), (77, "AAGK"));

    private static void Forecast(TestHome home, params string[] policy)
    {
        Assert.Empty(home.Job("policy-update", MonthEnd, policy));
        home.Job("gfm-forecast", MonthEnd);
    }
}
