using SammsCycle.Supply.Policy;
using SammsCycle.Supply.Requisitions;
using SammsCycle.Supply.Stock;

namespace SammsCycle.Supply.Importing;

/// <summary>What is on a shelf, and whether the sheet has named its store.</summary>
internal sealed record StockFigure(Account At, long Quantity, bool NamesStore = true);

/// <summary>
/// Keeps a sheet of totals and a sheet by store from adding up, since both describe the same stock. A total that has no
/// store is kept at the first depot.
/// </summary>
internal sealed class StoreFigures(Centre centre, SheetReading reading, LoadFaults faults)
{
    private static readonly Ric First = Activities.FirstDepot;

    // In a home that has only been loaded, the first depot is a real one.
    private readonly bool mayHoldTotals = ControlTotals.HaveHadStock(centre.Db);

    /// <summary>The figures to book for an item on file, given those of the sheet.</summary>
    public List<StockFigure> Reconciled(ImportedItem given, List<StockFigure> figures) =>
    [
        .. figures.GroupBy(figure => figure.At with { Location = First }).SelectMany(alike =>
            alike.ToList() is [{ NamesStore: false } total]
                ? Shared(given, total, ShelvesLike(alike.Key))
                : ByStore(given, [.. alike], ShelvesLike(alike.Key))),
    ];

    // The shelves that hold the item for the same purpose and in the same condition, fullest first.
    private List<StockFigure> ShelvesLike(Account account) =>
    [
        .. from balance in NirBalances.Of(centre.Db, account.Nsn)
           where balance.Account with { Location = First } == account
           let onShelf = balance.Quantity + ShelfCount.Of(centre, balance.Account, counted: 0, date: null)!.Released
           orderby onShelf descending, balance.Location == First
           select new StockFigure(balance.Account, onShelf),
    ];

    // A gain goes to the fullest store, and a loss comes out of the fullest first.
    private List<StockFigure> Shared(ImportedItem given, StockFigure total, List<StockFigure> shelves)
    {
        if (shelves.Count < 2)
        {
            return [total with { At = shelves.FirstOrDefault(total).At }];
        }

        var difference = total.Quantity - shelves.Sum(shelf => shelf.Quantity);
        if (difference != 0)
        {
            faults.Note(
                "total against stores",
                given.Row.Number,
                $"the sheet names no store, and its {total.Quantity:N0} of {given.Key} are {Math.Abs(difference):N0} "
                + $"{(difference > 0 ? "more" : "fewer")} than the stores have together. The difference is booked at "
                + $"the fullest, {NameOf(shelves[0])}; import a sheet by store to put each right");
        }

        return shelves.ConvertAll(shelf =>
        {
            var change = Math.Max(difference, -shelf.Quantity);
            difference -= change;
            return shelf with { Quantity = shelf.Quantity + change };
        });
    }

    private List<StockFigure> ByStore(ImportedItem given, List<StockFigure> figures, List<StockFigure> shelves)
    {
        var leftOut = shelves.FindAll(shelf => shelf.Quantity > 0 && !figures.Exists(each => each.At == shelf.At));
        foreach (var shelf in leftOut)
        {
            if (IsEarlierTotal(shelf) && Replaces(given, shelf, figures, isOnlyShelf: shelves.Count == 1))
            {
                figures.Add(shelf with { Quantity = 0 });
            }
            else
            {
                faults.Note(
                    $"left out {shelf.At.Location}",
                    given.Row.Number,
                    $"the sheet has no row for {given.Key} at {NameOf(shelf)}, so the {shelf.Quantity:N0} there stay "
                    + "on the books; if there are none, give it a row with 0");
            }
        }

        return figures;
    }

    private bool IsEarlierTotal(StockFigure shelf) =>
        mayHoldTotals && shelf.At.Location == First && !Stores.Has(centre.Db, First);

    /// <exception cref="BadFileException">The figures do not show it, and the planner has not said.</exception>
    private bool Replaces(ImportedItem given, StockFigure total, List<StockFigure> figures, bool isOnlyShelf)
    {
        var inStores = figures.Sum(figure => figure.Quantity);
        switch (reading.Options.ReplacesTotals)
        {
            case false:
                // It is a store from now on, so the next sheet is not asked again.
                Stores.Named(centre.Db, First.Code);
                return false;
            case null when inStores != total.Quantity || !isOnlyShelf:
                throw new BadFileException(
                    $"{reading.File} row {given.Row.Number}: {given.Key} has {total.Quantity:N0} on the books in no "
                    + $"store (depot {First}), and this sheet has {inStores:N0} in its stores. If that is the same "
                    + $"stock, add --earlier-totals replace; if {First} is a store of its own, add --earlier-totals "
                    + "keep");
            default:
                return true;
        }
    }

    private string NameOf(StockFigure shelf) => Stores.NameOf(centre.Db, shelf.At.Location);
}
