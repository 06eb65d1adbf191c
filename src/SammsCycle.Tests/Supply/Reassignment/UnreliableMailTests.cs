using static SammsCycle.Tests.Supply.Reassignment.TwoCentres;

namespace SammsCycle.Tests.Supply.Reassignment;

/// <summary>Whatever the mail does, two centres must end as one that kept the item would have.</summary>
public class UnreliableMailTests
{
    private const int TransferDay = 7;
    private const int LastBusyDay = 14;
    private const string Return = $"S9T2{Digits}  EA00005W52QRS70040001";

    // After the busy days the mail is sound, and the nights are far enough apart for a lost package to go again.
    private static readonly int[] Days = [.. Enumerable.Range(4, LastBusyDay - 3), 18, 21, 22, 23, 24, 25];

    // Set MAIL_SEEDS to try more.
    public static TheoryData<int> Seeds { get; } =
        [.. Enumerable.Range(12, int.Parse(Environment.GetEnvironmentVariable("MAIL_SEEDS") ?? "3"))];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void TwoCentresEndAsOneThatKeptTheItem(int seed)
    {
        var random = new Random(seed);
        using var centres = new TwoCentres(onHand: 30);
        using var keeper = Stocked(onHand: 30);
        var (loser, gainer) = (centres.Loser, centres.Gainer);
        var (toGainer, toLoser) = (new Mail(random), new Mail(random));
        var traffic = new Traffic(random);
        foreach (var day in Days)
        {
            var cards = traffic.On(day, gainerListsItem: day > TransferDay && gainer.Export("items").Count > 0);
            string[] order = day == Days[0] ? [Order($"27{TransferDay:000}")] : [];
            Night(keeper, day, [.. cards.Select(card => Punched(card, (4, "S9T")))]);
            Night(loser, day, [.. order, .. cards.Where(card => card[3..6] == "S9T"), .. toLoser.Deliver(day)]);
            toGainer.Post(MailFor("S9G", loser), day);
            Night(gainer, day, [.. cards.Where(card => card[3..6] == "S9G"), .. toGainer.Deliver(day)]);
            toLoser.Post(MailFor("S9T", gainer), day);
        }

        Assert.Equal(Answers(keeper), Answers(loser, gainer));
        Assert.Equal((OnHand(keeper), 0), (OnHand(gainer), OnHand(loser)));
        Assert.Empty(loser.Export("due-in"));
        Assert.All(["due-in", "demand", "returns"], kind => Assert.Equal(Screws(keeper, kind), Screws(gainer, kind)));
        Assert.Equal(Credits(keeper), Credits(loser, gainer));
        Assert.Empty(WorkOf(loser));
        Assert.DoesNotContain(WorkOf(gainer).Cells("reason"), reason => !reason.Contains("extract package"));
        loser.Must("verify");
        gainer.Must("verify");
    }

    // A depot stops whatever it is asked to, and answers the centre that asked. Only damaged mail may be refused.
    private static void Night(TestHome home, int day, string[] cards)
    {
        var stopped = day == Days[0] ? [] : home.Outgoing.Where(card => card[..3] == "AC6").ToList();
        var replies = stopped.Select(card => Punched($"AG6{card[3..61]}", (65, "BQ")));
        home.Cycle($"2027-01-{day:00}", [.. cards, .. replies]);
        var refused = home.Listing("F-117").Where(row => row["card"][..3] is not ("ZLX" or "DLV"));
        Assert.Empty(refused.Select(row => $"day {day}: {row["card"]} {row["message"]}"));
    }

    private static List<string> Screws(TestHome home, string kind) =>
        [.. home.Export(kind).Where("nsn", Screw).Select(row => string.Join(',', row.Values))];

    // How much of each requisition has been supplied, cancelled or left waiting, wherever that happened.
    private static List<string> Answers(params TestHome[] homes) =>
    [
        .. from line in homes.SelectMany(home => home.Export("requisitions"))
           where line["status"] != "BM"
           group int.Parse(line["quantity"]) by $"{line["document"]} {line["status"]}" into alike
           orderby alike.Key
           select $"{alike.Key} {alike.Sum()}",
    ];

    private static List<string> Credits(params TestHome[] homes) =>
    [
        .. homes.SelectMany(home => home.AllSent())
            .Where(card => card[..3] == "FTZ")
            .Select(card => card[6..66] + card[69..]),
    ];

    /// <summary>Mail that, on a busy day, may be late, come twice, be damaged, be parted or be lost.</summary>
    private sealed class Mail(Random random)
    {
        private readonly List<(int Day, string[] Cards)> parcels = [];

        public IEnumerable<string> Deliver(int day)
        {
            var due = parcels.FindAll(parcel => parcel.Day <= day);
            parcels.RemoveAll(parcel => parcel.Day <= day);
            return due.SelectMany(parcel => parcel.Cards);
        }

        public void Post(string[] cards, int day)
        {
            var later = day + random.Next(1, 5);
            var package = Array.FindAll(cards, card => card[..3] == "ZLX");
            var harmed = package.Length > 0 ? package[random.Next(package.Length)] : "";
            parcels.AddRange((day > LastBusyDay ? -1 : random.Next(8)) switch
            {
                0 => [(later, cards)],
                1 => [(day, cards), (later, cards)],
                2 => [(day, [.. cards.Where(card => card != harmed)])],
                3 => [(day, [.. cards.Select(card => card == harmed ? Punched(card, (36, "$")) : card)])],
                4 => [(day, [.. cards.Except(package)]), (later, [.. package.Reverse()])],
                5 => [(day, package), (later, [.. cards.Except(package)])],
                6 => [],
                _ => [(day, cards)],
            });
        }
    }

    /// <summary>Customers and a depot, who after the transfer write to either centre.</summary>
    private sealed class Traffic(Random random)
    {
        private readonly List<(int Serial, int Quantity, string To)> open = [];
        private readonly int[] replyDays = [.. Enumerable.Range(0, 5).Select(_ => random.Next(9, LastBusyDay))];
        private int serial = 10;

        public List<string> On(int day, bool gainerListsItem)
        {
            string To() => gainerListsItem && random.Next(2) == 0 ? "S9G" : "S9T";
            List<string> cards = [.. InFlight(day, To)];
            if (day is > 4 and <= LastBusyDay)
            {
                if (open.Count > 0 && random.Next(3) > 0 && day != TransferDay)
                {
                    var (number, quantity, to) = open[random.Next(open.Count)];
                    open.Remove((number, quantity, to));
                    cards.Add(About("AC1", number, random.Next(1, quantity + 1), to));
                }

                open.Add((++serial, random.Next(2, 9), To()));
                cards.Add(About("A0A", serial, open[^1].Quantity, open[^1].To));
                cards.AddRange(day > 8 && random.Next(2) == 0 ? [Receipt(day - 5, To())] : []);
            }

            return day == 18 ? [Receipt(90, "S9T")] : cards;
        }

        // The first night's orders take all 30 units. The fifth is split, and the sixth waits for the manager.
        private IEnumerable<string> InFlight(int day, Func<string> to)
        {
            (int Day, string Card)[] script =
            [
                (4, About("A0A", 1, 6)), (4, About("A0A", 2, 7)), (4, About("A0A", 3, 8)), (4, About("A0A", 4, 5)),
                (4, About("A0A", 5, 9)), (4, About("A0E", 6, 3)), (4, Punched($"FTE{Return}", (67, "AJ2 A"))),
                (8, Punched(About("A6A", 1, 6), (67, "SMCAA1"))),
                (8, Punched(About("A6A", 5, 2), (44, "A"), (67, "SMCAA1"))),
                (replyDays[0], About("AC1", 2, 7)),
                (replyDays[1], Punched(About("ARB", 3, 5), (54, "SMC009"))),
                (replyDays[2], About("AC1", 5, 3)),
                (replyDays[3], Punched(About("ZLL", 6, 3), (69, "AP"))),
                (replyDays[4], Punched($"D6A{Return}", (4, to()), (67, "SMCAA"))),
            ];
            return script.Where(each => each.Day == day).Select(each => each.Card);
        }
    }
}
