using static SammsCycle.Tests.Supply.Requisitions.RequisitionCards;

namespace SammsCycle.Tests.Batch;

/// <summary>A feed that calls its deck daily.txt every night.</summary>
internal static class DailyFeed
{
    public const string Deck = "daily.txt";

    /// <summary>
    /// Runs 1 and 2 load the items and 1,000 screws at $2. Runs 3, 4 and 5 release 100, 200 and 300 of them.
    /// </summary>
    public static TestHome ThreeNights() => SharedHome.CopyOf(() => SampleHome()
        .Night("2026-12-09", Strip("A0A", 1, 100))
        .Night("2026-12-10", Strip("A0A", 2, 200))
        .Night("2026-12-11", Strip("A0A", 3, 300)));

    public static TestHome Night(this TestHome home, string date, params string[] cards)
    {
        File.WriteAllLines(Path.Combine(home.Inbox, Deck), cards);
        home.Must("cycle", "--date", date, "--catch-up");
        return home;
    }

    public static string InputOf(this TestHome home, int run, string name = Deck) =>
        Path.Combine(home.Runs[run - 1], "input", name);

    public static int Screws(this TestHome home) =>
        int.Parse(home.Export("assets").Where("nsn", Screw).Only("quantity"));

    /// <summary>The quantities on the release orders that stand.</summary>
    public static int[] Released(this TestHome home) =>
    [
        .. home.CardsThatStand().Where(card => card is ['A', '5', ..]).Select(card => int.Parse(card[24..29])).Order(),
    ];
}
