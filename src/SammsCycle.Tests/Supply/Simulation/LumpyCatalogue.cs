using SammsCycle.Supply.Common;

namespace SammsCycle.Tests.Supply.Simulation;

/// <summary>Four years of seeded lumpy demand, for items whose prices run from $1 to $1,000.</summary>
internal static class LumpyCatalogue
{
    public const int Months = 48;

    public static readonly YearMonth First = new(2023, 1);

    public static string NsnOf(int item) => $"530501{item:0000000}";

    public static long[][] DemandOf(int items)
    {
        var random = new Random(4140);
        return
        [
            .. Enumerable.Range(0, items).Select(_ =>
            {
                var chance = 0.05 + (0.5 * random.NextDouble());
                var size = Math.Pow(20, random.NextDouble());
                return Enumerable.Range(0, Months)
                    .Select(_ => random.NextDouble() < chance ? 1 + (long)(2 * size * random.NextDouble()) : 0)
                    .ToArray();
            }),
        ];
    }

    public static decimal PriceOf(int item) => Math.Round((decimal)Math.Pow(1000, item % 50 / 49.0), 2);

    /// <summary>A home with the first so many months of the demand.</summary>
    public static TestHome Home(long[][] demand, int months = Months) => new TestHome()
        .Load(
            "items",
            [
                "nsn,ui,price,alt_days,plt_days",
                .. demand.Select((_, item) => $"{NsnOf(item)},EA,{PriceOf(item)},0,{45 + (30 * (item % 4))}"),
            ])
        .Load(
            "demand",
            [
                $"nsn,{string.Join(',', Enumerable.Range(0, months).Select(month => First + month))}",
                .. demand.Select((row, item) => $"{NsnOf(item)},{string.Join(',', row[..months])}"),
            ]);
}
