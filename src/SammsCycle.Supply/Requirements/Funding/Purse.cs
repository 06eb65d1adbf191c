namespace SammsCycle.Supply.Requirements;

/// <summary>
/// An open fund while tonight's buys draw on it. It paces them, so that money is left for better ones.
/// </summary>
internal sealed class Purse(FundBalance balance, DateOnly today, LaterBuys later)
{
    // An even pace is taken to run this far ahead of the calendar, so that the first days have something to spend.
    private const int DaysAhead = 30;

    public Fund Fund => balance.Fund;

    public decimal Left { get; private set; } = balance.Left;

    /// <summary>Whether the buys that wait and those that are foreseen come to more than is left.</summary>
    public bool IsShort { get; private set; }

    private decimal AtAnEvenPace =>
        Fund.Amount.Dollars * Math.Min(Fund.Days, today.DayNumber - Fund.From.DayNumber + DaysAhead) / Fund.Days;

    public void Expect(decimal waiting) => IsShort = (double)(Left - waiting) < later.Dollars;

    /// <summary>What may be spent tonight on units of some worth.</summary>
    public decimal FreeFor(double worth)
    {
        var forBetter = (decimal)Math.Min(later.BetterThan(worth), (double)Fund.Amount.Dollars);

        // Nothing can be foreseen of items that have no forecast, so their buys keep to an even pace.
        return Left - (worth == 0 && IsShort ? Math.Max(forBetter, Fund.Amount.Dollars - AtAnEvenPace) : forBetter);
    }

    public void Spend(decimal dollars) => Left -= dollars;
}
