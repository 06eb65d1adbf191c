namespace SammsCycle.Supply.Stratification;

/// <summary>The procurement program: what must be committed in each of three fiscal years, and why.</summary>
internal sealed class ProgramMatrix() : Matrix(
    "procurement-program",
    lines: ["current-year", "apportionment-year", "budget-year"],
    figures: ["opening", "returns", "commitments", "backorders", "demand", "unfilled", "closing", "surplus"])
{
    public override string Number => "PROGRAM";

    public override string Title => "Procurement program";

    public override string Claim =>
        "each year of the procurement program balances, and opens with the last one's assets";

    public override bool IsByYear => true;

    public override void Fill(ItemMatrices item, Span<long> cells)
    {
        // An item that has had to buy holds no more than its levels ask for.
        var levels = item.Opening.Through(Stratum.OtherWarReserve) - item.BackordersOf(0);
        var hasBought = false;
        for (var year = 0; year < item.Years.Length; year++)
        {
            var (returns, bought, demand, closing) = item.Years[year];
            hasBought |= bought > 0;
            var unfilled = Math.Max(0, -item.BalanceOf(year));
            var surplus = hasBought ? 0 : Math.Max(0, closing - levels);
            Set(
                cells, year, item.OpeningOf(year), returns, bought, item.BackordersOf(year), demand, unfilled, closing,
                surplus);
        }
    }

    public override string? Imbalance(ItemMatrices item, long[][] cells) => Enumerable.Range(0, item.Years.Length)
        .Where(year => item.Years[year].Closing != Math.Max(0, item.BalanceOf(year)))
        .Select(
            year => $"its {Lines[year]} comes to {item.BalanceOf(year)}, but closes with {item.Years[year].Closing}")
        .FirstOrDefault();
}
