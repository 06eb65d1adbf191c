namespace SammsCycle.Supply.Requirements;

/// <summary>
/// All that a <see cref="ServiceCurve"/> depends on. Figures are taken in bands, so that like items share a curve, and
/// an item's levels do not move with every small change in its pattern.
/// </summary>
/// <param name="ChanceBand">Quarters of a doubling below certainty.</param>
/// <param name="SpreadBand">The spread of sizes, in fifths.</param>
/// <param name="SizeBand">The median size in quarters of a doubling. Null if single units make no difference.</param>
/// <param name="LeadBand">The lead time and one month more, in eighths of a doubling.</param>
/// <param name="Lines">The lines that a month's demand comes in, up to a few.</param>
/// <param name="FloorPercent">The availability under which nothing is offered.</param>
/// <param name="CountsDollars">Whether availability goes by value, and not by lines.</param>
internal readonly record struct DemandShape(
    int ChanceBand, int SpreadBand, int? SizeBand, int LeadBand, int Lines, int FloorPercent, bool CountsDollars)
{
    private const double BandsToADoubling = 4;
    private const double LeadBandsToADoubling = 8;
    private const double SpreadInABand = 0.2;
    private const int MostSpreadBand = 12;
    private const int MostLines = 4;
    private const int LargestWholeSize = 16;

    public double Chance => Math.Pow(2, -ChanceBand / BandsToADoubling);

    public double Spread => SpreadBand * SpreadInABand;

    public double LeadMonths => Math.Pow(2, LeadBand / LeadBandsToADoubling) - 1;

    /// <summary>The median size. A shape that has no size band is scaled to the item afterwards.</summary>
    public double Median => Math.Pow(2, (SizeBand ?? 0) / BandsToADoubling);

    public static DemandShape Of(DemandPattern pattern, StockingTerms terms) => new(
        ChanceBand: (int)Math.Round(-Math.Log2(pattern.Chance) * BandsToADoubling),
        SpreadBand: Math.Clamp((int)Math.Round(pattern.Spread / SpreadInABand), 1, MostSpreadBand),
        SizeBand: pattern.LogSize < Math.Log(LargestWholeSize) ? BandOf(pattern.LogSize, BandsToADoubling) : null,
        terms.LeadBand,
        Lines: Math.Min(MostLines, (int)Math.Round(pattern.Lines)),
        terms.FloorPercent,
        terms.CountsDollars);

    public static int LeadBandOf(double months) => BandOf(Math.Log(1 + months), LeadBandsToADoubling);

    /// <summary>The units that one of the shape's stands for, in bands of half the width.</summary>
    public double ScaleFor(DemandPattern pattern) =>
        SizeBand is null ? Math.Pow(2, BandOf(pattern.LogSize, 2 * BandsToADoubling) / (2 * BandsToADoubling)) : 1;

    private static int BandOf(double logSize, double bands) => (int)Math.Round(logSize / Math.Log(2) * bands);
}
