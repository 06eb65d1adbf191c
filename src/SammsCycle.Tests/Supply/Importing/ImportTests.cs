namespace SammsCycle.Tests.Supply.Importing;

public class ImportTests
{
    private const string Months = "2026-07,2026-08,2026-09,2026-10,2026-11,2026-12";
    private const string Headings = $"Part no.,Description,Unit cost,Lead time (weeks),On hand,Min,Max,{Months}";
    private const string Seal = "P-100,Shaft seal,22.50,6,4,5,12,1,0,2,0,3,0";
    private const string Belt = "P-200,Drive belt,8,2,500,2,6,0,4,0,0,0,1";

    [Fact]
    public void ASheetMakesAHomeWithItsItemsStockAndDemand()
    {
        using var home = Imported(Headings, Seal, Belt);

        var seal = home.Export("items").Where("part_number", "P-100");
        Assert.Equal("0000-69-000-0001 Shaft seal EA", seal.Only("nsn", "name", "ui"));
        Assert.Equal("22.5000 22.5000", seal.Only("price", "cost"));
        Assert.Equal("0 42", seal.Only("alt_days", "plt_days"));
        Assert.Equal(["P-100 4", "P-200 500"], home.Export("assets").Cells("part_number", "quantity"));
        Assert.Equal(["2026-07 1", "2026-09 2", "2026-11 3"], home.DemandOf("P-100"));
        home.Must("verify");
    }

    [Fact]
    public void ATrialSpendsNoMoneyUntilTheSettingIsOn()
    {
        using var trial = Imported(Headings, "P-1,Washer,0.10,6,0,,,9,9,9,9,9,9");
        using var live = trial.Copy();
        live.Variables["SAMMS_AutomaticApproval"] = "true";

        trial.PostOn("2027-01-04");
        live.PostOn("2027-01-04");

        Assert.Equal("recommended", trial.Export("buys").Only("status"));
        Assert.Equal("approved", live.Export("buys").Only("status"));
    }

    [Fact]
    public void ThePlannersMinAndMaxCanBeTheLevels()
    {
        using var home = Imported(Headings, Seal);
        home.Variables["SAMMS_ReorderMethod"] = "min-max";

        home.PostOn("2027-01-04");

        // 4 on hand is under the min of 5, and 8 more reach the max of 12.
        Assert.Equal("5 min-max", home.Export("levels").Only("reorder_point", "reorder_method"));
        Assert.Equal("8", home.Export("buys").Only("quantity"));
    }

    [Fact]
    public void APartNumberServesWhereverAStockNumberIsTyped()
    {
        using var home = Imported(Headings, Seal, Belt);
        File.WriteAllText(
            Path.Combine(home.Inbox, "orders.csv"),
            "dic,nsn,ui,quantity,document,priority\nA0A,p-200,EA,1,W81ABC70040001,12\n");

        home.PostOn("2027-01-04");
        home.Must("load", "items", home.Write("price.csv", "part_number,price\nP-200,9"), "--update");

        Assert.Equal("499", home.Export("assets").Where("part_number", "P-200").Only("quantity"));
        Assert.Equal("9.0000", home.Export("items").Where("part_number", "P-200").Only("price"));
        Assert.Contains("Shaft seal", home.Must("explain", "P-100"));
        Assert.Contains("P-200", home.Must("explain", "drive belt"));
    }

    [Fact]
    public void ALeadTimeWithNoUnitIsAskedAboutAndTheAnswerIsRemembered()
    {
        using var home = new TestHome(initialized: false);
        var sheet = home.Write("parts.csv", "Material,Del. time,Price,2026-10\nP-1,3,1,2");

        var asked = home.Run("import", sheet);
        Assert.Equal(2, asked.Code);
        Assert.Contains("--map \"Del. time=lead_time_months\"", asked.Error);
        Assert.False(File.Exists(home.DatabaseFile));

        home.Must("import", sheet, "--map", "Del. time=lead_time_months");
        home.Must("import", home.Write("next.csv", "Material,Del. time,Price,2026-11\nP-1,5,1,7"));

        Assert.Equal("152", home.Export("items").Only("plt_days"));
        Assert.Equal(["2026-10 2", "2026-11 7"], home.DemandOf("P-1"));
    }

    [Fact]
    public void NextMonthsFileUpdatesAndAnOldOneLeavesTheStockAlone()
    {
        using var home = Imported(Headings, Seal, Belt);
        var first = home.PathOf("sheet.csv");

        home.Must("import", home.Write("next.csv", "Part no.,Price,On hand,2026-12,2027-01\nP-100,77,9,1,5"));
        var late = home.Run("import", first);

        Assert.Equal(["Shaft seal", "Drive belt"], home.Export("items").Cells("name"));
        Assert.Equal("9", home.Export("assets").Where("part_number", "P-100").Only("quantity"));
        Assert.Contains("2027-01 5", home.DemandOf("P-100"));
        Assert.Equal("77.0000", home.Export("items").Where("part_number", "P-100").Only("price"));
        Assert.Contains("old sheet", late.Error + late.Out);
    }

    [Fact]
    public void TheSameSheetTwiceChangesNothing()
    {
        using var home = Imported($"{Headings},On order", $"{Seal},7", $"{Belt},");
        var once = home.MasterFiles();

        home.Must("import", home.PathOf("sheet.csv"));

        Assert.Equal("7", home.Export("due-in").Only("quantity"));
        Assert.Equal(once, home.MasterFiles());
    }

    [Fact]
    public void ADryRunShowsTheChangesAndMakesNone()
    {
        using var home = Imported(Headings, Seal);
        var before = home.MasterFiles();

        var shown = home.Must("import", home.Write("next.csv", "Part no.,On hand\nP-100,9"), "--dry-run");

        Assert.Contains("quantity 4 -> 9", shown);
        Assert.Equal(before, home.MasterFiles());
    }

    [Fact]
    public void TitlesAndTotalsArePassedOver()
    {
        using var home = Imported(
            "Spares, main store",
            "",
            "SKU,Price,Stock,Dec 26,Nov 26,Total",
            "A1,\"$1,200.00\",3,5,2,7",
            "Total,,3,5,2,7");

        Assert.Equal("A1 1200.0000", home.Export("items").Only("part_number", "price"));
        Assert.Equal(["2026-11 2", "2026-12 5"], home.DemandOf("A1"));
    }

    // The Thursdays of weeks 1 to 5 of 2026 are in January, and that of week 6 is in February.
    [Fact]
    public void WeeksAreSummedToMonthsBeforeTheyAreRounded()
    {
        using var home = Imported(
            "SKU,Price,2026-W01,2026-W02,2026-W03,2026-W04,2026-W05,2026-W06",
            "A1,1,0.4,0.4,0.4,0.4,1,2.5");

        Assert.Equal(["2026-01 3", "2026-02 3"], home.DemandOf("A1"));
    }

    [Fact]
    public void OptionsDateColumnsThatTheHeadingsDoNot()
    {
        using var home = new TestHome(initialized: false);
        var sheet = home.Write("sheet.csv", "SKU,Price,1,2,3\nA1,1,4,5,6");

        Assert.Contains("--periods-from C", home.Run("import", sheet).Error);
        home.Must("import", sheet, "--periods-from", "C", "--first-period", "2026-11");

        Assert.Equal(["2026-11 4", "2026-12 5", "2027-01 6"], home.DemandOf("A1"));
    }

    [Theory]
    [InlineData("A1,1,many", "row 2, column Stock: \"many\"")]
    [InlineData("A1,1,2\nA1,1,3", "row 3, column SKU: \"A1\" is also in row 2")]
    [InlineData("A1,1,2\nA2,1,200,3", "row 3, column D: the row has more cells")]
    [InlineData("A1,-1,2", "row 2, column Price")]
    public void AFaultySheetNamesThePlaceAndLeavesNoHome(string rows, string fault)
    {
        using var home = new TestHome(initialized: false);

        var result = home.Run("import", home.Write("sheet.csv", $"SKU,Price,Stock\n{rows}"));

        Assert.Contains(fault, result.Error);
        Assert.False(File.Exists(home.DatabaseFile));
    }

    [Fact]
    public void ARerunReplaysALaterImportWithItsOptions()
    {
        using var home = Imported(Headings, Seal);
        home.PostOn("2027-01-04");
        var night = Path.GetFileName(home.Runs[^1]);
        home.Must("import", home.Write("next.csv", "Part no.,Shelf\nP-100,9"), "--map", "Shelf=on_hand");
        var before = home.MasterFiles();

        home.Must("rerun", night);

        Assert.Equal(before, home.MasterFiles());
    }

    private static TestHome Imported(params string[] lines)
    {
        var home = new TestHome(initialized: false);
        home.Must("import", home.Write("sheet.csv", string.Join('\n', lines)));
        return home;
    }
}
