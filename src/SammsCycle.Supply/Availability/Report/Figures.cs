namespace SammsCycle.Supply.Availability;

/// <summary>The counts of some populations, ready to be added up.</summary>
internal sealed class Figures
{
    public const decimal UnitsInADollar = 10_000;

    private readonly List<Counts> chosen;

    private Figures(List<Counts> chosen) => this.chosen = chosen;

    public IEnumerable<Population> Populations => chosen.Select(counts => counts.Who);

    public decimal this[Measure measure] => AmountsOf(measure).Sum(each => (decimal)each.Value);

    public decimal this[Measure measure, string detail] => Sum(measure, each => each == detail);

    public static Figures Of(Tally tally) => new([.. tally.All.Where(counts => !counts.IsEmpty)]);

    public Figures Where(Func<Population, bool> wanted) => new(chosen.FindAll(counts => wanted(counts.Who)));

    public decimal Sum(Measure measure, Func<string, bool> detail) =>
        AmountsOf(measure).Sum(each => detail(each.Key) ? (decimal)each.Value : 0);

    public decimal Dollars(Measure measure, string? detail = null) =>
        (detail is null ? this[measure] : this[measure, detail]) / UnitsInADollar;

    public IEnumerable<string> Details(Measure measure) => AmountsOf(measure).Select(each => each.Key).Distinct();

    /// <summary>An item counts once, however many of the populations it is in.</summary>
    public int DistinctItems(Measure measure) =>
        chosen.SelectMany(counts => counts.ItemsOf(measure)).Distinct().Count();

    private IEnumerable<KeyValuePair<string, long>> AmountsOf(Measure measure) =>
        chosen.SelectMany(counts => counts.AmountsOf(measure));
}
