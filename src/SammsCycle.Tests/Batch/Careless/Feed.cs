using static SammsCycle.Tests.Supply.Requisitions.RequisitionCards;

namespace SammsCycle.Tests.Batch.Careless;

/// <summary>Makes up decks and stock files. It uses few names, and now and then sends an old deck again.</summary>
internal sealed class Feed(Random random)
{
    private readonly List<string> decks = [];
    private readonly List<int> quantities = [];

    public string Name() => random.GetItems(["daily.txt", "daily.txt", "daily.txt", "extra.txt"], 1)[0];

    public string Deck()
    {
        if (decks.Count > 0 && random.Next(8) == 0)
        {
            return decks[random.Next(decks.Count)];
        }

        quantities.Add(random.Next(1, 120));
        var cards = Enumerable.Range(0, random.Next(4)).Select(_ => LaterCard());
        decks.Add(string.Join('\n', [Strip("A0A", quantities.Count, quantities[^1]), .. cards]));
        return decks[^1];
    }

    public string Stock() => $"nsn,quantity\n{Screw},{random.Next(900)}\n{Gasket},{random.Next(60)}";

    private string LaterCard()
    {
        var serial = random.Next(quantities.Count) + 1;
        return random.Next(7) switch
        {
            0 or 1 or 2 => Strip("AR0", serial, quantities[serial - 1], (57, "343")),
            3 => Strip("AF1", serial, quantities[serial - 1]),
            4 => Strip("AC1", serial, quantities[serial - 1]),
            5 => Strip("A0A", serial, quantities[serial - 1]),
            _ => ItemCard("ZSJ", random.Next(2) == 0 ? Screw : Gasket, (79, "AP")),
        };
    }
}
