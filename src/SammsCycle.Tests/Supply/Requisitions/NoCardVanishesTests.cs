using SammsCycle.Cards;
using SammsCycle.Supply.Common;
using SammsCycle.Supply.Generation;
using SammsCycle.Tests.Supply.Stock;

namespace SammsCycle.Tests.Supply.Requisitions;

/// <summary>Months of traffic from a world that answers late, twice and out of order.</summary>
public class NoCardVanishesTests
{
    private const int Nights = 50;

    private static readonly string[] Files =
        ["requisitions", "transactions", "due-in", "returns", "special-programs", "depot-orders"];

    [Fact]
    public void EveryCardChangesAFileOrGetsAReplyOrIsListed()
    {
        var random = new SeededRandom(21, 0);
        var world = new OutsideWorld(21, Conduct.Unruly, new Ric("S9T"), _ => 60);
        using var home = SampleHome(screws: 400, gaskets: 0)
            .Load("assets", "nsn,quantity,location", $"{Screw},300,STC");
        var post = new List<Reply>();
        var taken = new HashSet<string>();
        var before = FilesOf(home);
        var date = new DateOnly(2026, 12, 1);

        for (var night = 0; night < Nights; night++, date = date.AddDays(1 + random.Next(5)))
        {
            // One card for a document in a night, so that no other can leave a trace for it.
            var arrived = post.Where(reply => reply.Date <= date).DistinctBy(reply => DocumentOn(reply.Card.Image));
            List<string> deck = [.. arrived.ToList().Where(post.Remove).Select(reply => reply.Card.Image)];
            deck.AddRange(NewBusiness(random, date));

            home.Cycle($"{date:O}", [.. deck]);

            var after = FilesOf(home);
            string[] traces = [.. after.Except(before), .. before.Except(after), TestHome.OutputsOf(home.Runs[^1])];

            // A receipt acknowledgement or a depot's status may show only in its requisition's history.
            var noted = home.Export("requisition-history").Where("date", $"{date:O}").Cells("card")
                .Select(card => card.PadRight(80))
                .Where(card => card[..3] is "DRA" or "AE6");
            Assert.All(
                deck.Where(IsAboutADocument).Except(noted),
                card => Assert.Contains(traces, trace => trace.Contains(DocumentOn(card))));
            Assert.All(
                home.Sent("AE", (70, 73)).Where(day => day.Length > 0),
                day => Assert.True(JulianDates.Nearest(day, date) >= date, $"{day} was promised on {date:O}"));
            taken.UnionWith(deck.Select(card => card[..3]));
            post.AddRange(world.RepliesTo(home.Outgoing.Select(image => new Card(image)), date));
            before = after;
        }

        home.Must("verify");
        Assert.Superset(
            new HashSet<string> { "AK1", "APR", "AS6", "AU0", "D6K", "DJA", "DRA", "DYC", "DYD", "FTC", "FTF", "FTM" },
            taken);
    }

    private static string DocumentOn(string card) => card[29..43].Trim();

    // A reply to validation that keeps its backorder shows only later, when the backorder does not lapse.
    private static bool IsAboutADocument(string card) =>
        card[0] is 'A' or 'D' or 'F' && (!card.StartsWith("AP", StringComparison.Ordinal) || card[2] == 'R');

    private static HashSet<string> FilesOf(TestHome home) =>
    [
        .. Files.SelectMany(kind => home.Must("export", kind).Split('\n').GroupBy(row => row))
            .Select(same => $"{same.Count()} of {same.Key}"),
    ];

    private static IEnumerable<string> NewBusiness(SeededRandom random, DateOnly date) =>
        from serial in Enumerable.Range(1, 6)
        let nsn = random.Pick([Screw, Screw, Gasket]).Replace("-", "")
        let dated = JulianDates.Yddd(date.AddDays(-80))
        let rest = $"{nsn}  EA{1 + random.Next(12):00000}W81ABC{dated}{serial:0000}"
        select random.Next(10) switch
        {
            0 or 1 => Punched($"FTES9T2{rest}", (67, "A12 A")),
            2 => Punched($"DYAS9T {rest}", (62, "712  A12")),
            3 => Punched($"A2AS9T {rest}", (45, random.Pick(["SMC", "STC"]))),
            _ => Punched($"A0AS9T{random.Pick(["S", "S", "U", "K"])}{rest}RW90XYZAXP", (60, random.Pick(["02", "13"]))),
        };
}
