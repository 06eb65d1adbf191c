namespace SammsCycle.Tests.Supply.Importing;

/// <summary>Sheets whose headings make sense, and that would still be read wrongly.</summary>
public class MisreadingTests
{
    [Theory]
    [InlineData("SKU,On hand,Cost,Nov-26,Dec-26\nA,5,20,$300.00,$400.00", "holds money")]
    [InlineData("PO Number,SKU,Order Date,Quantity\n1,A,2026-11-03,400\n2,A,2026-12-03,700", "orders that are open")]
    [InlineData("SKU,Lot,Date,Quantity\nA,L1,2027-05-01,100\nA,L2,2028-01-01,50", "lots of stock")]
    [InlineData("Date,SKU,Qty sold,UOM\n2026-10-01,A,5,EA\n2026-10-11,A,3,BOX", "is not the unit that row 2 gives")]
    [InlineData("SKU,On hand,2026-03-31,2026-06-30,2026-09-30\nA,5,30,30,30", "history is kept by months")]
    [InlineData("SKU,On hand,25-Jan,25-Feb,25-Mar\nA,5,2,3,4", "--first-period 2025-01")]
    public void ItAsksFirst(string sheet, string question)
    {
        using var home = new TestHome();

        Assert.Contains(question, home.ImportRefusal(sheet));
    }

    [Theory]
    [InlineData("Artikel;Bestand;Preis;PE\nA1;1500;12,50;100", "0.125")]
    [InlineData("SKU,On hand,Price,Price UOM\nA,5000,25,M", "0.025", "--map", "Price UOM=price_per")]
    public void APriceMayBeForMany(string sheet, string price, params string[] options)
    {
        using var home = new TestHome();

        home.Import(sheet, options);

        Assert.Equal(decimal.Parse(price), decimal.Parse(home.Export("items").Only("price")));
    }

    [Fact]
    public void ACancelledLineIsNotDemand()
    {
        using var home = new TestHome();

        home.Import("Invoice Date,SKU,Quantity,Status\n2026-10-01,A,5,Shipped\n2026-10-31,A,500,Cancelled");

        Assert.Equal(["2026-10 5"], home.DemandOf("A"));
    }

    [Fact]
    public void AMistypedYearIsABadRow()
    {
        using var home = new TestHome();
        var rows = Enumerable.Range(1, 30).Select(day => $"2026-11-{day:00},A,1");
        var log = string.Join('\n', ["Date,SKU,Qty sold", .. rows, "2062-11-30,A,1"]);

        Assert.Contains("row 32, column Date: it is in 2062-11, years from the other rows", home.ImportRefusal(log));
        home.Import(log, "--skip-bad-rows");

        Assert.Equal(["2026-11 30"], home.DemandOf("A"));
    }

    [Fact]
    public void ZerosForTheRestOfTheYearAreNotHistory()
    {
        using var home = new TestHome();

        home.Import("SKU,On hand,Oct-26,Nov-26,Dec-26,Jan-27,Feb-27,Mar-27\nA,50,100,100,100,0,0,0");

        Assert.Equal("300.00", home.Export("levels").Only("qfd"));
    }

    [Fact]
    public void AnOlderStockListDoesNotReplaceANewer()
    {
        using var home = new TestHome();
        home.Import("Stock as of 2026-11-30\nSKU,On hand,Cost\nA,50,2");

        home.Import("Stock as of 2026-10-31\nSKU,On hand,Cost\nA,90,2");

        Assert.Equal(["A 50"], home.Stock());
    }

    [Fact]
    public void ALogThatTakesDemandAwaySaysSo()
    {
        using var home = new TestHome();
        home.Import("Date,SKU,Qty sold\n2026-10-01,A,5\n2026-10-31,A,5");

        Assert.Contains("falls from 10 to 2", home.Import("Date,SKU,Qty sold\n2026-10-01,A,1\n2026-10-31,A,1"));
    }
}
