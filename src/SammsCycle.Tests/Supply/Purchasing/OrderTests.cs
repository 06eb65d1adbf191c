using SammsCycle.Tests.Supply.Importing;
using static SammsCycle.Tests.Supply.Purchasing.Plant;

namespace SammsCycle.Tests.Supply.Purchasing;

public class OrderTests
{
    [Fact]
    public void ANightsBuysBecomeOneOrderForEachSupplier()
    {
        using var home = WithOrders();

        home.Export("orders").AssertRows(
            """
            order       | line | supplier    | part_number | quantity | value   | promised   | status
            PO27005ACME | 0001 | Acme & Sons | BOLT        | 50       | 500.00  | 2027-01-25 | open
            PO27005ACME | 0002 | Acme & Sons | NUT         | 30       | 60.00   | 2027-01-25 | open
            PO27005MULL | 0001 | Müller      | PUMP        | 4        | 2000.00 | 2027-01-25 | open
            """);
        Assert.Equal(["ACME supplier", "MULL supplier"], home.Outbox().Where("dic", "YPO").Cells("recipient", "party"));
        Assert.Contains("0000690000004", home.Outbox().Where("dic", "YPQ").Only("card"));
        home.Must("verify");
    }

    [Fact]
    public void TheRunsFolderHasEachOrderWithItsTextKeptAsText()
    {
        using var home = WithBuysWaiting().Load("suppliers", "supplier,address", "acme & sons,1 <b>Mill</b> Lane");
        home.Answer("buy", "approve").PostOn(Tuesday);

        var folder = Path.Combine(home.Runs[^1], "orders");
        var page = File.ReadAllText(Path.Combine(folder, $"{AcmeOrder}.html"));
        Assert.All(
            ["1 &lt;b&gt;Mill", "Bolt &lt;M8&gt;", "25 January 2027", "A-1", "$560.00"],
            text => Assert.Contains(text, page));
        var sheet = CsvRows.Parse(File.ReadAllText(Path.Combine(folder, $"{AcmeOrder}.csv")));
        Assert.Equal(["A-1 50", "'=A2 30"], sheet.Cells("supplier_part_number", "quantity"));
    }

    [Fact]
    public void AHomeFromInitSendsItsBuysToContracting()
    {
        using var home = new TestHome();
        home.Import($"Part No,Supplier,On Hand,Unit Cost,{Planner.Months}\nBOLT,Acme,0,1,{Planner.Each(10)}");

        Assert.Equal(["YPQ"], home.PostOn(Monday).Outgoing.Select(card => card[..3]));
        Assert.Equal("ACME", home.Export("suppliers").Only("code"));
    }

    [Fact]
    public void ASupplierIsOneWhateverTheSpacesInItsName()
    {
        using var home = new TestHome();
        home.Import("Part No,Supplier,On Hand,Cost\nA,Müller AG,0,1\nB,Müller  AG,0,1");

        home.Load("suppliers", "supplier,contact", "Müller\u00a0AG,Sales");

        Assert.Equal("Müller AG Sales", home.Export("suppliers").Only("supplier", "contact"));
    }

    [Fact]
    public void ARerunRecallsOnlyTheOrderThatChanges()
    {
        using var home = WithBuysWaiting();
        var answers = home.Work("buy").Filled("approve");
        home.HandIn(answers).PostOn(Tuesday);
        var sent = home.Outbox().Count;
        answers.Single(row => row["part_number"] == "NUT")["quantity"] = "25";
        home.HandIn(answers);
        var corrected = home.PathOf("corrected.csv");
        File.Move(Directory.GetFiles(home.Inbox).Single(), corrected);

        home.Must("rerun", "3", "--without", "work-2-0.csv", "--with", corrected);

        var orders = home.Outbox(sent).Where("dic", "YPO");
        Assert.Equal(["recall ACME", "send ACME"], orders.Cells("action", "recipient"));
        Assert.Equal(
            [$"{AcmeOrder}.csv", $"{AcmeOrder}.html"],
            Directory.GetFiles(Path.Combine(home.Runs[^1], "orders")).Select(Path.GetFileName).Order());
    }

    [Fact]
    public void AReceiptNeedsOnlyTheOrderTheItemAndTheQuantity()
    {
        using var home = WithOrders().Receive(AcmeOrder, "BOLT", 50).Receive(AcmeOrder, "NUT", 12).PostOn("2027-01-28");

        home.Export("orders").Where("order", AcmeOrder).AssertRows(
            """
            received | open | first_received | status
            50       | 0    | 2027-01-28     | received
            12       | 18   | 2027-01-28     | late
            """);
        Assert.Empty(home.Work("receipt"));
    }

    [Fact]
    public void AReceiptUnderAnotherNumberIsOfferedItsOrderAndCountedOnce()
    {
        using var home = WithOrders().Receive("4500012345", "BOLT", 50).PostOn("2027-01-20");
        Assert.Contains($"50 are still due under {AcmeOrder}", home.Work("receipt").Only("reason"));

        // Most of it has been used before anyone looks.
        home.HandInSheet("dic,nsn,ui,quantity,document,location,purpose,condition", "D7A,BOLT,EA,30,WO1,SMC,A,A");
        home.PostOn("2027-01-21").Answer("receipt", "approve").PostOn("2027-01-22");

        home.Export("levels").Where("part_number", "BOLT").AssertRow(new { on_hand = 20, due_in = 0 });
        Assert.Equal("2027-01-20", home.Export("orders")[0]["first_received"]);
        Assert.Empty(home.Work("receipt"));
        home.Must("verify");
    }

    [Fact]
    public void AnAwardMayNameItsSupplierAndPrice()
    {
        using var home = WithOrders().Load("funds", "from,to,amount", "2027-01-01,2027-12-31,5000");

        home.HandInSheet(
            "dic,nsn,quantity,document,contract,supplier,unit_cost", "YPA,SHIM,10,P6900000040001,C77,müller,0.75");
        home.PostOn("2027-01-06");

        home.Export("orders").Where("order", "C77").AssertRow(new { supplier = "Müller", value = "7.50" });
        Assert.Equal("2567.50", home.Export("funds").Only("committed"));
    }

    [Fact]
    public void TheMachineDoesNotSendAnOrderThatIsUnderItsMinimum()
    {
        using var home = new TestHome();
        home.Variables["SAMMS_PurchaseOrders"] = "true";
        home.Variables["SAMMS_ReorderMethod"] = "min-max";
        home.Import("Part No,Supplier,On Hand,Min,Max,Cost\nA,Small,0,1,5,10\nB,Large,0,1,6,10\nC,Large,0,1,6,10");

        home.Load("suppliers", "supplier,minimum_order", "Small,100", "Large,100").PostOn(Monday);

        Assert.Equal(["B", "C"], home.Export("orders").Cells("part_number"));
        Assert.Contains("come to $50.00, under its minimum of $100.00", home.Work("buy").Only("reason"));
    }

    [Fact]
    public void AnOrderThatTheSheetDoesNotShowYetIsKept()
    {
        using var home = WithOrders();

        home.Import("Part No,On Hand,On Order\nBOLT,0,0");

        Assert.Equal("50", home.Export("orders")[0]["open"]);
    }

    [Fact]
    public void TheNameOnTheWorkSheetIsKeptWithEachDecision()
    {
        using var home = WithBuysWaiting().Load("managers", "orc,name", "AA,Stores desk");
        var answers = home.Work("buy").Filled("approve");
        answers.ForEach(row => row["decided_by"] = "Équipe de nuit");
        answers.Single(row => row["part_number"] == "PUMP")["action"] = "later";

        home.HandIn(answers).PostOn(Tuesday);

        Assert.Equal("Stores desk", answers[0]["manager"]);
        Assert.Equal("Équipe de nuit", home.Export("buys").Where("part_number", "BOLT").Only("decided_by"));
        home.Export("decisions").Where("action", "later").AssertRow(new { decided_by = "Équipe de nuit" });
        Assert.Contains("decided by Équipe de nuit", home.Must("explain", "BOLT"));
    }

    [Theory]
    [InlineData(37, "the buy of 37 of KIT is under its minimum order of 500")]
    [InlineData(150_000, "the buy of 150,000 of KIT is 300 times the 500 that were listed, and costs $3,000,000.00")]
    public void AnOddQuantityDrawsAWarningFromCheckAndFromTheCycle(long quantity, string warning)
    {
        using var home = new TestHome(initialized: false);
        home.Import($"Part No,On Hand,Unit Cost,MOQ,{Planner.Months}\nKIT,0,20,500,{Planner.Each(3)}");
        home.PostOn(Monday).Answer("buy", "approve", quantity);

        Assert.Contains(warning, home.Run("check", Directory.GetFiles(home.Inbox).Single()).Error);
        Assert.Contains(warning, home.Run("cycle", "--date", Tuesday).Error);
    }
}
