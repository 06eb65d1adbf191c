using SammsCycle.Supply.Stock;

namespace SammsCycle.Supply.Requisitions;

/// <summary>The two ways to load stock. They are here because both must know of open release orders.</summary>
internal static class StockFiles
{
    private static readonly LoadColumn<DateOnly?> Date = LoadColumn.Date("date").Optional();

    public static MasterFile Assets { get; } =
        NirBalances.Map.File(NirBalances.Kind, "Stock on hand, by depot, purpose and condition.", LoadAssets);

    public static MasterFile Counts { get; } = MasterFile.Of(
        NirBalances.CountsKind,
        "Stock on the shelf: the balance, and what is released but not yet shipped. `date` is the day of the count.",
        NirBalances.Map.Exported,
        OnShelves).LoadedBy([.. NirBalances.Map.Loaded, Date], LoadCounts) with
    {
        Key = Assets.Key,
    };

    private static IEnumerable<Balance> OnShelves(CentreView centre)
    {
        var unshipped = UnshippedStock.Now(centre.Db);
        return NirBalances
            .Map.InKeyOrder(centre.Db)
            .Select(balance =>
                balance with
                {
                    Quantity = balance.Quantity + unshipped.GetValueOrDefault(balance.Account),
                });
    }

    private static void LoadAssets(Centre centre, LoadFile file)
    {
        var unshipped = UnshippedStock.Now(centre.Db);
        var balances = new BalanceLoad(centre, file.Faults) { AreAllNew = NirBalances.IsEmpty(centre.Db) };
        foreach (var (row, balance, _) in BalanceLoad.Rows(file))
        {
            balances.Set(row, balance.Account, balance.Quantity);
            if (unshipped.Count > 0 && unshipped.TryGetValue(balance.Account, out var released))
            {
                file.Faults.Note(
                    "released",
                    row,
                    $"{released} of {balance.Nsn} are on release orders and not yet shipped. The balance is now "
                        + $"{balance.Quantity} besides those; if that was a count of the shelf, load it with `samms "
                        + "load counts`"
                );
            }
        }
    }

    private static void LoadCounts(Centre centre, LoadFile file)
    {
        var counts = new StockCounts(centre, file.Faults);
        foreach (var (row, balance, date) in BalanceLoad.Rows(file, Date))
        {
            counts.Post(row, balance.Account, balance.Quantity, date);
        }
    }
}
