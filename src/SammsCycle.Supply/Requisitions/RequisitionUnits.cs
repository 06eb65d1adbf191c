namespace SammsCycle.Supply.Requisitions;

/// <summary>A requisition's cards carry its unit of issue, so one that is open cannot follow a change of it.</summary>
internal static class RequisitionUnits
{
    private static readonly Remembered<HashSet<Nsn?>> ItemsOpen = new(db =>
        [
            .. RequisitionFile
                .Open(db)
                .SelectMany(each => each.Lines)
                .Where(line => line.Status.IsOpen)
                .Select(line => line.Nsn),
        ]);

    private static readonly Remembered<HashSet<Nsn>> ItemsOrdered =
        new(db => [.. OwnOrderFile.Awaited(db).Select(order => order.Nsn)]);

    public static string? Change(Centre centre, UnitChange change) =>
        change.BlockedIf(ItemsOpen.In(centre.Db).Contains(change.Nsn), "an open requisition")
        ?? change.BlockedIf(ItemsOrdered.In(centre.Db).Contains(change.Nsn), "an unconfirmed order to a depot");
}
