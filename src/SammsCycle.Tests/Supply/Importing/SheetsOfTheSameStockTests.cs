using SammsCycle.Tests.Supply.Purchasing;

namespace SammsCycle.Tests.Supply.Importing;

public class SheetsOfTheSameStockTests
{
    private const string ByStore = "Part No,Store,On Hand,Unit Cost\nGLOVE,Main,50,4\nGLOVE,North,20,4";

    [Theory]
    [InlineData(70, "MAI 50", "NOR 20")]
    [InlineData(75, "MAI 55", "NOR 20")]
    [InlineData(15, "NOR 15")]
    public void ATotalIsSharedAmongTheStores(int total, params string[] expected)
    {
        using var home = WithStores();

        var said = home.Import(Total(total));

        Assert.Equal(expected, Shelves(home));
        Assert.Equal(total != 70, said.Contains("booked at the fullest, MAIN"));
    }

    [Theory]
    [InlineData(70, null, "MAI 50", "NOR 20")]
    [InlineData(80, "replace", "MAI 50", "NOR 20")]
    [InlineData(80, "keep", "MAI 50", "NOR 20", "SMC 80")]
    public void StoresReplaceATotalThatAgreesAndOtherwiseThePlannerIsAsked(
        int total, string? answer, params string[] expected)
    {
        using var home = new TestHome(initialized: false);
        home.Import(Total(total));
        string[] mapped = ["--map", "Store=location"];

        if (answer is not null)
        {
            Assert.Contains($"--earlier-totals {answer}", home.ImportRefusal(ByStore, mapped));
            home.Import(ByStore, [.. mapped, "--earlier-totals", answer]);
        }
        home.Import(ByStore, mapped);

        Assert.Equal(expected, Shelves(home));
    }

    [Fact]
    public void AStoreThatIsLeftOutKeepsItsStockWithAWarning()
    {
        using var home = WithStores();

        Assert.Contains("no row for GLOVE at NORTH", home.Import("Part No,Store,On Hand\nGLOVE,Main,45"));
        Assert.Equal(["MAI 45", "NOR 20"], Shelves(home));
    }

    [Fact]
    public void TheSameSheetIsRefusedOnlyOnceCardsHaveMovedStock()
    {
        using var home = WithStores();
        home.PostOn(Plant.Monday).Import(ByStore);
        home.Receive("PO1", "GLOVE", 5).PostOn(Plant.Tuesday);

        Assert.Contains("--again", home.Refusal("import", home.Write("renamed.csv", ByStore)));
        Assert.Equal(["MAI 55", "NOR 20"], Shelves(home));
        home.Import(ByStore, "--again");
        home.Import(ByStore);
        Assert.Equal(["MAI 50", "NOR 20"], Shelves(home));
    }

    private static string Total(int onHand) => $"Part No,On Hand,Unit Cost\nGLOVE,{onHand},4";

    private static TestHome WithStores()
    {
        var home = new TestHome(initialized: false);
        home.Import(ByStore, "--map", "Store=location");
        return home;
    }

    private static IEnumerable<string> Shelves(TestHome home) =>
        home.Export("assets").Cells("location", "quantity").Where(shelf => !shelf.EndsWith(" 0"));
}
