namespace SammsCycle.Supply.Catalog;

/// <summary>Something about an item that its manager should know, and that no other record would show.</summary>
internal sealed record Notice(WorkKind Kind, Nsn Nsn, string Reference, DateOnly Since, long Quantity, string Reason)
{
    /// <summary>The document that the manager is offered as the likely answer, if any.</summary>
    public string Offered { get; init; } = "";
}

/// <summary>The hand-over of notices to the work list.</summary>
[Owns("notice")]
internal static class Notices
{
    public static void Save(Database db, Notice notice) =>
        db.HotExecute(
            """
            REPLACE INTO notice (kind, nsn, reference, since, quantity, reason, offered)
            VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7)
            """,
            notice.Kind, notice.Nsn, notice.Reference, notice.Since, notice.Quantity, notice.Reason, notice.Offered);

    public static List<Notice> Of(DatabaseReader db, WorkKind kind, ItemScope scope) =>
    [
        .. db.HotRead(
            $"""
            SELECT nsn, reference, since, quantity, reason, offered FROM notice
            WHERE kind = ?2 AND {scope.Where("nsn")}
            """,
            row => new Notice(kind, row.Nsn(), row.Text(), row.Date(), row.Long(), row.Text()) { Offered = row.Text() },
            scope.Value,
            kind),
    ];

    public static void Delete(Database db, WorkKind kind, Nsn nsn, string reference) =>
        db.HotExecute("DELETE FROM notice WHERE (kind, nsn, reference) = (?1, ?2, ?3)", kind, nsn, reference);

    public static void Delete(Database db, WorkKind kind, ItemScope scope) =>
        db.HotExecute($"DELETE FROM notice WHERE {scope.Where("nsn")} AND kind = ?2", scope.Value, kind);

    public static Dictionary<(Nsn Nsn, string Reference), DateOnly> DatesOf(DatabaseReader db, WorkKind kind) =>
        db.HotRead(
                "SELECT nsn, reference, since FROM notice WHERE kind = ?1",
                row => ((row.Nsn(), row.Text()), row.Date()),
                kind)
            .ToDictionary();

    public static HashSet<Nsn> ItemsWith(DatabaseReader db, WorkKind kind) =>
        [.. db.Stream<Nsn>("SELECT nsn FROM notice WHERE kind = @kind", new { kind })];
}
