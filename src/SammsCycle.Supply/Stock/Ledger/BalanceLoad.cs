using SammsCycle.Supply.Catalog;
using SammsCycle.Supply.Policy;

namespace SammsCycle.Supply.Stock;

/// <summary>A sound row of a file of balances or of counts.</summary>
internal readonly record struct BalanceRow(int Number, Balance Balance, DateOnly? Date);

/// <summary>Sets balances from a file.</summary>
internal sealed class BalanceLoad(Centre centre, LoadFaults faults)
{
    private readonly Action<Nsn> mark = ItemReview.Marker(centre.Db);

    private readonly HashSet<Nsn> lost = Nir.LogisticsLosses(centre.Db);

    /// <summary>No balance is on file, and none will be set twice.</summary>
    public bool AreAllNew { get; init; }

    public static IEnumerable<BalanceRow> Rows(LoadFile file, LoadColumn<DateOnly?>? date = null) =>
        file.EditedAhead(() => SoundRows(file, date));

    /// <summary>Sets a balance. The document says, in the history, where the figure came from.</summary>
    public void Set(int row, Account at, long quantity, string document = "")
    {
        if (lost.Contains(at.Nsn) && quantity > NirBalances.OnHand(centre.Db, at))
        {
            faults.Add(row, NirBalances.Key.Name, $"{at.Nsn} {ItemRules.OfTakingIn(Nir.Get(centre.Db, at.Nsn))}");
            return;
        }

        Activities.EnsureDepot(centre.Db, at.Location);
        if (AreAllNew)
        {
            StockLedger.Open(centre.Db, at, quantity);
        }
        else
        {
            StockLedger.Load(centre, at, quantity, document);
        }

        mark(at.Nsn);
    }

    private static IEnumerable<BalanceRow> SoundRows(LoadFile file, LoadColumn<DateOnly?>? date)
    {
        var seen = new SeenKeys<(Nsn, int, char, char)>();
        var depots = new Dictionary<Ric, int>();
        foreach (var row in file.Rows())
        {
            var balance = NirBalances.Map.Parse(row);
            var dated = date is null ? null : row.Get(date);
            Activities.RequireDepot(file.Files, row, NirBalances.Location, balance.Location);

            // Items are many and depots few, so a depot is remembered by its number.
            depots.TryAdd(balance.Location, depots.Count);
            var key = (balance.Nsn, depots[balance.Location], balance.Purpose.Code[0], balance.Condition.Code[0]);
            if (!Nir.Require(file.Files, row, NirBalances.Key, balance.Nsn)
                || !row.IsFirstWith(key, seen, NirBalances.Key))
            {
                continue;
            }

            if (file.IsUpdate && !row.IsFilled(NirBalances.Quantity))
            {
                row.PassOver("the quantity is blank, so the row is not loaded");
                continue;
            }

            yield return new BalanceRow(row.RowNumber, balance, dated);
        }
    }
}
