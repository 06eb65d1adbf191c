using SammsCycle.Supply.Purchasing;
using SammsCycle.Supply.Work;

namespace SammsCycle.Desk;

/// <summary>The links at the end of a row's reason: the pages and forms with which it can be dealt with.</summary>
internal static class RowSteps
{
    public static Cell[] Of(Visit visit, HomeFiles files, WorkRow row) => row.Source switch
    {
        OverdueDuesIn or OrderWork when OrderFile.SupplierOf(files.Centre.Db, row.Reference) is not null =>
            [new("Open the order", OrderPage.LinkTo(visit, row.Reference))],
        ViolationWork => [new("Correct it", visit.Link("/correct", ("violation", row.Reference)))],
        HeldRequisitions => [new($"Order {row.Reference}", visit.LinkToDocument(row.Detail))],
        OverdueDuesIn =>
        [
            new("Receive it", DeskTask.Of<ReceiveTask>().Link(visit, ("nsn", row.Nsn), ("order", row.Reference))),
            new("Change or cancel it", AmendTask.LinkTo(visit, row.Nsn, row.Reference)),
        ],
        GfmToReserve => [new("The group's buy", visit.Link("/gfm/group", ("id", row.Reference[1..])))],
        StuckBackorders => [new("The backorders", visit.LinkTo(row.Nsn, "#backorders"))],
        Discrepancies => [new("Close it", visit.Link("/enter", ("card", "ZDR"), ("nsn", row.Nsn)))],
        _ when row.Kind == WorkKind.Receipt => [new("Its order", visit.LinkTo(row.Nsn, "#dues"))],
        _ when row.Kind == WorkKind.Demand =>
            [new("Correct the history", visit.Link("/enter", ("card", "ZRZ"), ("nsn", row.Nsn)))],
        _ when row.Kind == WorkKind.Shortage => [StepTo<BuyTask>(visit, row), StepTo<ChangeItemTask>(visit, row)],
        _ => [],
    };

    private static Cell StepTo<T>(Visit visit, WorkRow row)
        where T : DeskTask => new(DeskTask.Of<T>().Title, DeskTask.Of<T>().Link(visit, ("nsn", row.Nsn)));
}
