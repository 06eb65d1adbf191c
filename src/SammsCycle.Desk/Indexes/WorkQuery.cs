namespace SammsCycle.Desk;

/// <summary>
/// Which part of the work list a page shows, and in what order. A sort that starts with - is reversed.
/// </summary>
internal sealed record WorkQuery(string Orc, string Kind, string Search, string Sort, int Page, int PageSize)
{
    public static readonly int[] PageSizes = [100, 200];

    /// <summary>It is of the rows that have been put off or dismissed, in place of those that wait.</summary>
    public bool IsOfSetAside { get; init; }

    /// <summary>The one supplier whose items it is of; empty for any.</summary>
    public string Supplier { get; init; } = "";

    public static WorkQuery Of(Visit visit) => new(
        visit["orc"].ToUpperInvariant(),
        visit["kind"],
        visit["q"],
        visit["sort"],
        int.TryParse(visit["page"], out var page) ? Math.Max(1, page) : 1,
        int.TryParse(visit["size"], out var size) && PageSizes.Contains(size) ? size : PageSizes[0])
    {
        IsOfSetAside = visit["aside"] is not "",
        Supplier = visit["supplier"],
    };

    public (string Name, object? Value)[] Values =>
    [
        ("orc", Orc), ("kind", Kind), ("q", Search), ("sort", Sort), ("page", Page > 1 ? Page : null),
        ("size", PageSize == PageSizes[0] ? null : PageSize), ("aside", IsOfSetAside ? "yes" : null),
        ("supplier", Supplier),
    ];
}
