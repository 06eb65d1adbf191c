using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Requirements;
using SammsCycle.Supply.Requisitions;
using SammsCycle.Supply.Stock;

namespace SammsCycle.Supply.Work;

/// <summary>Items whose backorders are urgent, or will not be filled by waiting.</summary>
[Joins("requisition", "requisition_line", "item", "due_in", "freeze")]
internal sealed class StuckBackorders() : WorkSource(
    WorkKind.Backorder, "items with backorders to look into", "see `samms export backorders` and `samms explain`")
{
    public override string Sql =>
        $"""
        SELECT owed.nsn, '' AS reference, NULL AS orc, since, quantity, {ByPriority("priority")} AS urgency,
            printf('%d %s, the highest at priority %02d', lines, iif(lines = 1, 'line waits', 'lines wait'), priority)
                AS detail
        FROM (
            SELECT nsn, min(received) AS since, sum(line.quantity) AS quantity, min(priority) AS priority,
                count(*) AS lines
            FROM requisition_line line CROSS JOIN requisition ON id = line.requisition
            WHERE status = {LineStatus.Backordered.Sql} AND not_before IS NULL
            GROUP BY nsn) owed
        CROSS JOIN item asked ON asked.nsn = owed.nsn
        WHERE priority <= {RequisitionFile.LowestUrgentPriority}
            OR EXISTS (SELECT 1 FROM freeze WHERE nsn IN {Nir.FamilySql("asked.family_head")})
            OR NOT EXISTS (
                SELECT 1 FROM due_in
                WHERE nsn IN {Nir.FamilySql("asked.family_head")} AND quantity > 0 AND type <> {DueInType.Return.Sql})
        """;

    public override string Reason(CentreView centre, WorkRow row, Levels? levels) =>
        $"Find stock for this item's customers: {row.Detail}. {new BackorderCause(centre, row.Nsn!.Value).For(null)}";
}
