using SammsCycle.Cards;
using SammsCycle.Supply.Common;
using SammsCycle.Supply.Generation;
using SammsCycle.Supply.Purchasing;
using SammsCycle.Tests.Supply.Importing;

namespace SammsCycle.Tests.Supply.Purchasing;

/// <summary>
/// A year of weeks with suppliers who are late or ship short. Demand is steady, so every stock-out can be foreseen once
/// the delivery's date is known. The planner approves buys, and cancels what is six weeks overdue.
/// </summary>
public class SupplierYearTests
{
    private const int Weekly = 7;
    private static readonly string[] Parts = [.. Enumerable.Range(1, 10).Select(number => $"P{number}")];

    [Fact]
    public void NoStockOutComesWithoutARowFirst()
    {
        using var home = Centre();
        var world = new OutsideWorld(seed: 1, new Conduct(0, 0, Contrary: 0.4), new Ric("S9T"), _ => 0)
        {
            LinesOf = number => LinesOf(home, number),
        };
        var post = new List<Reply>();
        var warned = new HashSet<string>();
        var stockOuts = 0;

        for (var date = new DateOnly(2027, 1, 4); date.Year == 2027; date = date.AddDays(7))
        {
            var stock = home.Export("levels").ToDictionary(row => row["part_number"], row => int.Parse(row["on_hand"]));
            Issue(home, date, Parts.Where(part => stock[part] >= Weekly));
            home.Cycle($"{date:O}", [.. post.Where(reply => reply.Date <= date).Select(reply => reply.Card.Image)]);
            post.RemoveAll(reply => reply.Date <= date);
            var orders = home.Outgoing.Select(image => new Card(image)).Where(card => card.Dic == OrderCard.Dic);
            post.AddRange(world.RepliesTo(orders, date));

            // An item is out if it has had nothing to issue for a whole week.
            var dry = home.Export("levels").FindAll(row => int.Parse(row["on_hand"]) < Weekly)
                .Select(row => row["part_number"]).Where(part => stock[part] < Weekly).ToList();
            var work = home.Work();
            warned.UnionWith(
                work.Where(row => row["kind"] is "expedite" or "overdue").Select(row => row["part_number"]));
            Assert.Empty(dry.Except(warned));
            stockOuts += dry.Count;
            warned.RemoveWhere(part => stock[part] >= 3 * Weekly && !work.Exists(row => row["part_number"] == part));
            Decide(home, work, date);
        }

        home.Must("verify");
        Assert.InRange(stockOuts, 10, int.MaxValue);
        Assert.Contains(
            home.Export("orders"), row => row["status"] == "received" && row["received"] != row["quantity"]);
    }

    private static TestHome Centre()
    {
        var home = new TestHome(initialized: false);
        home.Variables["SAMMS_ReorderMethod"] = "min-max";
        var rows = Parts.Select((part, nth) => $"{part},S{nth % 3},{70 + (9 * nth)},63,130,50,45,{Planner.Each(30)}");
        home.Import(string.Join(
            '\n', rows.Prepend($"Part No,Supplier,On Hand,Min,Max,Unit Cost,Lead Time (days),{Planner.Months}")));

        // Table 002 is to warn of a single day without stock.
        return home.PostOn("2027-01-01", "ZTAS9T002 9999        015015Y000000000030001".PadRight(76) + "99GM");
    }

    private static void Issue(TestHome home, DateOnly date, IEnumerable<string> parts)
    {
        if (parts.Select(part => $"D7A,{part},EA,{Weekly},W{date:MMdd},SMC,A,A").ToList() is [_, ..] issues)
        {
            home.HandInSheet(["dic,nsn,ui,quantity,document,location,purpose,condition", .. issues]);
        }
    }

    private static void Decide(TestHome home, CsvRows work, DateOnly date)
    {
        work.ForEach(row => row["action"] = row["kind"] switch
        {
            "buy" => "approve",
            "overdue" when DateOnly.Parse(row["since"]) < date.AddDays(-42) => "cancel",
            _ => "",
        });
        if (work.Exists(row => row["action"] != ""))
        {
            home.HandIn(work);
        }
    }

    private static List<OrderLine> LinesOf(TestHome home, string number) =>
        CsvRows.Parse(File.ReadAllText(Path.Combine(home.Runs[^1], "orders", $"{number}.csv")))
            .ConvertAll(row => new OrderLine
            {
                Number = number,
                Line = row["line"],
                Nsn = Nsn.ReadTyped(row["nsn"])!.Value,
                Quantity = long.Parse(row["quantity"]),
                Promised = DateOnly.Parse(row["due_date"]),
            });
}
