namespace SammsCycle.Supply.Stock;

/// <summary>
/// Converts balances and dues-in to a new unit of issue. They must come out whole, or stock would be made or lost.
/// </summary>
internal static class StockUnits
{
    public static string? Change(Centre centre, UnitChange change)
    {
        var balances = NirBalances.Of(centre.Db, change.Nsn).FindAll(balance => balance.Quantity > 0);
        var dues = DueInFile.WithClosed(centre.Db, change.Nsn);
        if (change.Factor is not { } factor)
        {
            return change.NeedsFactorIf(balances.Count > 0, "stock")
                ?? change.NeedsFactorIf(dues.Exists(due => due.Quantity > 0), "dues-in");
        }

        foreach (var balance in balances)
        {
            if (factor.Whole(balance.Quantity) is not { } quantity)
            {
                return change.NotWhole($"its stock at {balance.Location}", balance.Quantity);
            }

            StockLedger.Restate(centre, balance.Account, quantity - balance.Quantity);
        }

        foreach (var due in dues)
        {
            if (factor.Whole(due.Quantity) is not { } quantity)
            {
                return change.NotWhole($"due-in {due.Document}", due.Quantity);
            }

            Convert(centre, due, due with
            {
                Quantity = quantity,
                Shipped = factor.Exactly(due.Shipped).Rounded(),
                Received = factor.Exactly(due.Received).RoundedUp(),
                OverReceived = factor.Exactly(due.OverReceived).Rounded(),
            });
        }

        Commitments.ChangeUnit(centre.Db, change.Nsn, factor);
        return null;
    }

    private static void Convert(Centre centre, DueIn old, DueIn converted)
    {
        DueInFile.Open(centre.Db, converted);
        if (converted.Received != old.Received)
        {
            StockLedger.RestateReceipts(centre, old, converted.Received - old.Received);
        }
    }
}
