using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Requisitions;

namespace SammsCycle.Supply.Reassignment;

/// <summary>What the losing centre has of families that it has given up. Each night passes it on.</summary>
[Joins("reassignment", "item", "balance", "due_in", "requisition_line", "onward_card", "onward_requisition")]
internal static class Leftovers
{
    private static readonly string Lost = $"""
        (SELECT loss.nsn AS head, item.nsn
         FROM reassignment loss CROSS JOIN item ON item.nsn IN {Nir.FamilySql("loss.nsn")}
         WHERE NOT is_gain AND stage = {Stage.Transfer:D} AND key_code = '{Item.LostKey}') lost
        """;

    private static readonly string Waiting = $"""
        SELECT head, lost.nsn, quantity FROM {Lost} CROSS JOIN requisition_line line ON line.nsn = lost.nsn
        WHERE status = {LineStatus.Backordered.Sql}
        UNION ALL
        SELECT head, lost.nsn, quantity FROM {Lost} CROSS JOIN requisition_line line ON line.nsn = lost.nsn
        WHERE status = {LineStatus.Unsourced.Sql}
        """;

    private static readonly string Assets = $"""
        SELECT head, nsn, quantity, 'on hand' AS place FROM {Lost} CROSS JOIN balance USING (nsn) WHERE quantity > 0
        UNION ALL
        SELECT head, nsn, quantity, 'due in' FROM {Lost} CROSS JOIN due_in USING (nsn) WHERE quantity > 0
        """;

    public static Proof Proof { get; } = new(
        "an item that has gone to another centre has nothing left behind",
        centre => centre.Db.Query<Leftover>(
            $"""
            SELECT nsn, sum(quantity) AS quantity, place FROM (
                {Assets} UNION ALL SELECT head, nsn, quantity, 'owed to customers' FROM ({Waiting}))
            GROUP BY nsn, place ORDER BY nsn, place
            """)
            .Select(each =>
                $"{each.Nsn} has gone to {MoveFile.NewManagerOf(centre.Db, each.Nsn)}, but {each.Quantity} are still "
                + $"{each.Place} here; the next cycle passes them on"));

    /// <summary>The lost items that have a new line or a backorder.</summary>
    public static List<Nsn> ItemsWithOrders(DatabaseReader db) =>
        db.Query<Nsn>($"SELECT DISTINCT nsn FROM ({Waiting}) ORDER BY nsn");

    /// <summary>The lost families that may have something to pass on.</summary>
    public static List<Move> Families(DatabaseReader db) =>
    [
        .. db.Query<Nsn>(
            $"""
            SELECT head FROM ({Assets})
            UNION SELECT nsn FROM onward_card WHERE NOT is_sent
            UNION SELECT nsn FROM onward_requisition
            ORDER BY 1
            """)
            .Select(head => MoveFile.LossOf(db, head))
            .OfType<Move>(),
    ];

    private sealed record Leftover(Nsn Nsn, long Quantity, string Place);
}
