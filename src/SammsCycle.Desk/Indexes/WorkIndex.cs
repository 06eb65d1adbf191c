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
    private readonly Dictionary<string, Entry[]> sorted;

    public WorkIndex(CentreView centre)
    {
        var rows = WorkList.Rows(centre, new WorkFilter()).Concat(WorkList.RowsSetAside(centre));
        byUrgency = [.. rows.Select(row => Entry.Of(centre, row))];
        var ranks = BuyFile.Ranks(centre.Db);
        HasRanks = ranks.Count > 0;
        HasSuppliers = Array.Exists(byUrgency, each => each.Row.Supplier.Length > 0);
        var withSuppliersFirst = byUrgency.OrderBy(each => each.Row.Supplier.Length == 0);
        sorted = new()
        {
            ["kind"] = [.. byUrgency.OrderBy(each => each.Kind, StringComparer.Ordinal)],
            ["item"] = [.. byUrgency.OrderBy(each => each.Row.Label.Title, StringComparer.OrdinalIgnoreCase)],
            ["manager"] = [.. byUrgency.OrderBy(each => each.Row.Orc, StringComparer.Ordinal)],
            ["since"] = [.. byUrgency.OrderBy(each => each.Row.Since?.DayNumber ?? 0)],
            ["quantity"] = [.. byUrgency.OrderByDescending(each => each.Row.Quantity)],
            ["value"] = [.. byUrgency.OrderByDescending(each => each.Value)],
            ["rank"] = HasRanks ? [.. byUrgency.OrderBy(each => RankOf(each.Row))] : byUrgency,
            [SupplierGroups.Sort] = HasSuppliers
                ? [.. withSuppliersFirst.ThenBy(each => each.Row.Supplier, StringComparer.OrdinalIgnoreCase)]
                : byUrgency,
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
        var fitting = Array.FindAll(sorted.GetValueOrDefault(query.Sort.TrimStart('-'), byUrgency), Fits);
        if (query.Sort.StartsWith('-'))
        {
            Array.Reverse(fitting);
        }
        var pages = Math.Max(1, (fitting.Length + query.PageSize - 1) / query.PageSize);
        var page = Math.Min(query.Page, pages);
        var shown = fitting.Skip((page - 1) * query.PageSize).Take(query.PageSize).Select(each => each.Row);
        return new WorkPage([.. shown], page, pages, fitting.Length, fitting.Sum(each => each.Value));

        bool Fits(Entry entry) =>
            entry.Row.IsSetAside == query.IsOfSetAside
            && (query.Orc.Length == 0 || entry.Row.Orc == query.Orc)
            && (query.Kind.Length == 0 || entry.Kind == query.Kind)
            && (query.Supplier is "" || entry.Row.Supplier.Equals(query.Supplier, StringComparison.OrdinalIgnoreCase))
            && (words.Length == 0 || entry.HasAll(words));
    }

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
