using SammsCycle.Supply.Purchasing;
using SammsCycle.Supply.Stock;

namespace SammsCycle.Supply.Generation;

/// <summary>Contracting awards each request, and its vendor delivers: mostly whole and on the day.</summary>
internal static class Suppliers
{
    private const int DaysToAwardDirect = 5;
    private const int DaysToShipDirect = 25;
    private const int DaysOfDelay = 30;

    public static IEnumerable<Reply> BuyForStock(Errand errand, int daysToAward)
    {
        var quantity = errand.Number(25, 33);
        var line = errand.Text(48, 51);
        var contract = $"C{errand.Text(35, 43)}{errand.Text(45, 47)}";
        var due = JulianDates.Nearest(errand.Text(52, 56), errand.Sent)!.Value;
        var days = Math.Max(due.DayNumber - errand.Sent.DayNumber, daysToAward);
        yield return errand.After(
            daysToAward,
            errand.Image("YPA", 47).Overlay(48, contract + line).Overlay(67, errand.Text(52, 59)));

        var amendment = new Card($"YPE {contract}").Overlay(24, line);
        var trouble = errand.IsContrary() ? (Trouble)(1 + errand.Random.Next(3)) : Trouble.None;
        if (trouble == Trouble.Default)
        {
            yield return errand.After(days, amendment.Overlay(4, "G").Overlay(77, "1"));
            yield break;
        }
        if (trouble == Trouble.Delay)
        {
            var later = JulianDates.Yyddd(due.AddDays(DaysOfDelay));
            yield return errand.After(days, amendment.Overlay(4, "D").Overlay(35, later));
        }

        var delayed = trouble switch
        {
            Trouble.Delay => quantity,
            Trouble.Split => quantity / 3,
            _ => 0,
        };
        foreach (var receipt in Receipts(quantity - delayed, days).Concat(Receipts(delayed, days + DaysOfDelay)))
        {
            yield return receipt;
        }

        IEnumerable<Reply> Receipts(long units, int after)
        {
            var receipt = errand.Image("D4S", 24)
                .Overlay(30, contract)
                .Overlay(45, line)
                .Overlay(67, $"{errand.Text(57, 59)}AA {JulianDates.Ddd(errand.Sent.AddDays(after))}");
            return units == 0 ? [] : Quantities.Spread(receipt, null, units).Select(card => errand.After(after, card));
        }
    }

    /// <summary>
    /// A supplier fills a purchase order line by line. Some lines come late, with a new date or without a word, and
    /// some come short, and then the rest follows or never does.
    /// </summary>
    public static IEnumerable<Reply> FillOrder(Errand errand, List<OrderLine> lines)
    {
        foreach (var line in lines)
        {
            var days = line.Promised.DayNumber - errand.Sent.DayNumber;
            var isLate = errand.IsContrary();
            var delay = isLate ? 1 + errand.Random.Next(2 * DaysOfDelay) : 0;
            if (isLate && errand.Random.Chance(0.5))
            {
                var notice = new Card($"YPED{line.Number}").Overlay(24, line.Line);
                yield return errand.After(
                    days / 2, notice.Overlay(35, JulianDates.Yyddd(line.Promised.AddDays(delay))));
            }

            var lacking = errand.IsContrary() ? line.Quantity / 3 : 0;
            var following = errand.Random.Chance(0.5) ? lacking : 0;
            foreach (var (units, after) in new[] { (line.Quantity - lacking, 0), (following, DaysOfDelay) })
            {
                var receipts = units == 0 ? [] : Receipt.Of(errand.Centre, line.Nsn, line.Number, line.Line, units);
                foreach (var receipt in receipts)
                {
                    yield return errand.After(days + delay + after, receipt);
                }
            }
        }
    }

    public static IEnumerable<Reply> BuyForCustomer(Errand errand)
    {
        var quantity = $"{errand.Number(25, 29):000000000}";
        var contract = $"D{errand.Text(30, 31)}{errand.Text(34, 43)}";
        var line = errand.Text(44, 44) is [>= 'A' and var suffix] ? $"{suffix - 'A' + 2:0000}" : "0001";
        Card Notice(string dic, string document) =>
            new Card($"{dic}{errand.Centre}").Overlay(25, quantity + document).Overlay(48, contract + line);

        return
        [
            errand.After(DaysToAwardDirect, Notice("YPA", errand.Text(30, 43))),
            errand.After(DaysToShipDirect, Notice("YPM", errand.Text(30, 43))),
        ];
    }

    private enum Trouble
    {
        None,
        Delay,
        Split,
        Default,
    }
}
