namespace SammsCycle.Supply.Gfm;

/// <summary>The months in which a maker needs the material for one of a group's buys (DLAM 4140.2, 213902f).</summary>
internal sealed record DeliverySchedule(int MinimumCycleMonths, int OperatingLevelMonths, int AltDays, int PltDays)
{
    private const int DaysBeforeAward = 30;
    private const int DeliveriesAtTheStart = 2;

    public int Deliveries => OperatingLevelMonths == 0 ? 1 : Math.Max(1, MinimumCycleMonths / OperatingLevelMonths);

    public IEnumerable<(YearMonth Month, long Quantity)> Spread(YearMonth buy, decimal material)
    {
        var first = buy + WholeMonths(Math.Max(0, AltDays - DaysBeforeAward));
        if (Deliveries <= DeliveriesAtTheStart)
        {
            return [(first, material.Rounded())];
        }

        var share = (material / Deliveries).Rounded();
        return Enumerable.Range(WholeMonths(PltDays), Deliveries - DeliveriesAtTheStart)
            .Select(months => (first + months, share))
            .Prepend((first, DeliveriesAtTheStart * share));
    }

    private static int WholeMonths(int days) => (int)(days / YearMonth.DaysInAMonth);
}
