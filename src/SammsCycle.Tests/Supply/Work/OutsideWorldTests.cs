using SammsCycle.Cards;
using SammsCycle.Supply.Common;
using SammsCycle.Supply.Generation;
using static SammsCycle.Tests.Supply.Requisitions.RequisitionCards;
using static SammsCycle.Tests.Supply.Stock.StockCards;

namespace SammsCycle.Tests.Supply.Work;

/// <summary>Months of nights in a world that answers late, twice and out of order, and changes its mind.</summary>
public class OutsideWorldTests
{
    private const int Items = 16;
    private const int Nights = 60;

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void AfterEveryNightNoDecisionIsStaleAndNoShortageIsUnmet(int seed)
    {
        var random = new SeededRandom(seed, 0);
        var world = new OutsideWorld(seed, Conduct.Unruly, new Ric("S9T"), _ => 5);
        using var home = Centre(random);
        var post = new List<Reply>();
        var date = new DateOnly(2026, 12, 1);

        for (var night = 0; night < Nights; night++, date = date.AddDays(1 + random.Next(4)))
        {
            Meddle(home, random);
            var arrived = post.FindAll(reply => reply.Date <= date);
            post.RemoveAll(reply => reply.Date <= date);
            string[] deck = [.. arrived.Select(reply => reply.Card.Image), .. Events(random, date)];
            random.Shuffle(deck.AsSpan());

            home.Cycle($"{date:O}", deck);

            post.AddRange(world.RepliesTo(home.Outgoing.Select(image => new Card(image)), date));
            home.Must("verify");
            AssertShortagesAndBuysMatch(home);
        }

        var buys = home.Export("buys");
        Assert.Contains(buys, buy => buy["revised"] != "");
        Assert.Contains(buys, buy => buy["withdrawn"] != "");
        Assert.Contains(home.Export("transactions"), row => row["dic"] == "D4S");
    }

    [Fact]
    public void GenerateWritesTheRepliesThatDeliverABuy()
    {
        using var home = SampleHome(screws: 100).PostOn("2027-01-04");
        var folder = home.PathOf("replies");
        home.Must("generate", "--replies", "--out", folder);

        foreach (var deck in Directory.GetFiles(folder).Order(StringComparer.Ordinal))
        {
            File.Copy(deck, Path.Combine(home.Inbox, Path.GetFileName(deck)));
            home.Must("cycle", "--date", Path.GetFileName(deck)[..10], "--catch-up");
        }

        // The shortage of 70, and a cycle of 510.
        home.Export("assets").Where("nsn", Screw).AssertRow(new { quantity = 680 });
    }

    // Ten of the thousand are on order that night, and so are off the books but on the shelf.
    [Fact]
    public void ADepotCountsWhatTheBooksSayIsOnItsShelf()
    {
        using var home = SampleHome().Post(Strip("A0A", 1, 10), Strap("DJA", "     ", "              "));
        var folder = home.PathOf("replies");
        home.Must("generate", "--replies", "--out", folder);
        var count = Directory.GetFiles(folder).SelectMany(File.ReadLines).First(card => card[..3] == "DJA");

        Assert.Equal("01000", count[24..29]);
        Assert.Empty(home.Cycle("2026-12-14", count));
        home.Export("assets").Where("nsn", Screw).AssertRow(new { quantity = 990 });
    }

    // From the exports alone, apart from the product's own proofs.
    private static void AssertShortagesAndBuysMatch(TestHome home)
    {
        var work = home.Work();
        var bought = home.Export("items").Where("ssc", "1").Cells("nsn");
        foreach (var item in home.Export("levels"))
        {
            var shortage = long.Parse(item["reorder_point"]) - long.Parse(item["assets"]);
            var rows = work.Where("nsn", item["nsn"]).FindAll(row => row["kind"] is "buy" or "shortage");
            if (shortage > 0 && bought.Contains(item["nsn"]))
            {
                Assert.InRange(long.Parse(Assert.Single(rows)["quantity"]), shortage, long.MaxValue);
            }
            else if (shortage < 0 || !bought.Contains(item["nsn"]))
            {
                Assert.Empty(rows);
            }
        }
    }

    private static string NsnOf(int item) => $"530501000{item:0000}";

    private static TestHome Centre(SeededRandom random)
    {
        var items = Enumerable.Range(0, Items).Select(NsnOf).ToList();
        var months = Enumerable.Range(1, 12).Select(back => $"{new DateOnly(2026, 12, 1).AddMonths(-back):yyyy-MM}");
        return new TestHome()
            .Load(
                "items",
                [
                    "nsn,ui,price,alt_days,plt_days,vip,order_multiple",
                    .. items.Select(nsn => $"{nsn},EA,{random.Pick([2, 90, 400])},5,20,Y,{random.Pick([0, 0, 12])}"),
                ])
            .Load("assets", ["nsn,quantity", .. items.Select(nsn => $"{nsn},{random.Pick([0, 40, 150, 30_000])}")])
            .Load(
                "demand",
                [
                    "nsn,month,quantity",
                    .. from nsn in items from month in months select $"{nsn},{month},{random.Next(120)}",
                ]);
    }

    // Customers ask, depots find and lose stock, and managers change lead times.
    private static IEnumerable<string> Events(SeededRandom random, DateOnly date) =>
        from serial in Enumerable.Range(1, 8)
        let start = $"{NsnOf(random.Next(Items))}  EA"
        let document = $"W81ABC{JulianDates.Yddd(date)}{serial:0000}"
        select random.Next(12) switch
        {
            0 => Punched($"D8AS9T {start}{1 + random.Next(400):00000}{document}", (67, "SMCAA")),
            1 => Punched($"D9AS9T {start}{1 + random.Next(30):00000}{document}", (67, "SMCAA")),
            2 => Punched($"ZR3S9T {start} {1 + random.Next(40):000}", (77, "AA")),
            _ => Punched(
                $"A0AS9TS{start}{1 + random.Next(60):00000}{document}R      AXP",
                (60, random.Pick(["02", "08", "13"]))),
        };

    // Between nights, someone loads a file.
    private static void Meddle(TestHome home, SeededRandom random)
    {
        var nsn = NsnOf(random.Next(Items));
        switch (random.Next(12))
        {
            case 0:
                Update("items", $"nsn,ssc\n{nsn},{random.Pick([1, 1, 3, 6])}");
                break;
            case 1:
                Update("items", $"nsn,cost\n{nsn},{1 + random.Next(500)}");
                break;
            case 2:
                Update("assets", $"nsn,quantity\n{nsn},{random.Next(300)}");
                break;
        }

        void Update(string kind, string sheet) => home.Must("load", kind, home.Write("change.csv", sheet), "--update");
    }
}
