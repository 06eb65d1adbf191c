namespace SammsCycle.Tests.Supply.Policy;

public class PolicyActionTests
{
    private const string Night = TestHome.FirstNight;

    [Fact]
    public void ARecordIsAddedOnceReplacedAndDeleted()
    {
        using var home = new TestHome();
        Assert.Equal(
            ["X3", "X3", "DE"],
            home.Cycle(
                Night,
                Factor("GM", "050"),
                Factor("GL", ""),
                Factor("GK", "060"),
                Factor("GK", "070"),
                Factor("GM", "080")));
        home.Listing("F-72").AssertRows(
            """
            fsc  | adjustment_factor
            8415 | 0.80
            9999 | 1.00
            """);
        Assert.Equal(["Z7"], home.Cycle(Night, Factor("GL", "080"), Factor("GL", "")));
        Assert.Equal("9999", home.Listing("F-72").Only("fsc"));
    }

    [Theory]
    [InlineData("84")]
    [InlineData("9999")]
    [InlineData("00628")]
    public void AnExceptionOfTable037IsDeletedAndTheEmptyTableListed(string key)
    {
        using var home = new TestHome().Post(PolicyCard("037", "GK", key, " HAZSMC100"), PolicyCard("037", "GL", key));
        Assert.Empty(home.Export("policy-037"));
        Assert.Contains("NO ENTRIES", home.Printed("F-245"));
    }

    [Theory]
    [InlineData("005", "GK", "000", " 090195", "F-333", "availability_2", "95")]
    [InlineData("015", "GK", "A", "  000B080", "F-195", "percent_2", "80")]
    [InlineData(
        "016",
        "GM",
        "9999",
        "1   1                           0500100300099999",
        "F-197",
        "returnable_limit_years",
        "5")]
    [InlineData("016", "GK", "8415", "    1                             00000150000000", "F-197", "fsc", "8415")]
    public void AFormThatTheManualAllowsIsTaken(
        string table, string action, string key, string from22, string listing, string field, string value)
    {
        using var home = new TestHome().Post(PolicyCard(table, action, key, from22));
        Assert.Equal(value, home.Listing(listing)[0][field]);
    }

    [Fact]
    public void AStandInGivesWayToTheFirstAdditionOnly()
    {
        using var home = new TestHome();
        var card = PolicyCard("034", "GK", "", " 95 500 250 125 750 000");
        Assert.Equal(["DE"], home.Cycle(Night, card, card));
    }

    [Fact]
    public void DeletingARecordOfAStoragePatternDeletesThoseAfterIt()
    {
        using var home = new TestHome().Post(
            PolicyCard("001", "GK", "BB", "1F SMC"),
            PolicyCard("001", "GK", "BB", "2P STC"),
            PolicyCard("001", "GK", "BB", "3FWSUC"),
            PolicyCard("001", "GL", "BB", "2"));
        home.Listing("F-249").AssertRows(
            """
            storage_mission_code | record
            AA                   | 1
            BB                   | 1
            """);
    }

    [Fact]
    public void ANewItemsDepotMustBeInTable001AndMayNotBeAPrimarySite()
    {
        using var home = new TestHome();
        Assert.Equal(
            ["UA", "UA"],
            home.Cycle(
                Night,
                NewItems("STC"),
                PolicyCard("001", "GM", "AA", "1FESMCFWSTCF AQ5"),
                NewItems("AQ5"),
                NewItems("STC")));
        home.Listing("F-34").AssertRow(new { west_location = "STC", west_share = "0.40" });
    }

    [Fact]
    public void OneIndicatorOfAWeaponSystemCanBeDeleted()
    {
        using var home = new TestHome().Post(
            PolicyCard("005", "GK", "01A", " F95G90H85"),
            PolicyCard("005", "GL", "01A", " G90"));
        home.Listing("F-333")
            .Where("wsdc", "01A")
            .AssertRow(
                new
                {
                    wsic_1 = "F",
                    availability_1 = 95,
                    wsic_2 = "H",
                    availability_2 = 85,
                    wsic_3 = "",
                });
    }

    [Theory]
    [InlineData("033", 200, " 152540")]
    [InlineData("005", 1499, " F95")]
    public void AFullTableTakesNoMore(string table, int room, string data)
    {
        using var home = new TestHome();
        var cards = Enumerable.Range(0, room + 1)
            .Select(number => PolicyCard(table, "GK", $"{(char)('A' + (number / 100))}{number % 100:00}", data));
        Assert.Equal(["X4"], home.Cycle(Night, [.. cards]));
        Assert.Equal($"{room + 1}", home.Export("violations").Only("line"));
    }

    [Fact]
    public void ATableEditedInASpreadsheetTakesEffectOrIsRefusedWhole()
    {
        using var home = SampleHome(screws: 150);
        var table = home.Must("export", "policy-018");
        var refused = home.Run("load", "policy-018", home.Write("018.csv", table.Replace(",150,74,", ",100,0,")));
        Assert.Equal(2, refused.Code);
        Assert.Contains("018.csv row 2, column t_factor", refused.Error);
        home.Load("policy-018", table.Replace(",150,74,", ",100,74,")).Post();
        Assert.Equal("recommended", home.Export("buys").Only("status"));
    }

    [Fact]
    public void TheOwnedAssetsTableIsKeptAndMayBeEmpty()
    {
        using var home = new TestHome().Post(Punched("ZLBS9T", (79, "AC")));
        Assert.Contains("NO ENTRIES", home.Printed("F-14"));
        Assert.Equal(
            ["Z7", "X3"],
            home.Cycle(
                Night,
                Punched("ZLBS9T A1A12Y841584", (79, "AA")),
                Punched("ZLBS9T A S9TY0000", (79, "AA")),
                Punched("ZLBS9T N5N32N", (79, "AA")),
                Punched("ZLBS9T F6FHZY", (79, "AA")),
                Punched("ZLBS9T N5N32", (79, "AB")),
                Punched("ZLBS9T N5N32", (79, "AB"))));
        Assert.Equal(["S9T Y 0000", "A12 Y 8415 84"], home.Listing("F-14").Cells("ric", "exception_code", "classes"));
    }

    [Fact]
    public void StrayDataInSeveralFieldsIsAViolation()
    {
        using var home = new TestHome();
        var card = Punched("ZTAS9T037 00001       ABC   000   000YCR000   100", (77, "9BGN"));
        Assert.Contains("Z7", home.Cycle(TestHome.FirstNight, card));
        Assert.Contains(home.Export("violations").Cells("message"), message => message.EndsWith("takes no data"));
    }

    private static string Factor(string action, string factor) => PolicyCard("014", action, "8415", $" {factor}");

    private static string NewItems(string west) =>
        PolicyCard("020", "GM", "9999", $" SMC060{west}040060   1010120 67 50");
}
