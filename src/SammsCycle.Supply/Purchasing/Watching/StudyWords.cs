using SammsCycle.Supply.Policy;
using SammsCycle.Supply.Stock;

namespace SammsCycle.Supply.Purchasing;

/// <summary>The reasons on the rows that a study of orders makes.</summary>
internal static class StudyWords
{
    public static string ToHurry(CentreView centre, OrderStudy study)
    {
        var (due, needed) = study.Expedite!;
        var runsOut = needed <= centre.Date ? "Stock has run out" : $"Stock will run out on {needed:O}";
        var hurry = $"{runsOut}, and {due.Quantity:N0} on {Named(centre.Db, due)} are not due until "
            + $"{due.DueDate:O}. Ask for them by {needed:O}, and then give the new date.";
        return study.HurriesAndCuts ? $"{hurry} The same order is also too large. {ToCut(centre, study)}" : hurry;
    }

    public static string ToCut(CentreView centre, OrderStudy study)
    {
        var cutback = study.Cutback!;
        var orDefer = cutback.NeededOn is { } day ? $", or to defer them to {day:O}" : "";
        var steps =
            from cut in cutback.Cuts
            group cut by cut.Due.Document into order
            let part = $"{order.Sum(cut => cut.Quantity):N0} from {Named(centre.Db, order.First().Due)}"
            select order.First().IsFree ? $"cuts {part}" : $"asks to cut {part}{orDefer}";
        return $"Stock and orders come to {study.Levels.Position.Assets:N0}, and {cutback.Level:N0} are enough. "
            + $"Approving {string.Join(", and ", steps)}.";
    }

    public static string ToMove(DatabaseReader db, Transfer transfer)
    {
        var (from, to, quantity) = transfer;
        var standing = to.Stock == 0 ? "has none" : $"has enough for {Wording.Count(transfer.DaysLeft, "day")}";
        return $"Move {quantity:N0} from {Stores.NameOf(db, from.Location)}, which has {from.OnHand:N0}, to "
            + $"{Stores.NameOf(db, to.Location)}, which uses {to.Daily * YearMonth.DaysInAMonth:#,0.#} a month and "
            + $"{standing}.";
    }

    private static string Named(DatabaseReader db, DueIn due) => due switch
    {
        _ when due.Type == DueInType.PurchaseRequest => $"purchase request {due.Document}",
        _ when OrderFile.SupplierOf(db, due.Document) is { Length: > 0 } name => $"order {due.Document} ({name})",
        _ => $"order {due.Document}",
    };
}
