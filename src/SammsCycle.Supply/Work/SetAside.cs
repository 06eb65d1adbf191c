namespace SammsCycle.Supply.Work;

/// <summary>Rows that a manager has dismissed or put off. One returns at once if it becomes newer or larger.</summary>
[Owns("work_set_aside")]
internal static class SetAside
{
    private const string IsOfRow = "kind = @Kind AND nsn = coalesce(@Nsn, 0) AND reference = @Reference";

    public static void Save(Centre centre, WorkRow row, DateOnly? until)
    {
        centre.Db.Execute(
            """
            REPLACE INTO work_set_aside (kind, nsn, reference, since, quantity, until)
            VALUES (@Kind, coalesce(@Nsn, 0), @Reference, coalesce(@Since, ''), @Quantity, @until)
            """,
            new { row.Kind, row.Nsn, row.Reference, row.Since, row.Quantity, until });
        centre.AtEndOfStep(typeof(SetAside), () => Prune(centre));
    }

    public static void Delete(Database db, WorkRow row) =>
        db.Execute($"DELETE FROM work_set_aside WHERE {IsOfRow}", new { row.Kind, row.Nsn, row.Reference });

    /// <summary>The day on which a row that is set aside returns; null if it was dismissed.</summary>
    public static DateOnly? ReturnOf(DatabaseReader db, WorkRow row) => db.Find<DateOnly?>(
        $"SELECT until FROM work_set_aside WHERE {IsOfRow}", new { row.Kind, row.Nsn, row.Reference });

    public static List<WorkKind> Kinds(DatabaseReader db) =>
        db.Query<WorkKind>("SELECT DISTINCT kind FROM work_set_aside");

    // Forgets those that have returned, and those whose work has gone.
    private static void Prune(Centre centre)
    {
        var today = new { today = centre.Date };
        centre.Db.Execute("DELETE FROM work_set_aside WHERE until <= @today", today);
        foreach (var kind in centre.Db.Query<WorkKind>("SELECT DISTINCT kind FROM work_set_aside WHERE until IS NULL"))
        {
            var waiting = WorkList.Sources.Where(source => source.Kind == kind)
                .Select(source => $"SELECT coalesce(nsn, 0), reference FROM ({source.Sql})");
            centre.Db.Execute(
                $"""
                DELETE FROM work_set_aside
                WHERE kind = {kind.Sql} AND (nsn, reference) NOT IN ({string.Join(" UNION ALL ", waiting)})
                """,
                today);
        }
    }
}
