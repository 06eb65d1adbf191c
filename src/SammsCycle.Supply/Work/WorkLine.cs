using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Requirements;

namespace SammsCycle.Supply.Work;

/// <summary>A row of the work list, with the figures to decide by and its reason in plain words.</summary>
internal sealed record WorkLine(WorkRow Row, Levels? Levels, string Reason)
{
    private const int RowsAtATime = 1000;

    /// <summary>A buy's rank for funds, if any limit it.</summary>
    public int? Rank { get; init; }

    /// <summary>The quantity that a plain approval comes to.</summary>
    public long Proposed { get; init; }

    /// <summary>The name of the row's item manager, if one has been loaded.</summary>
    public string Manager { get; init; } = "";

    public static IEnumerable<WorkLine> Of(CentreView centre, IEnumerable<WorkRow> rows)
    {
        foreach (var some in rows.Chunk(RowsAtATime))
        {
            var levels = Positions.Read(centre, ItemScope.Of(some.Select(row => row.Head).OfType<Nsn>()))
                .ToDictionary(position => position.Item.Nsn, position => Levels.Of(centre, position));
            foreach (var row in some)
            {
                var own = row.Head is { } head ? levels.GetValueOrDefault(head) : null;
                yield return new WorkLine(row, own, row.Source.Reason(centre, row, own))
                {
                    Rank = BuyWork.RankOf(centre.Db, row)?.Rank,
                    Proposed = row.Source.Proposed(centre, row),
                    Manager = ManagerFile.NameOf(centre.Db, row.Orc),
                };
            }
        }
    }
}
