using SammsCycle.Supply.Violations;

namespace SammsCycle.Supply.Requisitions;

/// <summary>
/// The nightly step that clears away finished requisitions, and faulty ones that nobody has corrected.
/// </summary>
internal static class Clearing
{
    public static void Run(Centre centre)
    {
        Filing.Run(centre);
        var longAgo = centre.Date.AddDays(-centre.Settings.Get(ActiveFile.DaysActive));
        foreach (var requisition in RequisitionFile.Suspended(centre.Db))
        {
            var line = requisition.Lines[0];
            if (requisition.ControlNumber is { } number
                ? Suspense.Find(centre.Db, number) is null
                : line.StatusDate < longAgo)
            {
                Journal.Decide(centre, requisition, line, LineStatus.Rejected, Happening.Rejected);
                RequisitionFile.Save(centre.Db, centre.Date, requisition);
            }
        }

        ActiveFile.MoveLimit(centre.Db, centre.Date, longAgo);
    }
}
