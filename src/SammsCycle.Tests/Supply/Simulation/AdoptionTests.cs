namespace SammsCycle.Tests.Supply.Simulation;

public class AdoptionTests
{
    [Fact]
    public void TheMoveIsSpreadOverAQuarterAndLeavesIdlePartsAlone()
    {
        using var home = Adopted();
        var firstMorning = home.PostOn("2027-01-01").Work("buy").Count;
        var waiting = home.Select("nsn FROM phased_item").Count;
        Assert.NotEqual(0, waiting);

        Assert.InRange(home.PostOn("2027-01-08").Work("buy").Count, firstMorning + 1, 2 * firstMorning);

        home.Must("cycle", "--date", "2027-04-02", "--catch-up");
        var parts = home.Work("buy").Cells("part_number");
        Assert.Empty(home.Select("nsn FROM phased_item"));
        Assert.DoesNotContain("IDLE", parts);
        Assert.Contains("IDLE-CRITICAL", parts);
        Assert.Contains("no demand for 48 months", home.Must("explain", "IDLE"));
        home.Must("verify");
    }

    [Fact]
    public void AnItemThatHasDemandWaitsNoLonger()
    {
        using var home = Adopted().PostOn("2027-01-01");
        var waiting = home.Select("part_number FROM phased_item JOIN item USING (nsn) ORDER BY until, nsn");
        var part = waiting.Cells("part_number")[^1];
        Assert.Contains("It waits its turn", home.Must("explain", part));

        home.PostSheet(
            "2027-01-02", "dic,nsn,ui,quantity,document,location,purpose,condition", $"D7A,{part},EA,1,WO1,SMC,A,A");

        Assert.Contains(part, home.Work("buy").Cells("part_number"));
    }

    [Theory]
    [InlineData("rerun", "1")]
    [InlineData("rerun", "2")]
    [InlineData("rerun", "3")]
    [InlineData("restore")]
    public void AReplayAcrossItGivesTheSameBooks(params string[] command)
    {
        using var home = Adopted().PostOn("2027-01-01").PostOn("2027-01-08");
        var books = home.MasterFiles();
        if (command is ["restore"])
        {
            File.Delete(home.DatabaseFile);
        }

        home.Must(command);

        Assert.Equal(books, home.MasterFiles());
        Assert.Equal("optimised", MethodOf(home));
    }

    [Fact]
    public void ItCanBeEndedOrWithdrawn()
    {
        using var ended = Adopted();
        using var withdrawn = Adopted();

        ended.Must("outlook", "--adopt", "own");
        withdrawn.Must("rerun", "2", "--without", "policy.txt");

        Assert.Equal("manual", MethodOf(ended));
        Assert.Equal("manual", MethodOf(withdrawn));
        Assert.Contains("nothing was changed", ended.Must("outlook", "--adopt", "own"));
    }

    [Fact]
    public void AChangeOfASettingThatItReplacedEndsItAndSaysSo()
    {
        using var home = Adopted();
        home.Variables["SAMMS_ReorderMethod"] = "min-max";

        home.PostOn("2027-01-01");

        Assert.Contains(home.Messages, line => line.Contains("THE ADOPTED POLICY HAS ENDED"));
        Assert.Equal("min-max", MethodOf(home));
    }

    [Fact]
    public void ItBecomesTodaysPolicyAndIsNotAdvisedAgain()
    {
        using var before = Plant.Home();
        using var after = Adopted();
        string[] columns = ["lines_filled_percent", "spend", "buys", "first_buys"];

        Assert.Equal(RowOf(before, "advised").Only(columns), RowOf(after, "today").Only(columns));
        Assert.Contains("nothing was changed", after.Must("outlook", "--adopt"));

        static CsvRows RowOf(TestHome home, string policy) =>
            CsvRows.Parse(home.Must("outlook", "--csv")).Where("policy", policy);
    }

    private static string MethodOf(TestHome home) =>
        home.Export("levels").Where("part_number", "P1").Only("reorder_method");

    private static TestHome Adopted() => SharedHome.CopyOf(() =>
    {
        var home = Plant.Home();
        home.Must("outlook", "--adopt");
        return home;
    });
}
