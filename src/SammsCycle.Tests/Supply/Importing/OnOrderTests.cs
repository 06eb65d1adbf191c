using CsCheck;
using SammsCycle.Supply.Importing;
using static SammsCycle.Supply.Importing.OrderFate;
using static SammsCycle.Supply.Importing.OrderStanding;

namespace SammsCycle.Tests.Supply.Importing;

public class OnOrderTests
{
    private const string Stock = "Part No,On Hand,On Order";

    [Fact]
    public void TheOldestOrdersAreClosedFirst()
    {
        var orders = Reconciled(onOrder: 25, arrived: 0, (30, Placed), (40, Placed));

        Assert.Equal([(NoLongerOnOrder, Left: 0), (NoLongerOnOrder, Left: 25)], orders);
    }

    [Fact]
    public void ARecentBuyIsKeptBesideAnOlderOrderThatIsStillOpen()
    {
        var orders = Reconciled(onOrder: 50, arrived: 0, (50, Placed), (40, Recent));

        Assert.Equal([(Stays, Left: 50), (Awaited, Left: 40)], orders);
    }

    [Fact]
    public void AnArrivalIsOfTheOlderOrderBeforeTheRecentBuy()
    {
        var orders = Reconciled(onOrder: 0, arrived: 50, (50, Placed), (40, Recent));

        Assert.Equal([(Arrived, Left: 0), (Awaited, Left: 40)], orders);
    }

    [Fact]
    public void ABuyThatIsJustWhatTheSheetHasIsPlacedThoughStockShowsNothing()
    {
        var orders = Reconciled(onOrder: 40, arrived: 0, (50, Placed), (40, Late));

        Assert.Equal([(NoLongerOnOrder, Left: 0), (Stays, Left: 40)], orders);
    }

    [Fact]
    public void OnlyARecentBuyLeavesMoreDueThanTheSheetHas() =>
        Gen.Select(Gen.Long[0, 90], Gen.Long[0, 90], Gen.Select(Gen.Long[1, 40], Gen.Enum<OrderStanding>()).Array[0, 4])
            .ForAll(
                each =>
                {
                    var (onOrder, arrived, given) = each;
                    var orders = Reconciled(onOrder, arrived, given);
                    var awaited = orders.Where(order => order.Fate == Awaited).Sum(order => order.Left);
                    var least = Math.Min(onOrder, given.Sum(order => order.Item1));
                    Assert.InRange(orders.Sum(order => order.Left), least, least + awaited);
                    Assert.DoesNotContain(
                        given.Zip(orders), pair => pair is ((_, not Recent), (Awaited, _)));
                },
                cases: 2000);

    [Fact]
    public void ARecentBuyIsClosedWhenStockShowsThatItCame()
    {
        using var home = WithApprovedBuy();

        var said = home.Import($"{Stock},2027-01\nGSK-1,57,0,10");

        Assert.Empty(home.Export("due-in"));
        Assert.Matches("GSK-1 +P6900000010001 +62 +0 +stock shows that it came", said);
        Assert.DoesNotContain("unplaced", home.Must("work"));
    }

    [Theory]
    [InlineData("14", "2027-01-18", "2027-01-19")]
    [InlineData("3", "2027-01-07", "2027-01-08")]
    public void ABuyThatNeverAppearsIsKeptForItsTimeAndThenBecomesWork(string days, string lastKept, string closed)
    {
        using var home = WithApprovedBuy();
        home.Variables["SAMMS_DaysToPlaceABuy"] = days;

        Assert.Contains($"kept until {closed}", home.PostOn(lastKept).Import($"{Stock}\nGSK-1,5,0"));
        Assert.Equal("62", home.Export("due-in").Only("quantity"));
        home.PostOn(closed).Import($"{Stock}\nGSK-1,5,0");

        Assert.Empty(home.Export("due-in"));
        Assert.Contains("approved on 2027-01-05", home.Must("work", "--kind", "unplaced"));
        Assert.Single(home.PostOn("2027-01-20").Export("buys").Where("status", "recommended"));
    }

    [Fact]
    public void ABuyThatASheetHasShownIsClosedWithNoRowOfWork()
    {
        using var home = WithApprovedBuy();
        home.Import($"{Stock}\nGSK-1,5,70");
        Assert.Equal(["ON-ORDER 8", "P6900000010001 62"], home.Export("due-in").Cells("document", "quantity"));

        home.Import($"{Stock}\nGSK-1,5,0");

        Assert.Empty(home.Export("due-in"));
        Assert.DoesNotContain("unplaced", home.Must("work"));
    }

    [Fact]
    public void CardsTakeTheImportsOwnDocument()
    {
        using var home = new TestHome();
        home.Import($"{Stock}\nKT-1,10,100\nKT-2,10,100\nKT-3,10,100");
        File.WriteAllText(
            Path.Combine(home.Inbox, "cards.csv"),
            """
            dic,part_number,ui,quantity,document,location,purpose,condition,amend_code,contract,action
            D4S,KT-1,EA,40,ON-ORDER,SMC,A,A
            D4S,KT-2,EA,100,PO4500012,SMC,A,A
            YPE,KT-3,,30,,,,,G,ON-ORDER,1
            """);

        home.Post(ItemCard("D4S", "0000690000001", (23, "EA00005ON-ORDER"), (67, "SMCAA")));

        Assert.Equal(["KT-1 55", "KT-2 100", "KT-3 70"], home.Export("due-in").Cells("part_number", "quantity"));
        Assert.Contains("100 came under PO4500012", home.Must("work", "--kind", "receipt"));
        var ofNoItem = home.Write("all.csv", "dic,amend_code,contract,action\nYPE,G,ON-ORDER,1");
        Assert.Contains("name one", home.Run("check", ofNoItem).Out);
        home.Must("verify");
    }

    private static List<(OrderFate Fate, long Left)> Reconciled(
        long onOrder, long arrived, params (long Quantity, OrderStanding Standing)[] oldestFirst)
    {
        var orders = oldestFirst.Select(order => new OpenOrder("", order.Quantity, order.Standing)).ToList();
        OrderRules.Reconcile(orders, onOrder, arrived);
        return orders.ConvertAll(order => (order.Fate, order.Left));
    }

    // A buy of 62, approved on 5 January.
    private static TestHome WithApprovedBuy() => SharedHome.CopyOf(
        () =>
        {
            var home = new TestHome(initialized: false);
            var months = Enumerable.Range(1, 12).Select(month => $"2026-{month:00}").ToList();
            home.Import(
                $"{Stock},Unit Cost,Lead Time (days),{string.Join(',', months)}\n"
                + $"GSK-1,5,0,100,20,{string.Join(',', months.Select(_ => 10))}");
            home.PostOn("2027-01-04");
            File.WriteAllText(Path.Combine(home.Inbox, "approve.csv"), "dic,nsn,action\nZSJ,GSK-1,AP");
            return home.PostOn("2027-01-05");
        },
        nameof(WithApprovedBuy));
}
