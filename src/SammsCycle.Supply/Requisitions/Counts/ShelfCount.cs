using SammsCycle.Supply.Stock;

namespace SammsCycle.Supply.Requisitions;

/// <summary>A count, brought up to today. The shelf still holds what orders have dropped. This is ours.</summary>
/// <param name="Day">The day of the count.</param>
/// <param name="OnShelf">What should be there now.</param>
/// <param name="Released">How much of that is on orders.</param>
internal sealed record ShelfCount(DateOnly Day, long OnShelf, long Released)
{
    private const string DocumentStart = "COUNT ";

    private static readonly Remembered<Dictionary<Account, long>> Unshipped = new(UnshippedStock.Now);

    public long Balance => Math.Max(0, OnShelf - Released);

    /// <summary>The document under which the difference goes into the history.</summary>
    public string Document => DocumentOf(Day);

    /// <summary>Without a date, it is of the shelf as it is now. Null if a later figure is on file.</summary>
    public static ShelfCount? Of(CentreView centre, Account at, long counted, DateOnly? date)
    {
        var db = centre.Db;
        var released = Unshipped.In(db).GetValueOrDefault(at);
        if (date is not { } day || day >= centre.Date)
        {
            return new ShelfCount(centre.Date, counted, released);
        }

        var since = TransactionHistory.After(db, at, day);
        if (since.Exists(movement => IsLaterFigure(movement, day)))
        {
            return null;
        }

        var moved = since.Where(each => !IsFigure(each) && !UnshippedStock.IsOfARelease(db, each))
            .Sum(each => each.Quantity);
        return new ShelfCount(day, counted + moved - UnshippedStock.ShippedAfter(db, at, day), released);
    }

    private static string DocumentOf(DateOnly day) => $"{DocumentStart}{day:yyyyMMdd}";

    // A load or a count corrects the books, and moves nothing.
    private static bool IsFigure(Movement movement) =>
        movement.Dic == StockLedger.Loaded || movement.Document.StartsWith(DocumentStart, StringComparison.Ordinal);

    private static bool IsLaterFigure(Movement movement, DateOnly day) =>
        movement.Dic == StockLedger.Restated
        || (IsFigure(movement)
            && (movement.Document.Length == 0 || string.CompareOrdinal(movement.Document, DocumentOf(day)) > 0));
}
