using SammsCycle.Supply.Requirements;
using SammsCycle.Supply.Work;

namespace SammsCycle.Desk;

/// <summary>How many rows of the work list a manager has of a kind.</summary>
internal sealed record WorkTally(string Orc, WorkKind Kind, bool IsSetAside, int Rows);

/// <summary>One page of rows, and the count and value of all that fit its query.</summary>
internal sealed record WorkPage(List<WorkRow> Rows, int Page, int Pages, int Count, decimal Value);

/// <summary>The whole work list, in each order that a page can ask for.</summary>
internal sealed class WorkIndex
{
    private readonly Entry[] byUrgency;

    // Each order is a list of places in byUrgency.
    private readonly Dictionary<string, int[]> sorted;

    public WorkIndex(CentreView centre)
    {
        var rows = WorkList.Rows(centre, new WorkFilter()).Concat(WorkList.RowsSetAside(centre));
        byUrgency = [.. rows.Select(row => Entry.Of(centre, row))];
        var ranks = BuyFile.Ranks(centre.Db);
        HasRanks = ranks.Count > 0;
        HasSuppliers = Array.Exists(byUrgency, each => each.Row.Supplier.Length > 0);
        var places = Enumerable.Range(0, byUrgency.Length);
        sorted = new()
        {
            ["kind"] = [.. places.OrderBy(at => byUrgency[at].Kind, StringComparer.Ordinal)],
            ["item"] = [.. places.OrderBy(at => RowAt(at).Label.Title, StringComparer.OrdinalIgnoreCase)],
            ["manager"] = [.. places.OrderBy(at => RowAt(at).Orc, StringComparer.Ordinal)],
            ["since"] = [.. places.OrderBy(at => RowAt(at).Since?.DayNumber ?? 0)],
            ["quantity"] = [.. places.OrderByDescending(at => RowAt(at).Quantity)],
            ["value"] = [.. places.OrderByDescending(at => byUrgency[at].Value)],
            ["rank"] = [.. places.OrderBy(at => RankOf(RowAt(at)))],
            [SupplierGroups.Sort] =
            [
                .. places.OrderBy(at => RowAt(at).Supplier.Length == 0)
                    .ThenBy(at => RowAt(at).Supplier, StringComparer.OrdinalIgnoreCase),
            ],
        };
        Tallies =
        [
            .. byUrgency.CountBy(each => (each.Row.Orc, each.Row.Kind, each.Row.IsSetAside))
                .Select(same => new WorkTally(same.Key.Orc, same.Key.Kind, same.Key.IsSetAside, same.Value)),
        ];

        int RankOf(WorkRow row) =>
            row.Source is BuyWork ? ranks.GetValueOrDefault(row.Nsn!.Value, int.MaxValue) : int.MaxValue;
    }

    public List<WorkTally> Tallies { get; }

    /// <summary>Whether any buy has been ranked for funds.</summary>
    public bool HasRanks { get; }

    public bool HasSuppliers { get; }

    public WorkPage Select(WorkQuery query)
    {
        var words = query.Search.ToUpperInvariant().Split(' ', StringSplitOptions.RemoveEmptyEntries);

        // The entries are tested in the order in which they lie in memory, which is several times quicker than another.
        var fits = Array.ConvertAll(byUrgency, Fits);
        var count = fits.AsSpan().Count(true);
        var value = byUrgency.Where((_, at) => fits[at]).Sum(each => each.Value);

        var order = sorted.GetValueOrDefault(query.Sort.TrimStart('-')) ?? Enumerable.Range(0, byUrgency.Length);
        var fitting = (query.Sort.StartsWith('-') ? order.Reverse() : order).Where(at => fits[at]);
        var pages = Math.Max(1, (count + query.PageSize - 1) / query.PageSize);
        var page = Math.Min(query.Page, pages);
        var shown = fitting.Skip((page - 1) * query.PageSize).Take(query.PageSize).Select(RowAt);
        return new WorkPage([.. shown], page, pages, count, value);

        bool Fits(Entry entry) =>
            entry.Row.IsSetAside == query.IsOfSetAside
            && (query.Orc.Length == 0 || entry.Row.Orc == query.Orc)
            && (query.Kind.Length == 0 || entry.Kind == query.Kind)
            && (query.Supplier is "" || entry.Row.Supplier.Equals(query.Supplier, StringComparison.OrdinalIgnoreCase))
            && (words.Length == 0 || entry.HasAll(words));
    }

    private WorkRow RowAt(int place) => byUrgency[place].Row;

    private sealed record Entry(WorkRow Row, string Kind, decimal Value, string Text)
    {
        public static Entry Of(CentreView centre, WorkRow row) => new(
            row,
            row.Kind.Code,
            row.Source.Proposed(centre, row) * row.Cost,
            $"{row.Name} {row.PartNumber} {row.Nsn} {row.Nsn?.Digits} {row.Reference} {row.Supplier}"
                .ToUpperInvariant());

        public bool HasAll(string[] words) =>
            Array.TrueForAll(words, word => Text.Contains(word, StringComparison.Ordinal));
    }
}
