using SammsCycle.Tests.Supply.Stock;
using static SammsCycle.Tests.Supply.Stock.StockCards;

namespace SammsCycle.Tests.Supply.Requisitions;

/// <summary>A depot's report is about one delivery, and there may be others under its document.</summary>
public class ReceiptDiscrepancyTests
{
    [Theory]
    [InlineData("A-2", "00100", "2026-12", "THE RECEIPT IS POSTED", "")]
    [InlineData("A-2", "00060", "2026-12", "THE RECEIPT IS NOT POSTED", "00060")]
    [InlineData("A-2", "00060", "2027-01", "THE RECEIPT IS NOT POSTED", "00060")]
    [InlineData("A-2", "00100", "2027-01", "THE RECEIPT IS NOT POSTED", "00100")]
    [InlineData("A-2", "00130", "2026-12", "THE RECEIPT IS NOT POSTED", "00030")]
    [InlineData("A-2", "00100", "2026-10", "100 WERE POSTED AFTER THAT MONTH", "")]
    [InlineData("A-9", "00040", "2026-12", "NO DUPLICATE IS POSTED", "")]
    public void OnlyItsOwnReceiptAnswersAReport(string reason, string quantity, string month, string text, string more)
    {
        using var home = SampleHome().Post(
            Strap("D4S", "00060", Contract), Strap("D4S", "}0060", Contract), Strap("D4S", "00100", Contract));
        var finding = home.PostOn("2026-12-10", Report(reason, quantity, month)).Listing("DLA-1301")[0];
        Assert.StartsWith(text, finding["finding"]);
        Assert.Equal(more, finding["card"].PadRight(80)[24..29].Trim());
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    public void AReceiptAtAnotherDepotIsNamedAndIsMovedWithOrWithoutItsReversal(int cardsLeftOut)
    {
        using var home = SampleHome().Load("activities", "code,role", "STC,depot")
            .Post(Strap("D4S", "00035", Contract, (67, "STC")));
        var research = home.PostOn("2026-12-10", Report("A-2", "00035", "2026-12")).Listing("DLA-1301");
        Assert.StartsWith("POSTED AT STC", research[0]["finding"]);

        home.PostOn("2026-12-11", research.Cells("card")[cardsLeftOut..]);
        Assert.Equal(["SMC A A 1035", "STC A A 0"], home.Assets());
        home.PostOn("2026-12-31").Listing("DLA-1301S")
            .AssertRow(new { depot = "SMC", reason = "A-2", received = 1, completed = 0 });
    }

    [Theory]
    [InlineData(false, "WHAT IS POSTED ANSWERS REPORT 1", 1)]
    [InlineData(true, "THE RECEIPT IS POSTED", 0)]
    public void OneReceiptSettlesOnlyOneReport(bool hasSecondReceipt, string text, int open)
    {
        using var home = SampleHome().Post(Strap("D4S", "00100", Contract));
        home.PostOn("2026-12-20", hasSecondReceipt ? [Strap("D4S", "00100", Contract, (73, "354"))] : []);
        home.PostOn(
            "2026-12-21", Report("A-2", "00100", "2026-11"), Punched(Report("A-2", "00100", "2026-12"), (45, "2")));
        Assert.StartsWith(text, home.Listing("DLA-1301").Where("control_number", "2")[0]["finding"]);
        Assert.Equal(open, home.Export("discrepancies").Where("completed", "").Count);
    }

    private static string Report(string reason, string quantity, string month) => ItemCard(
        "ZDR", Screw, (25, quantity + Contract), (45, "1"), (51, reason), (67, "SMC"), (71, month.Replace("-", "")));
}
