namespace SammsCycle.Supply.Catalog;

/// <summary>
/// Which items a pass over the files takes. Every query that uses it binds <see cref="Value"/> as ?1.
/// </summary>
[Joins("item")]
internal sealed record ItemScope(string Condition, SqlValue Value)
{
    // Whatever waits between two threads has to be copied by the collector, so a block is small.
    private const int ItemsInABlock = 64;

    public static ItemScope All { get; } = new("?1 IS NULL", SqlValue.Null);

    public static ItemScope One(Nsn nsn) => new("{0} = ?1", nsn);

    public static ItemScope Of(IEnumerable<Nsn> items) =>
        new("{0} IN (SELECT value FROM json_each(?1))", $"[{string.Join(',', items.Select(nsn => nsn.Number))}]");

    public static ItemScope OfSupplier(string name) =>
        new("{0} IN (SELECT nsn FROM item WHERE supplier = ?1 AND supplier <> '')", name);

    /// <summary>The items whose stock numbers a query gives.</summary>
    public static ItemScope In(string query) => new($"?1 IS NULL AND {{0}} IN ({query})", SqlValue.Null);

    /// <summary>
    /// Those of the items that now have a row in a table which meets a condition; null if none has. They are found
    /// once, and not again for each file of a merge.
    /// </summary>
    public ItemScope? Among(DatabaseReader db, string table, string condition)
    {
        var sql = $"SELECT nsn FROM {table} WHERE {condition} AND {Where("nsn")}";
        return db.HotRead(sql, row => row.Nsn(), Value).ToList() is [_, ..] items ? Of(items) : null;
    }

    /// <summary>The same items in NSN order, as the blocks of a pass that both cores share.</summary>
    public List<ItemScope> Blocks(DatabaseReader db) =>
    [
        .. db.HotRead($"SELECT nsn FROM item WHERE {Where("nsn")} ORDER BY nsn", row => row.Nsn(), Value)
            .Chunk(ItemsInABlock)
            .Select(items => ReferenceEquals(this, All) ? Between(items[0], items[^1]) : Of(items)),
    ];

    public string Where(string nsnColumn) => string.Format(Condition, nsnColumn);

    /// <summary>
    /// One side of a merge: the rows of a table that is keyed by NSN, in NSN order. A family's head also gets its
    /// members' rows.
    /// </summary>
    public OrderedRows<Nsn, T> FamilyRows<T>(
        DatabaseReader db, string table, string columns, Func<Row, T> read, string condition = "TRUE") =>
        new(db.HotRead(
            $"""
            SELECT nsn, {columns} FROM {table} WHERE {Where("nsn")} AND {condition}
            UNION ALL
            SELECT head, {columns}
            FROM (SELECT nsn AS member, family_head AS head FROM item WHERE family_head <> nsn)
            CROSS JOIN {table} ON nsn = member
            WHERE {Where("head")} AND {condition}
            ORDER BY 1
            """,
            row => (row.Nsn(), read(row)),
            Value));

    private static ItemScope Between(Nsn first, Nsn last) =>
        new("{0} BETWEEN ?1 ->> 0 AND ?1 ->> 1", $"[{first.Number},{last.Number}]");
}
