using SammsCycle.Supply.Catalog;

namespace SammsCycle.Supply.Requirements;

/// <summary>
/// The most that buys may commit in a period, in the whole centre or in a part of it. Funds do not add up: a buy must
/// fit within every one that covers it. All of this is ours.
/// </summary>
/// <param name="From">Its first day.</param>
/// <param name="To">Its last day.</param>
/// <param name="Orc">The manager whose items it covers; empty for all.</param>
/// <param name="FundCode">The fund classification code of the items that it covers; empty for all.</param>
/// <param name="Amount">The money.</param>
internal sealed record Fund(DateOnly From, DateOnly To, string Orc, string FundCode, Money Amount)
{
    public int Days => To.DayNumber - From.DayNumber + 1;

    /// <summary>Whose it is, such as "the centre" or "manager AA".</summary>
    public string Holder => (Orc, FundCode) switch
    {
        ("", "") => "the centre",
        (_, "") => $"manager {Orc}",
        ("", _) => $"code {FundCode}",
        _ => $"manager {Orc} and code {FundCode}",
    };

    public bool Covers(Item item) => Covers(item.Orc, item.FundClassificationCode);

    public bool Covers(string orc, string fundCode) =>
        (Orc.Length == 0 || Orc == orc) && (FundCode.Length == 0 || FundCode == fundCode);

    public bool IsOpenOn(DateOnly date) => From <= date && date <= To;

    /// <summary>The rest of its period.</summary>
    public double MonthsAfter(DateOnly date) => (To.DayNumber - date.DayNumber) / (double)YearMonth.DaysInAMonth;

    public override string ToString() => $"the fund of {Holder} for {From:O} to {To:O}";
}

/// <summary>A fund, and how much of it has gone.</summary>
/// <param name="Fund">The fund.</param>
/// <param name="Committed">By the buys approved in its period, and by those that wait only for their GFM.</param>
internal sealed record FundBalance(Fund Fund, decimal Committed)
{
    /// <summary>It is negative after an override, or if the fund has been lowered.</summary>
    public decimal Left => Fund.Amount.Dollars - Committed;
}
