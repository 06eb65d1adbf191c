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
            [new("Move or cancel it", visit.Link("/enter", ("card", "YPE"), ("contract", row.Reference)))],
        GfmToReserve => [new("The group's buy", visit.Link("/gfm/group", ("id", row.Reference[1..])))],
        _ => [],
    };
}
