using System.Runtime.InteropServices;

namespace SammsCycle.Supply.Availability;

/// <summary>A count as it is stored. For a measure of items, the detail is a stock number.</summary>
internal readonly record struct Fact(Population Who, Measure Measure, string Detail, long Amount);

/// <summary>The counts of one population.</summary>
internal sealed class Counts(Population who)
{
    private static readonly Measure[] Measures = Enum.GetValues<Measure>();

    private readonly Dictionary<string, long>?[] amounts = new Dictionary<string, long>?[Measures.Length];

    // A large centre's month has millions of these, so each is kept as a bare number.
    private readonly List<Nsn>?[] items = new List<Nsn>?[Measures.Length];

    public Population Who { get; } = who;

    public bool IsEmpty => !Facts.Any();

    public IEnumerable<Fact> Facts => Measures.SelectMany(measure =>
        AmountsOf(measure).Concat(ItemsOf(measure).CountBy(nsn => nsn.Digits).Select(AsAmount))
            .Select(each => new Fact(Who, measure, each.Key, each.Value)));

    /// <summary>The amount under each detail that has one.</summary>
    public IEnumerable<KeyValuePair<string, long>> AmountsOf(Measure measure) =>
        amounts[(int)measure]?.Where(each => each.Value != 0) ?? [];

    /// <summary>An item comes once for each requisition that it was counted for.</summary>
    public IReadOnlyList<Nsn> ItemsOf(Measure measure) => items[(int)measure] ?? [];

    public void Add(Measure measure, long amount, string detail = "")
    {
        if (amount != 0)
        {
            CollectionsMarshal.GetValueRefOrAddDefault(amounts[(int)measure] ??= [], detail, out _) += amount;
        }
    }

    public void Count(Measure measure, bool holds, string detail = "") => Add(measure, holds ? 1 : 0, detail);

    public void AddDollars(Measure measure, decimal dollars, string detail = "") =>
        Add(measure, dollars == 0 ? 0 : (dollars * Figures.UnitsInADollar).Rounded(), detail);

    public void AddItems(Measure measure, params IEnumerable<Nsn> some) => (items[(int)measure] ??= []).AddRange(some);

    public void Add(Counts other)
    {
        foreach (var measure in Measures)
        {
            AddItems(measure, other.ItemsOf(measure));
            foreach (var (detail, amount) in other.AmountsOf(measure))
            {
                Add(measure, amount, detail);
            }
        }
    }

    private static KeyValuePair<string, long> AsAmount(KeyValuePair<string, int> count) => new(count.Key, count.Value);
}

/// <summary>
/// A month's counts, by population. Every figure of F-67 is added up from these, so its parts cannot disagree.
/// </summary>
internal sealed class Tally
{
    private readonly Dictionary<Population, Counts> populations = [];

    public IReadOnlyCollection<Counts> All => populations.Values;

    public IEnumerable<Fact> Facts => All.SelectMany(counts => counts.Facts);

    public Counts this[Population who] =>
        populations.TryGetValue(who, out var counts) ? counts : populations[who] = new Counts(who);

    public void Add(IEnumerable<Fact> facts)
    {
        foreach (var (who, measure, detail, amount) in facts)
        {
            if (measure is >= Measure.ItemEstablished and <= Measure.ItemFirstEstablished)
            {
                this[who].AddItems(measure, new Nsn(long.Parse(detail)));
            }
            else
            {
                this[who].Add(measure, amount, detail);
            }
        }
    }

    public void Add(Tally other)
    {
        foreach (var counts in other.All)
        {
            this[counts.Who].Add(counts);
        }
    }
}
