using SammsCycle.Supply.Stock;

namespace SammsCycle.Supply.Generation;

/// <summary>Depots ship what they are told to, or deny it, answer followups and cancellations, and count.</summary>
internal static class Depots
{
    private const int DaysBetweenDepots = 7;
    private const int DaysToCount = 3;
    private const int MostOnACard = 99_999;

    public static IEnumerable<Reply> Answer(Errand errand) => errand.Card.Dic switch
    {
        ['A', '5' or '2', _] when errand.IsContrary() && errand.Random.Chance(0.2) => [errand.After(1, Denial(errand))],
        "A5J" or "AFJ" => [errand.After(1, Shipment(errand, "ARJ"))],
        ['A', '5', _] => [errand.After(1, Shipment(errand, "AR0"))],
        ['A', '2', _] => [errand.After(1, Shipment(errand, "AR0")), errand.After(DaysBetweenDepots, Arrival(errand))],
        "AC6" or "AC7" or "AK6" when errand.IsContrary() => [errand.After(1, Shipment(errand, "AU0"))],
        "AC6" or "AC7" or "AK6" => [errand.After(1, errand.Image("AG6", 61))],
        "AF6" when errand.IsContrary() => [errand.After(1, errand.Image("AE6", 61).Overlay(65, "BF"))],
        "AF6" => [errand.After(1, Shipment(errand, "AS6"))],
        _ => [],
    };

    /// <summary>
    /// A count is dated the night that it was asked for. It finds what the books say, or now and then only a part.
    /// </summary>
    public static IEnumerable<Reply> Count(Errand errand, Func<Account, long> onShelf)
    {
        var card = errand.Image("DJA", 71).Overlay(67, errand.Text(4, 6)).Overlay(73, JulianDates.Ddd(errand.Sent));
        var booked = onShelf(StockFields.AccountOf(card));
        var found = errand.IsContrary() ? (long)(booked * errand.Random.NextDouble()) : booked;
        return found > MostOnACard ? [] : [errand.After(DaysToCount, card.Overlay(25, $"{found:00000}"))];
    }

    private static Card Denial(Errand errand) => errand.Image($"A6{errand.Card.Dic[2]}", 61)
        .Overlay(67, errand.Text(4, 6))
        .Overlay(72, errand.Random.Pick(["1", "1", "2", "6"]));

    private static Card Shipment(Errand errand, string dic) => errand.Image(dic, 53)
        .Overlay(54, $"{errand.Text(4, 6)}{JulianDates.Ddd(errand.Sent)}{errand.Text(60, 61)}")
        .Overlay(62, $"{errand.Text(30, 43)}XG");

    private static Card Arrival(Errand errand) =>
        errand.Image("D6K", 43).Overlay(67, errand.Text(45, 47) + errand.Text(70, 71));
}
