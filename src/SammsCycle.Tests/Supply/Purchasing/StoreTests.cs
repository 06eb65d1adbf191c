using SammsCycle.Supply.Common;
using SammsCycle.Supply.Generation;
using SammsCycle.Supply.Purchasing;
using SammsCycle.Tests.Supply.Importing;
using static SammsCycle.Tests.Supply.Purchasing.Plant;

namespace SammsCycle.Tests.Supply.Purchasing;

/// <summary>Gaskets are used in the north, ten a month, and the south has all 200 of them.</summary>
public class StoreTests
{
    private static readonly string Sheet =
        $"""
        Part No,Store,On Hand,Unit Cost,Lead Time (days),{Planner.Months}
        GASKET,North yard,0,100,60,{Planner.Each(10)}
        GASKET,STH,200,100,60,{Planner.Each(0)}
        SEAL,North yard,5,100,60,{Planner.Each(10)}
        """;

    [Fact]
    public void ABuyGoesToTheStoreThatUsesIt()
    {
        using var home = TwoStores().Answer("buy", "approve").PostOn(Tuesday);

        home.Export("due-in").AssertRow(new { part_number = "SEAL", location = "NOR" });
    }

    [Fact]
    public void DemandByStoreAndInAllNeverAddUp()
    {
        using var home = new TestHome();
        var inAll = $"Part No,{Planner.Months}\nGASKET,{Planner.Each(10)}";

        foreach (var step in new[] { 0, 1, 2, 3 })
        {
            _ = step % 2 == 0 ? home.Import(inAll) : home.Import(Sheet, "--map", "Store=location");
            var demand = home.Export("demand").Where("part_number", "GASKET");
            Assert.Equal(120, demand.Sum(row => long.Parse(row["quantity"])));
        }
    }

    [Fact]
    public void AnApprovedMoveIsSentAndItsReceiptProvesItsShipment()
    {
        using var home = TwoStores();
        Assert.Contains("from STH, which has 200, to NORTH YARD", home.Work("transfer").Only("reason"));

        home.Answer("transfer", "approve", 50).PostOn(Tuesday);
        var order = home.Outgoing.Single(card => card.StartsWith("A2ASTH", StringComparison.Ordinal));
        Assert.Empty(home.Work("transfer"));
        home.HandInSheet("dic,nsn,quantity,document", $"D6K,GASKET,50,{order[29..43]}").PostOn("2027-01-06");

        home.Export("depot-orders").AssertRow(new { shipped = 50, unshipped = 0 });
        Assert.Equal(
            ["NOR 50", "STH 150"], home.Export("counts").Where("part_number", "GASKET").Cells("location", "quantity"));

        // The confirmation may still come.
        home.PostOn("2027-01-07", $"AR0S9T{order[6..43]}");
        home.Export("depot-orders").AssertRow(new { shipped = 50, unshipped = 0 });
        home.Must("verify");
    }

    [Fact]
    public void NoMoveOverdrawsAStoreOrCallsForAnotherBack()
    {
        var moves = 0;
        for (var seed = 0; seed < 500; seed++)
        {
            var random = new SeededRandom(seed, 0);
            var stores = Enumerable.Range(0, 2 + random.Next(3))
                .Select(nth => new StoreStock(
                    new Ric($"ST{nth}"), random.Pick([0, 3, 40, 500]), 0, random.Pick([0, 0.1m, 1, 7]), null))
                .ToList();

            var first = TransferRules.For(stores, daysToBuy: 60, daysToCover: 150);
            var after = stores.ConvertAll(store => store with
            {
                OnHand = store.OnHand - first.Where(move => move.From == store).Sum(move => move.Quantity),
                OnItsWay = first.Where(move => move.To == store).Sum(move => move.Quantity),
            });

            Assert.All(after, store => Assert.True(store.OnHand >= 0));
            Assert.Empty(TransferRules.For(after, 60, 150).Select(move => move.To.Location)
                .Intersect(first.Select(move => move.From.Location)));
            moves += first.Count;
        }

        Assert.InRange(moves, 100, int.MaxValue);
    }

    private static TestHome TwoStores()
    {
        var home = new TestHome(initialized: false);
        home.Import(Sheet, "--map", "Store=location");
        return home.PostOn(Monday);
    }
}
