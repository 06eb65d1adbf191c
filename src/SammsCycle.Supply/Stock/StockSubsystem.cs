namespace SammsCycle.Supply.Stock;

internal static class StockSubsystem
{
    public static Subsystem Parts => new("Stock")
    {
        Cards = [new FreezeChange()],
        Files = [Balances.File, DuesIn.File],
    };
}
