using System.Text.Json;

namespace SammsCycle.Tests.Supply.Work;

public class WorkListTests
{
    private const string Contract = "DLA1234567890";

    [Fact]
    public void TheMostUrgentComesFirstAndStatusAndTheReportCountTheSame()
    {
        using var home = WithContractDue("2022-01-04", stock: 0).PostOn(Pump.Monday, Pump.Requisition(40, "03"));

        home.Work().AssertRows(
            """
            kind      | since      | quantity | value    | backorders | action
            backorder | 2027-01-04 | 40       | 1800.00  | 40         |
            overdue   | 2022-01-04 | 1000     | 45000.00 | 40         |
            """);
        var counts = JsonDocument.Parse(home.Must("status", "--json")).RootElement.GetProperty("open_work");
        Assert.Equal(2, counts.EnumerateObject().Sum(count => count.Value.GetInt32()));
        Assert.Contains("overdue dues-in: <b>1</b>", File.ReadAllText(Path.Combine(home.Runs[^1], "report.html")));
        Assert.Contains("are 1,826 days late", home.Must("explain", Pump.Nsn));
    }

    [Theory]
    [InlineData("")]
    [InlineData("null")]
    [InlineData("""{"program": "another", "date": "2027-01-04", "counts": {"overdue dues-in": 9}}""")]
    public void StatusCountsAfreshWhenTheRunsOwnCountsCannotBeUsed(string recorded)
    {
        using var home = WithContractDue("2022-01-04", stock: 0).PostOn(Pump.Monday, Pump.Requisition(40, "03"));
        File.WriteAllText(Path.Combine(home.Runs[^1], "record", "work.json"), recorded);

        Assert.Contains("Overdue dues-in: 1;", home.Must("status"));
    }

    [Fact]
    public void ABackorderBehindAFreezeSaysSo()
    {
        using var home = WithContractDue("2027-03-01", stock: 2000);
        var freeze = ItemCard("ZJK", Pump.Nsn, (72, "X"));

        home.PostOn(Pump.Monday, freeze, Pump.Requisition(40));

        Assert.Contains("2,000 on hand are frozen", home.Work("backorder").Only("reason"));
        Assert.Contains("2,000 on hand are frozen", home.Export("backorders").Only("reason"));
        Assert.Contains("2,000 on hand are frozen", home.Must("explain", "W81ABC70040001"));
    }

    [Fact]
    public void ARoutineBackorderWithStockOnTheWayNeedsNobody()
    {
        using var home = WithContractDue("2027-03-01", stock: 0).PostOn(Pump.Monday, Pump.Requisition(40));

        Assert.Empty(home.Work());
        home.Export("backorders").AssertRow(new { document = "W81ABC70040001", quantity = 40, priority = 13 });
    }

    [Fact]
    public void AReceiptThatRepeatsAnotherIsPutBeforeAPerson()
    {
        var receipt = Punched($"D4SS9T 4320010000001  EA00400{Contract}", (67, "SMCAA 004"));
        using var home = WithContractDue("2027-03-01", stock: 0).PostOn(Pump.Monday, receipt);
        Assert.Empty(home.Work());

        home.PostOn(Pump.Tuesday, receipt);

        home.Work().AssertRow(new { kind = "receipt", quantity = 400, reference = Contract });
    }

    [Theory]
    [InlineData("approve", 500, "500 approved")]
    [InlineData("AP", 800, "800 approved")]
    [InlineData("Yes", 450, "450 approved")]
    [InlineData("cancel", 500, "500 cancelled")]
    [InlineData("", 450, "500 recommended")]
    public void TheSheetDecidesABuy(string action, int quantity, string expected)
    {
        using var home = Pump.WithWaitingBuy();

        home.HandIn(home.Work().Filled(action, quantity)).PostOn(Pump.Tuesday);

        Assert.Equal(expected, home.Export("buys").Only("quantity", "status"));
        home.Must("verify");
    }

    [Theory]
    [InlineData("aprove", 500, "action \"aprove\" does not fit; enter approve (AP)")]
    [InlineData("dismiss", 500, "this buy row takes approve, cancel or later")]
    [InlineData("approve", 0, "is zero")]
    [InlineData("later 2026-01-01", 500, "2026-01-01 has passed")]
    [InlineData("later 2099-12-31", 500, "the latest date that it can hold is 2076-12-31")]
    public void AFaultyRowIsAViolationOfItsOwnLine(string action, int quantity, string message)
    {
        using var home = Pump.WithWaitingBuy();

        Assert.Single(home.HandIn(home.Work().Filled(action, quantity)).Cycle(Pump.Tuesday));

        Assert.Equal("2", home.Export("violations").Only("line"));
        Assert.Contains(message, home.Work("violation").Only("reason"));
        Assert.Equal("recommended", home.Export("buys").Only("status"));
    }

    [Fact]
    public void AnItemWhoseCostIsRoundedDownOnTheSheetCanBeBought()
    {
        using var home = Pump.Home(400);
        home.Update("cost", "0.012");
        home.Variables["SAMMS_AutomaticApproval"] = "false";

        home.HandIn(home.PostOn(Pump.Monday).Work().Filled("approve")).PostOn(Pump.Tuesday);

        Assert.Equal("approved", home.Export("buys").Only("status"));
    }

    [Fact]
    public void ARowThatIsAnsweredTwiceIsDecidedOnce()
    {
        using var home = Pump.WithWaitingBuy();
        var sheet = home.Work();
        home.HandIn(sheet.Filled("approve")).PostOn(Pump.Tuesday);

        Assert.Equal(["XV"], home.HandIn(sheet.Filled("approve", 600)).Cycle(Pump.Wednesday));

        Assert.Contains("it was decided on 2027-01-05, and is approved", home.Export("violations").Only("message"));
        home.Export("due-in").AssertRow(new { quantity = 500 });
    }

    [Fact]
    public void ARowThatIsPutOffComesBackOnItsDay()
    {
        using var home = WithContractDue("2026-12-01", stock: 0).PostOn(Pump.Monday);

        home.HandIn(home.Work().Filled("later 2027-01-08")).PostOn(Pump.Tuesday);

        Assert.Empty(home.PostOn("2027-01-07").Work());
        Assert.Contains("overdue", home.Must("work", "--all"));
        home.PostOn("2027-01-08").Work().AssertRow(new { kind = "overdue" });
    }

    [Fact]
    public void ADismissedNoticeComesBackWhenItGrows()
    {
        using var home = WithContractDue("2027-03-01", stock: 0).PostOn(Pump.Monday, Pump.Requisition(40, "02"));
        Assert.Empty(home.HandIn(home.Work().Filled("dismiss")).PostOn(Pump.Tuesday).Work());

        home.PostOn(Pump.Wednesday, Pump.Requisition(5, "02", serial: 2));

        home.Work().AssertRow(new { kind = "backorder", quantity = 45 });
    }

    [Fact]
    public void TheSheetReleasesPartOfAHeldRequisition()
    {
        using var home = Pump.Home(9000).PostOn(Pump.Monday, Pump.Requisition(5000));

        home.HandIn(home.Work("requisition").Filled("approve", 1000)).PostOn(Pump.Tuesday);

        home.Export("requisitions").AssertRows(
            """
            quantity | status
            1000     | BA
            4000     | CS
            """);
    }

    [Fact]
    public void EveryKindInTheDemoCanBeApprovedFromTheSheet()
    {
        using var home = TestHome.After("demo");
        CsvRows decisions =
            [.. home.Work().Where(row => row["choices"].StartsWith("approve", StringComparison.Ordinal))];
        Assert.NotEmpty(decisions);

        home.HandIn(decisions.Filled("approve")).Cycle("2027-01-16");

        Assert.Empty(
            home.Work().Cells("kind", "reference", "nsn").Intersect(decisions.Cells("kind", "reference", "nsn")));
        home.Must("verify");
    }

    [Theory]
    [InlineData("--orc", "aa", 1)]
    [InlineData("--orc", "ZZ", 0)]
    [InlineData("--kind", "Buy", 1)]
    [InlineData("--kind", "offer", 0)]
    public void TheListCanBeNarrowed(string option, string value, int rows)
    {
        using var home = Pump.Home(400, ",orc", ",AA").PostOn(Pump.Monday);

        Assert.Equal(rows, CsvRows.Parse(home.Must("work", "--csv", option, value)).Count);
        Assert.Equal(2, home.Run("work", option, "nonsense").Code);
    }

    private static TestHome WithContractDue(string date, int stock) =>
        Pump.Home(stock).Load("due-in", "nsn,document,quantity,due_date", $"{Pump.Nsn},{Contract},1000,{date}");
}
