using SammsCycle.Batch.Configuration;

namespace SammsCycle.Supply.Requisitions;

/// <summary>
/// The manual's active file: the open requisitions, and those that have closed lately. To spare writing each of them
/// again, it keeps only the day up to which they have left.
/// </summary>
[Owns("active_limit")]
internal static class ActiveFile
{
    public static readonly Setting<int> DaysActive = Setting.Whole(
        "RequisitionActiveDays", 30, 0, 3650,
        "How long a closed requisition stays in the active file, and how long a faulty one that is not in suspense "
        + "waits for correction.");

    /// <summary>The day on which a requisition left the active file; null if it has not.</summary>
    public static DateOnly? LeftOn(DatabaseReader db, Requisition requisition) => requisition switch
    {
        { Closed: null } or { Archived: not null } => requisition.Archived,
        _ => db.HotFind(
            "SELECT date FROM active_limit WHERE closed_before > ?1 ORDER BY closed_before LIMIT 1",
            row => row.DateOrNull(),
            requisition.Closed),
    };

    /// <summary>The day before which all that had closed have left; null if none has.</summary>
    public static DateOnly? Limit(DatabaseReader db) =>
        db.Single<DateOnly?>("SELECT max(closed_before) FROM active_limit");

    public static void MoveLimit(Database db, DateOnly today, DateOnly closedBefore)
    {
        if (!(Limit(db) >= closedBefore))
        {
            db.Execute(
                "INSERT INTO active_limit (closed_before, date) VALUES (@closedBefore, @today)",
                new { closedBefore, today });
        }
    }
}
